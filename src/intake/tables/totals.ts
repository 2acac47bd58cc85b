import type { SumRule, TotalRule } from '../../policy/format/tables.js'
import { toPence } from '../../values/money.js'
import { contains } from '../../values/period.js'
import { says } from '../recognition/spans.js'
import { currencyIn, readMoney } from '../written/amounts.js'
import type { Column } from './columns.js'
import { amountIn, type DatedTable, type Entry } from './entries.js'
import { filledIn, type Row, type TableClaim, vocabularyOf } from './table.js'

export interface Total {
  readonly pence: number
  /** These are the entries that went into it. */
  readonly entries: readonly Entry[]
}

/** `absent`: the table has no such column. `foreign`: the amounts are in another currency. */
export type NoTotal = 'absent' | 'foreign' | 'unclear'

const textOf = (row: Row) => filledIn(row).join('\n')
const sumOf = (pence: readonly number[]) => pence.reduce((total, each) => total + each, 0)

/** Adds up the entries of one table that fall in the tax year. */
export function totalOf(dated: DatedTable, { from }: TotalRule, claim: TableClaim): Total | NoTotal {
  const words = vocabularyOf(claim)
  const amounts = dated.columns.filter(
    ({ holds, heading }) => holds === 'amounts' && !says(heading, words.balance_heading),
  )
  const headed = (pattern: string | undefined) => amounts.filter(({ heading }) => says(heading, pattern))
  for (const rule of from) {
    if (rule.beside && !dated.table.headings.some((heading) => says(heading, rule.beside))) continue
    const [column, rival] = rule.columns.map(headed).find(({ length }) => length > 0) ?? []
    if (!column) continue
    const other = (pattern: string | undefined) => headed(pattern).find((each) => each !== column)
    return rival
      ? 'unclear'
      : sum(dated, rule, { column, plus: other(rule.plus), less: other(rule.less) }, claim)
  }
  return 'absent'
}

interface Summed {
  readonly column: Column
  readonly plus: Column | undefined
  readonly less: Column | undefined
}

function sum(
  dated: DatedTable,
  rule: SumRule,
  { column, plus, less }: Summed,
  claim: TableClaim,
): Total | NoTotal {
  const penceIn = (row: Row, of: Column | undefined) => (of ? toPence(amountIn(row, of) ?? 0) : 0)
  const wanted = (row: Row) => !says(textOf(row), rule.except) && (!rule.only || says(textOf(row), rule.only))
  const candidates = dated.entries.filter((entry) => entry.role === 'entry' && wanted(entry))
  const isRefund = (entry: Entry) => says(textOf(entry), rule.refunds)
  const counted = candidates.filter((entry) => {
    const pence = penceIn(entry, column)
    return pence > 0 || (pence < 0 && (rule.unsigned || isRefund(entry)))
  })
  const inYear = counted.filter(({ day }) => contains(claim.year, day))
  if (inYear.some((entry) => currencyOf(entry, column, dated, claim) !== claim.currency)) return 'foreign'

  const isNamed = (entry: Entry) => says(textOf(entry), rule.rows)
  const around = [...dated.table.above.flatMap(filledIn), ...dated.table.headings].join('\n')
  const needsName = rule.rows !== undefined && (counted.some(isNamed) || !says(around, rule.unnamed_under))
  const isInDoubt = (entry: Entry) =>
    penceIn(entry, column) > 0 && (says(textOf(entry), rule.unclear) || (needsName && !isNamed(entry)))
  // A cell such as "95O.00" or "#REF!" would otherwise be passed over, and leave the total short.
  const isUnread = (row: Row) =>
    /[\d#]/.test(row.cells[column.at] ?? '') && amountIn(row, column) === undefined
  const own = (rows: readonly Row[]) => sumOf(rows.map((row) => penceIn(row, column)))
  const sums = [own(inYear), own(counted), own(dated.entries.filter(({ role }) => role === 'entry'))]
  const stated = dated.totals.map((row) => penceIn(row, column)).filter(Boolean)
  const agrees = stated.length === 0 || [...stated, sumOf(stated)].some((pence) => sums.includes(pence))
  // Under a total that agrees, a row with no date is a note such as the year's profit.
  const isLost = (row: Row) => wanted(row) && penceIn(row, column) > 0 && !sums.includes(penceIn(row, column))
  const hasLost = stated.length === 0 && dated.strays.some(isLost)
  if (inYear.some(isInDoubt) || dated.table.rows.some((row) => wanted(row) && isUnread(row))) return 'unclear'
  if (hasLost || (!agrees && !rule.only)) return 'unclear'

  const pence = inYear.map((entry) => {
    const amount = rule.unsigned ? Math.abs(penceIn(entry, column)) : penceIn(entry, column)
    return amount + Math.abs(penceIn(entry, plus)) - Math.abs(penceIn(entry, less))
  })
  return { pence: sumOf(pence), entries: inYear }
}

/** An amount's currency is in its cell, its heading, or a column of currencies. With none shown, it is the policy's. */
function currencyOf(row: Row, column: Column, { columns }: DatedTable, claim: TableClaim): string {
  const { heading } = column
  const named = [`Currency (${heading})`, heading.replace(/amount/i, 'Currency')].map((each) =>
    each.toLowerCase(),
  )
  const beside =
    columns.find(
      (other) => other !== column && heading !== '' && named.includes(other.heading.toLowerCase()),
    ) ?? columns.find((other) => says(other.heading, claim.tables?.currency_heading))
  const inColumn = row.cells[beside?.at ?? -1]?.toUpperCase()
  return (
    readMoney(row.cells[column.at] ?? '')?.currency ??
    currencyIn(heading) ??
    (inColumn ? (currencyIn(inColumn) ?? inColumn) : claim.currency)
  )
}
