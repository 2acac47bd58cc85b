import { addDays, type Day, daysBetween } from './day.js'
import { sorted } from './sorted.js'

/** A run of days, both ends included. */
export interface Period {
  readonly start: Day
  readonly end: Day
}

export function lengthOf(period: Period): number {
  return daysBetween(period.start, period.end) + 1
}

export function contains(period: Period, day: Day): boolean {
  return period.start <= day && day <= period.end
}

/** The days that two periods share, if any. */
export function overlap(a: Period, b: Period): Period | undefined {
  const start = a.start > b.start ? a.start : b.start
  const end = a.end < b.end ? a.end : b.end
  return start <= end ? { start, end } : undefined
}

/** Orders periods with the earliest first. */
export function inOrder(periods: readonly Period[]): readonly Period[] {
  return sorted(periods, (a, b) => (a.start === b.start ? a.end <= b.end : a.start < b.start))
}

/** The runs of days in `whole` that none of `parts` covers, earliest first. */
export function holesIn(whole: Period, parts: readonly Period[]): Period[] {
  const holes: Period[] = []
  let next = whole.start
  for (const part of inOrder(parts)) {
    if (part.end < next || part.start > whole.end) continue
    if (part.start > next) holes.push({ start: next, end: addDays(part.start, -1) })
    if (part.end >= whole.end) return holes
    next = addDays(part.end, 1)
  }
  holes.push({ start: next, end: whole.end })
  return holes
}
