import type { Period } from '../../values/period.js'
import { DATE, DAY, MONTH, monthOf, readDay, readMonth, readStart, swapDayAndMonth } from './dates.js'

const TO = ',? ?(?:to|until|till|through|and|[-–—]):? ?'

/** The start of a range may leave out its year, or its month as well, where they are the end's. */
const DAYS = new RegExp(
  `(?<start>${DATE}|(?<![\\w/.-])(?:${DAY}(?: ${MONTH})?|${MONTH} ${DAY}|\\d\\d/\\d\\d))${TO}(?<end>${DATE})`,
  'gi',
)
const MONTHS = new RegExp(`(?<!\\d ?)\\b(?<start>${MONTH}(?: \\d{4})?)${TO}(?<end>${MONTH} \\d{4})\\b`, 'gi')

export interface Range extends Period {
  /** These are the words that state it. */
  readonly text: string
  readonly index: number
}

/**
 * Finds the runs of days that a text states: `06/04/2024 to 05/04/2025`, `6 April - 5 May 2024`,
 * `01 - 31 May 2024` or `April 2024 to March 2025`.
 */
export function findRanges(text: string, monthFirst = false): Range[] {
  const ordered = (date: string) => (monthFirst ? swapDayAndMonth(date) : date)
  const find = (pattern: RegExp, read: (start: string, end: string) => Period | undefined) =>
    [...text.matchAll(pattern)].flatMap(({ 0: words, index, groups }) => {
      const period = read(ordered(groups?.start ?? ''), ordered(groups?.end ?? ''))
      return period && period.start <= period.end ? [{ ...period, text: words, index }] : []
    })
  return [...find(DAYS, periodOfDays), ...find(MONTHS, periodOfMonths)]
}

function periodOfDays(from: string, to: string): Period | undefined {
  const end = readDay(to)
  if (!end) return undefined
  const [year, month] = end.split('-')
  const isDayAlone = new RegExp(`^${DAY}$`, 'i').test(from)
  // In "Page 1 - 31/05/2024" the 1 is no day, so a lone day needs a month in words after it.
  if (isDayAlone && !/^\d\w* [a-z]/i.test(to)) return undefined
  const start = isDayAlone ? readDay(`${Number.parseInt(from, 10)}/${month}/${year}`) : readStart(from, end)
  return start ? { start, end } : undefined
}

function periodOfMonths(from: string, to: string): Period | undefined {
  const last = readMonth(to)
  const start = last && (readMonth(from) ?? readStart(`1 ${from}`, last))
  return start && last ? { start, end: monthOf(last).end } : undefined
}
