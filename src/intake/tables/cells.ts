import { addDays, type Day } from '../../values/day.js'
import { memoize } from '../../values/memoize.js'
import type { Period } from '../../values/period.js'
import { readMoney } from '../written/amounts.js'
import { DATE, DAY, MONTH, monthOf, readDay, readMonth, swapDayAndMonth } from '../written/dates.js'
import { findRanges } from '../written/ranges.js'

const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |w/?[ce] |week (?:ending|commencing) )?'
const LEADING_DATE = new RegExp(`^${WEEKDAY}(${DATE})`, 'i')
const NO_YEAR = `${DAY}[ -]?${MONTH}|${MONTH}\\.? ${DAY}|\\d{1,2}/\\d{1,2}`
const LEADING_DAY = new RegExp(`^${WEEKDAY}(${NO_YEAR})(?![\\w/.,-])`, 'i')
const BARE_MONTH = new RegExp(`^${MONTH}\\.?$`, 'i')
const COMPACT = /^(20\d\d)(\d\d)(\d\d)(?:[T ;]?\d{6}\S*)?$/

/** A spreadsheet counts days from here. Only the numbers of this century's first fifty years are taken for days. */
const DAY_ZERO = '1899-12-30'
const DAY_NUMBERS = { first: 36_526, last: 54_789 }

/** This leap year stands in for the missing one while a day with no year is read. */
const ANY_YEAR = '2000'

/** What one cell says of when. A `day` that lacks its year holds a stand-in, which its column replaces. */
export interface When {
  readonly day: Day
  readonly unit: 'day' | 'month' | 'range'
  readonly lacksYear?: boolean
  readonly end?: Day
}

/** The date that a cell starts with, as it is written. */
export function leadingDate(cell: string): string | undefined {
  return (LEADING_DATE.exec(cell) ?? LEADING_DAY.exec(cell))?.[0]
}

/** Reads a cell as a day, a month or a run of days. A bare number is left to `readNumberedDay`. */
export function readWhen(cell: string, monthFirst = false): When | undefined {
  const ordered = (date: string) => (monthFirst ? swapDayAndMonth(date) : date)
  const range =
    cell.length > 10 ? findRanges(cell.slice(0, 60), monthFirst).find(({ index }) => index === 0) : undefined
  if (range) return { day: range.start, end: range.end, unit: 'range' }
  const full = LEADING_DATE.exec(cell)?.[1]
  if (full) return when(readDay(ordered(full)), 'day')
  const month = readMonth(cell)
  if (month) return when(month, 'month')
  const short = LEADING_DAY.exec(cell)?.[1]
  if (short)
    return when(readDay(ordered(`${short}${short.includes('/') ? '/' : ' '}${ANY_YEAR}`)), 'day', true)
  return BARE_MONTH.test(cell)
    ? when(readMonth(`${cell.replace('.', '')} ${ANY_YEAR}`), 'month', true)
    : undefined
}

function when(day: Day | undefined, unit: When['unit'], lacksYear = false): When | undefined {
  return day ? { day, unit, lacksYear } : undefined
}

/** Reads `20240415`, or a spreadsheet's day number such as `45397`. */
export function readNumberedDay(cell: string): When | undefined {
  const [, year, month, day] = COMPACT.exec(cell) ?? []
  if (year) return when(readDay(`${year}-${month}-${day}`), 'day')
  const number = /^\d{5}(\.\d+)?$/.test(cell) ? Math.floor(Number(cell)) : 0
  return number >= DAY_NUMBERS.first && number <= DAY_NUMBERS.last
    ? when(addDays(DAY_ZERO, number), 'day')
    : undefined
}

export function periodOf({ day, unit, end }: When): Period {
  return unit === 'month' ? monthOf(day) : { start: day, end: end ?? day }
}

// These are memoized because each cell of a long export is asked about many times.
export const isDated = memoize((cell: string): boolean => Boolean(readWhen(cell) ?? readWhen(cell, true)))
export const isNumber = memoize((cell: string): boolean => readMoney(cell) !== undefined)

/** Whether a cell is money by its own look. A bare whole number could as well be a count or a reference. */
export const isPlainlyMoney = (cell: string): boolean => /[^\d ]/.test(cell) && isNumber(cell)

/** Whether a row has both a date and a figure, in different cells. */
export function looksLikeEntry(cells: readonly string[]): boolean {
  const numbers = cells.filter(isNumber)
  if (numbers.length === 0) return false
  return (
    cells.some((cell) => !isNumber(cell) && isDated(cell)) ||
    (numbers.length > 1 && numbers.some(readNumberedDay))
  )
}
