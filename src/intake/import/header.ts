import { GatewayError } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import { type Cell, columnLetters, type Sheet } from '../sheets/sheet.js'
import { plainName } from './cells.js'
import {
  type Column,
  columnsOf,
  everydayColumnsOf,
  standardColumns,
  TABLE_NAMES,
  TAX_YEAR,
  TAXPAYER,
  type TableName,
} from './tables.js'

/** The search for headings goes this far down, to pass any title and notes above them. */
const ROWS_SEARCHED = 50

export interface Header {
  readonly table: TableName
  /** The index of the heading row, counted from 0. */
  readonly rowIndex: number
  readonly cells: readonly Cell[]
  /** The column of each cell, or `undefined` where the table has no such heading. */
  readonly columns: readonly (Column | undefined)[]
  /** A sentence for each heading that the table does not have. */
  readonly notes: readonly string[]
}

/** Normalises a heading, and drops a hint in brackets such as that of `Amount (£)`. */
const keyOf = (heading: Cell) => plainName(String(heading).replace(/^([^(]*)\(.*\)$/s, '$1'))

/**
 * Finds a sheet's headings, and tells from them which table it is. It gives `undefined`
 * if no row has a heading for the taxpayer's id.
 *
 * @throws GatewayError `invalid-input` for headings that fit two tables, repeat, or lack a required one.
 */
export function findHeader({ rows }: Sheet, policies: readonly Policy[]): Header | undefined {
  const rowWith = (headings: readonly string[]) => {
    const keys = new Set(headings.map(plainName))
    return rows.slice(0, ROWS_SEARCHED).findIndex((row) => row.some((cell) => keys.has(keyOf(cell))))
  }
  const everyday = policies.flatMap(({ definition }) => definition.importing?.headings.taxpayer_id ?? [])
  const rowIndex = [TAXPAYER.headings, everyday].map(rowWith).find((at) => at >= 0) ?? -1
  const cells = rows[rowIndex]
  if (!cells) return undefined
  const refuse = (message: string) => new GatewayError('invalid-input', `Row ${rowIndex + 1} ${message}`)

  const fits = TABLE_NAMES.map((table) => fit(table, cells, policies))
  const [{ table, columns, lacking, known, score }, next] = ranked(fits)
  if (lacking[0]) throw refuse(`looks like the headings of ${table}, but has no ${lacking[0].headings[0]}.`)
  if (next?.score === score) {
    throw refuse(`could head ${table} or ${next.table}. Use the headings of that table's template.`)
  }
  for (const [at, column] of columns.entries()) {
    const first = columns.indexOf(column)
    if (!column || first === at) continue
    throw refuse(
      `has ${column.headings[0]} twice, in columns ${columnLetters(first)} and ${columnLetters(at)}.`,
    )
  }
  const notes = cells.flatMap((cell, at) => {
    if (cell === '' || columns[at]) return []
    const twin = known.find(({ key }) => key === keyOf(cell))?.column.headings[0]
    if (twin)
      return `Column ${columnLetters(at)}, ${quote(cell)}, was left out, since another column gives ${twin}.`
    const suggestion = didYouMean(
      String(cell),
      known.map(({ column }) => column.headings[0]),
    )
    return `Column ${columnLetters(at)}, ${quote(cell)}, is not a column of ${table}, and was left out.${suggestion}`
  })
  return { table, rowIndex, cells, columns, notes }
}

type Fit = ReturnType<typeof fit>

/** Gives the best fit and its rival. A list of income stays one, however many columns say whose it is. */
function ranked(fits: readonly Fit[]): [Fit, Fit?] {
  const [plain, next] = fits.toSorted((a, b) => b.ownScore - a.ownScore) as [Fit, Fit]
  const isPlain = plain.table !== 'clients' && plain.lacking.length === 0 && plain.ownScore > next.ownScore
  if (isPlain && plain.columns.filter((each) => each && each !== TAXPAYER && each !== TAX_YEAR).length > 1)
    return [plain]
  return fits.toSorted((a, b) => b.score - a.score) as [Fit, Fit]
}

/** Known headings count first: sources that lack their type must never be read as clients, by their `name`. */
function fit(table: TableName, cells: readonly Cell[], policies: readonly Policy[]) {
  const own = columnsOf(table, policies)
  const everyday = everydayColumnsOf(table, policies, own)
  const keys = cells.map(keyOf)
  const columns = keys.map((key) => own.get(key))
  const ownCount = columns.filter(Boolean).length
  // An everyday heading gives way, since an export may have both Phone and Mobile.
  for (const [at, key] of keys.entries()) {
    const column = everyday.get(key)
    if (column && !columns.includes(column)) columns[at] ??= column
  }
  const lacking = standardColumns(table).filter((column) => column.required && !columns.includes(column))
  const scoreOf = (count: number) => 2 * count + (lacking.length === 0 ? 1 : 0)
  const known = [...own, ...everyday].map(([key, column]) => ({ key, column }))
  return {
    table,
    columns,
    lacking,
    known,
    ownScore: scoreOf(ownCount),
    score: scoreOf(columns.filter(Boolean).length),
  }
}
