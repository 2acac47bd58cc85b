import type { Deadline } from '../../policy/format/policy.js'
import type { Policy } from '../../policy/policy.js'
import { readCurrentPolicy, readPolicies, readPolicy } from '../../service/policy/read-policy.js'
import { builder } from '../builder.js'
import { boxNodes } from '../nodes.js'

export const DeadlineType = builder.objectRef<Deadline>('Deadline').implement({
  description: 'A date by which something is due.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its name in the policy.' }),
    label: t.exposeString('label', { description: 'What is due.' }),
    date: t.expose('date', { type: 'Date', description: 'The last day.' }),
    filing: t.exposeBoolean('filing', { description: 'Whether clients are chased against this one.' }),
  }),
})

export const ParameterType = builder.objectRef<{ policy: Policy; id: string; label: string; basis?: string }>(
  'Parameter',
)

ParameterType.implement({
  description: 'A threshold or allowance that conditions compare with.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its name in conditions.' }),
    label: t.exposeString('label', { description: 'What it is.' }),
    value: t.float({
      nullable: true,
      description: 'The value in force in this year, if one is.',
      resolve: ({ policy, id }) => policy.parameters.get(id),
    }),
    basis: t.exposeString('basis', { nullable: true, description: 'Where the figure comes from.' }),
  }),
})

builder.objectType('Policy', {
  description: "The rules for one tax year, with the tenant's overlay merged in.",
  fields: (t) => ({
    taxYear: t.expose('taxYear', { type: 'TaxYear', description: 'The year it is for.' }),
    period: t.expose('year', { type: 'Period', description: 'The days of that year.' }),
    version: t.string({ description: 'As its authors numbered it.', resolve: (p) => p.definition.version }),
    jurisdiction: t.string({ description: 'Such as `UK`.', resolve: (p) => p.definition.jurisdiction }),
    hash: t.exposeString('hash', { description: 'SHA-256 of all that went into it. The audit names it.' }),
    sourceFiles: t.exposeStringList('sourceFiles', { description: 'The files merged, in order.' }),
    deadlines: t.field({
      type: [DeadlineType],
      description: "The year's deadlines.",
      resolve: (policy) => policy.definition.deadlines,
    }),
    parameters: t.field({
      type: [ParameterType],
      description: 'Its thresholds and allowances.',
      resolve: (policy) => policy.definition.parameters.map((parameter) => ({ ...parameter, policy })),
    }),
    facts: t.field({
      type: ['Fact'],
      description: 'The facts that conditions can read.',
      resolve: (policy) => [...policy.facts.values()],
    }),
    sourceTypes: t.field({
      type: ['SourceType'],
      description: 'The types that a source can have.',
      resolve: (policy) => [...policy.sourceTypes.values()],
    }),
    schedules: t.field({
      type: ['Schedule'],
      description: 'Every schedule, in order of id.',
      resolve: (policy) => policy.schedules.map((schedule) => ({ policy, schedule })),
    }),
    schedule: t.field({
      type: 'Schedule',
      nullable: true,
      description: 'One schedule, or null if the policy has no such.',
      args: { id: t.arg.id({ required: true, description: 'Such as `SA105`.' }) },
      resolve: (policy, { id }) => {
        const schedule = policy.schedules.find((candidate) => candidate.id === id)
        return schedule && { policy, schedule }
      },
    }),
    documentKinds: t.field({
      type: ['DocumentKind'],
      description: 'Every kind of document that it knows.',
      resolve: (policy) => Array.from(policy.kinds.values(), (kind) => ({ policy, kind })),
    }),
    documentKind: t.field({
      type: 'DocumentKind',
      nullable: true,
      description: 'One kind of document, or null if the policy has no such.',
      args: { id: t.arg.id({ required: true, description: 'Such as `P60`.' }) },
      resolve: (policy, { id }) => {
        const kind = policy.kinds.get(id)
        return kind && { policy, kind }
      },
    }),
    boxes: t.field({
      type: ['FormBox'],
      description: "The year's form boxes.",
      resolve: (policy) => boxNodes(policy, [...policy.boxes.values()]),
    }),
    box: t.field({
      type: 'FormBox',
      nullable: true,
      description: "One box, or null if this year's forms have no such.",
      args: { id: t.arg.id({ required: true, description: 'Such as `SA102_b1`.' }) },
      resolve: (policy, { id }) => {
        const box = policy.boxes.get(id)
        return box && { policy, box }
      },
    }),
  }),
})

builder.queryFields((t) => ({
  policy: t.field({
    type: 'Policy',
    description: 'The policy in force for a year. Fails with `unknown-tax-year` for a year that has none.',
    args: { taxYear: t.arg({ type: 'TaxYear', description: 'Left out, the latest year that has ended.' }) },
    resolve: (_, { taxYear }, context) =>
      taxYear ? readPolicy(context, taxYear) : readCurrentPolicy(context),
  }),
  policies: t.field({
    type: ['Policy'],
    description: 'The policy of each year that has one, oldest first.',
    resolve: (_, __, context) => readPolicies(context),
  }),
}))
