import { z } from 'zod'
import { caseFileFormat } from '../../coverage/case-file/format.js'
import { OVERALL_STATUSES } from '../../coverage/report.js'
import type { CaseworkResult } from '../../service/casework/casework.js'
import { rejectDocument, reopenDocument, reviewDocument } from '../../service/casework/review-documents.js'
import { dayField, idField, poundsField, taxYearField } from '../../values/fields.js'
import { restRoute } from './rest-route.js'

const documentKey = { taxpayer_id: idField, tax_year: taxYearField, doc_id: idField }
const by = z.string().optional().describe('A name to record beside the caller.')

const verdictFormat = z.object({
  document: caseFileFormat.shape.documents.unwrap().element.optional(),
  changed: z.boolean(),
  overall_status: z.enum(OVERALL_STATUSES),
  met: z.boolean().optional().describe('After a review: whether it counts, and its requirements are met.'),
  lacking: z.array(z.string()).optional().describe('After a review: what is still in the way.'),
})

export function verdictJson(
  { report, outcome, review }: CaseworkResult,
  docId: string,
): z.output<typeof verdictFormat> {
  return {
    document: report.caseFile.documents.find(({ doc_id }) => doc_id === docId),
    changed: outcome === 'changed',
    overall_status: report.status,
    met: review?.met,
    lacking: review && [...review.lacking],
  }
}

function keyOf({ taxpayer_id, tax_year, doc_id }: z.output<z.ZodObject<typeof documentKey>>) {
  return { taxpayerId: taxpayer_id, taxYear: tax_year, documentId: doc_id }
}

export const reviewRoute = restRoute({
  method: 'POST',
  path: '/v1/documents/review',
  operationId: 'reviewDocument',
  summary:
    'Corrects what a document says and verifies it. A field that is left out stays, and null clears it.',
  body: z.strictObject({
    ...documentKey,
    kind: idField.optional(),
    sources: z.array(idField).nullish(),
    stated_tax_year: taxYearField.nullish(),
    date: dayField.nullish(),
    period_start: dayField.nullish(),
    period_end: dayField.nullish(),
    issuer: z.string().nullish(),
    account: z.string().nullish(),
    values: z.record(idField, poundsField).nullish().describe('All its figures, in pounds, by box.'),
    replaces: idField.nullish().describe('The doc_id of the document that it replaces.'),
    by,
  }),
  response: verdictFormat,
  async handle({ body }, context) {
    const { kind, date, issuer, account, values } = body
    const result = await reviewDocument(context, {
      ...keyOf(body),
      ...{ kind, date, issuer, account, by: body.by },
      sourceIds: body.sources,
      statedTaxYear: body.stated_tax_year,
      periodStart: body.period_start,
      periodEnd: body.period_end,
      values: values && Object.entries(values).map(([boxId, amount]) => ({ boxId, amount })),
      replacesId: body.replaces,
    })
    return verdictJson(result, body.doc_id)
  },
})

export const rejectRoute = restRoute({
  method: 'POST',
  path: '/v1/documents/reject',
  operationId: 'rejectDocument',
  summary: 'Turns a document down, so that it counts for nothing.',
  body: z.strictObject({
    ...documentKey,
    reason: z.string().describe("Staff's private note."),
    message: z.string().optional().describe('What the next request tells the client.'),
    by,
  }),
  response: verdictFormat,
  async handle({ body: { reason, message, by, ...key } }, context) {
    return verdictJson(await rejectDocument(context, { ...keyOf(key), reason, message, by }), key.doc_id)
  },
})

export const reopenRoute = restRoute({
  method: 'POST',
  path: '/v1/documents/reopen',
  operationId: 'reopenDocument',
  summary: 'Takes back a verification or a rejection, so that the document waits to be checked.',
  body: z.strictObject(documentKey),
  response: verdictFormat,
  handle: async ({ body }, context) => verdictJson(await reopenDocument(context, keyOf(body)), body.doc_id),
})
