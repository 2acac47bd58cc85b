import { addDays, isDay } from '../../values/day.js'
import { contains, type Period } from '../../values/period.js'
import type { When } from './cells.js'

/** An entry may fall this many days outside the period that gives it its year, as a late posting does. */
const SLACK_DAYS = 35

/**
 * Gives each date with no year the one that keeps the column in order and puts it within `anchor`.
 * The result is undefined if no choice of years fits, or if two fit equally well.
 */
export function withYears(
  column: readonly (When | undefined)[],
  anchor: Period | undefined,
): (When | undefined)[] | undefined {
  const yearless = column.filter((when): when is When => when?.lacksYear === true)
  if (yearless.length === 0) return [...column]
  if (!anchor) return undefined
  const offsets = yearOffsets(yearless)
  const [first, last] = [Number(anchor.start.slice(0, 4)), Number(anchor.end.slice(0, 4))]
  const loose = { start: addDays(anchor.start, -SLACK_DAYS), end: addDays(anchor.end, SLACK_DAYS) }
  const choices = [...new Set([first - 1, first, last, last + 1])]
    .map((year) => yearless.map((when, at) => inYear(when, year + (offsets[at] ?? 0))))
    .filter((dates) => dates.every((when) => isDay(when.day) && contains(loose, decidingDay(when))))
    .map((dates) => ({ dates, inside: dates.filter((when) => contains(anchor, decidingDay(when))).length }))
    .sort((a, b) => b.inside - a.inside)
  const [best, next] = choices
  if (!best || best.inside === next?.inside) return undefined
  const dated = best.dates.values()
  return column.map((when) => (when?.lacksYear ? dated.next().value : when))
}

const inYear = (when: When, year: number): When => ({ day: `${year}${when.day.slice(4)}`, unit: when.unit })

/** The day that decides a date's year: the middle of a month, or the first of a run of days. */
export const decidingDay = ({ day, unit }: When): string => (unit === 'month' ? `${day.slice(0, 8)}15` : day)

/** Each date is taken to be within six months of the one before, whichever way the list runs. */
function yearOffsets(dates: readonly When[]): number[] {
  const monthOf = ({ day }: When) => Number(day.slice(5, 7)) - 1
  let months: number | undefined
  return dates.map((when) => {
    const ahead = (((monthOf(when) - (months ?? 0)) % 12) + 12) % 12
    months = months === undefined ? ahead : months + (ahead > 6 ? ahead - 12 : ahead)
    return Math.floor(months / 12)
  })
}
