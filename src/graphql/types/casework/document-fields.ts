import { builder } from '../../builder.js'
import type { InputFields } from './mutation.js'

const DocumentValueInput = builder.inputType('DocumentValueInput', {
  description: 'A figure that a document gives for a form box.',
  fields: (t: InputFields) => ({
    boxId: t.id({ required: true, description: 'Such as `SA102_b1`.' }),
    amount: t.field({ type: 'Money', required: true, description: 'The figure.' }),
    page: t.int({ description: 'The page that it is on.' }),
  }),
})

export function documentIdField(t: InputFields) {
  return t.id({ required: true, description: "The document's id." })
}

/** The input fields that say what a document states. */
export function correctionFields(t: InputFields) {
  return {
    sourceIds: t.idList({ description: 'The sources that it is for.' }),
    date: t.field({ type: 'Date', description: 'When it was issued.' }),
    statedTaxYear: t.field({ type: 'TaxYear', description: 'The year it says it is for.' }),
    periodStart: t.field({ type: 'Date', description: 'The first day that it covers.' }),
    periodEnd: t.field({ type: 'Date', description: 'The last day that it covers.' }),
    issuer: t.string({ description: 'Who it says that it is from.' }),
    account: t.string({ description: 'The account or loan that it is for, where a source has several.' }),
    values: t.field({
      type: [DocumentValueInput],
      description: 'All its figures, in place of those it had.',
    }),
  }
}
