import { DAY, MONTH } from '../written/dates.js'
import { isDated, isNumber, looksLikeEntry } from './cells.js'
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
  const model = mended.find((cells) => cells.length === width && looksLikeEntry(cells)) ?? []
  return rows.map((row, at) => {
    const cells = mended[at] ?? []
    if (row.cells.length <= width || cells.length < width) return row
    return { ...row, cells: cells.length === width ? cells : withTextRejoined(cells, width, model) }
  })
}

const shapeOf = (cell: string) => (isNumber(cell) ? 'number' : isDated(cell) ? 'date' : 'text')

/** The extra cells go to the run of words that leaves the row most like `model`, which is a row that needed no mending. */
function withTextRejoined(
  cells: readonly string[],
  width: number,
  model: readonly string[],
): readonly string[] {
  const length = cells.length - width + 1
  const likeness = (row: readonly string[]) =>
    row.filter((cell, at) => shapeOf(cell) === shapeOf(model[at] ?? '')).length
  const choices = cells.slice(0, length > MOST_PARTS ? 0 : width).flatMap((_, at) => {
    const run = cells.slice(at, at + length)
    return run.every((cell) => cell && shapeOf(cell) === 'text')
      ? [cells.toSpliced(at, length, run.join(', '))]
      : []
  })
  return choices.sort((a, b) => likeness(b) - likeness(a))[0] ?? cells
}

/** No description is split into more parts than this. */
const MOST_PARTS = 6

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
