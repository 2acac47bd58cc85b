import { UNSORTED } from '../../coverage/case-file/format.js'
import type { ReadingRules } from '../../policy/format/reading.js'
import type { Policy } from '../../policy/policy.js'
import type { Period } from '../../values/period.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Doubt, FileReading } from './reading.js'

/** What a file is said to be, and the parts of the policy that judge it. It is plain data, to cross to a child process. */
export interface Claim {
  /** The kind that the sender gave, which the content can overrule. */
  readonly hint?: string
  /** Whether the sender said that the pages are all one paper. */
  readonly onePaper?: boolean
  readonly rules: ReadingRules | undefined
  readonly taxYear: TaxYear
  readonly year: Period
  readonly yearStarts: string
  readonly minOcrConfidence: number
  /** Figures that are this many pounds apart, or less, agree. */
  readonly tolerance: number
}

export function claimFor(policy: Policy, sent: Pick<Claim, 'hint' | 'onePaper'> = {}): Claim {
  const { definition, taxYear, year } = policy
  return {
    ...sent,
    rules: definition.reading,
    taxYear,
    year,
    yearStarts: definition.year_starts,
    minOcrConfidence: definition.status_classifier.min_ocr_confidence,
    tolerance: definition.conflict_rules.tolerance,
  }
}

/** A file that could not be opened is taken to be what its sender said, so that the next question is about it. */
export function notRead(doubt: Doubt, { hint = UNSORTED }: Claim): FileReading {
  return { papers: [[{ kind: hint, fields: {}, doubts: [doubt] }]], pageTexts: [] }
}
