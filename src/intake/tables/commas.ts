import { DAY, MONTH } from '../written/dates.js'
import { isNumber } from './cells.js'
import type { Row } from './table.js'

const MONTH_AND_DAY = new RegExp(`^(?:${MONTH}\\.? ${DAY}|${DAY} ${MONTH})$`, 'i')
const YEAR = /^(19|20)\d\d(?: \d\d?:\d\d.*)?$/
const THOUSANDS = /^[-+(]?[£$€]?-?[1-9]\d{0,2}(,\d{3})*$/
const HUNDREDS = /^\d{3}(\.\d\d?)?\)?$/

/** Rejoins a date such as `Mar 24, 2021` that an export wrote with no quotation marks. */
export function withDatesRejoined(row: Row): Row {
  const { cells } = row
  const splits = (left: string, right: string) => MONTH_AND_DAY.test(left) && YEAR.test(right)
  // In "6 Apr,2000" the second cell is the row's only figure, and so is no year.
  const years = cells.filter((cell, at) => splits(cells[at - 1] ?? '', cell))
  if (years.length === 0 || cells.filter(isNumber).length <= years.filter(isNumber).length) return row
  return { ...row, cells: joined(cells, splits, ', ') }
}

/**
 * Rejoins the amounts and descriptions that unquoted commas have split, in the rows that have more
 * cells than the table has columns. A row that could be mended in more than one way is left as it is.
 */
export function withCellsRejoined(rows: readonly Row[], columns: number): Row[] {
  const splitsAmount = (left: string, right: string) => THOUSANDS.test(left) && HUNDREDS.test(right)
  const mended = rows.map(({ cells }) => (cells.length > columns ? joined(cells, splitsAmount, ',') : cells))
  // Some exports end every row with a comma, which makes each one cell wider than the headings.
  const isPadded = mended.every((cells) => cells.length > columns && cells.at(-1) === '')
  const width = isPadded ? mended.reduce((least, { length }) => Math.min(least, length), Infinity) : columns
  return rows.map((row, at) => {
    const cells = mended[at] ?? []
    if (row.cells.length <= width || cells.length < width) return row
    return { ...row, cells: cells.length === width ? cells : withTextRejoined(cells, cells.length - width) }
  })
}

/** The first run of words that is long enough takes the extra cells, if they have pushed a figure out of place. */
function withTextRejoined(cells: readonly string[], extra: number): readonly string[] {
  const isWords = (cell: string) => /^\p{L}/u.test(cell) && !isNumber(cell)
  const start = cells.findIndex(
    (_, at) => at + extra < cells.length && cells.slice(at, at + extra + 1).every(isWords),
  )
  if (start < 0 || !cells.slice(start + extra).some(isNumber)) return cells
  return cells.toSpliced(start, extra + 1, cells.slice(start, start + extra + 1).join(', '))
}

function joined(
  cells: readonly string[],
  splits: (left: string, right: string) => boolean,
  comma: string,
): string[] {
  const result: string[] = []
  for (const cell of cells) {
    const last = result.at(-1)
    if (last !== undefined && splits(last, cell)) result[result.length - 1] = `${last}${comma}${cell}`
    else result.push(cell)
  }
  return result
}
