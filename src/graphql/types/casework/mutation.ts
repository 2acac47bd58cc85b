import type { InputFieldBuilder, InputFieldMap, InputShapeFromFields } from '@pothos/core'
import type { Review } from '../../../coverage/casework/review.js'
import type { Report } from '../../../coverage/report.js'
import type { CaseworkRequest, CaseworkResult } from '../../../service/casework/casework.js'
import type { Context } from '../../../service/context.js'
import { builder, type SchemaTypes } from '../../builder.js'
import { documentNode, requirementNodes } from '../../nodes.js'
import { mutate, type Payload, UserErrorType } from '../../payload.js'

export type InputFields = InputFieldBuilder<SchemaTypes, 'InputObject'>

const ReviewType = builder.objectRef<Review & { report: Report }>('DocumentReview').implement({
  description: 'Where a document stands after a person has checked it.',
  fields: (t) => ({
    document: t.field({
      type: 'Document',
      description: 'The document, as corrected.',
      resolve: ({ report, document }) => documentNode(report, document),
    }),
    met: t.exposeBoolean('met', {
      description: 'Whether it counts as verified, its requirements are met and its figures agree.',
    }),
    lacking: t.exposeStringList('lacking', {
      description: 'A sentence for each thing that is still in the way. It is empty if `met` is true.',
    }),
    requirements: t.field({
      type: ['Requirement'],
      description: 'The requirements that it was weighed for.',
      resolve: ({ report, requirements }) => requirementNodes(report, requirements),
    }),
  }),
})

const CaseworkPayload = builder.objectRef<Payload<CaseworkResult>>('CaseworkPayload').implement({
  description: 'The outcome of a change to one case file.',
  fields: (t) => ({
    report: t.field({
      type: 'Report',
      nullable: true,
      description: 'The report after the change. Null on failure.',
      resolve: ({ result }) => result?.report,
    }),
    changed: t.boolean({
      description: 'False on failure, and when the case file was already as asked, as after a retry.',
      resolve: ({ result }) => result?.outcome === 'created' || result?.outcome === 'changed',
    }),
    review: t.field({
      type: ReviewType,
      nullable: true,
      description: 'What came of checking a document. It is null for a change that verifies none.',
      resolve: ({ result }) => result?.review && { ...result.review, report: result.report },
    }),
    userErrors: t.expose('userErrors', { type: [UserErrorType], description: 'Empty on success.' }),
  }),
})

export const FactInput = builder.inputType('FactInput', {
  description: 'A fact to state.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'Its name in the policy, such as `BenefitInKind`.' }),
    value: t.field({ type: 'FactValue', description: 'Null to state it no longer.' }),
  }),
})

/** The description shared by inputs that name the person who verified, rejected or waived. */
export function byField(t: InputFields) {
  return t.string({
    description: 'A name to record beside the caller, such as the person behind an API key.',
  })
}

/** Adds a mutation of one case file: its input names the case file, and its payload has the new report. */
export function defineCasework<Fields extends InputFieldMap>(
  name: string,
  options: {
    description: string
    fields: (t: InputFields) => Fields
    run: (context: Context, input: CaseworkRequest & InputShapeFromFields<Fields>) => Promise<CaseworkResult>
  },
): void {
  const type = builder.inputType(`${name.charAt(0).toUpperCase()}${name.slice(1)}Input`, {
    description: `For \`${name}\`.`,
    fields: (t): InputFieldMap => ({
      taxpayerId: t.id({ required: true, description: 'Such as `T-001`.' }),
      taxYear: t.field({ type: 'TaxYear', required: true, description: "The case file's year." }),
      ...options.fields(t),
      idempotencyKey: t.string({
        description: 'Any unique text. A repeat with the same key does nothing, whatever has happened since.',
      }),
    }),
  })
  builder.mutationField(name, (t) =>
    t.field({
      type: CaseworkPayload,
      description: options.description,
      args: { input: t.arg({ type, required: true, description: 'The case file, and the change.' }) },
      // Pothos cannot work out the shape of a type parameter.
      resolve: (_, { input }, context) => mutate(context, () => options.run(context, input as never)),
    }),
  )
}
