import type { Ground, Report, ScheduleDecision } from '../../coverage/report.js'
import { scheduleExplanation } from '../../coverage/wording/explanation.js'
import { scheduleReason } from '../../coverage/wording/reasons.js'
import type { Clause, FactReading } from '../../policy/conditions/condition.js'
import { builder, defineEnum } from '../builder.js'
import { sourceNode } from '../nodes.js'

const ClauseType = builder.objectRef<Clause>('Clause').implement({
  description: 'A part of a condition that decided its result.',
  fields: (t) => ({
    text: t.exposeString('text', { description: 'In the condition language.' }),
    result: t.exposeBoolean('result', { nullable: true, description: 'Null when it is unknown.' }),
    figures: t.exposeString('figures', {
      nullable: true,
      description: 'For a comparison of numbers, the same with the figures put in.',
    }),
  }),
})

const FactReadingType = builder.objectRef<FactReading>('FactReading').implement({
  description: 'A fact that a clause read.',
  fields: (t) => ({
    fact: t.expose('fact', { type: 'Fact', description: 'The fact.' }),
    value: t.expose('value', { type: 'FactValue', description: 'Its value.' }),
    assumed: t.exposeBoolean('assumed', { description: "Whether the value is the policy's default." }),
  }),
})

export const GroundType = builder.objectRef<{ report: Report; ground: Ground }>('Ground').implement({
  description: 'The clauses and facts that decided something, for one source or for the taxpayer.',
  fields: (t) => ({
    source: t.field({
      type: 'Source',
      nullable: true,
      description: 'Null when it was decided for the taxpayer.',
      resolve: ({ report, ground }) => sourceNode(report, ground.source),
    }),
    clauses: t.field({
      type: [ClauseType],
      description: 'The clauses.',
      resolve: ({ ground }) => ground.clauses,
    }),
    facts: t.field({
      type: [FactReadingType],
      description: 'The facts that they read.',
      resolve: ({ ground }) => ground.facts,
    }),
  }),
})

const OutcomeType = defineEnum<ScheduleDecision['outcome']>(
  'ScheduleOutcome',
  'Whether a schedule is needed.',
  {
    required: 'It is.',
    not_required: 'It is not.',
    undecided: 'It turns on an open question.',
  },
)

export const ScheduleDecisionType = builder
  .objectRef<{ report: Report; decision: ScheduleDecision }>('ScheduleDecision')
  .implement({
    description: 'Whether one schedule is needed, and why.',
    fields: (t) => ({
      schedule: t.field({
        type: 'Schedule',
        description: 'The schedule.',
        resolve: ({ report, decision }) => ({ policy: report.policy, schedule: decision.schedule }),
      }),
      outcome: t.field({
        type: OutcomeType,
        description: 'The decision.',
        resolve: ({ decision }) => decision.outcome,
      }),
      explanation: t.string({
        description: 'Why, in plain words that need no knowledge of the condition language.',
        resolve: ({ report, decision }) => scheduleExplanation(report.policy, decision),
      }),
      reason: t.string({
        description: 'Why, as a sentence that quotes the deciding clauses.',
        resolve: ({ report, decision }) => scheduleReason(report.policy, decision),
      }),
      grounds: t.field({
        type: [GroundType],
        description: 'Why, as data.',
        resolve: ({ report, decision }) => decision.grounds().map((ground) => ({ report, ground })),
      }),
    }),
  })
