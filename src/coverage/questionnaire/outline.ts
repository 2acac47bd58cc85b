import type { Gate, SourceSort } from '../../policy/format/questionnaire.js'
import type { Policy } from '../../policy/policy.js'
import { factTopic, gateKey, lineTopic, type Topic, type TopicOf } from './question.js'

/** A policy's gates as trees of topics, which are the same for every client. */
export interface Outline {
  /** The gates that are asked once and lie under no other. A policy with no questionnaire has none. */
  readonly topGates: readonly TopicOf<'gate'>[]
  /** The taxpayer's facts and sorts of income that lie under no gate. */
  readonly ungated: readonly Topic[]
  /** The sorts of source that a client can add, each with its gate. */
  readonly sorts: readonly Sort[]
  readonly bySourceType: ReadonlyMap<string, SourceOutline>
}

interface Sort extends SourceSort {
  readonly sourceType: string
  readonly gate: Gate
  readonly topGate: Gate
}

interface SourceOutline {
  readonly gates: readonly TopicOf<'gate'>[]
  readonly ungated: readonly Topic[]
  readonly asksDates: boolean
}

const outlines = new WeakMap<Policy, Outline>()

export function outlineOf(policy: Policy): Outline {
  let outline = outlines.get(policy)
  if (!outline) {
    outline = makeOutline(policy)
    outlines.set(policy, outline)
  }
  return outline
}

/** A name that this policy does not declare is passed over, since another year or an overlay may have removed it. */
function makeOutline(policy: Policy): Outline {
  const gates = policy.definition.questionnaire?.gates ?? []
  const topOf = (gate: Gate): Gate => {
    const parent = gates.find(({ id }) => id === gate.under)
    return parent ? topOf(parent) : gate
  }
  const sorts = gates.flatMap((gate) =>
    gate.adds.flatMap((sort) => {
      const sourceType = policy.incomeTypes.get(sort.id)?.source_type
      return sourceType ? { ...sort, sourceType, gate, topGate: topOf(gate) } : []
    }),
  )

  /** Gives the gates of a source type, or of the taxpayer, and the topics that none of them lists. */
  const outlineFor = (type: string | undefined) => {
    const topics = topicsFor(policy, type)
    const unlisted = new Map(topics)
    const take = (key: string) => {
      unlisted.delete(key)
      return topics.get(key) ?? []
    }
    const treeOf = (gate: Gate): TopicOf<'gate'> => ({
      what: 'gate',
      key: gateKey(gate),
      gate,
      members: [
        ...gates.filter(({ under }) => under === gate.id).map(treeOf),
        ...gate.income_types.flatMap((name) => take(lineTopic('income', name).key)),
        ...gate.expense_categories.flatMap((name) => take(lineTopic('expenses', name).key)),
        ...gate.facts.flatMap((name) => take(`fact:${name}`)),
      ],
    })
    const trees = gates
      .filter(({ per, under }) => (type ? per.includes(type) : per.length === 0 && !under))
      .map(treeOf)
      .filter(({ gate, members }) => members.length > 0 || sorts.some((sort) => sort.gate === gate))
    // The sorts of income and expense that a source could have are asked only where a gate lists them.
    const ungated = [...unlisted.values()].filter(({ what }) => what === 'fact' || type === undefined)
    return { gates: trees, ungated }
  }

  const bySourceType = [...policy.sourceTypes.keys()].map((type): [string, SourceOutline] => [
    type,
    { ...outlineFor(type), asksDates: sorts.some((sort) => sort.sourceType === type && sort.ask_dates) },
  ])
  const { gates: topGates, ungated } = outlineFor(undefined)
  return { topGates, ungated, sorts, bySourceType: new Map(bySourceType) }
}

/** Gives, by key, all that can be stated of a source of this type or, with no type, of the taxpayer. */
function topicsFor(policy: Policy, type: string | undefined): Map<string, Topic> {
  const facts = [...policy.facts.values()].filter(
    ({ of, derive }) => !derive && (type ? of.includes(type) : of.length === 0),
  )
  const income = [...policy.incomeTypes.values()].filter(({ source_type }) => source_type === type)
  const expenses = type ? [...policy.expenseCategories.keys()] : []
  const topics = [
    ...income.map(({ id }) => lineTopic('income', id)),
    ...expenses.map((id) => lineTopic('expenses', id)),
    ...facts.map(factTopic),
  ]
  return new Map(topics.map((topic) => [topic.key, topic]))
}
