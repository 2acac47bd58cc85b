import { setImmediate as nextTurn } from 'node:timers/promises'
import { ROWS_PER_INSERT } from './database.js'

interface Waiter<Entry> {
  readonly entry: Entry
  resolve(): void
  reject(error: unknown): void
}

/**
 * Gathers the entries of concurrent callers into one `commit`, so that they share its wait for
 * the disk. Each caller's promise resolves only once its own entry is committed.
 */
export function groupCommit<Entry>(
  commit: (entries: Entry[]) => Promise<void>,
): (entry: Entry) => Promise<void> {
  const waiting: Waiter<Entry>[] = []
  let draining = false

  async function drain(): Promise<void> {
    draining = true
    while (waiting.length > 0) {
      await nextTurn()
      const group = waiting.splice(0, ROWS_PER_INSERT)
      try {
        await commit(group.map(({ entry }) => entry))
        for (const { resolve } of group) resolve()
      } catch (error) {
        // Entries that are still queued fail too, because in an outage they would wait out a second
        // deadline.
        for (const { reject } of [...group, ...waiting.splice(0)]) reject(error)
      }
    }
    draining = false
  }

  return (entry) =>
    new Promise((resolve, reject) => {
      waiting.push({ entry, resolve, reject })
      if (!draining) void drain()
    })
}
