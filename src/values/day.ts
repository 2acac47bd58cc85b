import { memoize } from './memoize.js'

/** A calendar day as `YYYY-MM-DD`. Days have no time zone, and compare correctly as strings. */
export type Day = string

export const DAY_MS = 86_400_000

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false
  const time = Date.parse(text)
  // Date.parse reads 30 February as 2 March, so the day of the month has to survive the trip.
  return !Number.isNaN(time) && new Date(time).getUTCDate() === Number(text.slice(8))
}

/** Returns the day of a moment in UTC. */
export function dayOf(time: Date): Day {
  const digits = (value: number, count: number) => String(value).padStart(count, '0')
  return `${digits(time.getUTCFullYear(), 4)}-${digits(time.getUTCMonth() + 1, 2)}-${digits(time.getUTCDate(), 2)}`
}

// These are memoized because finding a year's holes does arithmetic on the days of every statement.
const numberOf = memoize((day: Day) => Date.parse(day) / DAY_MS)
const numbered = memoize((number: number) => dayOf(new Date(number * DAY_MS)))

export function addDays(day: Day, days: number): Day {
  return numbered(numberOf(day) + days)
}

/** The result is negative when `to` is the earlier day. */
export function daysBetween(from: Day, to: Day): number {
  return numberOf(to) - numberOf(from)
}
