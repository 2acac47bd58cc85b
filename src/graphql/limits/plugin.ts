import { type ExecutionArgs, GraphQLError, getOperationAST, type OperationDefinitionNode } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { GatewayError } from '../../errors.js'
import { estimateCost } from './cost.js'
import { LIMITS, overLimit } from './limits.js'
import { parseWithinLimits } from './shape.js'

/** Refuses a document that is too large. That depends on its text alone, so a compiled query has passed. */
export function useParseLimits(): Plugin {
  return {
    onParse: ({ setParseFn }) =>
      setParseFn((source) => {
        try {
          return parseWithinLimits(source)
        } catch (error) {
          throw error instanceof GatewayError ? refusal(error) : error
        }
      }),
  }
}

/** The operations that are within the cost limit whatever their variables, and so need no second estimate. */
const alwaysAffordable = new WeakSet<OperationDefinitionNode>()

/** Refuses an operation that would cost too much, before any of it runs. */
export function checkCost(args: ExecutionArgs): void {
  const operation = getOperationAST(args.document, args.operationName)
  if (!operation || alwaysAffordable.has(operation)) return
  const { cost, variable } = estimateCost(args)
  if (cost > LIMITS.cost)
    throw refusal(overLimit('cost', `in cost, and it costs ${cost.toLocaleString('en')}`))
  if (!variable) alwaysAffordable.add(operation)
}

/** The error gets the status of any request that cannot be run: 400, or 200 for a client of plain JSON. */
export function refusal(error: GatewayError): GraphQLError {
  return new GraphQLError(error.message, {
    originalError: error,
    extensions: { http: { spec: true, status: 400 } },
  })
}
