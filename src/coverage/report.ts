import type { Explanation } from '../policy/conditions/condition.js'
import type { Role } from '../policy/format/schedules.js'
import type { Fact } from '../policy/format/vocabulary.js'
import type { DocumentKind, EvidenceItem, FormBox, Policy, Schedule } from '../policy/policy.js'
import type { Period } from '../values/period.js'
import type { CaseFile, Document, Source, Waiver } from './case-file/format.js'
import type { CaseLine } from './case-index/sources.js'
import type { Discrepancy } from './discrepancies/discrepancy.js'
import type { Readiness } from './readiness/task.js'

/** The worst comes first. */
export const STATUSES = ['conflicting', 'missing', 'present_unverified', 'present_verified'] as const
export type Status = (typeof STATUSES)[number]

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

export interface Requirement {
  /** It reads `SCHEDULE/EVIDENCE@SOURCE`, or has no source. It stays the same from check to check. */
  readonly id: string
  readonly item: EvidenceItem
  /** It is absent when the item is needed once, for the taxpayer. */
  readonly source?: Source
  /** The days of the year on which the source existed. */
  readonly span: Period
  readonly boxes: readonly FormBox[]
  /** The kinds worth sending for this source, the one to ask for first. */
  readonly kinds: readonly [DocumentKind, ...DocumentKind[]]
  /** The one of `kinds` that this client most likely has, where the policy's `ask_first` says so. */
  readonly likeliestKind?: DocumentKind
  readonly status: Status
  readonly blocking: boolean
  /** Whether it is excused in full, and so does not lower the roll-up. */
  readonly waived: boolean
  /** The waivers that name it, whether they are whole, dated or only proposed. */
  readonly waivers: readonly Waiver[]
  /** For a whole-period item: the holes too long to pass. */
  readonly missingPeriods: readonly Period[]
  /** Where the case file's lines name accounts: those whose own papers are lacking. */
  readonly missingAccounts: readonly string[]
  /** Each document that was weighed for it, counted or not. */
  readonly findings: readonly Finding[]
  readonly conflicts: readonly Conflict[]
  /** The clauses and facts that made the item apply. */
  grounds(): Explanation
}

/** A document with one of these causes is counted, but only as unverified. The worst comes first. */
export const DOUBTS = [
  'locked',
  'unreadable',
  'low_ocr_confidence',
  'low_extract_confidence',
  'mismatched',
  'not_final',
  'unsure',
  'no_confidence',
  'undated',
  'unassigned',
] as const

/** A document with one of these causes is not counted. */
export const DISMISSALS = [
  'rejected',
  'superseded',
  'duplicate',
  'unknown_kind',
  'wrong_kind',
  'wrong_year',
  'outside_period',
  'not_applicable',
  'unlisted_source',
  'other_account',
  'not_needed',
] as const

export type Cause = 'verified' | (typeof DOUBTS)[number] | (typeof DISMISSALS)[number]

/** Why a document was or was not counted. */
export interface Finding {
  readonly document: Document
  readonly cause: Cause
  readonly counted: boolean
  /** For a whole-period item: the days of the requirement that it covers. */
  readonly covers: readonly Period[]
  /** The document that replaces it, or that it is a copy of. */
  readonly other?: Document
}

export interface Conflict {
  readonly boxId: string
  /** The amounts are in pounds, and the lowest comes first. */
  readonly figures: readonly { readonly document: Document; readonly amount: number }[]
}

/** An unknown that could change the outcome. Its id is the same from check to check. */
export type OpenQuestion = { readonly id: string; readonly source?: Source } & (
  | { readonly cause: 'fact_unknown'; readonly fact: Fact }
  | { readonly cause: 'amount_unknown'; readonly list: 'income' | 'expenses'; readonly name: string }
  | { readonly cause: 'expense_source_unknown'; readonly name: string }
  | {
      readonly cause: 'name_unknown'
      readonly field: string
      readonly name: string
      readonly suggestion?: string
    }
  | { readonly cause: 'end_unknown' | 'nothing_known' }
)

/** Something that the report takes to be so, though the case file does not say it. */
export type Assumption = { readonly source?: Source } & (
  | { readonly cause: 'fact_default'; readonly fact: Fact }
  | { readonly cause: 'usual_income' | 'expense_source' | 'implied_source'; readonly label: string }
  | { readonly cause: 'amount_from_papers'; readonly label: string; readonly amount: number }
  | { readonly cause: 'outside_year' }
  | { readonly cause: 'whole_period' | 'kind_applies'; readonly document: Document }
  | { readonly cause: 'waiver_unused'; readonly waiver: Waiver }
)

export function requirementId(scheduleId: string, evidenceId: string, sourceId?: string): string {
  return `${scheduleId}/${evidenceId}${sourceId ? `@${sourceId}` : ''}`
}

/** A gap is a requirement that is not verified. */
export function isGap(requirement: Requirement): boolean {
  return requirement.status !== 'present_verified'
}

/** Whether a requirement is a gap that lowers the report's status. */
export function isWorthChasing(requirement: Requirement): boolean {
  return isGap(requirement) && !requirement.waived && requirement.item.role !== 'OPTIONAL'
}

/** The client has said that some or all of it does not apply or cannot be had, and staff have yet to decide. */
export function hasProposedWaiver({ waivers }: Requirement): boolean {
  return waivers.some(({ proposed }) => proposed)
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
