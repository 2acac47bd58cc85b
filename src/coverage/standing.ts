import { nameOfItem } from '../policy/analysis/paths.js'
import type { Period } from '../values/period.js'
import type { Readiness, Task } from './readiness/task.js'
import { hasProposedWaiver, isWorthChasing, type OverallStatus, type Report, type Status } from './report.js'

/**
 * A report cut down to where the taxpayer stands: plain JSON, with no names, amounts or sentences.
 * Coverage has changed when, and only when, this has.
 */
export interface Standing {
  readonly status: OverallStatus
  /** A standing that release 0.1.0 stored has none. */
  readonly readiness?: ReadinessStanding
  readonly schedules: readonly string[]
  /** In order of id. An optional one for which nothing is held is left out. */
  readonly requirements: readonly RequirementStanding[]
  readonly openQuestions: readonly string[]
}

export interface ReadinessStanding extends Pick<Readiness, 'ready' | 'waitingOn'> {
  /** They are in order of id. */
  readonly tasks: readonly Pick<Task, 'id' | 'owner' | 'cause'>[]
}

export interface RequirementStanding {
  readonly id: string
  /** Such as `SA102/P60`. */
  readonly item: string
  readonly status: Status
  readonly blocking: boolean
  readonly waived: boolean
  /** Present only while staff have a proposal to decide. */
  readonly waiverProposed?: true
  /** Whether it is a gap that is worth chasing. */
  readonly open: boolean
  readonly missingPeriods: readonly Period[]
}

export function standingOf(report: Report): Standing {
  const { ready, waitingOn, tasks } = report.readiness
  return {
    status: report.status,
    readiness: {
      ready,
      waitingOn,
      tasks: tasks
        .map(({ id, owner, cause }) => ({ id, owner, cause }))
        .sort((a, b) => (a.id < b.id ? -1 : 1)),
    },
    schedules: report.schedules.map(({ schedule }) => schedule.id),
    requirements: report.requirements
      .filter(({ item, findings }) => item.role !== 'OPTIONAL' || findings.some(({ counted }) => counted))
      .map((requirement) => ({
        id: requirement.id,
        item: nameOfItem(requirement.item),
        status: requirement.status,
        blocking: requirement.blocking,
        waived: requirement.waived,
        ...(hasProposedWaiver(requirement) && { waiverProposed: true as const }),
        open: isWorthChasing(requirement),
        missingPeriods: requirement.missingPeriods.map(({ start, end }) => ({ start, end })),
      }))
      .sort((a, b) => (a.id < b.id ? -1 : 1)),
    openQuestions: report.openQuestions.map(({ id }) => id).sort(),
  }
}

export function gapsOf(standing: Standing | undefined): RequirementStanding[] {
  return standing?.requirements.filter(({ open }) => open) ?? []
}

/** The ids of the gaps and questions that are open in `standing` and not in `other`. */
export function openOnlyIn(standing: Standing | undefined, other: Standing | undefined): string[] {
  const openIn = (side?: Standing) => [...gapsOf(side).map(({ id }) => id), ...(side?.openQuestions ?? [])]
  const shared = new Set(openIn(other))
  return openIn(standing).filter((id) => !shared.has(id))
}
