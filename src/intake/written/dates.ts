import { addDays, type Day, isDay } from '../../values/day.js'
import type { Period } from '../../values/period.js'

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
export const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)'
export const DAY = '\\d{1,2}(?:st|nd|rd|th)?'
const YEAR = '(?:\\d{4}|\\d{2})'

/** A date in any spelling that `readDay` knows, as part of a regular expression. It captures nothing. */
export const DATE = `(?<![\\d.,/])(?:${[
  '\\d{4}[-/.]\\d{1,2}[-/.]\\d{1,2}',
  `\\d{1,2}[-/.]\\d{1,2}[-/.]${YEAR}`,
  '\\d{2} \\d{2} \\d{4}',
  // Two digits after a month are its year only if no day comes with a year after them, as in "5 Mar 24, 2021".
  `${DAY}(?: of |[ /-]?)${MONTH}[ ,./'-]{0,2}(?:\\d{4}|\\d{2}(?!, ?20\\d\\d\\b|:\\d))`,
  `${MONTH}\\.?[ -]${DAY}(?:, ?|[ -])\\d{4}`,
].join('|')})(?![\\d]|[.,]\\d)`

/** As in "6 April to 5 May 2024", whose start has no year. */
export const DAY_AND_MONTH = `\\b${DAY} ${MONTH}`

const TIME =
  '(?:[T ]\\d{1,2}:\\d{2}(?::\\d{2}(?:\\.\\d+)?)?(?: ?[ap]m)?(?:Z| ?(?:UTC|GMT|BST)| ?[+-]\\d{2}:?\\d{2})?)?'
const WHOLE_DATE = new RegExp(`^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(${DATE})${TIME}$`, 'i')
const WHOLE_MONTH = new RegExp(`^(?:${MONTH}[ '/-]{1,2}${YEAR}|\\d{4}[-/]\\d{2}|\\d{1,2}[-/]\\d{4})$`, 'i')

/** Two-digit years below this are of this century. */
const CENTURY_TURNS = 50

/** Reads a date as people write it. Where it is all figures, the day comes first unless the year does. */
export function readDay(text: string): Day | undefined {
  const parts = partsOf(WHOLE_DATE.exec(text)?.[1] ?? '')
  const [first = '', second = '', third = ''] = parts
  if (parts.length !== 3) return undefined
  if (/^\d{4}$/.test(first)) return dayOf(first, second, third)
  return /^\d/.test(first) ? dayOf(third, second, first) : dayOf(third, first, second)
}

/** Reads the start of a period. With no year, it is the last such day that is not after `end`. */
export function readStart(text: string, end: Day): Day | undefined {
  const year = Number(end.slice(0, 4))
  return (
    readDay(text) ??
    [year, year - 1]
      .map((each) => readDay(`${text}${text.includes('/') ? '/' : ' '}${each}`))
      .find((day) => day && day <= end)
  )
}

/** Whether `text` is a date only if its month comes first, as 04/13/2024 is. */
export function isMonthFirst(text: string): boolean {
  return readDay(text) === undefined && readDay(swapDayAndMonth(text)) !== undefined
}

/** Whether `text` is another date if its month comes first, as 06/04/2024 is. */
export function readsBothWays(text: string): boolean {
  const swapped = readDay(swapDayAndMonth(text))
  return swapped !== undefined && swapped !== readDay(text)
}

/** The first day of a month written with no day: `April 2024`, `Apr-24`, `2024-04`. */
export function readMonth(text: string): Day | undefined {
  if (!WHOLE_MONTH.test(text)) return undefined
  const [first = '', second = ''] = partsOf(text)
  return first.length === 4 && /^\d/.test(first) ? dayOf(first, second, '1') : dayOf(second, first, '1')
}

export function monthOf(day: Day): Period {
  const firstOf = (within: Day) => `${within.slice(0, 7)}-01`
  return { start: firstOf(day), end: addDays(firstOf(addDays(firstOf(day), 31)), -1) }
}

/** Rewrites a date that is all figures, such as 04/13/2024, with its first two parts changed over. */
export const swapDayAndMonth = (text: string): string =>
  text.replace(/^(\d{1,2})([-/.])(\d{1,2})(?=\2)/, '$3$2$1')

const partsOf = (date: string) =>
  date.replace(/(?<=\d)(st|nd|rd|th)| of(?= )/gi, '').match(/\d+|[a-z]+/gi) ?? []

function dayOf(year: string, month: string, day: string): Day | undefined {
  const century = year.length === 4 ? '' : Number(year) < CENTURY_TURNS ? '20' : '19'
  const number = /^\d/.test(month) ? month : String(MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1)
  const text = `${century}${year}-${number.padStart(2, '0')}-${day.padStart(2, '0')}`
  return isDay(text) ? text : undefined
}
