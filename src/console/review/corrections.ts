import type { ReviewDocumentInput, ReviewedDocumentFragment } from '../generated/operations.js'
import { amountAsTyped, parsePounds } from '../ui/format.js'
import type { ReviewTarget } from './open-review.js'

export interface Figure {
  readonly boxId: string
  readonly label: string
  /** The amount is kept as typed. A blank one is not sent. */
  readonly amount: string
  readonly page?: number | null
}

/** The state of the review form. A blank field means that the paper does not say. */
export interface Corrections {
  readonly kind: string
  readonly sourceIds: readonly string[]
  readonly statedTaxYear: string
  readonly date: string
  readonly periodStart: string
  readonly periodEnd: string
  readonly issuer: string
  readonly account: string
  readonly replacesId: string
  readonly figures: readonly Figure[]
}

export function asRead(
  document: ReviewedDocumentFragment,
  { sourceId, replacesId }: ReviewTarget,
): Corrections {
  const named = document.sources.map(({ id }) => id)
  return {
    kind: document.kind ? document.kindId : '',
    sourceIds: named.length === 0 && sourceId ? [sourceId] : named,
    statedTaxYear: document.taxYear ?? '',
    date: document.date ?? '',
    periodStart: document.periods[0]?.start ?? '',
    periodEnd: document.periods.at(-1)?.end ?? '',
    issuer: document.issuer ?? '',
    account: document.account ?? '',
    replacesId: replacesId ?? document.supersedes?.id ?? '',
    figures: document.values.map(({ boxId, box, amount, page }) => ({
      boxId,
      label: box?.label ?? boxId,
      amount: amountAsTyped(amount),
      page,
    })),
  }
}

type Input = Omit<ReviewDocumentInput, 'taxpayerId' | 'taxYear' | 'documentId'>

export function inputOf(form: Corrections, read: Corrections): Input {
  // Sending an unchanged period would fill in the holes of a statement that lacks some months.
  const isSamePeriod = form.periodStart === read.periodStart && form.periodEnd === read.periodEnd
  return {
    kind: form.kind,
    sourceIds: [...form.sourceIds],
    statedTaxYear: form.statedTaxYear || null,
    date: form.date || null,
    ...(!isSamePeriod && { periodStart: form.periodStart || null, periodEnd: form.periodEnd || null }),
    issuer: form.issuer.trim() || null,
    account: form.account.trim() || null,
    replacesId: form.replacesId || null,
    values: form.figures
      .filter(({ amount }) => amount.trim())
      .map(({ boxId, label, amount, page }) => ({ boxId, page, amount: parsePounds(label, amount) })),
  }
}
