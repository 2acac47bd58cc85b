import type { Schedule } from '../policy/policy.js'
import {
  type ItemCoverage,
  isWorthChasing,
  type OverallStatus,
  type Requirement,
  type ScheduleCoverage,
  STATUSES,
} from './report.js'

/** `inDoubt` says whether a question or a discrepancy is open. */
export function rollUp(requirements: readonly Requirement[], inDoubt: boolean): OverallStatus {
  if (requirements.some(({ blocking }) => blocking)) return 'blocking'
  return inDoubt || requirements.some(isWorthChasing) ? 'partial' : 'ok'
}

export function scheduleCoverage(
  schedule: Schedule,
  requirements: readonly Requirement[],
  hasOpenQuestion: boolean,
): ScheduleCoverage {
  const items: ItemCoverage[] = []
  for (const item of schedule.items) {
    const own = requirements.filter((requirement) => requirement.item === item)
    const status = own.length > 0 && STATUSES.find((worst) => own.some((each) => each.status === worst))
    if (status) {
      items.push({
        item,
        role: item.role,
        status,
        blocking: own.some(({ blocking }) => blocking),
        requirements: own,
      })
    }
  }
  return { schedule, status: rollUp(requirements, hasOpenQuestion), items }
}
