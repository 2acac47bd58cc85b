import type { Document } from '../../coverage/case-file/format.js'
import type { Clues } from './clues.js'

/** Each reason not to take a file at its word, with the `problem` that it gives the document. The worst is first. */
export const PROBLEM_OF_DOUBT = {
  locked: 'locked',
  damaged: 'unreadable',
  illegible: 'unreadable',
  // These three leave the document unsorted, so it meets nothing whatever its problem is.
  other_kind: 'unsure',
  blank_form: 'unsure',
  not_evidence: 'unsure',
  other_taxpayer: 'mismatched',
  other_source: 'mismatched',
  source_not_named: 'mismatched',
  unknown_source: 'unsure',
  // Each report works this out afresh, so that it ends when the job is found to have ended.
  not_final: undefined,
  over_limit: 'unsure',
  no_patterns: 'unsure',
  unrecognised: 'unsure',
  other_format: 'unsure',
  figures_unclear: 'unsure',
  figures_disagree: 'unsure',
  needs_review: 'unsure',
  // The document is given no dates, and one without any is unverified already.
  dates_unclear: undefined,
} as const satisfies Record<string, Document['problem']>

export type Doubt = keyof typeof PROBLEM_OF_DOUBT

/** The worst is first. */
export const READING_DOUBTS = Object.keys(PROBLEM_OF_DOUBT) as Doubt[]

/** What a paper says, if it is taken to be of one kind. */
export interface Reading {
  readonly kind: string
  /** The id of the entry of `reading.kinds` that it was read by, if there is one. */
  readonly ruleId?: string
  readonly fields: Pick<
    Document,
    | 'pages'
    | 'ocr_confidence'
    | 'extract_confidence'
    | 'tax_year'
    | 'date'
    | 'period_start'
    | 'period_end'
    | 'periods'
    | 'values'
    | 'value_pages'
    | 'issuer'
    | 'account'
  >
  readonly doubts: readonly Doubt[]
  readonly remarks?: readonly string[]
  /** What tells whose it is. It is absent when the paper was not read that far. */
  readonly clues?: Clues
}

/** One paper of a file, with a reading for each kind that it could be, the likeliest first. */
export type Paper = readonly [Reading, ...Reading[]]

/** What a file says of itself, before it is set beside a case file. */
export interface FileReading {
  readonly papers: readonly Paper[]
  readonly pageTexts: readonly string[]
}
