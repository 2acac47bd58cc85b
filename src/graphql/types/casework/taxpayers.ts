import { setArchived } from '../../../service/casework/archive.js'
import { rollForward } from '../../../service/casework/roll-forward.js'
import { addTaxpayer, updateTaxpayer } from '../../../service/casework/taxpayers.js'
import { builder } from '../../builder.js'
import { definePayload, mutate } from '../../payload.js'
import { defineCasework, FactInput, type InputFields } from './mutation.js'

const details = (t: InputFields) => ({
  name: t.string({ description: 'Their name.' }),
  utr: t.string({ description: 'Their Unique Taxpayer Reference. It is checked, and stored as ten digits.' }),
  niNumber: t.string({
    description: 'Their National Insurance number. It is checked, and stored with no spaces.',
  }),
  address: t.string({ description: 'Their address.' }),
  email: t.string({ description: 'The one address that their mail goes to.' }),
  phone: t.string({ description: 'Their telephone number.' }),
  salutation: t.string({ description: 'What messages call them, such as "Alex".' }),
  facts: t.field({
    type: [FactInput],
    description: 'Facts of the taxpayer. Those not listed stay as they are.',
  }),
})

defineCasework('addTaxpayer', {
  description: 'Starts a case file. Refused if there is one with other details. For staff.',
  fields: details,
  run: addTaxpayer,
})

defineCasework('updateTaxpayer', {
  description:
    "Changes a taxpayer's details for one year. A field left out stays; null clears it. For staff.",
  fields: details,
  run: updateTaxpayer,
})

defineCasework('rollForward', {
  description:
    "Starts the next year's case file from this year's continuing sources, and gives its report. One that is already there has its blanks filled, once. For staff.",
  fields: () => ({}),
  run: rollForward,
})

const ArchivePayload = definePayload('ArchiveTaxpayer', {
  field: 'taxpayer',
  type: 'Taxpayer',
  description: 'The taxpayer.',
})

builder.mutationFields((t) => {
  const archiving = (archived: boolean, description: string) =>
    t.field({
      type: ArchivePayload,
      description,
      args: { id: t.arg.id({ required: true, description: 'Such as `T-001`.' }) },
      resolve: (_, { id }, context) => mutate(context, () => setArchived(context, id, archived)),
    })
  return {
    archiveTaxpayer: archiving(
      true,
      'Takes every year of a taxpayer off the roster. Nothing is deleted. For staff.',
    ),
    restoreTaxpayer: archiving(false, 'Undoes `archiveTaxpayer`. For staff.'),
  }
})
