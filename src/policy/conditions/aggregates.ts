import type { Environment } from './environment.js'
import { LINE_ENTITIES } from './names.js'
import { isExact } from './range.js'
import type { Range, Truth } from './value.js'

type Filter = (row: Environment) => Truth

/** The scopes in which an aggregate's filters run: the lines in reach, or the sources of a type. */
export function rowsOf(entity: string, { taxpayer, source }: Environment): Environment[] {
  const list = LINE_ENTITIES.get(entity)
  if (list)
    return (source ?? taxpayer)[list].map((line) => ({ taxpayer, source: line.source ?? source, line }))
  return taxpayer.sources.filter(({ type }) => type === entity).map((each) => ({ taxpayer, source: each }))
}

/** An expense that could belong to several sources is a row for each of them, but it is unknown whether it counts. */
export function isOwnerUnknown({ line, source }: Environment): boolean {
  return line !== undefined && line.source !== source
}

/** Whether a row is one of those that an aggregate takes. */
export function takes(filter: Filter, row: Environment): Truth {
  const passes = filter(row)
  return passes && isOwnerUnknown(row) ? undefined : passes
}

export function exists(rows: readonly Environment[], filter: Filter): Truth {
  let result: Truth = false
  for (const row of rows) {
    const taken = takes(filter, row)
    if (taken) return true
    if (taken === undefined) result = undefined
  }
  return result
}

export function count(rows: readonly Environment[], filter: Filter): Range {
  const taken = rows.map((row) => takes(filter, row))
  return {
    low: 100 * taken.filter((truth) => truth === true).length,
    high: 100 * taken.filter((truth) => truth !== false).length,
  }
}

export function sum(rows: readonly Environment[], filter: Filter): Range {
  let low = 0
  let high = 0
  for (const row of rows) {
    const taken = takes(filter, row)
    if (taken === false || !row.line) continue
    const { amount } = row.line
    if (taken) {
      low += amount.low
      high += amount.high
      continue
    }
    // The filter may be undecided only because the amount is: `amount > 0` can add a gain, never a loss.
    const mayTake = (part: Range) =>
      isExact(amount) || filter({ ...row, line: row.line && { ...row.line, amount: part } }) !== false
    if (amount.low < 0 && mayTake({ low: amount.low, high: -1 })) low += amount.low
    if (amount.high > 0 && mayTake({ low: 1, high: amount.high })) high += amount.high
  }
  return { low, high }
}
