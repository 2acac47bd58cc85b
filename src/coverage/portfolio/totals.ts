import { nameOfItem } from '../../policy/analysis/paths.js'
import type { EvidenceItem, Schedule } from '../../policy/policy.js'
import { compareIds } from '../../values/id-order.js'
import { groupsOf, type ReadinessGroup } from '../readiness/task.js'
import type { OverallStatus } from '../report.js'
import type { GapStatus, Summary } from './summary.js'

export type StatusCounts = Record<OverallStatus | 'total', number>
type GapCounts = Record<GapStatus | 'total', number>

/** Every figure is a number of taxpayers. */
export interface Totals {
  readonly counts: StatusCounts
  readonly readiness: Record<ReadinessGroup, number>
  /** The schedules that someone needs, in order of id, by the status of that schedule. */
  readonly schedules: readonly { readonly schedule: Schedule; readonly counts: StatusCounts }[]
  /** The items that someone has a gap in, the commonest first. */
  readonly gaps: readonly { readonly item: EvidenceItem; readonly counts: GapCounts }[]
}

/** The summaries must all be of one policy. */
export function totalsOf(summaries: readonly Summary[]): Totals {
  const counts = noStatuses()
  const readiness = { ready: 0, waiting_on_client: 0, waiting_on_staff: 0 }
  const schedules = new Map<Schedule, StatusCounts>()
  const gaps = new Map<EvidenceItem, GapCounts>()
  for (const summary of summaries) {
    count(counts, summary.status)
    for (const group of groupsOf(summary)) readiness[group] += 1
    for (const { schedule, status } of summary.schedules) {
      schedules.set(schedule, count(schedules.get(schedule) ?? noStatuses(), status))
    }
    for (const { item, status } of summary.gapItems) gaps.set(item, count(gaps.get(item) ?? noGaps(), status))
  }
  return {
    counts,
    readiness,
    schedules: Array.from(schedules, ([schedule, counts]) => ({ schedule, counts })).sort((a, b) =>
      compareIds(a.schedule.id, b.schedule.id),
    ),
    gaps: Array.from(gaps, ([item, counts]) => ({ item, counts })).sort(
      (a, b) => b.counts.total - a.counts.total || compareIds(nameOfItem(a.item), nameOfItem(b.item)),
    ),
  }
}

function count<Key extends string>(counts: Record<Key | 'total', number>, key: Key) {
  counts[key] += 1
  counts.total += 1
  return counts
}

function noStatuses(): StatusCounts {
  return { total: 0, blocking: 0, partial: 0, ok: 0 }
}

function noGaps(): GapCounts {
  return { total: 0, conflicting: 0, missing: 0, present_unverified: 0 }
}
