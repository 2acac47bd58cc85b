import type { RowFault } from '../../intake/import/rows.js'
import type { TableName } from '../../intake/import/tables.js'
import type { Cell } from '../../intake/sheets/sheet.js'
import { keyText } from '../../store/case-file-key.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { toCsv } from '../../values/csv.js'
import type { TaxYear } from '../../values/tax-year.js'

export const ROW_OUTCOMES = ['added', 'updated', 'unchanged', 'refused', 'held_back'] as const
export type RowOutcome = (typeof ROW_OUTCOMES)[number]

export interface RowResult {
  readonly file: string
  readonly sheet?: string
  readonly row: number
  readonly cells: readonly Cell[]
  readonly table: TableName
  readonly taxpayerId?: string
  readonly taxYear?: TaxYear
  readonly outcome: RowOutcome
  readonly faults: readonly RowFault[]
  /** It was refused as it may be about another person, which `confirmedIds` overrules. */
  readonly needsConfirmation: boolean
}

export const CLIENT_OUTCOMES = ['new', 'changed', 'unchanged', 'held_back'] as const
export type ClientOutcome = (typeof CLIENT_OUTCOMES)[number]

/** What came of the rows of one case file. */
export interface ClientResult extends CaseFileKey {
  readonly name?: string
  readonly outcome: ClientOutcome
}

/** Lists the case files that the rows name. `started` holds the `keyText` of each new one. */
export function clientResults(
  rows: readonly RowResult[],
  started: ReadonlySet<string>,
  names: ReadonlyMap<string, string>,
): ClientResult[] {
  const clients = new Map<string, ClientResult>()
  for (const { taxpayerId, taxYear, outcome: ofRow } of rows) {
    if (!taxpayerId || !taxYear) continue
    const key = keyText({ taxpayerId, taxYear })
    if (ofRow === 'unchanged' && clients.has(key)) continue
    const outcome = started.has(key) ? 'new' : OF_ROW[ofRow]
    clients.set(key, { taxpayerId, taxYear, name: names.get(taxpayerId), outcome })
  }
  return [...clients.values()]
}

const OF_ROW: Record<RowOutcome, ClientOutcome> = {
  added: 'changed',
  updated: 'changed',
  unchanged: 'unchanged',
  refused: 'held_back',
  held_back: 'held_back',
}

/** Writes every refused row as CSV: where it is, what is wrong, and then its own cells. */
export function refusedCsv(rows: readonly RowResult[]): string {
  const lines = rows
    .filter(({ outcome }) => outcome === 'refused')
    .map(({ file, sheet = '', row, faults, cells }) => [
      file,
      sheet,
      row,
      faults
        .map(({ cell, column, message }) => [cell, column, message].filter(Boolean).join(': '))
        .join(' | '),
      ...cells.map((cell) => (typeof cell === 'boolean' ? String(cell) : cell)),
    ])
  return toCsv([['File', 'Sheet', 'Row', 'What is wrong', 'The row as it was read'], ...lines])
}
