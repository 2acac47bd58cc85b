import { GatewayError } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import { type Cell, columnLetters, type Sheet } from '../sheets/sheet.js'
import { plainName } from './cells.js'
import { type Column, columnsOf, standardColumns, TABLE_NAMES, TAXPAYER, type TableName } from './tables.js'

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

const TAXPAYER_KEYS = new Set(TAXPAYER.headings.map(plainName))

/**
 * Finds a sheet's headings, and tells from them which table it is. It gives `undefined`
 * if no row has a heading for the taxpayer's id.
 *
 * @throws GatewayError `invalid-input` for headings that fit two tables, repeat, or lack a required one.
 */
export function findHeader({ rows }: Sheet, policies: readonly Policy[]): Header | undefined {
  const rowIndex = rows
    .slice(0, ROWS_SEARCHED)
    .findIndex((row) => row.some((cell) => TAXPAYER_KEYS.has(keyOf(cell))))
  const cells = rows[rowIndex]
  if (!cells) return undefined
  const refuse = (message: string) => new GatewayError('invalid-input', `Row ${rowIndex + 1} ${message}`)

  const fits = TABLE_NAMES.map((table) => fit(table, cells, policies)).sort((a, b) => b.score - a.score)
  const [{ table, columns, lacking, known, score }, next] = fits as [Fit, Fit]
  if (lacking[0]) throw refuse(`looks like the headings of ${table}, but has no ${lacking[0].headings[0]}.`)
  if (next.score === score) {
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
    const suggestion = didYouMean(
      String(cell),
      known.map(({ headings }) => headings[0]),
    )
    return `Column ${columnLetters(at)}, ${quote(cell)}, is not a column of ${table}, and was left out.${suggestion}`
  })
  return { table, rowIndex, cells, columns, notes }
}

type Fit = ReturnType<typeof fit>

/** Known headings count first: sources that lack their type must never be read as clients, by their `name`. */
function fit(table: TableName, cells: readonly Cell[], policies: readonly Policy[]) {
  const byKey = columnsOf(table, policies)
  const columns = cells.map((cell) => byKey.get(keyOf(cell)))
  const lacking = standardColumns(table).filter((column) => column.required && !columns.includes(column))
  const score = 2 * columns.filter(Boolean).length + (lacking.length === 0 ? 1 : 0)
  return { table, columns, lacking, score, known: [...byKey.values()] }
}
