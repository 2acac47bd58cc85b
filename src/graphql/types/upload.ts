import type { Report } from '../../coverage/report.js'
import type { Skipped } from '../../intake/containers/unpack.js'
import type { Doubt } from '../../intake/recognition/reading.js'
import { downloadEndpoint, readDocumentText } from '../../service/intake/download-document.js'
import { type Uploaded, type UploadedPaper, uploadDocument } from '../../service/intake/upload-document.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode } from '../nodes.js'
import { definePayload, mutate } from '../payload.js'
import { UPLOAD } from '../scalars.js'

builder.scalarType('Upload', UPLOAD)

const DoubtType = defineEnum<Doubt>('ReadingDoubt', 'A reason not to take an uploaded file at its word.', {
  locked: 'It needs a password.',
  damaged: 'It does not open.',
  illegible: 'Its text could not be read well enough.',
  other_kind: 'It is not the kind of document that it was sent as, nor any other, so it is unsorted.',
  blank_form: 'It is a form that has not been filled in, so it is unsorted.',
  not_evidence: "It is an offer, a quote or a return's own page, so it is unsorted.",
  other_taxpayer: "It shows another person's name or National Insurance number.",
  other_source: "It shows another source's name, reference or address.",
  unknown_source: 'It is from an employer or another payer that the case file does not list.',
  source_not_named: "It should show its source's name or reference, and does not.",
  not_final: 'It is dated too early to be the last of the year.',
  over_limit: 'It has too many pages or pixels, or took too much time or memory.',
  no_patterns: 'The policy has no patterns for its kind.',
  unrecognised: 'It has too few marks of any one kind.',
  other_format: 'The policy does not list its format for its kind.',
  figures_unclear: 'Its figures were not found, or were found twice and differ.',
  figures_disagree: 'Its figures do not add up.',
  needs_review: 'It was read, but only a person can tell that it is enough.',
  dates_unclear: 'Its year or period was not found, or could be read two ways.',
})

const PaperType = builder.objectRef<UploadedPaper & { report: Report }>('UploadedPaper').implement({
  description: 'One paper of an upload.',
  fields: (t) => ({
    document: t.field({
      type: 'Document',
      description: 'The document, with what was read from it. Its kind is `Unsorted` if none was found.',
      resolve: ({ report, document }) => documentNode(report, document),
    }),
    duplicate: t.exposeBoolean('duplicate', {
      description: 'Whether the case file held this paper already.',
    }),
    doubts: t.expose('doubts', { type: [DoubtType], description: 'Worst first.' }),
  }),
})

const SkippedType = builder.objectRef<Skipped>('SkippedFile').implement({
  description: 'A file in an archive or a message that could not be taken.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name.' }),
    reason: t.exposeString('reason', { description: 'Why, and what to do, in words fit for the sender.' }),
  }),
})

const UploadedType = builder.objectRef<Uploaded>('UploadedDocument').implement({
  description: 'What came of an upload. `document`, `duplicate` and `doubts` are those of its first paper.',
  fields: (t) => ({
    documents: t.field({
      type: [PaperType],
      description: 'Each paper that was found. A PDF, an archive or a message can hold several.',
      resolve: ({ report, documents }) => documents.map((paper) => ({ ...paper, report })),
    }),
    skipped: t.expose('skipped', { type: [SkippedType], description: 'What was left out.' }),
    document: t.field({
      type: 'Document',
      description: 'The document, with what was read from it.',
      resolve: ({ report, document }) => documentNode(report, document),
    }),
    duplicate: t.exposeBoolean('duplicate', { description: 'Whether the case file held this file already.' }),
    doubts: t.expose('doubts', { type: [DoubtType], description: 'Worst first.' }),
    gaps: t.field({
      type: ['Requirement'],
      description: "The requirements it was weighed for that are still open. Each one's `question` says why.",
      resolve: ({ report, gaps, document }) =>
        gaps.map((requirement) => ({ report, requirement, focus: document })),
    }),
    report: t.expose('report', { type: 'Report', description: 'The new report.' }),
  }),
})

const UploadInput = builder.inputType('UploadDocumentInput', {
  description: 'A file, and what it is said to be.',
  fields: (t) => ({
    taxpayerId: t.id({ required: true, description: 'Such as `T-001`.' }),
    taxYear: t.field({ type: 'TaxYear', required: true, description: 'The year of the case file.' }),
    kind: t.id({
      description: 'A document kind, such as `P60`. It is a hint, which the content can overrule.',
    }),
    sourceId: t.id({ description: 'Left out, it is told from the names on the document.' }),
    file: t.field({
      type: 'Upload',
      required: true,
      description: 'A PDF, photo, export, e-invoice, ZIP or message.',
    }),
    moreFiles: t.field({
      type: ['Upload'],
      description: 'Files that are sent with it. Photos that continue one another become one document.',
    }),
    onePaper: t.boolean({ description: 'Says that the photos, or the pages of a file, are all one paper.' }),
    password: t.string({ description: 'Opens a locked PDF. It is not stored.' }),
  }),
})

const UploadPayload = definePayload('UploadDocument', {
  field: 'upload',
  type: UploadedType,
  description: 'What came of it.',
})

builder.mutationField('uploadDocument', (t) =>
  t.field({
    type: UploadPayload,
    description:
      'Reads a file and adds it to a case file. The same file twice is one document. Needs `write`.',
    args: { input: t.arg({ type: UploadInput, required: true, description: 'The file.' }) },
    resolve: (_, { input: { kind, sourceId, file, moreFiles, onePaper, password, ...key } }, context) =>
      mutate(context, () =>
        uploadDocument(context, {
          key,
          file,
          moreFiles: moreFiles ?? undefined,
          kindId: kind || undefined,
          sourceId: sourceId || undefined,
          onePaper: onePaper ?? undefined,
          password: password || undefined,
        }),
      ),
  }),
)

builder.objectFields('Document', (t) => ({
  remarks: t.stringList({
    description: 'What the reader noticed for staff, such as a VAT number whose check digits fail.',
    resolve: ({ document }) => document.remarks ?? [],
  }),
  downloadEndpoint: t.string({
    nullable: true,
    description: "Where to get its file, relative to the gateway's base path. Null if it has no `fileHash`.",
    resolve: ({ caseFile, document }) => document.file_hash && downloadEndpoint(caseFile, document),
  }),
  pageTexts: t.stringList({
    nullable: true,
    description: 'The text read from each page of its file. Null if no file was uploaded.',
    resolve: ({ caseFile, document }, _, context) => readDocumentText(context, caseFile, document),
  }),
}))
