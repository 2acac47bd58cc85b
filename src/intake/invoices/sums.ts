import { toPence } from '../../values/money.js'
import type { Invoice } from './invoice.js'

const sumOf = (amounts: readonly (number | undefined)[]) =>
  amounts.reduce((total: number, amount) => total + toPence(amount ?? 0), 0)

/**
 * Tests the sums that EN 16931 prescribes in its rules BR-CO-10 and BR-CO-13 to BR-CO-16, and gives a
 * sentence for each that fails. A sum is tested only if the invoice has its parts.
 */
export function faultsInSums(invoice: Invoice): string[] {
  const {
    lines,
    lineTotal,
    allowances = 0,
    charges,
    net,
    vat,
    vatByRate,
    prepaid = 0,
    rounding,
    payable,
  } = invoice
  const total = invoice.total ?? (net === undefined ? undefined : sumOf([net, vat]) / 100)
  const sums = [
    ['The lines', lines.length > 0 && lines.map((line) => line.net), 'their stated sum', lineTotal],
    [
      'The lines, discounts and charges',
      lineTotal !== undefined && [lineTotal, -allowances, charges],
      'the net',
      net,
    ],
    ['The amounts of VAT at each rate', vatByRate.length > 0 && vatByRate, 'the total VAT', vat],
    ['The net and the VAT', net !== undefined && [net, vat], 'the total', invoice.total],
    [
      'The total and what was paid already',
      total !== undefined && [total, -prepaid, rounding],
      'the amount due',
      payable,
    ],
  ] as const
  const faults = sums.flatMap(([what, parts, whole, stated]) =>
    parts && stated !== undefined && sumOf(parts) !== toPence(stated)
      ? [`${what} come to ${(sumOf(parts) / 100).toFixed(2)}, but ${whole} is ${stated.toFixed(2)}.`]
      : [],
  )
  const isUnread = [net, vat, total, payable].some(Number.isNaN) || net === undefined
  return isUnread ? ['A total is missing, or is not a number.'] : faults
}
