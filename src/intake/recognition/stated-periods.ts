import { addDays } from '../../values/day.js'
import type { Period } from '../../values/period.js'
import { type Page, type Phrase, textOf } from '../pages/page.js'
import { monthOf, readDay, readMonth, readStart } from '../written/dates.js'
import { holdsAmount } from './amounts.js'
import { findInLines, findInPhrases, type Span, says } from './spans.js'

type Line = readonly Phrase[]

const hasAmount = (line: Line) => line.map(textOf).some(holdsAmount)
const leadsWithDate = (phrase: Phrase) => says(textOf(phrase), '^({date}|{day})')

/**
 * Finds where a list of entries states its own period. One entry's period, such as a year's insurance or
 * interest, says nothing of how much of the year the list covers.
 */
export function ownPeriods(page: Page, pattern: string): Span[] {
  const firstEntry = page.lines.findIndex((line) => leadsWithDate(line[0] ?? []) && hasAmount(line))
  const heading = firstEntry < 0 ? page.lines : page.lines.slice(0, firstEntry)
  return heading.flatMap((line) => {
    const spans = findInLines({ ...page, lines: [line] }, pattern)
    if (!hasAmount(line)) {
      return spans.length > 0 ? spans : findInPhrases({ ...page, lines: [line.slice(0, 1)] }, pattern)
    }
    // A heading can share its line with a balance, but then stands apart from it, with no date before it.
    return spans.filter(({ text }) => {
      const start = line.findIndex((_, at) => textOf(line.slice(at).flat()).startsWith(text))
      return start >= 0 && !line.slice(0, start).some(leadsWithDate)
    })
  })
}

/** Reads the groups `start` and `end`. Either may be a month, and the start may leave its month or year to the end. */
export function periodIn({ groups: { start: from = '', end: to = '' } }: Span): Period | undefined {
  const lastMonth = readMonth(to)
  const end = readDay(to) ?? (lastMonth && monthOf(lastMonth).end)
  if (!end) return undefined
  const dayAlone = /^\d\d?(?=(st|nd|rd|th)?$)/i.exec(from)?.[0]
  const start = dayAlone
    ? readDay(`${end.slice(0, 8)}${dayAlone}`)
    : (readStart(from, end) ?? readMonth(from))
  return start && start <= end ? { start, end } : undefined
}

/** Reads the group `end` as the last day of twelve months. */
export function yearEndedIn({ groups }: Span): Period | undefined {
  const end = readDay(groups.end ?? '')
  const after = end && addDays(end, 1)
  const start = after && readDay(`${Number(after.slice(0, 4)) - 1}${after.slice(4)}`)
  return start && end ? { start, end } : undefined
}
