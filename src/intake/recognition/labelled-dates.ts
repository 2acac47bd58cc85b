import type { Day } from '../../values/day.js'
import type { Page } from '../pages/page.js'
import { isMonthFirst, readDay } from '../written/dates.js'
import { beside, findInLines, findInPhrases, findLabels, type Span, surest, under } from './spans.js'

/** A form's boxes give a date as eight digits. */
const DATE_OR_DIGITS = '{date}|(?<![\\d.,])[0-3]\\d[01]\\d20\\d\\d(?![\\d.,])'

export type FoundDate = { readonly date: Day; readonly confidence: number } | 'unclear' | undefined

/** A letter or a till receipt has no label for its date, which stands on its own on the first page. */
export function issueDate(pages: readonly Page[], labels: readonly string[]): FoundDate {
  const alone = pages.slice(0, 1).flatMap((page) => {
    const others = findInPhrases(page, '^[a-z].*(date|due|until|from|to|by|on|:)$')
    const dates = findInPhrases(page, '(?<=^(\\w+day,? )?){date}(?=,?( at)?( \\d\\d?:\\d\\d.*)?$)')
    return dates.filter(
      (date) => !others.some((label) => beside(label, dates)[0] === date || under(label, dates) === date),
    )
  })
  return labelledDate(pages, labels) ?? oneDate(alone)
}

/** Finds the date beside or under the first of `labels` that has one. */
export function labelledDate(pages: readonly Page[], labels: readonly string[]): FoundDate {
  for (const pattern of labels) {
    const spans = pages.flatMap((page) => {
      const dates = findInLines(page, DATE_OR_DIGITS)
      return findLabels(page, pattern).flatMap(
        (label) => beside(label, dates)[0] ?? under(label, dates) ?? [],
      )
    })
    const found = oneDate(spans)
    if (found) return found
  }
  return undefined
}

function oneDate(spans: readonly Span[]): FoundDate {
  if (spans.some(({ text }) => isMonthFirst(text))) return 'unclear'
  const days = spans.flatMap(({ text }) => readDay(text.replace(/^(\d\d)(\d\d)(20\d\d)$/, '$1/$2/$3')) ?? [])
  const [date, other] = new Set(days.filter((day) => /^(19|20)/.test(day)))
  return other ? 'unclear' : date ? { date, confidence: surest(spans) } : undefined
}
