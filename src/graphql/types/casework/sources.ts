import { removeSource, setSource } from '../../../service/casework/sources.js'
import { defineCasework, FactInput, type InputFields } from './mutation.js'

defineCasework('setSource', {
  description:
    'Adds a source, or changes the one with this id. A field left out stays; null clears it. For staff.',
  fields: (t: InputFields) => ({
    sourceId: t.id({ required: true, description: 'Your own id for it, such as `acme`.' }),
    type: t.id({ description: 'Such as `Employment`. Needed for a new source.' }),
    name: t.string({ description: 'Such as the employer, or the address of the property.' }),
    reference: t.string({ description: "The payer's own reference, such as a PAYE reference." }),
    start: t.field({ type: 'Date', description: 'Its first day.' }),
    end: t.field({ type: 'Date', description: 'Its last day.' }),
    share: t.float({ description: "The taxpayer's part of it, above 0 and at most 1." }),
    facts: t.field({
      type: [FactInput],
      description: 'Facts of the source. Those not listed stay as they are.',
    }),
  }),
  run: setSource,
})

defineCasework('removeSource', {
  description: 'Removes a source that no line, document or waiver names. For staff.',
  fields: (t: InputFields) => ({ sourceId: t.id({ required: true, description: "The source's id." }) }),
  run: removeSource,
})
