import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { Path } from '../../values/tree.js'
import type { Condition } from '../conditions/condition.js'
import type { Diagnostic } from '../diagnostic.js'
import type { Gate } from '../format/questionnaire.js'
import type { Fact } from '../format/vocabulary.js'
import type { Policy } from '../policy.js'
import { namesRead } from './names-read.js'
import { pathOf, placeOf } from './paths.js'

/**
 * Finds what the questionnaires of a folder's policies leave out or misname. An overlay that says nothing
 * of the questionnaire is not held to it: the client is asked about its defaults directly.
 */
export function gateFaultsOf(policies: readonly Policy[], isExempt: (file: string) => boolean): Diagnostic[] {
  return policies.flatMap((policy) => {
    const gates = policy.definition.questionnaire?.gates
    if (!gates) return []
    const isHeldTo = (path: Path) => !isExempt(placeOf(policy, path).file)
    const deciding = decidingFacts(policy)
    const ungated = [...policy.facts.values()].flatMap((fact) => {
      const path = [...pathOf(policy, 'facts', fact.id), 'default']
      if (fact.default === undefined || !deciding.has(fact.id) || isUnderGate(fact, gates)) return []
      const message = `the default of ${fact.id} could hide a needed paper, and no gate of the questionnaire covers it`
      return isHeldTo(path) && isHeldTo([...path.slice(0, -1), 'id'])
        ? { ...placeOf(policy, path), message }
        : []
    })
    return [...ungated, ...unknownNames(policy, gates, policies)]
  })
}

function isUnderGate({ id, of }: Fact, gates: readonly Gate[]): boolean {
  const listing = gates.filter(({ facts }) => facts.includes(id))
  if (of.length === 0) return listing.some(({ per }) => per.length === 0)
  return of.every((type) => listing.some(({ per }) => per.includes(type)))
}

/** Gives the facts that decide whether a schedule or a needed item applies, directly or through derived ones. */
function decidingFacts(policy: Policy): Set<string> {
  const conditions = policy.schedules.flatMap(({ trigger, items }): (Condition | undefined)[] => [
    trigger.when,
    trigger.unless,
    ...items.flatMap((item) => (item.role === 'OPTIONAL' ? [] : [item.condition, item.unless])),
  ])
  const implying = policy.definition.facts.flatMap((fact) => (fact.implies_source ? fact.id : []))
  return new Set([...implying, ...namesRead(policy, conditions)])
}

/** A name is unknown only if no year, tenant or flag declares it, since one list of gates serves them all. */
function unknownNames(policy: Policy, gates: readonly Gate[], policies: readonly Policy[]): Diagnostic[] {
  const check = (path: Path, name: string, declared: (each: Policy) => ReadonlyMap<string, unknown>) => {
    if (policies.some((each) => declared(each).has(name))) return []
    const suggestion = suggest(name, declared(policy).keys())
    return {
      ...placeOf(policy, ['questionnaire', ...path]),
      message: `nothing is called ${quote(name)}`,
      suggestion,
    }
  }
  return gates.flatMap((gate, at) => [
    ...gate.per.flatMap((name, nth) => check(['gates', at, 'per', nth], name, (p) => p.sourceTypes)),
    ...gate.facts.flatMap((name, nth) => check(['gates', at, 'facts', nth], name, (p) => p.facts)),
    ...gate.income_types.flatMap((name, nth) =>
      check(['gates', at, 'income_types', nth], name, (p) => p.incomeTypes),
    ),
    ...gate.expense_categories.flatMap((name, nth) =>
      check(['gates', at, 'expense_categories', nth], name, (p) => p.expenseCategories),
    ),
    ...gate.adds.flatMap((sort, nth) =>
      [sort.id, ...sort.with].flatMap((name) =>
        check(['gates', at, 'adds', nth], name, (p) => p.incomeTypes),
      ),
    ),
  ])
}
