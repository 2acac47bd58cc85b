import type { EvidenceItem, Schedule } from '../../policy/policy.js'
import { searchTextOf } from '../case-file/search.js'
import type { Party } from '../readiness/task.js'
import {
  hasProposedWaiver,
  isWorthChasing,
  type OverallStatus,
  type Report,
  type Requirement,
  STATUSES,
  type Status,
} from '../report.js'

export type GapStatus = Exclude<Status, 'present_verified'>

/** What a portfolio keeps of one report. It refers to the policy, and holds on to no case file. */
export interface Summary {
  readonly taxpayerId: string
  readonly name?: string
  readonly searchText: string
  readonly status: OverallStatus
  readonly ready: boolean
  readonly waitingOn: readonly Party[]
  readonly clientTaskCount: number
  readonly staffTaskCount: number
  readonly schedules: readonly { readonly schedule: Schedule; readonly status: OverallStatus }[]
  /** Each item with something to chase, once, with the status of its worst gap. */
  readonly gapItems: readonly { readonly item: EvidenceItem; readonly status: GapStatus }[]
  /** Two jobs with no P60 are two gaps of one item. */
  readonly gapCount: number
  readonly openQuestionCount: number
  /** Whether a gap has a proposed waiver for staff to decide. */
  readonly waiverProposed: boolean
}

/** Summarises reports of one policy. Most taxpayers have the same few lists, and sharing those halves the memory. */
export function createSummariser(): (report: Report) => Summary {
  const shareSchedules = sharing<Summary['schedules'][number]>(
    ({ schedule, status }) => `${schedule.id} ${status}`,
  )
  const shareGapItems = sharing<Summary['gapItems'][number]>(({ item, status }) => `${item.ruleId} ${status}`)
  const shareParties = sharing<Party>((party) => party)
  return (report) => {
    const { ready, waitingOn, tasks } = report.readiness
    const clientTaskCount = tasks.filter(({ owner }) => owner === 'client').length
    const gaps = report.requirements.filter(isWorthChasing)
    return {
      taxpayerId: report.caseFile.taxpayer_id,
      name: report.caseFile.name,
      searchText: searchTextOf(report.caseFile),
      status: report.status,
      ready,
      waitingOn: shareParties(waitingOn),
      clientTaskCount,
      staffTaskCount: tasks.length - clientTaskCount,
      schedules: shareSchedules(report.schedules.map(({ schedule, status }) => ({ schedule, status }))),
      gapItems: shareGapItems(worstOfEachItem(gaps)),
      gapCount: gaps.length,
      openQuestionCount: report.openQuestions.length,
      waiverProposed: gaps.some(hasProposedWaiver),
    }
  }
}

function worstOfEachItem(gaps: readonly Requirement[]): Summary['gapItems'] {
  const worst = new Map<EvidenceItem, GapStatus>()
  for (const { item, status } of gaps) {
    const soFar = worst.get(item) ?? 'present_verified'
    if (STATUSES.indexOf(status) < STATUSES.indexOf(soFar)) worst.set(item, status as GapStatus)
  }
  return [...worst].map(([item, status]) => ({ item, status }))
}

/** Interns lists: it gives the first list that it saw with the same keys. */
function sharing<Entry>(keyOf: (entry: Entry) => string): (list: readonly Entry[]) => readonly Entry[] {
  const lists = new Map<string, readonly Entry[]>()
  return (list) => {
    const key = list.map(keyOf).join()
    if (!lists.has(key)) lists.set(key, list)
    return lists.get(key) ?? list
  }
}
