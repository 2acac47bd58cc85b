import type { TaxYear } from '../../values/tax-year.js'
import type { DocumentRow, NodeRow, SourceRow, Subgraph } from './case-file-query.js'
import { type Entry, readDocument, readLine, readSource } from './read-nodes.js'

export const LISTS = ['sources', 'income', 'expenses', 'documents'] as const
export type List = (typeof LISTS)[number]

export interface StoredEntry {
  readonly entry: Entry
  /** This is set if the gateway alone wrote the node, and so may change it. */
  readonly own?: NodeRow
}

export function readEntry(list: List, row: NodeRow, year: TaxYear): Entry | undefined {
  if (list === 'sources') return readSource(row as SourceRow, year)
  if (list === 'documents') return readDocument(row as DocumentRow)
  return readLine(row, year, list === 'income' ? 'type' : 'category')
}

/** One list's nodes as entries, by key. Ours and another service's are one entry if they share an id. */
export function storedEntries(subgraph: Subgraph, list: List, year: TaxYear): Map<string, StoredEntry> {
  const stored = new Map<string, StoredEntry>()
  const keyOf = keyMaker()
  const rows: NodeRow[] = subgraph[list]
  for (const isOurs of [false, true]) {
    for (const row of rows) {
      const entry = isOurs === (row[0].gateway_year === year) && readEntry(list, row, year)
      if (!entry) continue
      const id = idKey(entry)
      const theirs = isOurs && id ? stored.get(id) : undefined
      if (id && theirs) stored.set(id, { entry: { ...theirs.entry, ...withoutBlanks(entry) } })
      else stored.set(keyOf(entry), { entry, own: isOurs ? row : undefined })
    }
  }
  return stored
}

export function byKey(entries: readonly Entry[]): Map<string, Entry> {
  const keyOf = keyMaker()
  return new Map(entries.map((entry) => [keyOf(entry), entry]))
}

/**
 * Names each entry of a list in turn: by its id, or with none by what it says, since Neo4j gives
 * the id of a deleted node to a new one. Repeats are numbered.
 */
function keyMaker(): (entry: Entry) => string {
  const seen = new Map<string, number>()
  return (entry) => {
    const key = idKey(entry) ?? JSON.stringify([entry.type ?? entry.category, entry.source, entry.amount])
    const earlier = seen.get(key) ?? 0
    seen.set(key, earlier + 1)
    return earlier === 0 ? key : `${earlier}${key}`
  }
}

function idKey(entry: Entry): string | undefined {
  const id = entry.doc_id ?? entry.id
  return id === undefined ? undefined : `#${id}`
}

export function withoutBlanks(entry: Entry): Entry {
  return Object.fromEntries(
    Object.entries(entry).filter(([, value]) => value !== undefined && value !== null),
  )
}
