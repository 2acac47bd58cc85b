import { isDeepStrictEqual } from 'node:util'
import type { CaseFileDraft } from '../../coverage/case-file/draft.js'
import type { CaseFile } from '../../coverage/case-file/format.js'
import type { Fault } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { withClientColumns } from './client-columns.js'
import { positions } from './positions.js'
import { type Entry, faultAt, type Row, type RowFault } from './rows.js'
import { SUMMARY_FIELDS, TABLE_NAMES, type TableName, valueAt } from './tables.js'

export interface Placed {
  /** Where its entry is in the case file, as a fault's `field` begins: `sources[2].`, or nothing for a client. */
  readonly prefix: string
  readonly outcome: 'added' | 'updated' | 'unchanged'
  /** The row has a fault where it contradicts an earlier row, or could be meant for several entries. */
  readonly faults: readonly RowFault[]
  /** The amount of the stored line that the row replaced, where no id asked for that. */
  readonly displaced?: unknown
}

export interface Merged {
  /** The merged case file, which has not been validated yet. */
  readonly caseFile: CaseFileDraft
  readonly placed: ReadonlyMap<Row, Placed>
}

const AMBIGUOUS =
  'it could add to the stored lines of its type and source, or correct one. Give it a line_id: a new one to add it'

/** Lays one taxpayer's rows for one year over their case file. It adds and changes, and never removes. */
export function mergeRows(policy: Policy, current: CaseFile | undefined, rows: readonly Row[]): Merged {
  const placed = new Map<Row, Placed>()
  const rowsOf = (table: TableName) => rows.filter(({ header }) => header.table === table)
  const earlierRows = new Map<string, Map<string, [Row, unknown]>>()
  const lay = (row: Row, old: Entry | undefined, prefix: string, isAmbiguous = false): Entry => {
    const said = earlierRows.get(prefix) ?? new Map()
    earlierRows.set(prefix, said)
    const entry = overlaid(old, row.entry)
    const outcome = !old ? 'added' : isDeepStrictEqual(old, entry) ? 'unchanged' : 'updated'
    const faults = isAmbiguous ? [{ message: AMBIGUOUS }] : contradictions(row, said)
    const displaced = row.entry.id === undefined && old?.amount !== entry.amount ? old?.amount : undefined
    placed.set(row, { prefix, outcome, faults, displaced })
    return entry
  }

  const client = rowsOf('clients').reduce<Entry | undefined>((old, row) => lay(row, old, ''), current)
  const caseFile: Entry = { taxpayer_id: rows[0]?.taxpayerId, tax_year: rows[0]?.taxYear, ...client }
  for (const list of TABLE_NAMES.filter((table) => table !== 'clients')) {
    const entries: Entry[] = [...(current?.[list] ?? [])]
    for (const { row, at, isAmbiguous } of positions(list, entries, rowsOf(list))) {
      entries[at] = lay(row, entries[at], `${list}[${at}].`, isAmbiguous)
    }
    caseFile[list] = entries
  }

  // The rows were read into a case file's fields, so only the defaults are missing.
  let whole = { waivers: [], ...caseFile } as unknown as CaseFile
  for (const [row, place] of [...placed].filter(([{ header }]) => header.table === 'clients')) {
    const { caseFile: next, faults } = withClientColumns(policy, whole, row)
    const outcome =
      place.outcome === 'unchanged' && !isDeepStrictEqual(whole, next) ? 'updated' : place.outcome
    placed.set(row, { ...place, outcome, faults: [...place.faults, ...faults] })
    whole = next
  }
  return { caseFile: whole, placed }
}

/** The row and cell that a fault in the merged case file came from, if it came from one. */
export function traceFault({ placed }: Merged, { field, message }: Fault): [Row, RowFault] | undefined {
  const [, prefix = '', path] = /^(\w+\[\d+\]\.)?(.*)$/s.exec(field) ?? []
  const rows = [...placed].filter(([, place]) => place.prefix === prefix).map(([row]) => row)
  for (const row of rows) {
    const column = row.header.columns.find((each) => each?.path.join('.') === path)
    if (column) return [row, faultAt(row, column, message)]
  }
  return rows[0] && [rows[0], { message: `${path}: ${message}` }]
}

/** A blank cell leaves the stored value as it was. An amount that staff import is theirs, whoever stated it before. */
function overlaid(old: Entry | undefined, given: Entry): Entry {
  const entry = { ...old }
  if (given.amount !== undefined) delete entry.stated_by
  for (const [field, value] of Object.entries(given)) {
    if (SUMMARY_FIELDS.some((each) => each === field)) continue
    entry[field] = typeof value === 'object' ? { ...(old?.[field] as object), ...value } : value
  }
  return entry
}

function contradictions(row: Row, said: Map<string, [Row, unknown]>): RowFault[] {
  return row.header.columns.flatMap((column) => {
    // The parts of a name were joined when the row was read.
    const path = column?.path[0] === 'last_name' ? (['name'] as const) : column?.path
    const value = path && valueAt(row.entry, { path })
    if (!column || !path || value === undefined) return []
    const [earlier, before] = said.get(path.join('.')) ?? [row, value]
    said.set(path.join('.'), [earlier, before])
    if (before === value) return []
    return faultAt(row, column, `row ${earlier.number} gives ${quote(before)} for this, not ${quote(value)}`)
  })
}
