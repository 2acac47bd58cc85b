import { removeDocument, setDocument } from '../../../service/casework/documents.js'
import { assignDocument, replaceDocument } from '../../../service/casework/review-documents.js'
import { correctionFields, documentIdField } from './document-fields.js'
import { defineCasework, type InputFields } from './mutation.js'
import './proposed-reading.js'

defineCasework('setDocument', {
  description:
    'Records a document that is kept elsewhere, or corrects the one with this id. A field left out stays; null clears it. A change to its kind, dates or figures undoes `verifyDocument`. For staff.',
  fields: (t: InputFields) => ({
    documentId: documentIdField(t),
    kind: t.id({ description: 'Such as `P60`. Needed for a new document.' }),
    ...correctionFields(t),
    pages: t.intList({ description: 'The pages that hold the evidence.' }),
    ocrConfidence: t.float({ description: 'How well its text was read, from 0 to 1.' }),
    extractConfidence: t.float({ description: 'How sure its figures are, from 0 to 1.' }),
  }),
  run: setDocument,
})

defineCasework('assignDocument', {
  description: 'Says which sources a document is for. For staff.',
  fields: (t: InputFields) => ({
    documentId: documentIdField(t),
    sourceIds: t.idList({ required: true, description: 'In place of those that it named.' }),
  }),
  run: assignDocument,
})

defineCasework('replaceDocument', {
  description: "Makes one document on file take another's place, as a corrected P60 does. For staff.",
  fields: (t: InputFields) => ({
    documentId: t.id({ required: true, description: 'The document that is replaced.' }),
    replacementId: t.id({ required: true, description: 'The one that replaces it.' }),
  }),
  run: replaceDocument,
})

defineCasework('removeDocument', {
  description: 'Takes out a document that was put in the wrong case file. For staff.',
  fields: (t: InputFields) => ({ documentId: documentIdField(t) }),
  run: removeDocument,
})
