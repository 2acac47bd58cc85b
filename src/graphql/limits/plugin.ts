import { type ExecutionArgs, GraphQLError } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { GatewayError } from '../../errors.js'
import { estimateCost } from './cost.js'
import { LIMITS, overLimit } from './limits.js'
import { parseWithinLimits } from './shape.js'

/** Refuses an operation that is too large, before any of it runs. */
export function useLimits(): Plugin {
  return {
    onParse: ({ setParseFn }) =>
      setParseFn((source) => {
        try {
          return parseWithinLimits(source)
        } catch (error) {
          throw error instanceof GatewayError ? refusal(error) : error
        }
      }),
    onExecute: checkCost,
    onSubscribe: checkCost,
  }
}

function checkCost({ args }: { args: ExecutionArgs }): void {
  const { cost } = estimateCost(args)
  if (cost > LIMITS.cost)
    throw refusal(overLimit('cost', `in cost, and it costs ${cost.toLocaleString('en')}`))
}

/** The error gets the status of any request that cannot be run: 400, or 200 for a client of plain JSON. */
export function refusal(error: GatewayError): GraphQLError {
  return new GraphQLError(error.message, {
    originalError: error,
    extensions: { http: { spec: true, status: 400 } },
  })
}
