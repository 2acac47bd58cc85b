import { addDays, type Day } from '../../values/day.js'
import { lengthOf, type Period } from '../../values/period.js'
import { periodOfYear, readTaxYear } from '../../values/tax-year.js'
import { compile, says } from '../recognition/spans.js'
import { DATE, MONTH, monthOf, readDay, readMonth, readStart, swapDayAndMonth } from '../written/dates.js'
import { findRanges } from '../written/ranges.js'
import { filledIn, lineOf, type Row, type TableClaim, vocabularyOf } from './table.js'

/** The dates in the text around a table. */
export interface StatedDates {
  readonly periods: readonly Period[]
  readonly opening?: Day
  readonly closing?: Day
  /** This is the day on which the statement was made. */
  readonly issued?: Day
  /** An entry with no year falls in this period. */
  readonly anchor?: Period
  readonly confidence: number
}

/** A label stands within this many characters of its date. */
const LABEL_REACH = 40
const TWO_YEARS = /(?<![\d/-])(?:20\d\d|(?<![\d.] ?)[23]\d(?=\/[23]\d\b)) ?[-–/] ?(?:20)?\d\d(?![\d/-])/g
const NAMED_MONTH = new RegExp(`(?<!\\d(?:st|nd|rd|th)? ?)\\b${MONTH} 20\\d\\d\\b`, 'gi')

export function statedDates(rows: readonly Row[], claim: TableClaim, monthFirst: boolean): StatedDates {
  const words = vocabularyOf(claim)
  const ordered = (date: string) => (monthFirst ? swapDayAndMonth(date) : date)
  const dates = rows.flatMap((row) => {
    const line = lineOf(row)
    return [...line.matchAll(new RegExp(DATE, 'gi'))].flatMap(({ 0: text, index }) => {
      const day = readDay(ordered(text))
      const isAlone = filledIn(row).includes(text)
      return day ? [{ day, isAlone, before: labelBefore(row, index), line }] : []
    })
  })
  const labelled = (label: string | undefined) =>
    dates
      .filter(({ before }) => says(before, label) && !says(before, words.other_periods))
      .map(({ day }) => day)
      .sort()

  const [start, end] = [labelled(words.start_label)[0], labelled(words.end_label).at(-1)]
  const whole = rows.flatMap((row) => periodsIn(row, claim, monthFirst))
  const periods = whole.length === 0 && start && end && start <= end ? [{ start, end }] : whole
  const unlabelled = dates.filter(({ isAlone, before }) => isAlone && !/[a-z:]$/.test(before))
  const issued = labelled(words.own_date).at(-1) ?? (dates.length === 1 ? unlabelled[0]?.day : undefined)
  const [opening, closing] = [labelled(words.opening_rows)[0], labelled(words.closing_rows).at(-1)]
  const confidence = rows
    .filter((row) => dates.some(({ line }) => line === lineOf(row)))
    .reduce((least, row) => Math.min(least, row.confidence), 1)
  const anchor = extentOf(periods) ?? yearUpTo(issued ?? closing) ?? namedPeriod(rows, claim.yearStarts)
  return { periods, opening, closing, issued, anchor, confidence }
}

/** The words just before a place in a row, back to the last figure and no further than the cell before. */
function labelBefore(row: Row, index: number): string {
  const cells = filledIn(row).join('\n').slice(0, index).trimEnd().split('\n')
  const own = cells.at(-1) ?? ''
  const label = own.length < 'from:'.length ? cells.slice(-2).join(' ') : own
  return label
    .slice(-LABEL_REACH)
    .replace(/^.*\d\S*/, '')
    .trim()
}

/** A policy's own `periods` patterns count too, so that a practice can teach the gateway a wording. */
function periodsIn(row: Row, claim: TableClaim, monthFirst: boolean): Period[] {
  const line = lineOf(row)
  const { other_periods: others } = vocabularyOf(claim)
  const taught = [line, ...filledIn(row)]
    .flatMap((text) =>
      (claim.rules?.periods ?? []).flatMap((pattern) => [...text.matchAll(compile(pattern))]),
    )
    .flatMap(({ groups }) => {
      const end = readDay(groups?.end ?? '')
      const start = end && readStart(groups?.start ?? '', end)
      return start && end && start <= end && !monthFirst ? [{ start, end }] : []
    })
  if (!others) return taught
  const ranges = findRanges(line, monthFirst)
  const own = ranges.filter(({ index }) => !says(labelBefore(row, index), others))
  return ranges.length > 0 ? own.map(({ start, end }) => ({ start, end })) : taught
}

export function extentOf(periods: readonly Period[]): Period | undefined {
  const days = periods.flatMap(({ start, end }) => [start, end]).sort()
  const [start, end] = [days[0], days.at(-1)]
  return start && end ? { start, end } : undefined
}

const yearUpTo = (end: Day | undefined) => (end ? { start: addDays(end, -364), end } : undefined)

/** A title may name one tax year, one month or one calendar year. */
function namedPeriod(rows: readonly Row[], yearStarts: string): Period | undefined {
  const text = rows.map(lineOf).join('\n')
  const found = (pattern: RegExp) => text.match(pattern) ?? []
  const ways = [
    found(TWO_YEARS)
      .flatMap((years) => readTaxYear(years.replace(/^\d\d(?=\/)/, '20$&')) ?? [])
      .map((year) => periodOfYear(year, yearStarts)),
    found(NAMED_MONTH)
      .flatMap((month) => readMonth(month) ?? [])
      .map(monthOf),
    // "Rent 2025" may mean the tax year that ends then, so only an express calendar year is taken.
    found(/(?<=calendar year )20\d\d\b/gi).map((year) => ({ start: `${year}-01-01`, end: `${year}-12-31` })),
  ]
  const periods = ways.find(({ length }) => length > 0) ?? []
  const extent = extentOf(periods)
  return extent && periods.every((period) => lengthOf(period) === lengthOf(extent)) ? extent : undefined
}
