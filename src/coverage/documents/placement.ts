import type { DocumentKind, Policy } from '../../policy/policy.js'
import { addDays, type Day, daysBetween } from '../../values/day.js'
import { contains, lengthOf, overlap, type Period } from '../../values/period.js'
import { addYears, type TaxYear, yearOfDay } from '../../values/tax-year.js'
import type { Document } from '../case-file/format.js'

/** A `fringe` document's period lies in another year, except for a few days that can still fill a hole. */
export type Placement = 'in_year' | 'fringe' | 'other_year' | 'undated'

const DAYS_IN_YEAR = 365.25

/** A document's `tax_year` decides; else its period; else its date, against its kind's window. */
export function placementOf(policy: Policy, document: Document, { window }: DocumentKind): Placement {
  const { tax_year, date } = document
  if (window.from === undefined) {
    return tax_year === undefined && date && window.to && date > window.to ? 'other_year' : 'in_year'
  }
  if (tax_year !== undefined) return tax_year === policy.taxYear ? 'in_year' : 'other_year'
  const extent = extentOf(document)
  if (extent) return placePeriod(policy, extent)
  if (date === undefined) return 'undated'
  return contains({ start: window.from, end: window.to ?? date }, date) ? 'in_year' : 'other_year'
}

function placePeriod({ year, definition }: Policy, extent: Period): Placement {
  if (contains(year, extent.start) && contains(year, extent.end)) return 'in_year'
  const shared = overlap(year, extent)
  if (!shared) return 'other_year'
  return lengthOf(shared) > definition.validity.max_hole_days ? 'in_year' : 'fringe'
}

/** The year to name for a document that is not for the policy's year. */
export function otherYearOf(policy: Policy, document: Document): TaxYear {
  if (document.tax_year !== undefined) return document.tax_year
  const extent = extentOf(document)
  if (extent) {
    const middle = addDays(extent.start, Math.floor(daysBetween(extent.start, extent.end) / 2))
    return yearOfDay(middle, policy.definition.year_starts)
  }
  const opens = policy.kinds.get(document.kind)?.window.from ?? policy.year.start
  const years = Math.floor(daysBetween(opens, document.date ?? opens) / DAYS_IN_YEAR)
  return addYears(policy.taxYear, years || 1)
}

/** From the first day that a document names to the last, if it names any. */
export function extentOf({ periods, period_start, period_end }: Document): Period | undefined {
  if (periods?.length) {
    return periods.reduce((a, b) => ({
      start: a.start < b.start ? a.start : b.start,
      end: a.end > b.end ? a.end : b.end,
    }))
  }
  const start = period_start ?? period_end
  return start === undefined ? undefined : { start, end: period_end ?? start }
}

/** Whether a paper that must be the last of its run is dated too long before `lastDay` to be it. */
export function isTooEarly(
  document: Pick<Document, 'date' | 'period_end'>,
  { lastDays }: DocumentKind,
  lastDay: Day,
): boolean {
  const day = document.period_end ?? document.date
  return lastDays !== undefined && day !== undefined && daysBetween(day, lastDay) > lastDays
}

/** The days of `span` that a document covers. Where it states no start or no end, the span's is taken. */
export function daysCovered(document: Document, span: Period): Period[] {
  const { periods, period_start = span.start, period_end = span.end } = document
  if (periods?.length) return periods.flatMap((period) => overlap(span, period) ?? [])
  const covered = overlap(span, { start: period_start, end: period_end })
  return covered ? [covered] : []
}

export function statesWholePeriod({ periods, period_start, period_end }: Document): boolean {
  return Boolean(periods?.length || (period_start && period_end))
}
