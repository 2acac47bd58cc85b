import { useEffect, useState } from 'preact/hooks'
import { type Operation, request } from './client.js'

export interface Query<Data> {
  /** The last response stays while the next one loads, so that the page does not flash. */
  readonly data?: Data
  readonly error?: Error
  /** True until these variables have had an answer. */
  readonly loading: boolean
}

const activeQueries = new Set<() => Promise<void>>()

/** Refetches every query on the page. The console keeps no cache, so there is none to invalidate. */
export async function refreshQueries(): Promise<void> {
  await Promise.all(Array.from(activeQueries, (read) => read()))
}

/** A query that is not `live` is fetched again only when its variables change, or after it has failed. */
export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  { live = true } = {},
): Query<Data> {
  const key = JSON.stringify(variables)
  const [last, setLast] = useState<{ key?: string; data?: Data; error?: Error }>({})

  useEffect(() => {
    const unmounted = new AbortController()
    const read = coalesced(async () => {
      const outcome = await request(operation, JSON.parse(key), unmounted.signal).then(
        (data) => ({ data }),
        (error: Error) => ({ error }),
      )
      if (unmounted.signal.aborted) return
      if (!live && 'data' in outcome) activeQueries.delete(read)
      setLast((before) => ({ key, data: before.key === key ? before.data : undefined, ...outcome }))
    })
    activeQueries.add(read)
    read()
    return () => {
      activeQueries.delete(read)
      unmounted.abort()
    }
  }, [operation, key, live])

  return { data: last.data, error: last.error, loading: last.key !== key }
}

/** Calls made during a run share one more run after it, so answers never come out of order or pile up. */
function coalesced(work: () => Promise<void>): () => Promise<void> {
  let latest = Promise.resolve()
  let isQueued = false
  return () => {
    if (!isQueued) {
      isQueued = true
      latest = latest.then(() => {
        isQueued = false
        return work()
      })
    }
    return latest
  }
}
