import { GatewayError } from '../../../errors.js'
import { POLICY_AREAS, type PolicyChange } from '../../../policy/analysis/diff.js'
import { readNewestFirst } from '../../../service/plumbing/page.js'
import {
  comparePolicies,
  listPolicyVersions,
  type PolicyChoice,
} from '../../../service/policy/compare-policies.js'
import type { PolicyVersion } from '../../../store/ledger/policy-versions.js'
import { builder, defineEnum } from '../../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../../connection.js'

const ChangeType = defineEnum<PolicyChange['change']>('PolicyChangeType', 'How a part of a policy differs.', {
  added: 'Only the second policy has it.',
  removed: 'Only the first policy has it.',
  changed: 'Both have it, and one field differs.',
})

export const PolicyChangeType = builder.objectRef<PolicyChange>('PolicyChange').implement({
  description: 'One difference in effect between two policies.',
  fields: (t) => ({
    change: t.expose('change', { type: ChangeType, description: 'How it differs.' }),
    area: t.exposeString('area', { description: `One of: ${POLICY_AREAS.join(', ')}.` }),
    id: t.exposeID('id', { description: 'Such as `SA105/FHLOccupancyLog` or `min_ocr_confidence`.' }),
    field: t.exposeString('field', { nullable: true, description: 'What changed, such as `condition`.' }),
    before: t.exposeString('before', {
      nullable: true,
      description: "The field's value in the first policy.",
    }),
    after: t.exposeString('after', { nullable: true, description: 'Its value in the second.' }),
  }),
})

const PolicyChoiceInput = builder.inputType('PolicyChoiceInput', {
  description: 'A policy: give `taxYear` or `hash`.',
  fields: (t) => ({
    taxYear: t.field({ type: 'TaxYear', description: 'The policy now in force for this year.' }),
    baseline: t.boolean({ description: "With `taxYear`: leave out the tenant's overlay and flags." }),
    hash: t.string({ description: 'A stored version. Its first 7 digits will do.' }),
  }),
})

function choiceOf(
  side: string,
  { taxYear, baseline, hash }: typeof PolicyChoiceInput.$inferInput,
): PolicyChoice {
  if (taxYear && !hash) return { taxYear, baseline: baseline ?? false }
  if (hash && !taxYear && !baseline) return { hash }
  throw new GatewayError('invalid-input', `${side}: expected either taxYear, or hash alone`)
}

const PolicyVersionType = builder.objectRef<PolicyVersion>('PolicyVersion').implement({
  description: 'A policy that has been in force.',
  fields: (t) => ({
    hash: t.exposeString('hash', { description: 'As the audit names it.' }),
    taxYear: t.expose('taxYear', { type: 'TaxYear', description: 'The year it is for.' }),
    version: t.exposeString('version', { description: 'As its authors numbered it.' }),
    shared: t.boolean({
      description: "False if it is the tenant's own.",
      resolve: ({ tenant }) => tenant === null,
    }),
    sourceFiles: t.exposeStringList('sourceFiles', { description: 'The files merged, in order.' }),
    compiledAt: t.expose('compiledAt', { type: 'DateTime', description: 'When it came into force.' }),
  }),
})

const PolicyVersionConnection = defineConnection('PolicyVersion', PolicyVersionType, ({ id }) => String(id))

builder.queryFields((t) => ({
  policyDiff: t.field({
    type: [PolicyChangeType],
    description: 'Compares two years, the overlay with the baseline, or stored versions. For staff.',
    args: {
      from: t.arg({ type: PolicyChoiceInput, required: true, description: 'The first policy.' }),
      to: t.arg({ type: PolicyChoiceInput, required: true, description: 'The second.' }),
    },
    resolve: (_, { from, to }, context) =>
      comparePolicies(context, choiceOf('from', from), choiceOf('to', to)),
  }),
  policyVersions: t.field({
    type: PolicyVersionConnection,
    description: "The shared versions and the tenant's own, newest first. For staff.",
    args: pageArgs(t.arg),
    resolve: (_, args, context) =>
      readNewestFirst(
        pageRequest(args),
        async ({ before = Number.POSITIVE_INFINITY }) =>
          (await listPolicyVersions(context)).filter(({ id }) => id < before),
        async () => (await listPolicyVersions(context)).length,
      ),
  }),
}))
