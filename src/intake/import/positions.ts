import type { Entry, Row } from './rows.js'
import type { TableName } from './tables.js'

interface Position {
  readonly row: Row
  readonly at: number
  /** The row has no id, and nothing shows whether it is a new line or which stored one it corrects. */
  readonly isAmbiguous: boolean
}

const sortOf = ({ type, category }: Entry) => JSON.stringify([type, category])
const lineOf = ({ type, category, source, account }: Entry) =>
  JSON.stringify([type, category, source, account])

/** A line that names no source or account could be one that does. */
const couldBeOne = (one: Entry, other: Entry) =>
  ['source', 'account'].every((field) => !one[field] || !other[field] || one[field] === other[field])

/** A row is matched by the first of these keys that it shares with a stored line. */
const KEYS = [
  (entry: Entry) => `${lineOf(entry)}${entry.amount}`,
  (entry: Entry) => `${sortOf(entry)}${entry.amount}`,
  lineOf,
  sortOf,
]

/**
 * Finds each row's place in a list. An id finds its entry. A line with none takes an entry of its type
 * and source that no other row has, one with the same amount if it can, so a second run adds nothing.
 */
export function positions(list: TableName, entries: readonly Entry[], rows: readonly Row[]): Position[] {
  const idOf = (entry: Entry) => entry[list === 'documents' ? 'doc_id' : 'id']
  const byId = new Map(entries.map((entry, at) => [idOf(entry), at]))
  byId.delete(undefined)
  const found = new Map(rows.map((row) => [row, byId.get(idOf(row.entry))]))
  const untaken = () => {
    const taken = new Set(found.values())
    return [...entries.entries()].filter(([at]) => !taken.has(at))
  }

  for (const keyOf of KEYS) {
    const free = new Map<string, [number, Entry][]>()
    for (const [at, entry] of untaken()) {
      if (!free.get(keyOf(entry))?.push([at, entry])) free.set(keyOf(entry), [[at, entry]])
    }
    for (const [row, at] of found) {
      if (at !== undefined || idOf(row.entry) !== undefined) continue
      const lines = free.get(keyOf(row.entry)) ?? []
      const nth = lines.findIndex(([, entry]) => couldBeOne(entry, row.entry))
      if (nth >= 0) found.set(row, lines.splice(nth, 1)[0]?.[0])
    }
  }

  // Rows may overwrite amounts only by restating every line of their type and source, none of which has an id.
  const notRestated = untaken().map(([, entry]) => entry)
  let next = entries.length
  return rows.map((row) => {
    const id = idOf(row.entry)
    const at = found.get(row) ?? byId.get(id) ?? next++
    if (id !== undefined) byId.set(id, at)
    const old = entries[at]
    if (id !== undefined || !old || (row.entry.amount ?? old.amount) === old.amount) {
      return { row, at, isAmbiguous: false }
    }
    const rivals = notRestated.filter(
      (entry) => sortOf(entry) === sortOf(old) && couldBeOne(entry, row.entry),
    )
    const isAmbiguous =
      old.amount === undefined
        ? lineOf(old) !== lineOf(row.entry) && rivals.length > 0
        : old.id !== undefined ||
          old.source !== row.entry.source ||
          rivals.some(({ source }) => source === old.source)
    return { row, at, isAmbiguous }
  })
}
