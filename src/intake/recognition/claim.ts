import { UNSORTED } from '../../coverage/case-file/format.js'

import type { Policy } from '../../policy/policy.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { InvoiceClaim } from '../invoices/describe-invoice.js'
import type { Doubt, FileReading } from './reading.js'

/** What a file is said to be, and the parts of the policy that judge it. It is plain data, to cross to a child process. */
export interface Claim extends InvoiceClaim {
  /** Whether the sender said that the pages are all one paper. */
  readonly onePaper?: boolean

  readonly taxYear: TaxYear

  readonly minOcrConfidence: number
  /** Figures that are this many pounds apart, or less, agree. */
  readonly tolerance: number
}

export function claimFor(policy: Policy, sent: Pick<Claim, 'hint' | 'onePaper' | 'names'> = {}): Claim {
  const { definition, taxYear, year } = policy
  return {
    ...sent,
    rules: definition.reading,
    tables: definition.tables,
    currency: definition.currency,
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
