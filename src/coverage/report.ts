import type { Explanation } from '../policy/conditions/condition.js'
import type { Role } from '../policy/format/schedules.js'
import type { EvidenceItem, Policy, Schedule } from '../policy/policy.js'
import type { CaseFile, Document, Source } from './case-file/format.js'
import type { CaseLine } from './case-index/sources.js'
import type { Discrepancy } from './discrepancies/discrepancy.js'
import type { Readiness } from './readiness/task.js'
import {
  type Assumption,
  type Finding,
  isWorthChasing,
  type OpenQuestion,
  type Requirement,
  type Status,
} from './report-parts.js'

export * from './report-parts.js'

/** The worst comes first. */
export const OVERALL_STATUSES = ['blocking', 'partial', 'ok'] as const
export type OverallStatus = (typeof OVERALL_STATUSES)[number]

/** The evaluator's answer for one case file. It holds causes; sentences are written on demand. */
export interface Report {
  readonly policy: Policy
  readonly caseFile: CaseFile
  readonly status: OverallStatus
  readonly readiness: Readiness
  /** The sources that existed in the year, implied ones included. */
  readonly sources: readonly Source[]
  /** Every schedule of the policy, required or not. */
  readonly decisions: readonly ScheduleDecision[]
  /** The required schedules. */
  readonly schedules: readonly ScheduleCoverage[]
  /** Every requirement of every item, optional ones included. */
  readonly requirements: readonly Requirement[]
  readonly openQuestions: readonly OpenQuestion[]
  /** What became of each document, in order of id. */
  readonly findings: readonly Finding[]
  /** Those that staff have accepted are included. */
  readonly discrepancies: readonly Discrepancy[]
  /** The boxes that open discrepancies put in doubt. A client's view has these, though it has no discrepancies. */
  readonly disputed: readonly Pick<Discrepancy, 'source' | 'boxIds'>[]
  readonly suppliedAmounts: readonly SuppliedAmount[]
  /** They are worked out on first use. */
  assumptions(): readonly Assumption[]
}

/** An amount that nobody stated, and that verified papers give for the whole year. */
export interface SuppliedAmount {
  readonly line: CaseLine
  readonly source?: Source
  /** The taxpayer's share, in pounds. */
  readonly amount: number
  readonly documents: readonly Document[]
}

export interface ScheduleDecision {
  readonly schedule: Schedule
  readonly outcome: 'required' | 'not_required' | 'undecided'
  /** The items on it that apply and are not optional. */
  readonly neededItems: readonly EvidenceItem[]
  /** The clauses and facts that decided it: an entry for each source that counted, or one for the taxpayer. */
  grounds(): readonly Ground[]
}

export interface Ground extends Explanation {
  readonly source?: Source
}

export interface ScheduleCoverage {
  readonly schedule: Schedule
  readonly status: OverallStatus
  /** A conditional item that applies to no source is left out. */
  readonly items: readonly ItemCoverage[]
}

export interface ItemCoverage {
  readonly item: EvidenceItem
  readonly role: Role
  /** The worst status among its requirements, waived or not. */
  readonly status: Status
  readonly blocking: boolean
  readonly requirements: readonly Requirement[]
}

export function blockingItems({ schedules }: Report): ItemCoverage[] {
  const blocking: ItemCoverage[] = []
  for (const { items } of schedules) for (const item of items) if (item.blocking) blocking.push(item)
  return blocking
}

/** The gaps that block come first. */
export function gapsToChase(report: Report): Requirement[] {
  return report.requirements.filter(isWorthChasing).sort((a, b) => Number(b.blocking) - Number(a.blocking))
}
