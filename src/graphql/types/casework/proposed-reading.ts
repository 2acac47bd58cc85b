import type { Document } from '../../../coverage/case-file/format.js'
import {
  acceptReading,
  declineReading,
  papersLeft,
  proposalFor,
  proposeReading,
} from '../../../service/intake/proposed-readings.js'
import { builder } from '../../builder.js'
import { policyOf } from '../../loaders.js'
import { documentNode, type InCaseFile } from '../../nodes.js'
import { DocumentValueType } from '../document.js'
import { findSource } from '../source.js'
import { correctionFields, documentIdField } from './document-fields.js'
import { byField, defineCasework, type InputFields } from './mutation.js'

type Proposed = InCaseFile & { readonly proposal: NonNullable<Document['proposal']> }

const ProposedReadingType = builder.objectRef<Proposed>('ProposedReading').implement({
  description:
    'What an agent takes a paper to say. Each figure was found on its page, but nothing else was checked.',
  fields: (t) => {
    const day = (key: 'date' | 'period_start' | 'period_end', description: string) =>
      t.field({ type: 'Date', nullable: true, description, resolve: ({ proposal }) => proposal[key] })
    return {
      by: t.string({ description: 'The caller who proposed it.', resolve: ({ proposal }) => proposal.by }),
      kind: t.field({
        type: 'DocumentKind',
        nullable: true,
        description: 'Null if the policy no longer has the kind.',
        resolve: (node, _, context) => {
          const policy = policyOf(context, node)
          const kind = policy?.kinds.get(node.proposal.kind)
          return policy && kind && { policy, kind }
        },
      }),
      source: t.field({
        type: 'Source',
        nullable: true,
        description: "Null if it leaves the document's source as it is.",
        resolve: (node) => findSource(node, node.proposal.source),
      }),
      date: day('date', 'When it was issued.'),
      statedTaxYear: t.field({
        type: 'TaxYear',
        nullable: true,
        description: 'The year it says it is for.',
        resolve: ({ proposal }) => proposal.tax_year,
      }),
      periodStart: day('period_start', 'The first day that it covers.'),
      periodEnd: day('period_end', 'The last day that it covers.'),
      values: t.field({
        type: [DocumentValueType],
        description: 'The figures that it gives.',
        resolve: (node, _, context) => {
          const { values = {}, value_pages: pages } = node.proposal
          const policy = policyOf(context, node)
          return Object.entries(values).map(([boxId, amount]) => ({
            policy,
            boxId,
            amount,
            page: pages?.[boxId],
          }))
        },
      }),
    }
  },
})

builder.objectField('Document', 'proposedReading', (t) =>
  t.field({
    type: ProposedReadingType,
    nullable: true,
    description: 'A reading that waits for `acceptReading` or `declineReading`.',
    resolve: ({ document, ...node }) => {
      const proposal = proposalFor(document)
      return proposal && { ...node, proposal }
    },
  }),
)

builder.objectField('Report', 'papersLeft', (t) =>
  t.field({
    type: ['Document'],
    description:
      'The uploaded papers that the reader left to a person, and that nobody has judged. Each has `pageTexts`.',
    resolve: (report) => papersLeft(report).map(({ document }) => documentNode(report, document)),
  }),
)

defineCasework('proposeReading', {
  description:
    'Proposes the whole reading of a paper: its kind, dates and figures. A figure that is not on the page is refused. Nothing changes until staff accept it. For staff and their agents.',
  fields: (t: InputFields) => {
    const { date, statedTaxYear, periodStart, periodEnd, values } = correctionFields(t)
    return {
      documentId: documentIdField(t),
      kind: t.id({ required: true, description: 'Such as `P60`.' }),
      sourceId: t.id({ description: 'The source that it is for.' }),
      date,
      statedTaxYear,
      periodStart,
      periodEnd,
      values,
    }
  },
  run: proposeReading,
})

defineCasework('acceptReading', {
  description: "Makes the proposed reading the document's own, and verifies it. For staff.",
  fields: (t: InputFields) => ({ documentId: documentIdField(t), by: byField(t) }),
  run: acceptReading,
})

defineCasework('declineReading', {
  description: 'Drops the proposed reading, and leaves the paper to be checked. For staff.',
  fields: (t: InputFields) => ({ documentId: documentIdField(t) }),
  run: declineReading,
})
