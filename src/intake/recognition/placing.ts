import type { KindReading, ReadingRules } from '../../policy/format/reading.js'
import { addDays, type Day, daysBetween } from '../../values/day.js'
import type { Period } from '../../values/period.js'
import { addYears, readTaxYear, type TaxYear, yearOfDay } from '../../values/tax-year.js'
import type { Page } from '../pages/page.js'
import { tablePeriod } from '../tables/read-table.js'
import type { Claim } from './claim.js'
import { type FoundDate, issueDate, labelledDate } from './labelled-dates.js'
import type { Reading } from './reading.js'
import { findInLines, findInPhrases, type Span, surest, under } from './spans.js'
import { ownPeriods, periodIn, yearEndedIn } from './stated-periods.js'

/** A case file holds at most this many periods for one document. */
const MOST_PERIODS = 400

/** A statement may run this many days past its own date, since rent is paid in advance. */
const DAYS_AHEAD = 35

/** A year to 31 March is this near to the tax year, and passes for it. */
const DAYS_OFF = 7

/** The days that a document is for, and how sure the OCR was of the words that say so. */
export type Placing = { readonly fields: Reading['fields']; readonly confidence: number } | 'unclear'

type Ways = Pick<KindReading, 'placed_by' | 'dates' | 'tax_years' | 'whole_year'>

interface Dated {
  readonly pages: readonly Page[]
  /** The same pages, with each label a phrase of its own. */
  readonly tidied: readonly Page[]
  readonly rules: ReadingRules
  readonly claim: Claim
  readonly kind: Ways
}

const WAYS = {
  tax_year: byTaxYear,
  period: byPeriod,
  entries: byEntries,
  date: byDate,
  day: byDay,
  issued: byIssue,
}

/** Tries each of the kind's ways in turn. A kind that can be placed by its date of issue is always given that too. */
export function place(content: Omit<Dated, 'kind'>, kind: Ways): Placing | undefined {
  const paper = { ...content, kind }
  const ways = kind.placed_by
  for (const way of ways) {
    const placing = WAYS[way](paper)
    if (placing === 'unclear') return placing
    if (!placing) continue
    const issued = ways.includes('issued') ? byIssue(paper) : undefined
    return typeof issued === 'object'
      ? { ...placing, fields: { ...issued.fields, ...placing.fields } }
      : placing
  }
  return undefined
}

function byTaxYear(paper: Dated): Placing | undefined {
  const { tidied, rules, kind, claim } = paper
  const [best, ...others] = [...(kind.tax_years ?? []), ...rules.tax_years]
    .map((pattern) => tidied.flatMap((page) => findInLines(page, pattern)))
    .map((spans) => spans.filter(taxYearIn))
    .filter((spans) => spans.length > 0)
  const spans = best ?? yearsInBoxes(paper)
  // OCR may misread one digit with confidence, so there every other mention must agree.
  const mentions = surest(spans) < 1 ? [...spans, ...others.flat()] : spans
  const [year, other] = new Set(mentions.map(taxYearIn))
  if (!year) return undefined
  if (other) return 'unclear'
  const placing = { fields: { tax_year: year }, confidence: surest(spans) }

  const [start, next] = [year, addYears(year, 1)].map(
    (each) => `${each.slice(0, 4)}-${claim.yearStarts}`,
  ) as [Day, Day]
  if (kind.whole_year && statesOtherDays(paper, start, next)) return 'unclear'
  if (kind.placed_by[0] !== 'period') return placing
  // A statement that names only the year covers all of it, unless it was issued before the year was over.
  const issued = labelledDate(tidied, rules.issue_dates ?? [])
  if (typeof issued === 'object' && addDays(issued.date, DAYS_AHEAD) < next) return 'unclear'
  return { ...placing, fields: { tax_year: year, period_start: start, period_end: addDays(next, -1) } }
}

function statesOtherDays(paper: Dated, start: Day, next: Day): boolean {
  const stated = byPeriod(paper)
  const { period_start: from, period_end: to } = typeof stated === 'object' ? stated.fields : {}
  return Boolean(
    from && to && [daysBetween(from, start), daysBetween(to, next)].some((days) => Math.abs(days) > DAYS_OFF),
  )
}

