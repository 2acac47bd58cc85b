import type { RequirementFragment } from '../generated/operations.js'
import { percent, period } from '../ui/format.js'

export type Period = { start: string; end: string }

const DAY_MS = 86_400_000

const monthName = new Intl.DateTimeFormat('en-GB', { month: 'short', timeZone: 'UTC' })

/** The layers are painted in this order, so a later one covers an earlier one. */
const LAYERS = { waived: 'Waived', unverified: 'Unverified', verified: 'Covered', missing: 'Missing' }

/** The tax year as a strip, showing which of its days a requirement's documents cover. */
export function YearBar({ year, requirement }: { year: Period; requirement: RequirementFragment }) {
  const [first, last] = [Date.parse(year.start), Date.parse(year.end) + DAY_MS]
  const along = (time: number) => Math.min(Math.max((time - first) / (last - first), 0), 1)
  const place = (from: number, to: number) => ({
    left: percent(along(from)),
    width: percent(along(to) - along(from)),
  })
  const layers = layersOf(requirement).filter(({ periods }) => periods.length > 0)
  const words = layers.map(({ label, periods }) => `${label}: ${periods.map(period).join(', ')}.`).join(' ')

  return (
    <div class="year-bar" role="img" aria-label={words || 'No days are covered.'}>
      <div class="days">
        {layers.flatMap(({ kind, label, periods }) =>
          periods.map((days) => (
            <i
              key={`${kind} ${days.start} ${days.end}`}
              class={kind}
              title={`${label}: ${period(days)}`}
              style={place(Date.parse(days.start), Date.parse(days.end) + DAY_MS)}
            />
          )),
        )}
      </div>
      <div class="months">
        {monthsFrom(first, last).map(([from, to]) => (
          <span key={from} style={place(from, to)}>
            {to - from > 14 * DAY_MS && monthName.format(from).slice(0, 3)}
          </span>
        ))}
      </div>
      <div class="key">
        {layers.map(({ kind, label }) => (
          <span key={kind}>
            <i class={kind} /> {label}
          </span>
        ))}
      </div>
    </div>
  )
}

function layersOf({ findings, waivers, waived, status, period: whole, missingPeriods }: RequirementFragment) {
  const counted = findings.filter((finding) => finding.counted)
  const covered = (isVerified: boolean) =>
    counted.filter(({ cause }) => (cause === 'VERIFIED') === isVerified).flatMap(({ covers }) => covers)
  const holes = status === 'MISSING' && missingPeriods.length === 0 ? [whole] : missingPeriods
  const periods: Record<string, Period[]> = {
    waived: waivers
      .filter(({ proposed }) => !proposed)
      .map(({ start, end }) => ({ start: start ?? whole.start, end: end ?? whole.end })),
    unverified: covered(false),
    verified: covered(true),
    missing: waived ? [] : holes,
  }
  return Object.entries(LAYERS).map(([kind, label]) => ({ kind, label, periods: periods[kind] ?? [] }))
}

/** The calendar months between two times, the first and last cut short. */
function monthsFrom(first: number, last: number): [number, number][] {
  if (first >= last) return []
  const date = new Date(first)
  const next = Math.min(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1), last)
  return [[first, next], ...monthsFrom(next, last)]
}
