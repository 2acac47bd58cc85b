import {
  plainAssumptionText,
  plainFindingReason,
  plainRequirementReason,
} from '../../../coverage/wording/plain-reasons.js'
import {
  rejectDocument,
  reopenDocument,
  reviewDocument,
  verifyDocument,
} from '../../../service/casework/review-documents.js'
import { listPageImages, type PageImage } from '../../../service/intake/page-images.js'
import { builder } from '../../builder.js'
import { AssumptionType } from '../assumption.js'
import { correctionFields, documentIdField } from './document-fields.js'
import { byField, defineCasework, type InputFields } from './mutation.js'

defineCasework('reviewDocument', {
  description:
    "Corrects what a document says and verifies it, in one step. A field left out stays; null clears it. It places an unsorted paper and undoes a rejection. The payload's `review` says what is still lacking. For staff.",
  fields: (t: InputFields) => ({
    documentId: documentIdField(t),
    kind: t.id({ description: 'Such as `P60`. Needed for an unsorted paper.' }),
    ...correctionFields(t),
    replacesId: t.id({ description: 'The document that this one replaces, as a corrected P60 does.' }),
    by: byField(t),
  }),
  run: reviewDocument,
})

defineCasework('verifyDocument', {
  description:
    "Records that a person checked a document and found it good. It undoes a rejection. An undated paper becomes this year's, unless it must cover a period, which `reviewDocument` can give. The payload's `review` says what is still lacking. For staff.",
  fields: (t: InputFields) => ({ documentId: documentIdField(t), by: byField(t) }),
  run: verifyDocument,
})

defineCasework('rejectDocument', {
  description: 'Turns a document down, so that it counts for nothing. For staff.',
  fields: (t: InputFields) => ({
    documentId: documentIdField(t),
    reason: t.string({ required: true, description: 'A private note of why. The client never sees it.' }),
    message: t.string({ description: 'Words for the client, which the next request uses.' }),
    by: byField(t),
  }),
  run: rejectDocument,
})

defineCasework('reopenDocument', {
  description:
    'Takes back a verification or a rejection, so that the document waits to be checked. For staff.',
  fields: (t: InputFields) => ({ documentId: documentIdField(t) }),
  run: reopenDocument,
})

const PageImageType = builder.objectRef<PageImage>('PageImage').implement({
  description: "One page of a document's file, as a picture that a browser can show.",
  fields: (t) => ({
    page: t.exposeInt('page', { description: 'Its number, from 1.' }),
    endpoint: t.exposeString('endpoint', {
      description: "Where to get the picture, relative to the gateway's base path.",
    }),
  }),
})

builder.objectField('Document', 'pageImages', (t) =>
  t.field({
    type: [PageImageType],
    description: 'The pages of its file. It is empty for a spreadsheet, and for a file that does not open.',
    resolve: ({ caseFile, document }, _, context) => listPageImages(context, caseFile, document),
  }),
)

builder.objectField('Document', 'locked', (t) =>
  t.boolean({
    description: 'Whether its file could not be read without a password. Upload it again with one.',
    resolve: ({ document }) => document.problem === 'locked',
  }),
)

builder.objectField(AssumptionType, 'plainText', (t) =>
  t.string({
    description: 'What was assumed, in plain words with no id or condition.',
    resolve: ({ report, assumption }) => plainAssumptionText(report.policy, assumption),
  }),
)

builder.objectField('Finding', 'plainReason', (t) =>
  t.string({
    description: "Why, in plain words with no id or score, to show to staff under the document's name.",
    resolve: ({ report, finding }) => plainFindingReason(report.policy, finding),
  }),
)

builder.objectField('Requirement', 'plainReason', (t) =>
  t.string({
    nullable: true,
    description:
      'Why it has its status, in plain words with no id. It is null while its papers wait to be checked, since their findings say why.',
    resolve: ({ report, requirement }) => plainRequirementReason(report.policy, requirement),
  }),
)
