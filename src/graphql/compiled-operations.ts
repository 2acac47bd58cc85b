import {
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  getVariableValues,
  type OperationDefinitionNode,
  valueFromASTUntyped,
} from 'graphql'
import type { GraphQLParams, Plugin } from 'graphql-yoga'
import { LRUCache } from 'lru-cache'
import type { GraphContext } from './context.js'
import { countSelections } from './limits/shape.js'
import { beforeExecute, onResult } from './plugins.js'

/** Compiling costs as much as several plain runs, so an analyst's one-off query never pays for it. */
const RUNS_BEFORE_COMPILING = 3

/** The generated code, and the time to make it, grow with the operation. */
const MOST_SELECTIONS = 1_000

/**
 * What the cache may hold. Even the smallest operation takes kilobytes, so they are counted as well as
 * their selections. Text counts too, at this many characters to a selection.
 */
const CACHE = { operations: 500, selections: 20_000, charactersEach: 100 }

type Variables = Record<string, unknown>

/** Runs a compiled query. It returns nothing, having run nothing, for a request that Yoga must refuse. */
type Run = (context: GraphContext, variables: Variables) => Promise<ExecutionResult> | undefined

/**
 * The fast path for a query that repeats. Once Yoga has parsed, validated and run it a few times,
 * it is compiled, and later requests for the same text skip Yoga, though not `PLUGINS`. No answer is kept.
 *
 * graphql-jit exhausts the heap on a variable of a recursive input type: use this on no schema that has one.
 */
export class CompiledOperations {
  readonly #runs = new WeakMap<OperationDefinitionNode, number>()
  readonly #compiled = new LRUCache<string, Run>({ max: CACHE.operations, maxSize: CACHE.selections })

  /** This plugin counts the queries that Yoga runs, and compiles those that repeat. */
  readonly plugin: Plugin = {
    onExecute: ({ args }) => this.#notice(args, args.contextValue.params),
  }

  /** Gives nothing for any request that is Yoga's to answer, which includes every malformed one. */
  run(body: object, context: GraphContext): Promise<ExecutionResult> | undefined {
    const { query, operationName, variables, extensions, ...unknown } = body as Variables
    const isPlain =
      typeof query === 'string' &&
      typeof (operationName ?? '') === 'string' &&
      isMapping(extensions ?? {}) &&
      Object.keys(unknown).length === 0
    const given = variables ?? {}
    if (!isPlain || !isMapping(given)) return undefined
    return this.#compiled.get(keyOf(body))?.(context, given)
  }

  async #notice(args: ExecutionArgs, params: GraphQLParams): Promise<void> {
    const operation = getOperationAST(args.document, args.operationName)
    if (operation?.operation !== 'query') return
    const runs = (this.#runs.get(operation) ?? 0) + 1
    this.#runs.set(operation, runs)
    // The cache is checked again every few runs, since it may have dropped the query.
    if (runs % RUNS_BEFORE_COMPILING !== 0) return
    const key = keyOf(params)
    const selections = countSelections(args.document)
    if (selections > MOST_SELECTIONS || this.#compiled.has(key)) return
    const run = await compile(args, operation)
    this.#compiled.set(key, run, { size: selections + Math.ceil(key.length / CACHE.charactersEach) })
  }
}

async function compile(
  { schema, document, operationName }: ExecutionArgs,
  { variableDefinitions = [] }: OperationDefinitionNode,
): Promise<Run> {
  const { compileQuery, isCompiledQuery } = await import('graphql-jit')
  const compiled = compileQuery(schema, document, operationName ?? undefined)
  if (!isCompiledQuery(compiled)) return () => undefined
  // graphql-jit takes a non-null variable for missing even where it has a default.
  const defaults = Object.fromEntries(
    variableDefinitions.flatMap(({ variable, defaultValue }) =>
      defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
    ),
  )

  return (context, variables) => {
    if (getVariableValues(schema, variableDefinitions, variables, { maxErrors: 1 }).errors) return undefined
    try {
      beforeExecute({ schema, document, operationName, contextValue: context, variableValues: variables })
    } catch {
      return undefined
    }
    const result = compiled.query(undefined, context, { ...defaults, ...variables })
    return Promise.resolve(result).then((answer) => onResult(context, answer))
  }
}

/** The length comes first, so that no name can pass for the start of a query. */
function keyOf({ operationName, query }: GraphQLParams): string {
  return `${operationName?.length ?? ''}:${operationName ?? ''}${query}`
}

function isMapping(value: unknown): value is Variables {
  return typeof value === 'object' && !Array.isArray(value)
}