/** Finds a year that stands in a box under its label, by reading the two as one line. */
function yearsInBoxes({ tidied, rules }: Dated): Span[] {
  return tidied.flatMap((page) => {
    const years = findInPhrases(page, '^(\\d.*)?20\\d\\d.{0,6}$')
    const labels = years.length > 0 ? findInPhrases(page, '^[a-z].*') : []
    const lines = labels.flatMap((label) => {
      const value = under(label, years)
      return value ? [[[{ ...value, text: `${label.text} ${value.text}` }]]] : []
    })
    return rules.tax_years.flatMap((pattern) => findInLines({ ...page, lines }, pattern)).filter(taxYearIn)
  })
}

function taxYearIn({ groups }: Span): TaxYear | undefined {
  const [starts, ends] = [groups.starts, groups.ends].map((digits) => digits?.replaceAll(' ', ''))
  const last = ends?.length === 2 && !starts ? `20${ends}` : ends
  return readTaxYear(`${starts ?? Number(last) - 1}-${last ?? Number(starts) + 1}`)
}

const anywhere = (page: Page, pattern: string) => [
  ...findInLines(page, pattern),
  ...findInPhrases(page, pattern),
]

/** The first pattern that matches decides, so that a looser one cannot stretch the period. */
function byPeriod({ pages, tidied, rules, kind }: Dated): Placing | undefined {
  const find = kind.placed_by.includes('entries') ? ownPeriods : anywhere
  const ways = [
    ...rules.periods.map((pattern) => ({ pattern, read: periodIn })),
    ...(rules.years_ended ?? []).map((pattern) => ({ pattern, read: yearEndedIn })),
  ]
  for (const { pattern, read } of ways) {
    const spans = pages.flatMap((page) => find(page, pattern))
    if (spans.length > 0) return covering(spans.map(read), spans)
  }
  const { start, end } = rules.period_labels ?? {}
  const [from, to] = [start, end].map((label) => labelledDate(tidied, label ? [label] : []))
  if (typeof from !== 'object' || typeof to !== 'object') return undefined
  return covering([from.date <= to.date ? { start: from.date, end: to.date } : undefined], [from, to])
}

function byEntries({ pages, claim }: Dated): Placing | undefined {
  const found = tablePeriod(pages, claim)
  return typeof found === 'object' ? covering(found.periods, [found]) : found
}

function byDate({ tidied, kind, claim }: Dated): Placing | undefined {
  return withDate(labelledDate(tidied, kind.dates), (date) => ({
    date,
    tax_year: yearOfDay(date, claim.yearStarts),
  }))
}

const issueLabels = ({ kind, rules }: Dated) => [...kind.dates, ...(rules.issue_dates ?? [])]

function byDay(paper: Dated): Placing | undefined {
  return withDate(issueDate(paper.tidied, issueLabels(paper)), (date) => ({
    date,
    period_start: date,
    period_end: date,
  }))
}

function byIssue(paper: Dated): Placing | undefined {
  return withDate(issueDate(paper.tidied, issueLabels(paper)), (date) => ({ date }))
}

function withDate(found: FoundDate, fieldsOf: (date: Day) => Reading['fields']): Placing | undefined {
  return typeof found === 'object' ? { fields: fieldsOf(found.date), confidence: found.confidence } : found
}

/** Joins periods where they meet. They were read from `spans`, and one that made no sense leaves all unclear. */
function covering(
  parts: readonly (Period | undefined)[],
  spans: readonly { confidence: number }[],
): Placing | undefined {
  const known = parts.filter((part) => part !== undefined)
  if (known.length < parts.length) return 'unclear'
  const confidence = spans.reduce((least, span) => Math.min(least, span.confidence), 1)
  const periods: Period[] = []
  for (const part of known.toSorted((a, b) => a.start.localeCompare(b.start))) {
    const last = periods.at(-1)
    if (!last || part.start > addDays(last.end, 1)) periods.push(part)
    else if (part.end > last.end) periods.splice(-1, 1, { start: last.start, end: part.end })
  }
  const [only, second] = periods
  if (!only) return undefined
  if (periods.length > MOST_PERIODS) return 'unclear'
  return { fields: second ? { periods } : { period_start: only.start, period_end: only.end }, confidence }
}
