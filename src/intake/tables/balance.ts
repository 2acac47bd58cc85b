import { toPence } from '../../values/money.js'
import { says } from '../recognition/spans.js'
import type { Column } from './columns.js'
import { amountIn } from './entries.js'
import type { Row, Vocabulary } from './table.js'

/** A column in which each figure follows from the one before it and the amounts between them. */
export interface RunningBalance {
  readonly column: Column
  /** It is false if a figure does not follow, which means that rows are missing or misread. */
  readonly unbroken: boolean
}

/** With no heading to say so, a column must follow from the others this many times to be a balance. */
const FEWEST_LINKS = 2
/** A table with more columns of amounts than this is searched only under a heading for a balance. */
const MOST_COLUMNS_TRIED = 4

export function runningBalance(
  rows: readonly Row[],
  columns: readonly Column[],
  words: Vocabulary,
): RunningBalance | undefined {
  const amounts = columns.filter(({ holds }) => holds === 'amounts')
  const headed = amounts.filter(({ heading }) => says(heading, words.balance_heading))
  const candidates = headed.length > 0 || amounts.length > MOST_COLUMNS_TRIED ? headed : amounts
  for (const column of candidates) {
    const moving = amounts.filter((other) => other !== column && !headed.includes(other))
    // An export may list its newest entry first, and may show one amount again in another column.
    const tries = [moving, ...moving.slice(0, MOST_COLUMNS_TRIED).map((one) => [one])].flatMap((set) =>
      [rows, rows.toReversed()].map((order) => linksOf(order, column, set, words)),
    )
    const [best] = tries.sort((a, b) => b.held - a.held)
    const isEnough = best && best.held >= (headed.length > 0 ? 1 : FEWEST_LINKS) && best.held >= best.broken
    if (isEnough) return { column, unbroken: best.broken === 0 }
  }
  return undefined
}

function linksOf(rows: readonly Row[], balance: Column, moving: readonly Column[], words: Vocabulary) {
  const outgoing = moving.map(({ heading }) => says(heading, words.outgoing_heading))
  const links = { held: 0, broken: 0 }
  let before: number | undefined
  let moved = 0
  for (const row of rows) {
    for (const [at, column] of moving.entries()) {
      const pence = toPence(amountIn(row, column) ?? 0)
      moved += outgoing[at] ? -Math.abs(pence) : pence
    }
    const pounds = amountIn(row, balance)
    if (pounds === undefined) continue
    const after = toPence(pounds)
    // Signs are not compared, since an export may show money out, or an overdraft, without one.
    const follows = before !== undefined && Math.abs(after - before) === Math.abs(moved)
    if (before !== undefined && (moved !== 0 || !follows)) links[follows ? 'held' : 'broken']++
    before = after
    moved = 0
  }
  return links
}
