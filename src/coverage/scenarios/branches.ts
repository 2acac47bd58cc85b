import { mapConditions } from '../../policy/analysis/conditions.js'
import { pathOf, placeOf } from '../../policy/analysis/paths.js'
import type { Policy, Schedule } from '../../policy/policy.js'
import type { Position } from '../../values/tree.js'
import type { Report } from '../report.js'

/** A trigger or condition that the scenarios did not make both true and false. */
export interface Unexercised extends Position {
  /** Such as `SA105 trigger` or `SA102/P11D condition`. */
  readonly name: string
  readonly never: readonly boolean[]
}

/**
 * Records which way each trigger and condition went. One that reads the same in several years or
 * tenants is one rule, and need only be exercised in one of them.
 */
export class Branches {
  private readonly rules = new Map<string, { name: string; at: Position; seen: Set<boolean | undefined> }>()
  private readonly watched = new Map<Policy, Policy>()

  /** The same policy, with conditions that report to this record. */
  watch(policy: Policy): Policy {
    const known = this.watched.get(policy)
    if (known) return known
    for (const schedule of policy.schedules) this.trigger(policy, schedule)
    const watched = mapConditions(policy, ({ name, path, condition }) => {
      const seen = this.rule(name, condition.text, placeOf(policy, path))
      return {
        ...condition,
        test(index) {
          const truth = condition.test(index)
          seen.add(truth)
          return truth
        },
      }
    })
    this.watched.set(policy, watched)
    return watched
  }

  recordTriggers({ policy, decisions }: Report): void {
    for (const { schedule, outcome } of decisions) {
      if (outcome !== 'undecided') this.trigger(policy, schedule).add(outcome === 'required')
    }
  }

  unexercised(): Unexercised[] {
    return [...this.rules.values()]
      .map(({ name, at, seen }) => ({
        ...at,
        name,
        never: [true, false].filter((truth) => !seen.has(truth)),
      }))
      .filter(({ never }) => never.length > 0)
  }

  private trigger(policy: Policy, { id, trigger }: Schedule): Set<boolean | undefined> {
    const text = [trigger.per, trigger.when?.text, trigger.unless?.text].join('\n')
    return this.rule(`${id} trigger`, text, placeOf(policy, pathOf(policy, 'triggers', id)))
  }

  private rule(name: string, text: string, at: Position): Set<boolean | undefined> {
    const key = `${name}\n${text}`
    const rule = this.rules.get(key) ?? { name, at, seen: new Set() }
    this.rules.set(key, rule)
    return rule.seen
  }
}
