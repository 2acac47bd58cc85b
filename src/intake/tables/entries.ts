import { addDays, type Day } from '../../values/day.js'
import { lengthOf, type Period } from '../../values/period.js'
import { compile, says } from '../recognition/spans.js'
import { readMoney } from '../written/amounts.js'
import { DATE, monthOf } from '../written/dates.js'
import { findRanges } from '../written/ranges.js'
import { periodOf, readNumberedDay, readWhen, type When } from './cells.js'
import { type Column, dateColumnOf, holdsDates } from './columns.js'
import { dateOrderOf } from './date-order.js'
import { decidingDay, withYears } from './missing-years.js'
import { extentOf, type StatedDates, statedDates } from './stated-dates.js'
import { lineOf, type Row, type Table, type TableClaim, type Vocabulary, vocabularyOf } from './table.js'

export interface Entry extends Row {
  /** This is the day that decides its tax year. */
  readonly day: Day
  /** These are the days that it is for: those it states, or else its calendar month. */
  readonly covers: readonly Period[]
  /** An opening or closing balance is dated like an entry, but no money moves. */
  readonly role: 'entry' | 'opening' | 'closing'
}

/** A table whose rows have been dated. */
export interface DatedTable {
  readonly table: Table
  readonly columns: readonly Column[]
  readonly entries: readonly Entry[]
  /** These rows state a total. */
  readonly totals: readonly Row[]
  /** These rows have a figure but no date that could be read. */
  readonly strays: readonly Row[]
  readonly stated: StatedDates
}

export const amountIn = ({ cells }: Row, { at }: Column): number | undefined =>
  readMoney(cells[at] ?? '')?.amount

/** The rows of a table that hold an amount. */
export function rowsWithAmounts({ rows }: Table, columns: readonly Column[]): Row[] {
  const amounts = columns.filter(({ holds }) => holds === 'amounts')
  return rows.filter((row) => amounts.some((column) => amountIn(row, column) !== undefined))
}

/** Dates a table's rows. The result is `unclear` if their order or their years can only be guessed. */
export function dateTable(
  table: Table,
  columns: readonly Column[],
  claim: TableClaim,
  oftenMonthFirst = false,
): DatedTable | 'unclear' {
  const words = vocabularyOf(claim)
  const own = dateColumnOf(table, columns, words)
  const withAmounts = rowsWithAmounts(table, columns)
  const isTotal = ({ cells }: Row) => cells.some((cell) => says(cell, words.total_rows))
  const rows = withAmounts.filter((row) => !isTotal(row))
  const cellsOf = (column: Column | undefined) =>
    column ? rows.map(({ cells }) => cells[column.at] ?? '') : []

  const others = columns.filter((column) => column !== own && holdsDates(column))
  const titleDates = table.above.flatMap((row) => lineOf(row).match(new RegExp(DATE, 'gi')) ?? [])
  const order = dateOrderOf(cellsOf(own), [...others.flatMap(cellsOf), ...titleDates], oftenMonthFirst)
  if (order === 'unclear') return order
  const monthFirst = order === 'month_first'
  const stated = statedDates(table.above, claim, monthFirst)
  const read = (column: Column | undefined, anchor: Period | undefined) => {
    const cells = withMonthsAsDays(cellsOf(column))
    const whens = cells.map((cell) =>
      column?.holds === 'dates' ? readWhen(cell, monthFirst) : readNumberedDay(cell),
    )
    const withYear = whens.flatMap((when) => (when && !when.lacksYear ? [monthOf(when.day)] : []))
    return withYears(whens, anchor ?? extentOf(withYear))
  }
  const whens = read(own, stated.anchor)
  if (!whens) return 'unclear'

  const ownExtent = extentOf(whens.flatMap((when) => (when ? [periodOf(when)] : [])))
  const periodsFor = periodsOfRows(others, (column) => read(column, ownExtent) ?? [], words)
  const lastDated = whens.findLastIndex(Boolean)
  const entries: Entry[] = []
  const strays: Row[] = []
  for (const [at, row] of rows.entries()) {
    const [when, previous] = [whens[at], entries.at(-1)]
    const role = roleOf(row, words)
    const stating = [...periodsFor(at), ...periodsInText(row, claim, monthFirst)]
    // A statement prints each date once, and leaves it blank on the day's later rows.
    const isDitto = !row.cells[own?.at ?? -1] && role === 'entry' && (at < lastDated || table.printed)
    if (when)
      entries.push({
        ...row,
        role,
        day: decidingDay(when),
        covers: [
          ...(stating.length > 0 && when.unit !== 'range' ? [] : [ownCover(when, row, words)]),
          ...stating,
        ],
      })
    else if (isDitto && previous && previous.role !== 'closing' && others.length === 0)
      entries.push({ ...previous, ...row, role })
    else if (role === 'entry') strays.push(row)
  }
  return {
    table,
    columns,
    entries: withoutUnusedRows(entries, columns),
    totals: withAmounts.filter(isTotal),
    strays,
    stated,
  }
}

