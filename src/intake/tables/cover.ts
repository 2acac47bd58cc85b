import type { Layout } from '../../policy/format/tables.js'
import { addDays, type Day, daysBetween } from '../../values/day.js'
import { contains, inOrder, lengthOf, overlap, type Period } from '../../values/period.js'
import type { DatedTable, Entry } from './entries.js'
import { extentOf } from './stated-dates.js'

/** An entry may be posted this many days outside the period that a statement states. */
const SLACK_DAYS = 7
/** A list needs entries on this many days for their rhythm to show. */
const BUSY_DAYS = 6
/** Entries that are this many days apart are monthly. */
const MONTHLY_GAP = 25
const FEW_DAYS = 4

/**
 * The days that a table is for: the period it states, or else from its opening balance to its own
 * date, or else what its entries show. It is `unclear` if the entries belie the stated period.
 */
export function coverOf(
  dated: DatedTable,
  covers: Layout['covers'],
  unbrokenBalance: boolean,
): readonly Period[] | 'unclear' {
  const entries = dated.entries.filter(({ role }) => role === 'entry')
  if (dated.stated.periods.length > 0) return statedCover(dated.stated.periods, entries)
  const days = [...new Set(entries.map(({ day }) => day))].sort()
  const balanced = betweenBalances(dated, days, covers)
  if (balanced) return [balanced]
  const months = joined(entries.flatMap((entry) => entry.covers))
  const extent = extentOf(months)
  if (!extent || covers === 'months') return months
  const periods = covers === 'statement' && !unbrokenBalance ? months : [extent]
  return trimmed(periods, days)
}

/** Of the periods that a statement mentions, its own is the shortest that holds each entry. */
function statedCover(periods: readonly Period[], entries: readonly Entry[]): readonly Period[] | 'unclear' {
  const byLength = periods.toSorted((a, b) => lengthOf(a) - lengthOf(b))
  if (entries.length === 0) return byLength.slice(0, 1)
  const widened = ({ start, end }: Period) => ({
    start: addDays(start, -SLACK_DAYS),
    end: addDays(end, SLACK_DAYS),
  })
  const homes = entries.map(
    ({ day }) =>
      byLength.find((period) => contains(period, day)) ??
      byLength.find((period) => contains(widened(period), day)),
  )
  return homes.includes(undefined) ? 'unclear' : joined([...new Set(homes)].flatMap((period) => period ?? []))
}

/** A printed statement covers no day that it does not show, since the next one starts where it stops. */
function betweenBalances(
  { entries, stated, table }: DatedTable,
  days: readonly Day[],
  covers: Layout['covers'],
): Period | undefined {
  const daysOf = (role: Entry['role']) => entries.flatMap((entry) => (entry.role === role ? [entry.day] : []))
  const opening = [stated.opening ?? [], daysOf('opening')].flat().sort()[0]
  const closing = [stated.closing ?? [], daysOf('closing')].flat().sort().at(-1)
  const isBounded = opening !== undefined && (closing ?? stated.issued) !== undefined
  const isPeriodic =
    opening !== undefined || daysBetween(days[0] ?? '', days.at(-1) ?? '') <= LONGEST_STATEMENT
  if (covers !== 'statement' || !(isBounded || (table.printed && isPeriodic))) return undefined
  const last = [closing ?? [], days.slice(-1), opening ?? []].flat().sort().at(-1)
  const start = [opening ?? [], days.slice(0, 1)].flat().sort()[0]
  if (!start || !last) return undefined
  // A copy that was printed long afterwards bears the day of printing, and says nothing of the days between.
  const reach = closing ? SLACK_DAYS : LONGEST_QUIET
  const { issued } = stated
  const isOwnDate = issued && issued >= last && daysBetween(last, issued) <= reach
  return { start, end: isOwnDate ? issued : last }
}

/** A printed list with no opening balance that runs longer than this is a copy of an export. */
const LONGEST_STATEMENT = 100

/** A statement with no closing balance may end this many days after its last entry. */
const LONGEST_QUIET = 35

/**
 * One payment a month stands for its whole month. A busier list shows where it starts and stops, and
 * reaches no more than a few days beyond that.
 */
function trimmed(periods: readonly Period[], days: readonly Day[]): readonly Period[] {
  const gaps = days.slice(1).map((day, at) => daysBetween(days[at] ?? day, day))
  const longest = gaps.reduce((most, gap) => Math.max(most, gap), 0)
  const monthly = gaps.filter((gap) => gap >= MONTHLY_GAP).length
  const months = new Set(days.map((day) => day.slice(0, 7))).size
  if (days.length < BUSY_DAYS || monthly >= months / 2) return periods
  const reach = Math.min(longest - 1, FEW_DAYS)
  const shown = { start: addDays(days[0] ?? '', -reach), end: addDays(days.at(-1) ?? '', reach) }
  return periods.flatMap((period) => overlap(period, shown) ?? [])
}

/** Puts periods in order, and joins those that meet or overlap. */
export function joined(parts: readonly Period[]): Period[] {
  const periods: Period[] = []
  for (const { start, end } of inOrder(parts)) {
    const last = periods.at(-1)
    if (!last || start > addDays(last.end, 1)) periods.push({ start, end })
    else if (end > last.end) periods.splice(-1, 1, { start: last.start, end })
  }
  return periods
}
