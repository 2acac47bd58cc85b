import type { ExecutionArgs, ExecutionResult } from 'graphql'
import { isAsyncIterable, mapAsyncIterator, type Plugin } from 'graphql-yoga'
import type { GraphContext } from './context.js'
import { presentResult } from './errors.js'
import { checkCost } from './limits/plugin.js'

/**
 * A step that every operation takes, whether Yoga runs it or `CompiledOperations` does. It has only
 * the hooks that both can call. A plain Yoga plugin would stop seeing a query once it was compiled.
 */
export interface OperationPlugin {
  /** Refuses an operation by throwing. Yoga words every refusal, so it may be asked about one twice. */
  beforeExecute?(args: ExecutionArgs): void
  /** Returns the result to send. A subscription has one for each event. */
  onResult?(context: GraphContext, result: ExecutionResult): ExecutionResult
}

/** Add a plugin here, and not to Yoga. */
export const PLUGINS: readonly OperationPlugin[] = [{ beforeExecute: checkCost }, { onResult: presentResult }]

export function beforeExecute(args: ExecutionArgs): void {
  for (const plugin of PLUGINS) plugin.beforeExecute?.(args)
}

export function onResult(context: GraphContext, result: ExecutionResult): ExecutionResult {
  return PLUGINS.reduce((current, plugin) => plugin.onResult?.(context, current) ?? current, result)
}

/** Makes Yoga call `PLUGINS`. */
export function useOperationPlugins<Server extends GraphContext>(): Plugin<object, Server> {
  return {
    onExecute: ({ args }) => beforeExecute(args),
    onSubscribe: ({ args }) => beforeExecute(args),
    onResultProcess({ result, setResult, serverContext }) {
      const present = (single: ExecutionResult) => onResult(serverContext, single)
      if (isAsyncIterable(result)) setResult(mapAsyncIterator(result, present))
      else if (!Array.isArray(result)) setResult(present(result))
    },
  }
}
