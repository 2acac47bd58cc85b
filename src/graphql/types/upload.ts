import { GraphQLError, valueFromASTUntyped } from 'graphql'
import { z } from 'zod'
import type { Doubt } from '../../intake/recognition/reading.js'
import { SentFile } from '../../intake/sent-file.js'
import { downloadEndpoint, readDocumentText } from '../../service/intake/download-document.js'
import { type Uploaded, uploadDocument } from '../../service/intake/upload-document.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode } from '../nodes.js'
import { definePayload, mutate } from '../payload.js'

const inlineFile = z.strictObject({ name: z.string().optional(), base64: z.base64() })

function sentFile(value: unknown): SentFile {
  if (value instanceof SentFile) return value
  const { data } = inlineFile.safeParse(value)
  if (!data) throw new GraphQLError('expected a file of a multipart request, or { name, base64 }')
  return new SentFile(Buffer.from(data.base64, 'base64'), data.name)
}

builder.scalarType('Upload', {
  description:
    'A file: a part of a GraphQL multipart request or, within the limit on a JSON body, `{ name, base64 }`.',
  parseValue: sentFile,
  parseLiteral: (node, variables) => sentFile(valueFromASTUntyped(node, variables)),
})

const DoubtType = defineEnum<Doubt>('ReadingDoubt', 'A reason not to take an uploaded file at its word.', {
  locked: 'It needs a password.',
  damaged: 'It does not open.',
  illegible: 'Its text could not be read well enough.',
  other_kind: 'It is not the kind of document that it was sent as.',
  other_taxpayer: "It shows another person's National Insurance number.",
  other_source: "It shows another source's name or reference.",
  source_not_named: "It should show its source's name or reference, and does not.",
  not_final: 'It is dated too early to be the last of the year.',
  over_limit: 'It has too many pages or pixels, or took too much time or memory.',
  no_patterns: 'The policy has no patterns for its kind.',
  unrecognised: 'It lacks the signs of its kind.',
  other_format: 'The policy does not list its format for its kind.',
  figures_unclear: 'Its figures were not found, or were found twice and differ.',
  dates_unclear: 'Its year or period was not found, or could be read two ways.',
})

const UploadedType = builder.objectRef<Uploaded>('UploadedDocument').implement({
  description: 'What came of an upload.',
  fields: (t) => ({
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
    kind: t.id({ required: true, description: 'A document kind, such as `P60`.' }),
    sourceId: t.id({ description: 'Left out, it is told from the names on the document.' }),
    file: t.field({ type: 'Upload', required: true, description: 'A PDF, CSV, XLSX, PNG or JPEG file.' }),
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
    resolve: (_, { input: { kind, sourceId, file, ...key } }, context) =>
      mutate(context, () =>
        uploadDocument(context, { key, kindId: kind, sourceId: sourceId || undefined, file }),
      ),
  }),
)

builder.objectFields('Document', (t) => ({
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
