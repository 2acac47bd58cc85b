import DataLoader from 'dataloader'
import type { Context } from '../service/context.js'

export interface GraphContext extends Context {
  /** The request's DataLoaders, each made on first use. Clear the map after a write, and before each event. */
  readonly loaders: Map<unknown, unknown>
  /** How many values the operation has resolved so far. */
  readonly spent: { values: number }
}

export function graphContext(context: Context): GraphContext {
  return { loaders: new Map(), spent: { values: 0 }, ...context }
}

/** An error in a batch rejects its own key's load, so no caller sees it as a value. */
type Loaded<Value> = Exclude<Value, Error>

/**
 * Declares a DataLoader, and gives the function that loads one key through it. Each request has
 * its own, bound to its caller, so one tenant's batch or cache never holds another's data.
 */
export function defineLoader<Key, Value>(
  loadAll: (context: GraphContext, keys: readonly Key[]) => Promise<readonly Value[]>,
  cacheKeyFn?: (key: Key) => unknown,
): (context: GraphContext, key: Key) => Promise<Loaded<Value>> {
  return (context, key) => {
    let loader = context.loaders.get(loadAll) as DataLoader<Key, Loaded<Value>, unknown> | undefined
    if (!loader) {
      loader = new DataLoader((keys) => loadAll(context, keys) as Promise<Loaded<Value>[]>, { cacheKeyFn })
      context.loaders.set(loadAll, loader)
    }
    return loader.load(key)
  }
}
