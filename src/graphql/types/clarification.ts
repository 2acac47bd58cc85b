import type { GapCause, OptionToProvide } from '../../coverage/clarification.js'
import { isGap } from '../../coverage/report.js'
import { clarify } from '../../coverage/wording/clarify.js'
import type { Policy } from '../../policy/policy.js'
import { clarifyGap } from '../../service/checks/clarify-gap.js'
import { cite } from '../../service/guidance/cite.js'
import { uploadEndpoint } from '../../service/json/upload-endpoint.js'
import { builder, defineEnum } from '../builder.js'
import { boxNodes } from '../nodes.js'
import { definePayload, mutate } from '../payload.js'

const CauseType = defineEnum<GapCause>('GapCause', 'Why a gap is a gap, as the client would see it.', {
  missing: 'Nothing was sent.',
  missing_periods: 'Some of the days are not covered.',
  wrong_year: 'What was sent is for another year.',
  wrong_dates: 'What was sent covers other days.',
  wrong_kind: 'What was sent is another kind of paper.',
  not_applicable: 'What was sent does not serve for this source.',
  rejected: 'What was sent was turned down.',
  unreadable: 'What was sent could not be read well enough.',
  locked: 'What was sent needs a password.',
  mismatched: 'What was sent seems to be of another person or source.',
  not_final: 'What was sent is not the last of the year.',
  undated: 'What was sent shows no date.',
  unassigned: 'What was sent could belong to several sources.',
  unchecked: 'What was sent has yet to be checked.',
  conflicting: 'Two papers disagree.',
})

export const OptionType = builder
  .objectRef<OptionToProvide & { policy: Policy }>('OptionToProvide')
  .implement({
    description: 'One way to close a gap.',
    fields: (t) => ({
      label: t.exposeString('label', { description: 'For a button or a link.' }),
      kind: t.field({
        type: 'DocumentKind',
        description: 'The document to send.',
        resolve: (option) => option,
      }),
      formats: t.exposeStringList('formats', { description: 'The file formats accepted, such as `pdf`.' }),
      uploadEndpoint: t.string({
        resolve: uploadEndpoint,
        description: "Where to post the file, relative to the gateway's base path.",
      }),
    }),
  })

builder.objectType('Clarification', {
  description: 'The question to send the client about one gap.',
  fields: (t) => ({
    gap: t.field({ type: 'Requirement', description: 'The gap it is about.', resolve: (node) => node }),
    cause: t.field({
      type: CauseType,
      description: 'What chose its wording.',
      resolve: ({ clarification }) => clarification.cause,
    }),
    text: t.string({ description: 'Ready to send.', resolve: ({ clarification }) => clarification.text }),
    why: t.string({ description: 'Why it is needed.', resolve: ({ clarification }) => clarification.why }),
    blocking: t.boolean({
      description: 'Whether the gap blocks the return.',
      resolve: ({ clarification }) => clarification.blocking,
    }),
    options: t.field({
      type: [OptionType],
      description: 'What the client can send.',
      resolve: ({ report, clarification }) =>
        clarification.options.map((option) => ({ ...option, policy: report.policy })),
    }),
    boxes: t.field({
      type: ['FormBox'],
      description: 'The boxes affected.',
      resolve: ({ report, requirement }) => boxNodes(report.policy, requirement.boxes),
    }),
    citations: t.field({
      type: ['Citation'],
      description: 'Where the rule comes from.',
      resolve: ({ clarification }) => clarification.citations,
    }),
  }),
})

builder.objectFields('Requirement', (t) => ({
  question: t.field({
    type: 'Clarification',
    nullable: true,
    description: 'What to ask, or null if it is verified. Reading it records nothing; `clarify` does.',
    resolve: async ({ report, requirement, focus }, _, context) => {
      if (!isGap(requirement)) return undefined
      const citations = await cite(context, report.policy, requirement.item)
      return { report, requirement, clarification: clarify(report, requirement, { citations, focus }) }
    },
  }),
}))

const ClarifyInput = builder.inputType('ClarifyInput', {
  description: 'The gap to ask about.',
  fields: (t) => ({
    taxpayerId: t.id({ required: true, description: 'Such as `T-001`.' }),
    taxYear: t.field({ type: 'TaxYear', required: true, description: 'The year.' }),
    gapId: t.id({ required: true, description: "A requirement's id, such as `SA102/P60@acme`." }),
  }),
})

const ClarifyPayload = definePayload('Clarify', {
  field: 'question',
  type: 'Clarification',
  description: 'The question to send.',
})

builder.mutationField('clarify', (t) =>
  t.field({
    type: ClarifyPayload,
    description:
      'Writes the question for a gap, and records that it was asked. It sends nothing. Needs `write`.',
    args: { input: t.arg({ type: ClarifyInput, required: true, description: 'The gap.' }) },
    resolve: (_, { input: { gapId, ...key } }, context) =>
      mutate(context, () => clarifyGap(context, { key, gap: { gapId } })),
  }),
)
