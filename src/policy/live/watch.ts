import { type FSWatcher, watch } from 'node:fs'
import { join, posix } from 'node:path'
import type { LivePolicies } from './live-policies.js'

/** The poll catches what a watcher misses: network and container mounts, and a folder swapped for another. */
const POLL_MS = 2_000
/** One save raises several events, so they are debounced. */
const QUIET_MS = 50

/**
 * Refreshes the policies whenever their folder may have changed, until the returned function is called.
 * Folders are watched, not files: a watch on a file goes silent after one atomic save.
 */
export function watchPolicies(live: LivePolicies, onError: (error: unknown) => void): () => void {
  let watchers: FSWatcher[] = []
  let timer: NodeJS.Timeout | undefined
  let busy = false
  let stopped = false

  function lookIn(ms: number): void {
    clearTimeout(timer)
    timer = setTimeout(look, ms).unref()
  }

  async function look(): Promise<void> {
    busy = true
    await live.refresh().catch(onError)
    busy = false
    if (!stopped) arm()
  }

  function arm(): void {
    disarm()
    const { files } = live.current().policies.folder
    const folders = new Set([...files.keys()].map((path) => posix.dirname(path)))
    const onEvent = () => {
      disarm()
      if (!busy) lookIn(QUIET_MS)
    }
    watchers = [...folders].flatMap((folder) => tryWatch(join(live.dir, folder), onEvent) ?? [])
    lookIn(POLL_MS)
  }

  function disarm(): void {
    for (const watcher of watchers.splice(0)) watcher.close()
  }

  arm()
  return () => {
    stopped = true
    clearTimeout(timer)
    disarm()
  }
}

/** A folder may be gone, or the system out of watches. The poll still runs. */
function tryWatch(folder: string, onEvent: () => void): FSWatcher | undefined {
  try {
    return watch(folder, { persistent: false }, onEvent).on('error', onEvent)
  } catch {
    return undefined
  }
}
