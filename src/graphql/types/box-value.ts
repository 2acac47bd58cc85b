import {
  type BoxStatus,
  type BoxValue,
  boxValues,
  type TracedFigure,
} from '../../coverage/box-values/box-values.js'
import type { Report } from '../../coverage/report.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode, sourceNode } from '../nodes.js'

const BoxStatusType = defineEnum<BoxStatus>('BoxStatus', 'How far a figure can be relied on.', {
  supported: 'Verified documents give it, and that evidence is complete.',
  partial: 'The sum so far: days are missing, or a document that would add to it is unverified or unread.',
  disputed: 'Verified documents give it, but a discrepancy about it is open.',
  conflicting: 'No amount: verified documents of equal rank disagree.',
  overlapping: 'No amount: the documents may tell of the same money twice.',
  needs_apportioning: 'No amount: a figure covers other sources too, or days outside the year.',
})

const TracedFigureType = builder.objectRef<TracedFigure & { report: Report }>('TracedFigure').implement({
  description: 'What one verified document says of a box.',
  fields: (t) => ({
    document: t.field({
      type: 'Document',
      description: 'The document.',
      resolve: ({ report, document }) => documentNode(report, document),
    }),
    page: t.exposeInt('page', { nullable: true, description: 'The page it is on, if that is known.' }),
    amount: t.expose('amount', { type: 'Money', description: 'The figure.' }),
    used: t.exposeBoolean('used', { description: "Whether it is part of the box's amount." }),
  }),
})

const BoxValueType = builder.objectRef<BoxValue & { report: Report }>('BoxValue').implement({
  description: 'What verified evidence says of one box, for one source.',
  fields: (t) => ({
    schedule: t.field({
      type: 'Schedule',
      description: 'The schedule it is for.',
      resolve: ({ report: { policy }, schedule }) => ({ policy, schedule }),
    }),
    source: t.field({
      type: 'Source',
      nullable: true,
      description: 'Null for evidence that is needed once, for the taxpayer.',
      resolve: ({ report, source }) => sourceNode(report, source),
    }),
    box: t.field({
      type: 'FormBox',
      description: 'The box.',
      resolve: ({ report: { policy }, box }) => ({ policy, box }),
    }),
    status: t.expose('status', { type: BoxStatusType, description: 'How far it can be relied on.' }),
    amount: t.expose('amount', {
      type: 'Money',
      nullable: true,
      description: 'The sum of the figures that are used. Null where a person must decide.',
    }),
    figures: t.field({
      type: [TracedFigureType],
      description: 'Every verified figure for the box, with its document and page.',
      resolve: ({ report, figures }) => figures.map((figure) => ({ ...figure, report })),
    }),
  }),
})

builder.objectFields('Report', (t) => ({
  boxValues: t.field({
    type: [BoxValueType],
    description: 'The figures that verified evidence supports, in order of schedule, source and box.',
    resolve: (report) => boxValues(report).map((value) => ({ ...value, report })),
  }),
  evidencePackEndpoint: t.string({
    description:
      "Where to get a signed ZIP of the case file as it then stands, relative to the gateway's base path.",
    resolve: ({ caseFile: { taxpayer_id, tax_year } }) =>
      `/v1/coverage/pack?${new URLSearchParams({ taxpayer_id, tax_year })}`,
  }),
}))
