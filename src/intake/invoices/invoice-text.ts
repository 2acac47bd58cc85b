import { isCreditNote, type Party } from './invoice.js'
import { readInvoice } from './read-invoice.js'

/** Writes out an e-invoice for a person to read. Its parties and its property are matched in this text too. */
export function invoiceText(bytes: Uint8Array): string {
  const invoice = readInvoice(bytes)
  const money = (amount?: number) =>
    amount === undefined ? undefined : `${invoice.currency ?? ''} ${amount.toFixed(2)}`
  const party = (label: string, { names, address, vatNumber }: Party) => [
    [label, [...new Set(names)].join(', trading as ')],
    ['Address', address],
    ['VAT number', vatNumber],
  ]
  const rows = [
    [isCreditNote(invoice) ? 'Credit note' : 'Invoice', invoice.number ?? 'with no number'],
    ['Date', invoice.issued],
    ['Due', invoice.due],
    ...party('Seller', invoice.seller),
    ...party('Buyer', invoice.buyer),
    ['Delivered to', invoice.deliveredTo],
    ...invoice.notes.map((note) => ['Note', note]),
    ...invoice.lines.map(({ item, net }) => [item, money(net)]),
    ['Net', money(invoice.net)],
    ['VAT', money(invoice.vat)],
    ['Total', money(invoice.total)],
    ['Paid already', money(invoice.prepaid)],
    ['Amount due', money(invoice.payable)],
  ]
  return rows
    .filter(([, value]) => value)
    .map((row) => row.map((cell) => cell?.replace(/\s+/g, ' ')).join('    '))
    .join('\n')
}
