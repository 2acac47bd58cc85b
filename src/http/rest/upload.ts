import { z } from 'zod'
import { caseFileFormat } from '../../coverage/case-file/format.js'
import { OVERALL_STATUSES, type Report } from '../../coverage/report.js'
import { requestText } from '../../coverage/wording/clarify.js'
import { findingReason } from '../../coverage/wording/reasons.js'
import { invalidInput } from '../../errors.js'
import { MEDIA_TYPES } from '../../intake/file-type.js'
import { READING_DOUBTS } from '../../intake/recognition/reading.js'
import { downloadDocument, downloadEndpoint } from '../../service/intake/download-document.js'
import {
  MOST_UPLOAD_FILES,
  type Uploaded,
  type UploadedPaper,
  uploadDocument,
} from '../../service/intake/upload-document.js'
import { idField, taxYearField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import { attachment } from '../attachment.js'
import { filesOf, formBody, readForm, withoutBlanks } from '../multipart.js'
import { json, type Route } from '../route.js'
import { jsonContent, queryParameters } from './rest-route.js'

const caseFileQuery = { taxpayer_id: idField, tax_year: taxYearField }

const uploadQuery = z.object({
  tag: idField
    .optional()
    .describe('The kind of document, such as P60. It is a hint, which the content can overrule.'),
  ...caseFileQuery,
  source: idField.optional().describe('Left out, it is told from the names on the document.'),
  one_paper: z
    .enum(['true', 'false'])
    .optional()
    .describe('Says that the photos, or the pages of a file, are all one paper.'),
})

const paperFormat = z.object({
  document: caseFileFormat.shape.documents.unwrap().element,
  duplicate: z.boolean().describe('Whether the case file held this file already.'),
  doubts: z.array(z.enum(READING_DOUBTS)).describe('Why it was not taken at its word, worst first.'),
  reason: z.string().describe('What the report made of it.'),
  download_endpoint: z.string(),
})

const uploadedFormat = paperFormat.extend({
  documents: z
    .array(paperFormat)
    .describe('Each paper that was found. The keys beside this one describe the first.'),
  skipped: z
    .array(z.object({ name: z.string(), reason: z.string() }))
    .describe('The files of an archive or a message that could not be taken.'),
  overall_status: z.enum(OVERALL_STATUSES),
  gaps: z
    .array(z.object({ gap_id: z.string(), question_text: z.string() }))
    .describe('The requirements that it was weighed for and that are still open.'),
})

function paperJson(
  report: Report,
  { document, duplicate, doubts }: UploadedPaper,
): z.output<typeof paperFormat> {
  const findings = report.findings.filter((finding) => finding.document.doc_id === document.doc_id)
  return {
    document,
    duplicate,
    doubts: [...doubts],
    reason: findings.map((finding) => findingReason(report.policy, finding)).join(' '),
    download_endpoint: downloadEndpoint(report.caseFile, document),
  }
}

export function uploadedJson(uploaded: Uploaded): z.output<typeof uploadedFormat> {
  const { document, documents, skipped, report, gaps } = uploaded
  return {
    ...paperJson(report, uploaded),
    documents: documents.map((paper) => paperJson(report, paper)),
    skipped: [...skipped],
    overall_status: report.status,
    gaps: gaps.map((gap) => ({
      gap_id: gap.id,
      question_text: requestText(report.policy, gap, { focus: document }),
    })),
  }
}

export const uploadRoute: Route = {
  method: 'POST',
  path: '/v1/ingest/upload',
  async handle({ request, query }, context) {
    const form = await readForm(request)
    const given = parseInput(
      uploadQuery,
      withoutBlanks(Object.entries(form.fields), query),
      'The query string',
    )
    if (query.has('password')) {
      const message = 'expected it as a field of the form, since proxies log a query string'
      throw invalidInput('The query string', [{ field: 'password', message }])
    }
    const [file, ...moreFiles] = filesOf(form, { most: MOST_UPLOAD_FILES })
    const uploaded = await uploadDocument(context, {
      key: { taxpayerId: given.taxpayer_id, taxYear: given.tax_year },
      kindId: given.tag,
      sourceId: given.source,
      file,
      moreFiles,
      onePaper: given.one_paper === 'true',
      password: form.fields.password || undefined,
    })
    return json(uploadedJson(uploaded))
  },
  openApi: () => ({
    operationId: 'uploadDocument',
    summary: 'Reads a PDF, CSV, XLSX, PNG or JPEG file, and adds it to a case file.',
    parameters: queryParameters(uploadQuery),
    requestBody: formBody({
      most: MOST_UPLOAD_FILES,
      orOne: true,
      fields: { password: 'Opens a locked PDF. It is not stored.' },
    }),
    responses: { 200: { description: 'It is stored.', content: jsonContent(uploadedFormat, 'output') } },
  }),
}

const downloadQuery = z.object({ doc_id: idField, ...caseFileQuery })

export const downloadRoute: Route = {
  method: 'GET',
  path: '/v1/ingest/download',
  async handle({ query }, context) {
    const given = parseInput(downloadQuery, withoutBlanks(query), 'The query string')
    const key = { taxpayerId: given.taxpayer_id, taxYear: given.tax_year }
    return attachment(await downloadDocument(context, key, given.doc_id))
  },
  openApi: () => ({
    operationId: 'downloadDocument',
    summary: "Gives a document's file, byte for byte as it was uploaded.",
    parameters: queryParameters(downloadQuery),
    responses: {
      200: {
        description: 'The file.',
        content: Object.fromEntries(Object.values(MEDIA_TYPES).map((type) => [type, {}])),
      },
    },
  }),
}
