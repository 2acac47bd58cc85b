import { sha256 } from '../../values/hash.js'

interface Entry {
  readonly id?: string
}

const known = new WeakMap<readonly Entry[], Map<Entry, string>>()

/**
 * What names a line or a waiver to the API: its id, or with none, one made from what it says.
 * Entries that say the same are numbered.
 */
export function entryId(list: readonly Entry[], entry: Entry): string {
  let ids = known.get(list)
  if (!ids) {
    const repeats = new Map<string, number>()
    const idOf = (each: Entry) => {
      const digest = digestOf(each)
      repeats.set(digest, (repeats.get(digest) ?? 0) + 1)
      return `${digest}-${repeats.get(digest)}`
    }
    ids = new Map(list.map((each) => [each, each.id ?? idOf(each)]))
    known.set(list, ids)
  }
  return ids.get(entry) ?? entry.id ?? `${digestOf(entry)}-1`
}

/** Stores a derived id on its entry before the entry changes, and on identical entries, whose ids would shift. */
export function withIdFixed<T extends Entry>(list: readonly T[], id: string): T[] {
  const isTwin = (entry: T) => entry.id === undefined && id.startsWith(`${digestOf(entry)}-`)
  return list.map((entry) => (isTwin(entry) ? { ...entry, id: entryId(list, entry) } : entry))
}

export function digestOf(value: unknown): string {
  return sha256(JSON.stringify(value)).slice(0, 12)
}
