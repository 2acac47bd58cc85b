import type { Document } from '../../coverage/case-file/format.js'
import type { Policy } from '../../policy/policy.js'
import { builder } from '../builder.js'
import { policyOf, reportOf } from '../loaders.js'
import { requirementNodes } from '../nodes.js'
import { findSource } from './source.js'

interface DocumentValue {
  readonly policy?: Policy
  readonly boxId: string
  readonly amount: number
  readonly page?: number
}

export const DocumentValueType = builder.objectRef<DocumentValue>('DocumentValue').implement({
  description: 'A figure that a document gives for a form box.',
  fields: (t) => ({
    boxId: t.exposeID('boxId', { description: 'The box as stated, such as `SA102_b1`.' }),
    box: t.field({
      type: 'FormBox',
      nullable: true,
      description: "Null if this year's forms have no such box.",
      resolve: ({ policy, boxId }) => {
        const box = policy?.boxes.get(boxId)
        return policy && box && { policy, box }
      },
    }),
    amount: t.expose('amount', { type: 'Money', description: 'The figure.' }),
    page: t.exposeInt('page', { nullable: true, description: 'The page it was read from.' }),
  }),
})

function periodsOf({ periods, period_start: start, period_end: end }: Document) {
  return periods ?? (start && end ? [{ start, end }] : [])
}

builder.objectType('Document', {
  description: 'A paper that the practice holds.',
  fields: (t) => {
    const text = (
      key:
        | 'verified_by'
        | 'rejected_by'
        | 'rejection_reason'
        | 'rejection_message'
        | 'issuer'
        | 'account'
        | 'file_name'
        | 'media_type'
        | 'file_hash',
      description: string,
    ) => t.string({ nullable: true, description, resolve: ({ document }) => document[key] })
    const confidence = (key: 'ocr_confidence' | 'extract_confidence', description: string) =>
      t.float({ nullable: true, description, resolve: ({ document }) => document[key] })
    return {
      id: t.id({ description: 'Unique within its case file.', resolve: ({ document }) => document.doc_id }),
      kindId: t.id({
        description: 'Its kind as stated, such as `P60`.',
        resolve: ({ document }) => document.kind,
      }),
      kind: t.field({
        type: 'DocumentKind',
        nullable: true,
        description: 'Null if the policy does not know the kind.',
        resolve: (node, _, context) => {
          const policy = policyOf(context, node)
          const kind = policy?.kinds.get(node.document.kind)
          return policy && kind && { policy, kind }
        },
      }),
      sources: t.field({
        type: ['Source'],
        description: 'The sources that it names.',
        resolve: (node) => {
          const { source, sources = [] } = node.document
          return [...new Set([source, ...sources])].flatMap((id) => findSource(node, id) ?? [])
        },
      }),
      date: t.field({
        type: 'Date',
        nullable: true,
        description: 'When it was issued.',
        resolve: ({ document }) => document.date,
      }),
      taxYear: t.field({
        type: 'TaxYear',
        nullable: true,
        description: 'The year it says it is for.',
        resolve: ({ document }) => document.tax_year,
      }),
      periods: t.field({
        type: ['Period'],
        description: 'The days it says it covers.',
        resolve: ({ document }) => periodsOf(document),
      }),
      pages: t.intList({
        description: 'The pages that hold the evidence.',
        resolve: ({ document }) => document.pages ?? [],
      }),
      ocrConfidence: confidence('ocr_confidence', 'How well its text was read, from 0 to 1.'),
      extractConfidence: confidence('extract_confidence', 'How sure its figures are, from 0 to 1.'),
      verifiedBy: text('verified_by', 'The person who checked it.'),
      rejectedBy: text('rejected_by', 'The person who turned it down.'),
      rejectionReason: text('rejection_reason', "Staff's private note of why."),
      rejectionMessage: text('rejection_message', 'What the client is told of the rejection.'),
      issuer: text('issuer', 'Who it says that it is from.'),
      account: text('account', 'The account or loan that it is for, where a source has several.'),
      fileName: text('file_name', 'The name its file was sent with.'),
      mediaType: text('media_type', "Its file's type, such as `application/pdf`."),
      fileHash: text('file_hash', 'SHA-256 of its file, in hex.'),
      supersedes: t.field({
        type: 'Document',
        nullable: true,
        description: 'The document that it replaces.',
        resolve: (node) => {
          const document = node.caseFile.documents.find(({ doc_id }) => doc_id === node.document.supersedes)
          return document && { ...node, document }
        },
      }),
      values: t.field({
        type: [DocumentValueType],
        description: 'The figures that it gives.',
        resolve: (node, _, context) => {
          const policy = policyOf(context, node)
          const { values = {}, value_pages: pages } = node.document
          return Object.entries(values).map(([boxId, amount]) => ({
            policy,
            boxId,
            amount,
            page: pages?.[boxId],
          }))
        },
      }),
      finding: t.field({
        type: 'Finding',
        nullable: true,
        description: 'What the report made of it.',
        resolve: async (node, _, context) => {
          const report = await reportOf(context, node)
          const finding = report.findings.find(({ document }) => document.doc_id === node.document.doc_id)
          return finding && { report, finding }
        },
      }),
      requirements: t.field({
        type: ['Requirement'],
        description: 'The requirements that it was weighed for, whether or not it counted.',
        resolve: async (node, _, context) => {
          const report = await reportOf(context, node)
          const weighed = report.requirements.filter(({ findings }) =>
            findings.some(({ document }) => document.doc_id === node.document.doc_id),
          )
          return requirementNodes(report, weighed)
        },
      }),
    }
  },
})
