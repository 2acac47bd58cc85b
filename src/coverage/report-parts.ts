import type { Explanation } from '../policy/conditions/condition.js'
import type { Fact } from '../policy/format/vocabulary.js'
import type { DocumentKind, EvidenceItem, FormBox } from '../policy/policy.js'
import type { Period } from '../values/period.js'
import type { Document, Source, Waiver } from './case-file/format.js'

// Tasks and discrepancies refer to these parts, and a report holds all three, so the parts have a file of their own.

/** The worst comes first. */
export const STATUSES = ['conflicting', 'missing', 'present_unverified', 'present_verified'] as const
export type Status = (typeof STATUSES)[number]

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
