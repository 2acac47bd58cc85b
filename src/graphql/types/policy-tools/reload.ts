import type { PolicyStatus } from '../../../policy/live/live-policies.js'
import type { Policy } from '../../../policy/policy.js'
import { readIdleParts } from '../../../service/policy/read-idle-parts.js'
import { readPolicyStatus, reloadPolicy } from '../../../service/policy/reload-policy.js'
import { builder } from '../../builder.js'
import { definePayload, mutate } from '../../payload.js'
import { DiagnosticType } from './origin.js'

const PolicyStatusType = builder.objectRef<PolicyStatus>('PolicyStatus').implement({
  description: "Whether the policy in force is the one in the folder, for the caller's tenant.",
  fields: (t) => ({
    loadedAt: t.expose('loadedAt', {
      type: 'DateTime',
      description: 'When this replica took in the policy that is in force. A refused edit does not move it.',
    }),
    flags: t.exposeStringList('flags', { description: 'The feature flags that are on.' }),
    warnings: t.field({
      type: [DiagnosticType],
      description:
        'What has no effect in the folder as it was last taken in: a file that nothing reads, or a parameter that no rule uses.',
      resolve: (_, __, context) => readIdleParts(context),
    }),
    errors: t.expose('errors', {
      type: [DiagnosticType],
      description:
        'Why the files as they now are were refused, leaving the last good policy. Empty if they were not.',
    }),
  }),
})

builder.queryField('policyStatus', (t) =>
  t.field({
    type: PolicyStatusType,
    description: 'How the last reload went. For staff.',
    resolve: (_, __, context) => readPolicyStatus(context),
  }),
)

const ReloadedType = builder
  .objectRef<{ status: PolicyStatus; policies: Policy[] }>('ReloadedPolicy')
  .implement({
    description: 'The policy in force after a reload.',
    fields: (t) => ({
      status: t.expose('status', {
        type: PolicyStatusType,
        description: 'When it was loaded, and with which flags.',
      }),
      policies: t.expose('policies', { type: ['Policy'], description: 'Each year, oldest first.' }),
    }),
  })

const ReloadPolicyPayload = definePayload('ReloadPolicy', {
  field: 'reloaded',
  type: ReloadedType,
  description: 'What is now in force.',
})

builder.mutationField('reloadPolicy', (t) =>
  t.field({
    type: ReloadPolicyPayload,
    description:
      'Reads the policy folder again, on every replica. If it is broken the last good policy stays, ' +
      'and each fault is a user error. Needs `admin`.',
    resolve: (_, __, context) =>
      mutate(context, async () => ({
        policies: await reloadPolicy(context),
        status: readPolicyStatus(context),
      })),
  }),
)
