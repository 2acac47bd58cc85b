import type { Path } from '../../values/tree.js'
import type { Condition } from '../conditions/condition.js'
import type { DocumentKind, EvidenceItem, Policy, Schedule } from '../policy.js'
import { nameOfItem, pathOf, pathOfItem } from './paths.js'

/** A condition, and the place that it has in a policy. */
export interface ConditionUse {
  /** Such as `SA102/P11D condition`. */
  readonly name: string
  readonly path: Path
  readonly condition: Condition
}

export function conditionsOf(policy: Policy): ConditionUse[] {
  const uses: ConditionUse[] = []
  mapConditions(policy, (use) => {
    uses.push(use)
    return use.condition
  })
  return uses
}

/** A copy of the policy with each condition of its kinds, facts, triggers and items replaced. */
export function mapConditions(policy: Policy, replace: (use: ConditionUse) => Condition): Policy {
  const at = (owner: string, path: Path, key: string, condition: Condition | undefined) =>
    condition && replace({ name: `${owner} ${key}`, path: [...path, key], condition })

  const kinds = new Map(
    [...policy.kinds].map(([id, kind]): [string, DocumentKind] => {
      const countsWhen = at(id, pathOf(policy, 'document_kinds', id), 'counts_when', kind.countsWhen)
      return [id, { ...kind, countsWhen }]
    }),
  )
  const copyOf = (kind: DocumentKind) => kinds.get(kind.id) ?? kind

  function mapItem(item: EvidenceItem): EvidenceItem {
    const [name, path] = [nameOfItem(item), pathOfItem(policy, item)]
    return {
      ...item,
      kind: copyOf(item.kind),
      alternatives: item.alternatives.map(copyOf),
      condition: at(name, path, 'condition', item.condition),
      unless: at(name, path, 'unless', item.unless),
      askFirst: item.askFirst && {
        ...item.askFirst,
        when: replace({
          name: `${name} ask_first`,
          path: [...path, 'ask_first', 'when'],
          condition: item.askFirst.when,
        }),
      },
      boxesWhen: item.boxesWhen.map(({ when, boxes }, index) => ({
        when: replace({
          name: `${name} boxes_when`,
          path: [...path, 'boxes_when', index, 'when'],
          condition: when,
        }),
        boxes,
      })),
    }
  }

  const schedules = policy.schedules.map(({ trigger, items, ...schedule }): Schedule => {
    const path = pathOf(policy, 'triggers', schedule.id)
    const when = at(schedule.id, path, 'when', trigger.when)
    const unless = at(schedule.id, path, 'unless', trigger.unless)
    return { ...schedule, trigger: { ...trigger, when, unless }, items: items.map(mapItem) }
  })
  const promptedFacts = policy.promptedFacts.map(({ fact, when }) => {
    const path = [...pathOf(policy, 'facts', fact.id), 'ask_when']
    return { fact, when: replace({ name: `${fact.id} ask_when`, path, condition: when }) }
  })
  return { ...policy, kinds, schedules, promptedFacts }
}
