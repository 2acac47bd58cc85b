import type { Day } from '../../values/day.js'

export interface Party {
  /** The registered name comes first, then any trading name. */
  readonly names: readonly string[]
  readonly address: string
  readonly vatNumber?: string
}

/**
 * An electronic invoice or credit note, in the terms of EN 16931. Amounts are as the file states them,
 * in its own currency, so a credit note's are usually positive. Each names its business term (BT).
 */
export interface Invoice {
  /** This is the document type, from the UN's code list 1001. A plain invoice is 380. */
  readonly typeCode: string
  readonly number?: string
  readonly issued?: Day
  readonly due?: Day
  readonly currency?: string
  readonly seller: Party
  readonly buyer: Party
  /** Where the goods went or the work was done, which may name a property. */
  readonly deliveredTo: string
  readonly notes: readonly string[]
  readonly lines: readonly { readonly item: string; readonly net?: number }[]
  /** BT-106 is the sum of the lines. */
  readonly lineTotal?: number
  /** BT-107 is the sum of the discounts on the whole invoice. */
  readonly allowances?: number
  /** BT-108 is the sum of the charges on the whole invoice. */
  readonly charges?: number
  /** BT-109 is the total without VAT. */
  readonly net?: number
  /** BT-110 is the total VAT. */
  readonly vat?: number
  /** BT-117 is the VAT at each rate. */
  readonly vatByRate: readonly number[]
  /** BT-112 is the total with VAT. */
  readonly total?: number
  /** BT-113 is what has been paid already. */
  readonly prepaid?: number
  /** BT-114 is what was added to round the amount due. */
  readonly rounding?: number
  /** BT-115 is the amount due. */
  readonly payable?: number
}

/** These codes are the standard's credit notes, including those that a buyer issues by self-billing. */
const CREDIT_NOTES = ['81', '83', '261', '262', '296', '308', '381', '396', '420', '458', '532']

export const isCreditNote = ({ typeCode }: Invoice): boolean => CREDIT_NOTES.includes(typeCode)

/** Reads an XML decimal. Anything else gives NaN, which fails every sum that it is in. */
export function decimalOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  return /^[+-]?(\d{1,12}(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : Number.NaN
}
