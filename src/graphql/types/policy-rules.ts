import { describeCondition } from '../../policy/analysis/describe-condition.js'
import { namesRead } from '../../policy/analysis/names-read.js'
import type { Condition } from '../../policy/conditions/condition.js'
import { parseCondition } from '../../policy/conditions/parse.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { EvidenceItem, Policy } from '../../policy/policy.js'
import { builder } from '../builder.js'
import { boxNodes } from '../nodes.js'

const DerivedFactType = builder.objectRef<{ fact: Fact; words: string }>('DerivedFact').implement({
  description: 'A fact that the policy works out, and that nobody is asked.',
  fields: (t) => ({
    fact: t.expose('fact', { type: 'Fact', description: 'The fact.' }),
    words: t.exposeString('words', { description: 'When it is true, in words.' }),
  }),
})

const ConditionType = builder.objectRef<{ policy: Policy; condition: Condition }>('Condition').implement({
  description: 'A condition of the policy, for a person to read.',
  fields: (t) => ({
    text: t.string({ description: 'In the condition language.', resolve: ({ condition }) => condition.text }),
    words: t.string({
      description: "In words, with labels for ids and this year's value of each parameter.",
      resolve: ({ policy, condition }) => describeCondition(policy, condition.syntax),
    }),
    derivedFacts: t.field({
      type: [DerivedFactType],
      description: 'The derived facts that it reads, directly or through others.',
      resolve: ({ policy, condition }) =>
        [...namesRead(policy, [condition])].flatMap((name) => {
          const fact = policy.facts.get(name)
          return fact?.derive ? { fact, words: describeCondition(policy, parseCondition(fact.derive)) } : []
        }),
    }),
  }),
})

const conditionNode = (policy: Policy, condition: Condition | undefined) => condition && { policy, condition }

const ConditionalBoxesType = builder
  .objectRef<EvidenceItem['boxesWhen'][number] & { policy: Policy }>('ConditionalBoxes')
  .implement({
    description:
      'Boxes that an evidence item supports in place of its usual ones, while a condition is true.',
    fields: (t) => ({
      when: t.field({
        type: ConditionType,
        description: 'The condition.',
        resolve: ({ policy, when }) => ({ policy, condition: when }),
      }),
      boxes: t.field({
        type: ['FormBox'],
        description: 'The boxes.',
        resolve: ({ policy, boxes }) => boxNodes(policy, boxes),
      }),
    }),
  })

builder.objectFields('Schedule', (t) => ({
  neededWhen: t.field({
    type: ConditionType,
    nullable: true,
    description: "Its trigger's `when`, explained.",
    resolve: ({ policy, schedule }) => conditionNode(policy, schedule.trigger.when),
  }),
  neededUnless: t.field({
    type: ConditionType,
    nullable: true,
    description: "Its trigger's `unless`, explained.",
    resolve: ({ policy, schedule }) => conditionNode(policy, schedule.trigger.unless),
  }),
}))

builder.objectFields('EvidenceItem', (t) => ({
  neededWhen: t.field({
    type: ConditionType,
    nullable: true,
    description: 'Its `condition`, explained.',
    resolve: ({ policy, item }) => conditionNode(policy, item.condition),
  }),
  neededUnless: t.field({
    type: ConditionType,
    nullable: true,
    description: 'Its `unless`, explained.',
    resolve: ({ policy, item }) => conditionNode(policy, item.unless),
  }),
  conditionalBoxes: t.field({
    type: [ConditionalBoxesType],
    description: 'The first of these whose condition is true takes the place of `boxes`.',
    resolve: ({ policy, item }) => item.boxesWhen.map((each) => ({ ...each, policy })),
  }),
}))
