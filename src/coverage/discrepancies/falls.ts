import type { ReadinessRules } from '../../policy/format/comparison.js'
import type { Policy } from '../../policy/policy.js'
import { digestOf } from '../case-file/entry-ids.js'
import { type CaseFile, CLIENT } from '../case-file/format.js'
import { type CaseIndex, indexCase } from '../case-index/case-index.js'
import type { CaseLine } from '../case-index/sources.js'
import { isOptional, scheduleNeeds } from '../needs.js'
import type { Difference } from './discrepancy.js'
import { withAmounts } from './supply.js'

interface Fall {
  readonly line: CaseLine
  readonly amount: number
  readonly previous: number
}

/**
 * A client's amount that fell sharply, or far enough to make last year's papers unnecessary, waits for
 * staff. One that verified papers bear out is among the `confirmed`, and does not.
 */
export function fallsSinceLastYear(
  policy: Policy,
  rules: ReadinessRules,
  file: CaseFile,
  index: CaseIndex,
  confirmed: readonly CaseLine[] | undefined,
): Difference[] {
  const falls: Fall[] = []
  const note = (line: CaseLine) => {
    const { amount, previous_amount: previous, stated_by } = line.entry ?? {}
    if (stated_by !== CLIENT || amount === undefined || previous === undefined) return
    if (previous > 0 && amount < previous && !confirmed?.includes(line))
      falls.push({ line, amount, previous })
  }
  for (const line of index.taxpayer.income) note(line)
  for (const line of index.taxpayer.expenses) note(line)
  if (falls.length === 0) return []

  const isSharp = ({ amount, previous }: Fall) => amount < previous * rules.least_part_of_last_year
  // A file that was rolled forward lists last year's needs, and the answer that removes one is held already.
  const slight = file.last_year ? [] : falls.filter((fall) => !isSharp(fall))
  const removing = removingWork(policy, file, index, slight)
  const twins = new Map<string, number>()
  return falls
    .filter((fall) => isSharp(fall) || removing.includes(fall))
    .map(({ line, amount, previous }) => {
      const { list, name, source, entry } = line
      const key = entry?.id ?? entry?.account
      const id = `last-year:${list}:${name}${key ? `:${digestOf(key)}` : ''}${source ? `@${source.id}` : ''}`
      const nth = (twins.get(id) ?? 0) + 1
      twins.set(id, nth)
      return {
        id: nth > 1 ? `${id}#${nth}` : id,
        cause: 'below_last_year',
        source: source?.source,
        subject: { list, name, account: entry?.account },
        lines: [line],
        stated: amount,
        compared: previous,
        documents: [],
        boxIds: [],
      }
    })
}

/**
 * Gives the falls without which more papers would be needed. They are all undone at once, to bound the
 * work, so where no fall is at a source that lost a paper, each is taken to have had a part in it.
 */
function removingWork(
  policy: Policy,
  file: CaseFile,
  index: CaseIndex,
  falls: readonly Fall[],
): readonly Fall[] {
  if (falls.length === 0) return falls
  const undone = falls.map(({ line, previous }) => ({ line, amount: previous }))
  const needed = papersNeeded(policy, index)
  const before = papersNeeded(policy, indexCase(policy, withAmounts(file, undone)))
  const losers = new Set([...before].filter(([key]) => !needed.has(key)).map(([, sourceId]) => sourceId))
  if (losers.size === 0) return []
  const own = falls.filter(({ line }) => losers.has(line.source?.id))
  return own.length > 0 ? own : falls
}

/** Maps each needed paper of each schedule to the id of its source. */
function papersNeeded(policy: Policy, index: CaseIndex): Map<string, string | undefined> {
  const needs = policy.schedules.flatMap((schedule) => scheduleNeeds(policy, schedule, index).needs)
  return new Map(
    needs
      .filter((need) => !isOptional(need))
      .map(({ item, subject: { source } }) => [`${item.ruleId}@${source?.id}`, source?.id]),
  )
}
