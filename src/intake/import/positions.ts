import type { Entry, Row } from './rows.js'
import type { TableName } from './tables.js'

interface Position {
  readonly row: Row
  readonly at: number
  /** The row has no id, and nothing shows whether it is a new line or which stored one it corrects. */
  readonly isAmbiguous: boolean
}

const lineOf = ({ type, category, source }: Entry) => JSON.stringify([type, category, source])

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

  for (const keyOf of [(entry: Entry) => `${lineOf(entry)}${entry.amount}`, lineOf]) {
    const free = new Map<string, number[]>()
    for (const [at, entry] of untaken()) {
      if (!free.get(keyOf(entry))?.push(at)) free.set(keyOf(entry), [at])
    }
    for (const [row, at] of found) {
      if (at === undefined && idOf(row.entry) === undefined)
        found.set(row, free.get(keyOf(row.entry))?.shift())
    }
  }

  // Rows may overwrite amounts only by restating every line of their type and source, none of which has an id.
  const notRestated = new Set(untaken().map(([, entry]) => lineOf(entry)))
  let next = entries.length
  return rows.map((row) => {
    const id = idOf(row.entry)
    const at = found.get(row) ?? byId.get(id) ?? next++
    if (id !== undefined) byId.set(id, at)
    const old = entries[at]
    const overwrites =
      id === undefined && old?.amount !== undefined && (row.entry.amount ?? old.amount) !== old.amount
    return { row, at, isAmbiguous: overwrites && (old.id !== undefined || notRestated.has(lineOf(old))) }
  })
}
