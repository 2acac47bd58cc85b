import { daysBetween } from '../../values/day.js'
import { readWhen } from './cells.js'

export type DateOrder = 'day_first' | 'month_first' | 'unclear'

const ALL_FIGURES = /^(\d{1,2})[-/.](\d{1,2})(?:[-/.](\d{4}|\d\d))?(?![\d.,])/

/**
 * Tells whether dates that are all figures have their day or their month first. A date such as 04/16
 * proves it. With no proof the day comes first, as is usual here, unless the other order makes
 * better sense of `column` or the issuer is known to use it.
 */
export function dateOrderOf(
  column: readonly string[],
  others: readonly string[],
  oftenMonthFirst: boolean,
): DateOrder {
  const dates = column.filter((cell) => ALL_FIGURES.test(cell))
  if (looksYearFirst(dates)) return 'unclear'
  const proof = proofIn(dates) ?? proofIn(others)
  if (proof === 'day_first' || (proof === 'unclear' && dates.length > 0)) return proof
  if (dates.length === 0) return proof === 'month_first' ? proof : 'day_first'
  const twoWay = dates.filter((cell) => readWhen(cell) && readWhen(cell, true))
  const [dayFirst, monthFirst] = [senseOf(twoWay, false), senseOf(twoWay, true)]
  const isBetter = (a: Sense, b: Sense) => a.turns < b.turns || (a.turns === b.turns && a.months > b.months)
  // One slip of the keys in a day-first column would otherwise pass for proof.
  if (proof) return dates.length - twoWay.length === 1 && isBetter(dayFirst, monthFirst) ? 'unclear' : proof
  const differs = twoWay.some((cell) => readWhen(cell)?.day !== readWhen(cell, true)?.day)
  return differs && (oftenMonthFirst || isBetter(monthFirst, dayFirst)) ? 'unclear' : 'day_first'
}

function proofIn(cells: readonly string[]): DateOrder | undefined {
  const dates = cells.filter((cell) => ALL_FIGURES.test(cell))
  const only = (monthFirst: boolean) =>
    dates.some((cell) => readWhen(cell, monthFirst) && !readWhen(cell, !monthFirst))
  if (only(false)) return only(true) ? 'unclear' : 'day_first'
  return only(true) ? 'month_first' : undefined
}

/** Read in the wrong order, a list turns back on itself more often, or bunches into fewer months. */
interface Sense {
  readonly turns: number
  readonly months: number
}

function senseOf(cells: readonly string[], monthFirst: boolean): Sense {
  const whens = cells.flatMap((cell) => readWhen(cell, monthFirst) ?? [])
  const days = whens.filter(({ lacksYear }) => !lacksYear).map(({ day }) => day)
  const steps = days.slice(1).map((day, at) => Math.sign(daysBetween(days[at] ?? day, day)))
  const count = (sign: number) => steps.filter((step) => step === sign).length
  return {
    turns: Math.min(count(1), count(-1)),
    months: new Set(whens.map(({ day }) => day.slice(0, 7))).size,
  }
}

/** No list of a year's entries runs over this many years. */
const MOST_YEARS = 6

/** In `24-04-15` the year comes first, and read day first such a column seems to run over decades. */
function looksYearFirst(dates: readonly string[]): boolean {
  const parts = dates.map((cell) => ALL_FIGURES.exec(cell) ?? []).filter((each) => each[3]?.length === 2)
  const distinct = (at: number) => new Set(parts.map((each) => each[at])).size
  return distinct(3) > MOST_YEARS && distinct(1) < distinct(3)
}
