import type { TableRules } from '../../policy/format/tables.js'
import { nameWords } from '../../values/names.js'
import type { Recognised } from '../recognised.js'
import type { TableClaim } from '../tables/table.js'
import { type Invoice, isCreditNote, type Party } from './invoice.js'
import { faultsInSums } from './sums.js'
import { isImpossibleUkVatNumber } from './vat-number.js'

export interface InvoiceClaim extends TableClaim {
  /** These are the names of the taxpayer and of their sources. */
  readonly names?: readonly string[]
}

/** A pro forma invoice asks for money, and records no sale. */
const PRO_FORMA = '325'
const LONGEST_ISSUER = 200

/** Reads an e-invoice as a sale if the taxpayer is its seller, and else as a purchase. */
export function describeInvoice(
  invoice: Invoice,
  rules: TableRules['invoices'],
  claim: InvoiceClaim,
): Recognised[] {
  const { seller, buyer, issued, currency, net } = invoice
  const isTaxpayer = (party: Party) =>
    party.names.some((name) =>
      claim.names?.some((own) => isSameName(name, own, claim.rules?.name_filler ?? [])),
    )
  const [sells, buys] = [isTaxpayer(seller), isTaxpayer(buyer)]
  const isStrangers = !sells && !buys && buyer.names.length > 0 && (claim.names ?? []).length > 0
  const isSale = sells === buys ? claim.hint === rules.sale.kind : sells
  const faults = faultsInSums(invoice)
  const isForeign = currency !== claim.currency
  const doubts = {
    other_taxpayer: isStrangers,
    unrecognised: invoice.typeCode === PRO_FORMA || (sells && buys) || (isSale && !sells),
    figures_unclear: faults.length > 0 || (isSale && isForeign),
    dates_unclear: issued === undefined,
  }
  const signed = (pounds: number | undefined) =>
    pounds === undefined || faults.length > 0 || isForeign
      ? undefined
      : isCreditNote(invoice)
        ? -pounds
        : pounds
  const amount = signed(net)
  const boxes = isSale && amount !== undefined ? rules.sale.boxes : []
  const each = (value: number) => Object.fromEntries(boxes.map((box) => [box, value]))
  return [
    {
      kind: isSale ? rules.sale.kind : rules.purchase.kind,
      fields: {
        extract_confidence: 1,
        ...(issued && { date: issued }),
        // One invoice shows one day's sales, so it must not pass for the year's records.
        ...(issued && isSale && { period_start: issued, period_end: issued }),
        ...(seller.names[0] && { issuer: seller.names[0].slice(0, LONGEST_ISSUER) }),
        ...(boxes.length > 0 && { values: each(amount || 0), value_pages: each(1) }),
      },
      total: isSale ? undefined : signed(invoice.total),
      doubts: (Object.keys(doubts) as (keyof typeof doubts)[]).filter((doubt) => doubts[doubt]),
      remarks: [summaryOf(invoice), ...faults, ...vatRemarks(invoice)],
    },
  ]
}

/** "S Client" and "Mr Sample Client" are both Sample Client, and "Sample Roofing" is not. */
function isSameName(written: string, own: string, filler: readonly string[]): boolean {
  const [a = [], b = []] = [written, own].map((name) => nameWords(name, filler).split(' ').filter(Boolean))
  const [first, last] = [b[0], b.at(-1)]
  if (!first || a.length === 0) return false
  if (` ${a.join(' ')} `.includes(` ${b.join(' ')} `)) return b.length > 1 || a.length === 1
  return (
    b.length > 1 && a.at(-1) === last && a.slice(0, -1).some((word) => word === first || word === first[0])
  )
}

function summaryOf(invoice: Invoice): string {
  const { net, vat = 0, currency = 'no stated currency' } = invoice
  const total = invoice.total ?? (net ?? Number.NaN) + vat
  const what = isCreditNote(invoice) ? 'credit note' : 'invoice'
  const amounts = Number.isNaN(total + vat + (net ?? Number.NaN))
    ? ''
    : `: net ${net?.toFixed(2)}, VAT ${vat.toFixed(2)}, total ${total.toFixed(2)}`
  return `It is an electronic ${what} in ${currency.slice(0, 20)}${amounts}.`
}

function vatRemarks({ seller, buyer }: Invoice): string[] {
  return Object.entries({ seller, buyer })
    .filter(([, { vatNumber }]) => vatNumber !== undefined && isImpossibleUkVatNumber(vatNumber))
    .map(([role]) => `The ${role}'s VAT number fails its check digits.`)
}
