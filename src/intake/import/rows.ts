import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import type { TaxYear } from '../../values/tax-year.js'
import { type Cell, columnLetters, type Sheet } from '../sheets/sheet.js'
import { isMonthFirst } from '../written/dates.js'
import * as read from './cells.js'
import type { Header } from './header.js'
import { type Column, TAX_YEAR, TAXPAYER } from './tables.js'

export interface RowFault {
  /** The cell's address, such as `C7`. It is absent where no one cell is at fault. */
  readonly cell?: string
  readonly column?: string
  readonly message: string
}

/** A row's values, spelt as in a case file. */
export type Entry = Record<string, unknown>

export interface Row {
  readonly header: Header
  /** The row's number, as a spreadsheet shows it. */
  readonly number: number
  /** The taxpayer and the year are absent only if the row has a fault. */
  readonly taxpayerId?: string
  readonly taxYear?: TaxYear
  readonly cells: readonly Cell[]
  readonly entry: Entry
  readonly faults: readonly RowFault[]
  /** The bad cells that were left out, without refusing the row. */
  readonly leftOut: readonly RowFault[]
  /** It may be about another person than its id says, and is taken only if the user confirms the id. */
  readonly needsConfirmation?: boolean
}

export interface RowOptions {
  readonly policies: readonly Policy[]
  /** The tax year of rows that give none. */
  readonly taxYear?: TaxYear
}

/** Reads the rows under a header. It skips blank rows, totals, and the header's repeats on printed pages. */
export function* readRows(sheet: Sheet, header: Header, options: RowOptions): Iterable<Row> {
  const rows = withUncalculatedMarked(sheet, header)
  const body = [...rows.entries()].slice(header.rowIndex + 1).filter(([, cells]) => holdsData(cells, header))
  const monthFirst = findMonthFirst(body, header)
  const usualLength = body.reduce((least, [, { length }]) => Math.min(least, length), Infinity)
  const lastHeading = header.cells.findLastIndex((cell) => cell !== '')
  for (const [index, cells] of body) {
    const row = readRow(cells, index + 1, header, { ...options, monthFirst })
    const spills =
      cells.length > Math.max(usualLength, header.cells.length) ||
      cells.findLastIndex((cell) => cell !== '') > lastHeading
    yield spills ? { ...row, faults: [{ message: SPILLS }] } : row
  }
}

const SPILLS = 'it has more cells than there are headings. A value with a comma in it needs quotation marks'

const UNCALCULATED = '(a formula with no result)'
const NO_RESULT =
  'its formula was saved without a result. Open the file in a spreadsheet program, and save it again'

function withUncalculatedMarked({ rows, uncalculated = [] }: Sheet, { columns }: Header): Sheet['rows'] {
  const marked = [...rows]
  for (const [down, across] of uncalculated) {
    const cells = marked[down]
    if (cells && columns[across]) marked[down] = cells.with(across, UNCALCULATED)
  }
  return marked
}

function holdsData(cells: readonly Cell[], header: Header): boolean {
  const first = cells.find((cell) => cell !== '')
  if (first === undefined || /^(grand |sub-?)?totals?:?$/i.test(String(first))) return false
  return !header.cells.every((heading, at) => heading === (cells[at] ?? ''))
}

function findMonthFirst(body: readonly [number, readonly Cell[]][], { columns }: Header): string | undefined {
  for (const [at, column] of columns.entries()) {
    const found = column?.read === read.day && body.find(([, cells]) => isMonthFirst(String(cells[at])))
    if (found) return `${columnLetters(at)}${found[0] + 1}, ${quote(found[1][at])},`
  }
  return undefined
}

function readRow(
  cells: readonly Cell[],
  number: number,
  header: Header,
  { policies, taxYear: usualYear, monthFirst }: RowOptions & { monthFirst?: string },
): Row {
  const faults: RowFault[] = []
  const leftOut: RowFault[] = []
  const refuse = (column: Column, message: string) =>
    void (column.lenient ? leftOut : faults).push(faultAt({ header, number }, column, message))
  const valueIn = <Value>(column: Column, reader: (cell: Cell) => Value | read.Refusal) => {
    const cell = cells[header.columns.indexOf(column)] ?? ''
    if (cell === UNCALCULATED) return refuse(column, NO_RESULT)
    if (read.isBlank(cell)) return column.required ? refuse(column, 'expected a value, got none') : undefined
    const value = reader(cell)
    return value instanceof read.Refusal ? refuse(column, value.message) : value
  }

  const taxpayerId = valueIn(TAXPAYER, read.text)
  const taxYear = valueIn(TAX_YEAR, read.taxYear) ?? usualYear
  const policy = policies.find((each) => each.taxYear === taxYear)
  const entry: Entry = {}
  if (!policy) {
    const years = policies.map((each) => each.taxYear).join(', ')
    const isSaid = faults.some(({ column }) => column === TAX_YEAR.headings[0])
    if (!isSaid) refuse(TAX_YEAR, `expected one of ${years}, got ${taxYear ? quote(taxYear) : 'none'}`)
    return { header, number, cells, taxpayerId, entry, faults, leftOut }
  }
  for (const column of header.columns) {
    if (!column || column === TAXPAYER || column === TAX_YEAR) continue
    const value = valueIn(column, (cell) => column.read(cell, { policy, monthFirst }))
    const [field, key] = column.path
    if (value !== undefined) entry[field] = key ? { ...(entry[field] as object), [key]: value } : value
  }
  return { header, number, cells, taxpayerId, taxYear, entry: withWholeName(entry), faults, leftOut }
}

function withWholeName({ first_name, last_name, ...entry }: Entry): Entry {
  const name = [first_name, last_name].filter(Boolean).join(' ')
  return name ? { name, ...entry } : entry
}

export function faultAt(
  { header, number }: Pick<Row, 'header' | 'number'>,
  column: Column,
  message: string,
): RowFault {
  const at = header.columns.indexOf(column)
  return { cell: at < 0 ? undefined : `${columnLetters(at)}${number}`, column: column.headings[0], message }
}
