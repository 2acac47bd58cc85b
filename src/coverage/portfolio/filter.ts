import { invalidInput } from '../../errors.js'
import { nameOfItem } from '../../policy/analysis/paths.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import { matcherOf } from '../case-file/search.js'
import { groupsOf, type ReadinessGroup } from '../readiness/task.js'
import type { OverallStatus } from '../report.js'
import type { Summary } from './summary.js'

/** A taxpayer must pass every part that is given. */
export interface SummaryFilter {
  /** Words that are each in the id, name, UTR or NI number. */
  readonly search?: string
  /** Any of these. With `schedule`, it is that schedule's status, as in the totals. */
  readonly status?: readonly OverallStatus[]
  /** The taxpayer must be in one of these groups. */
  readonly readiness?: readonly ReadinessGroup[]
  readonly schedule?: string
  /** An item with something to chase, such as `SA102/P60`. */
  readonly gap?: string
  /** Whether a paper is missing, as opposed to here and in doubt. With `gap`, it is that item's paper. */
  readonly missing?: boolean
  /** Whether a gap has a proposed waiver for staff to decide. */
  readonly waiverProposed?: boolean
}

/** @throws GatewayError `invalid-input` for a name that the policy lacks, which would quietly match nobody. */
export function compileFilter(policy: Policy, filter: SummaryFilter): (summary: Summary) => boolean {
  const schedules = policy.schedules
  const items = schedules.flatMap(({ items }) => items)
  const schedule = lookUp('schedule', filter.schedule, schedules, ({ id }) => id)
  const item = lookUp('gap', filter.gap, items, nameOfItem)
  const matches = filter.search?.trim() ? matcherOf(filter.search) : undefined

  return (summary) => {
    const judged = schedule ? summary.schedules.find((each) => each.schedule === schedule) : summary
    if (!judged || (filter.status?.length && !filter.status.includes(judged.status))) return false
    const { readiness } = filter
    if (readiness?.length && !groupsOf(summary).some((group) => readiness.includes(group))) return false
    const gaps = item ? summary.gapItems.filter((each) => each.item === item) : summary.gapItems
    if (item && gaps.length === 0) return false
    const { missing } = filter
    if (missing !== undefined && missing !== gaps.some(({ status }) => status === 'missing')) return false
    if (filter.waiverProposed !== undefined && filter.waiverProposed !== summary.waiverProposed) return false
    return !matches || matches(summary.searchText)
  }
}

function lookUp<T>(
  field: string,
  given: string | undefined,
  known: readonly T[],
  nameOf: (each: T) => string,
) {
  if (given === undefined) return undefined
  const names = known.map(nameOf)
  const found = known[names.indexOf(given)]
  if (found) return found
  // People name a paper without its schedule.
  const meant = suggest(given, names) ?? names.find((name) => name.endsWith(`/${given}`))
  const message = meant
    ? `the policy has no ${quote(given)}. Did you mean "${meant}"?`
    : `expected an id such as "${names[0]}", got ${quote(given)}`
  throw invalidInput('The filter', [{ field, message }])
}