function roleOf({ cells }: Row, words: Vocabulary): Entry['role'] {
  const text = cells.join('\n')
  if (says(text, words.opening_rows)) return 'opening'
  return says(text, words.closing_rows) ? 'closing' : 'entry'
}

/** A quarter is taken to be paid in advance, and to have at most this many days. */
const QUARTER_DAYS = 92

function ownCover(when: When, row: Row, words: Vocabulary): Period {
  if (when.unit === 'range') return periodOf(when)
  const month = monthOf(when.day)
  return says(lineOf(row), words.quarterly_rows)
    ? { ...month, end: addDays(when.day, QUARTER_DAYS - 1) }
    : month
}

/** "May 24" is a month, unless the figures after the months differ more than two years' would. */
function withMonthsAsDays(cells: readonly string[]): readonly string[] {
  const SHORT = /^([a-z]{3,9}) (\d\d?)$/i
  const figures = cells.flatMap((cell) => SHORT.exec(cell)?.[2] ?? []).map(Number)
  const [least = 0, greatest = 0] = [
    figures.toSorted((a, b) => a - b)[0],
    figures.toSorted((a, b) => b - a)[0],
  ]
  const areYears = least >= 20 && greatest - least <= 2
  return areYears ? cells : cells.map((cell) => cell.replace(SHORT, '$2 $1'))
}

/** No one payment is for longer than this many days. A longer run is a tenancy's term. */
const LONGEST_ENTRY = 366

/** The days that each row says it is for, in a column of months or ranges, or in a pair of columns. */
function periodsOfRows(
  columns: readonly Column[],
  read: (column: Column) => readonly (When | undefined)[],
  words: Vocabulary,
): (row: number) => Period[] {
  const varying = columns
    .map((column) => ({ heading: column.heading, whens: read(column) }))
    .filter(
      ({ whens }) => whens.length === 1 || new Set(whens.map((when) => when?.day)).size > whens.length / 2,
    )
  const [starts, ends] = [words.start_heading, words.end_heading].map(
    (pattern) => varying.find(({ heading }) => says(heading, pattern))?.whens,
  )
  return (row) => {
    const [start, end] = [starts?.[row]?.day, ends?.[row]?.day]
    const spans = varying.flatMap(({ whens }) => whens[row] ?? []).filter(({ unit }) => unit !== 'day')
    const periods = [...spans.map(periodOf), ...(start && end && start <= end ? [{ start, end }] : [])]
    return periods.filter((period) => lengthOf(period) <= LONGEST_ENTRY)
  }
}

/** The policy's `entry_periods` say which descriptions give the days of an entry, as a quarter's rent does. */
function periodsInText({ cells }: Row, { rules }: TableClaim, monthFirst: boolean): Period[] {
  const stating = cells.filter((cell) =>
    rules?.entry_periods.some((pattern) => cell.search(compile(pattern)) >= 0),
  )
  return stating.flatMap((cell) => findRanges(cell, monthFirst)).map(({ start, end }) => ({ start, end }))
}

/** Rows of zeros at the end are a template's, and are yet to be filled in. */
function withoutUnusedRows(entries: readonly Entry[], columns: readonly Column[]): Entry[] {
  const amounts = columns.filter(({ holds }) => holds === 'amounts')
  const isUsed = (entry: Entry) => entry.role !== 'entry' || amounts.some((column) => amountIn(entry, column))
  return entries.slice(0, entries.findLastIndex(isUsed) + 1)
}
