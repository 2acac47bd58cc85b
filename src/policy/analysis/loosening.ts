import type { Path } from '../../values/tree.js'
import type { Condition } from '../conditions/condition.js'
import type { Diagnostic } from '../diagnostic.js'
import type { EvidenceItem, Policy, Schedule } from '../policy.js'
import { formulaOf } from './logic.js'
import { nameOfItem, pathOf, pathOfItem, placeOf } from './paths.js'
import { type Formula, isSatisfiable } from './satisfiable.js'

type Loosening = readonly [Path, string]

/** The ways in which a tenant's policy asks for less than the baseline of the same year. */
export function looseningsOf(baseline: Policy, policy: Policy, overlayFile: string): Diagnostic[] {
  const pair = new Pair(baseline, policy)
  const found = [...pair.thresholds(), ...pair.kinds(), ...pair.facts(), ...pair.schedules()]
  return found.map(([path, what]) => {
    const place = placeOf(policy, path)
    // An overlay can loosen a rule without touching it, by changing a parameter or a window that the rule uses.
    const at = place.file === overlayFile ? place : { file: overlayFile, line: 1, column: 1 }
    return { ...at, message: `loosens the baseline: ${what}` }
  })
}

class Pair {
  constructor(
    private readonly baseline: Policy,
    private readonly policy: Policy,
  ) {}

  *thresholds(): Iterable<Loosening> {
    const [was, is] = [this.baseline.definition, this.policy.definition]
    for (const key of ['min_ocr_confidence', 'min_extract_confidence'] as const) {
      const [before, after] = [was.status_classifier[key], is.status_classifier[key]]
      if (after < before) yield [['status_classifier', key], `${key} falls from ${before} to ${after}`]
    }
    const limits = [
      ['validity', 'max_hole_days', was.validity.max_hole_days, is.validity.max_hole_days],
      ['conflict_rules', 'tolerance', was.conflict_rules.tolerance, is.conflict_rules.tolerance],
    ] as const
    for (const [section, key, before, after] of limits) {
      if (after > before) yield [[section, key], `${key} rises from ${before} to ${after}`]
    }
    if (!was.readiness) return
    if (!is.readiness) return yield [['readiness'], 'papers are no longer compared with stated amounts']
    for (const key of ['tolerance', 'tolerance_percent'] as const) {
      const [before, after] = [was.readiness[key], is.readiness[key]]
      if (after > before) yield [['readiness', key], `${key} rises from ${before} to ${after}`]
    }
    const [before, after] = [was.readiness.least_part_of_last_year, is.readiness.least_part_of_last_year]
    const key = 'least_part_of_last_year'
    if (after < before) yield [['readiness', key], `${key} falls from ${before} to ${after}`]
  }

  *kinds(): Iterable<Loosening> {
    for (const [id, after] of this.policy.kinds) {
      const before = this.baseline.kinds.get(id)
      if (!before) continue
      const path = pathOf(this.policy, 'document_kinds', id)
      const earlier = (after.window.from ?? '0') < (before.window.from ?? '0')
      const later = (after.window.to ?? '9') > (before.window.to ?? '9')
      if (earlier || later) yield [[...path, 'window'], `${id} is accepted over a wider window`]
      if ((after.lastDays ?? Infinity) > (before.lastDays ?? Infinity)) {
        yield [[...path, 'last_days'], `${id} is accepted from earlier in the year`]
      }
      if (canHoldWithout(holds(after.countsWhen, this.policy), holds(before.countsWhen, this.baseline))) {
        yield [[...path, 'counts_when'], `${id} may count where it did not`]
      }
    }
  }

  *facts(): Iterable<Loosening> {
    for (const [id, after] of this.policy.facts) {
      const before = this.baseline.facts.get(id)
      if (before && before.default === undefined && after.default !== undefined) {
        yield [[...pathOf(this.policy, 'facts', id), 'default'], `${id} is assumed, where it was asked`]
      } else if (before?.ask_when && !after.ask_when && after.default !== undefined) {
        yield [pathOf(this.policy, 'facts', id), `${id} is always assumed, where it was sometimes asked`]
      }
    }
  }

  *schedules(): Iterable<Loosening> {
    for (const before of this.baseline.schedules) {
      const after = this.policy.schedules.find(({ id }) => id === before.id)
      if (!after) {
        yield [['schedules'], `${before.id} is removed`]
        continue
      }
      const narrowed = canHoldWithout(fires(before, this.baseline), fires(after, this.policy))
      const hidden = after.trigger.onlyWithEvidence && !before.trigger.onlyWithEvidence
      if (narrowed || hidden || dropsType(before.trigger.per, after.trigger.per)) {
        yield [pathOf(this.policy, 'triggers', after.id), `${after.id} may not be required where it was`]
      }
      for (const item of before.items) if (item.role !== 'OPTIONAL') yield* this.item(item, after)
    }
  }

  private *item(before: EvidenceItem, schedule: Schedule): Iterable<Loosening> {
    const name = nameOfItem(before)
    const after = schedule.items.find(({ id }) => id === before.id)
    if (!after) {
      yield [[...pathOf(this.policy, 'schedules', schedule.id), 'evidence'], `${name} is removed`]
      return
    }
    const path = pathOfItem(this.policy, after)
    const narrowed = canHoldWithout(applies(before, this.baseline), applies(after, this.policy))
    if (after.role === 'OPTIONAL') yield [[...path, 'role'], `${name} becomes optional`]
    else if (narrowed || dropsType(before.per, after.per))
      yield [path, `${name} may not be needed where it was`]
    if (before.wholePeriod && !after.wholePeriod) {
      yield [[...path, 'whole_period'], `${name} need not cover the whole period`]
    }
    for (const { id } of after.alternatives) {
      if (before.alternatives.some((kind) => kind.id === id)) continue
      yield [[...path, 'acceptable_alternatives'], `${name} also accepts ${id}`]
    }
  }
}

function holds(condition: Condition | undefined, policy: Policy): Formula {
  return condition ? formulaOf(condition.syntax, policy) : true
}

function fires({ trigger }: Schedule, policy: Policy): Formula {
  return {
    all: [holds(trigger.when, policy), trigger.unless ? { not: holds(trigger.unless, policy) } : true],
  }
}

function applies({ condition, unless }: EvidenceItem, policy: Policy): Formula {
  return { all: [holds(condition, policy), unless ? { not: holds(unless, policy) } : true] }
}

function canHoldWithout(one: Formula, other: Formula): boolean {
  return JSON.stringify(one) !== JSON.stringify(other) && isSatisfiable({ all: [one, { not: other }] })
}

function dropsType(before: readonly string[], after: readonly string[]): boolean {
  return before.some((type) => !after.includes(type))
}
