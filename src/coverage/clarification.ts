import type { DocumentKind } from '../policy/policy.js'

/** Where a rule comes from. */
export interface Citation {
  readonly ruleId: string
  readonly docId: string
  readonly locator?: string
  readonly title?: string
  readonly url?: string
  readonly origin: 'graph' | 'search' | 'policy'
}

export const GAP_CAUSES = [
  'missing',
  'missing_periods',
  'wrong_year',
  'wrong_dates',
  'wrong_kind',
  'not_applicable',
  'rejected',
  'unreadable',
  'locked',
  'mismatched',
  'not_final',
  'undated',
  'unassigned',
  'unchecked',
  'conflicting',
] as const

/** Why a gap is a gap, as the client would see it. It chooses the question's template. */
export type GapCause = (typeof GAP_CAUSES)[number]

/** The question to send the client about one gap. */
export interface Clarification {
  readonly gapId: string
  readonly cause: GapCause
  readonly text: string
  readonly why: string
  readonly citations: readonly Citation[]
  readonly options: readonly OptionToProvide[]
  readonly blocking: boolean
  readonly boxIds: readonly string[]
}

export interface OptionToProvide {
  readonly kind: DocumentKind
  readonly label: string
  readonly formats: readonly string[]
  readonly taxpayerId: string
  readonly taxYear: string
  readonly sourceId?: string
}
