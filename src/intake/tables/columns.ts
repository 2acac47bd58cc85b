import { says } from '../recognition/spans.js'
import { isDated, isNumber, isPlainlyMoney, readNumberedDay } from './cells.js'
import { type Table, type Vocabulary, widthOf } from './table.js'

export interface Column {
  readonly at: number
  /** It is empty if the column has none. */
  readonly heading: string
  /** A `numbered_dates` column holds dates as plain numbers, such as 20240415 or 45397. */
  readonly holds: 'dates' | 'numbered_dates' | 'amounts' | 'text'
}

/** What a column holds is judged from this many of its filled cells. */
const CELLS_SAMPLED = 200
const LONGEST_WHOLE_AMOUNT = 6

/** Tells what each column holds from its cells. A heading decides only where a plain number could be several things. */
export function columnsOf({ headings, rows }: Table, words: Vocabulary): Column[] {
  const width = Math.max(headings.length, widthOf(rows))
  const samples = Array.from({ length: width }, (): string[] => [])
  for (const { cells } of rows) {
    if (!cells.some(isNumber)) continue
    for (const [at, cell] of cells.entries()) {
      const sample = samples[at] ?? []
      if (/[\p{L}\d]/u.test(cell) && sample.length < CELLS_SAMPLED) sample.push(cell)
    }
  }
  const most = (at: number, is: (cell: string) => unknown) => {
    const sample = samples[at] ?? []
    return sample.length > 0 && sample.filter(is).length >= sample.length / 2
  }
  const hasDates = samples.some((_, at) => most(at, (cell) => !isNumber(cell) && isDated(cell)))
  const hasMoney = samples.some((_, at) => most(at, isPlainlyMoney))

  function contentOf(at: number, heading: string): Column['holds'] {
    if (most(at, (cell) => !isNumber(cell) && isDated(cell))) return 'dates'
    const isDateHeading = heading ? /date|day|month|time/i.test(heading) : !hasDates && at === 0
    if (isDateHeading && most(at, readNumberedDay)) return 'numbered_dates'
    if (!most(at, isNumber) || says(heading, words.not_amount_headings)) return 'text'
    if (most(at, isPlainlyMoney) || says(heading, words.amount_headings)) return 'amounts'
    // A policy that lists the headings of counts and references leaves a short number under any other to be money.
    if (heading && words.not_amount_headings && most(at, (cell) => cell.length <= LONGEST_WHOLE_AMOUNT))
      return 'amounts'
    // With nothing else to go by, a row's last whole number is its amount, and an earlier one is a count.
    const isLastNumber = !samples.some((_, other) => other > at && most(other, isNumber))
    return !hasMoney && isLastNumber && at > 0 ? 'amounts' : 'text'
  }
  return samples.map((_, at) => ({
    at,
    heading: headings[at] ?? '',
    holds: contentOf(at, headings[at] ?? ''),
  }))
}

export const holdsDates = ({ holds }: Column): boolean => holds === 'dates' || holds === 'numbered_dates'

/** The column that dates each entry: the fullest, and of those that are nearly as full, the best headed. */
export function dateColumnOf(
  { rows }: Table,
  columns: readonly Column[],
  words: Vocabulary,
): Column | undefined {
  const { date_headings: best = [], other_date_headings: others } = words
  const candidates = columns.filter(holdsDates).map((column) => {
    const filled = rows.flatMap(({ cells }) => cells[column.at] || [])
    const rank = best.findIndex((heading) => says(column.heading, heading))
    const demoted = says(column.heading, others) && rank !== 0
    return {
      column,
      filled: filled.length,
      // A column that repeats one date, such as the day of an export, dates no entry.
      isConstant: filled.length > 2 && new Set(filled).size === 1,
      rank: demoted ? best.length + 1 : rank < 0 ? best.length : rank,
    }
  })
  const fullest = Math.max(0, ...candidates.map(({ filled }) => filled))
  return candidates
    .filter(({ filled }) => filled >= 0.6 * fullest)
    .sort((a, b) => Number(a.isConstant) - Number(b.isConstant) || a.rank - b.rank)[0]?.column
}
