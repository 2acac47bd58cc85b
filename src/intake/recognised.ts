import type { Document } from '../coverage/case-file/format.js'

/** What a table or an e-invoice says, if it is taken to be of one kind. */
export interface Recognised {
  readonly kind: string
  readonly fields: Pick<
    Document,
    | 'extract_confidence'
    | 'tax_year'
    | 'date'
    | 'period_start'
    | 'period_end'
    | 'periods'
    | 'values'
    | 'value_pages'
    | 'issuer'
  >
  readonly doubts: readonly ('dates_unclear' | 'figures_unclear' | 'other_taxpayer' | 'unrecognised')[]
  /** This is what a purchase cost in pounds, with its VAT. Its box depends on the source, so `values` lacks it. */
  readonly total?: number
  /** Each is a sentence for staff. */
  readonly remarks: readonly string[]
}
