import { isDeepStrictEqual } from 'node:util'
import type { CaseFile } from './format.js'

/** One value that differs between two versions of a case file. A side that lacks it is left out. */
export interface Edit {
  /** An entry of a list is named by its id: `['documents', 'DOC-1', 'verified_by']`. */
  readonly path: readonly string[]
  readonly from?: unknown
  readonly to?: unknown
}

type Mapping = Record<string, unknown>

const LISTS = ['sources', 'income', 'expenses', 'documents', 'waivers'] as const

/** The order of a list means nothing to a report, so changing it is no edit. */
export function editsBetween(before: CaseFile, after: CaseFile): Edit[] {
  return [...differences(keyed(before), keyed(after), [])]
}

function* differences(from: unknown, to: unknown, path: string[]): Iterable<Edit> {
  if (isDeepStrictEqual(from, to)) return
  if (!isMapping(from) || !isMapping(to)) return yield { path, from, to }
  for (const name of new Set([...Object.keys(from), ...Object.keys(to)])) {
    yield* differences(childOf(from, name), childOf(to, name), [...path, name])
  }
}

/** Turns each list into a mapping. An entry that has no id is named by what it says, and numbered if it repeats. */
function keyed(caseFile: CaseFile): Mapping {
  const lists = LISTS.map((list) => {
    const entries: Mapping = Object.create(null)
    const repeats = new Map<string, number>()
    for (const entry of caseFile[list]) {
      const name = ('doc_id' in entry ? entry.doc_id : entry.id) ?? Object.values(entry).join(' ')
      const nth = (repeats.get(name) ?? 0) + 1
      repeats.set(name, nth)
      entries[nth === 1 ? name : `${name}\n${nth}`] = entry
    }
    return [list, entries]
  })
  return { ...caseFile, ...Object.fromEntries(lists) }
}

function childOf(parent: unknown, name: string): unknown {
  return isMapping(parent) && Object.hasOwn(parent, name) ? parent[name] : undefined
}

function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
