import { isDeepStrictEqual } from 'node:util'
import type { CaseFileKey } from '../case-file-store.js'
import type { Properties } from './case-file-query.js'
import type { Entry } from './read-nodes.js'
import type { List, StoredEntry } from './stored-entries.js'

/**
 * How one year's case file differs from its nodes: personal values, waivers, and changes to what
 * other services wrote. It is a difference and not a copy, so their later writes still show.
 * It is stored as sealed JSON.
 */
export type Amendments = { profile?: Patch } & { [list in List]?: ListAmendments }

/** What the seal is bound to, so that amendments copied to another case file do not open. */
export function amendmentsField({ taxpayerId, taxYear }: CaseFileKey): string {
  return `amendments/${taxYear}/${taxpayerId}`
}

/** Fields with their new values; null clears one. */
type Patch = Record<string, unknown>

/** Entries are named by their keys. */
export interface ListAmendments {
  order: string[]
  hidden?: string[]
  patched?: Record<string, Patch>
  /** Entries that have no node. */
  added?: Record<string, Entry>
}

/** `properties` are other services' to keep, so a patch only supplies those that the graph lacks. */
export function patchBetween(stored: Entry, wanted: Entry): Patch | undefined {
  const patch: Patch = {}
  for (const field of new Set([...Object.keys(stored), ...Object.keys(wanted)])) {
    if (field !== 'properties' && !isDeepStrictEqual(stored[field], wanted[field])) {
      patch[field] = wanted[field] ?? null
    }
  }
  const supplied = Object.entries(wanted.properties ?? {}).filter(
    ([name]) => !Object.hasOwn(stored.properties ?? {}, name),
  )
  if (supplied.length > 0 || (wanted.properties && !stored.properties)) {
    patch.properties = Object.fromEntries(supplied)
  }
  return Object.keys(patch).length > 0 ? patch : undefined
}

export function patched(stored: Entry, patch: Patch | undefined): Entry {
  if (!patch) return stored
  const entry = { ...stored, ...patch }
  if (patch.properties) entry.properties = { ...patch.properties, ...(stored.properties as Properties) }
  return entry
}

/** Entries come in the order in which they were saved. Any that arrived since then follow, in order of key. */
export function amendedList(stored: ReadonlyMap<string, StoredEntry>, amendments?: ListAmendments): Entry[] {
  const { order = [], hidden = [], patched: patches, added } = amendments ?? {}
  const known = new Set([...order, ...hidden])
  const arrivals = [...stored.keys()].filter((key) => !known.has(key)).sort()
  const entries: Entry[] = []
  for (const key of [...order, ...arrivals]) {
    const entry = added?.[key] ?? stored.get(key)?.entry
    if (entry) entries.push(patched(entry, patches?.[key]))
  }
  return entries
}
