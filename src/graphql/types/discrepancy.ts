import type { Discrepancy, Way } from '../../coverage/discrepancies/discrepancy.js'
import { discrepancyText, suggestedQuestion } from '../../coverage/discrepancies/discrepancy-text.js'
import { waysToSettle } from '../../coverage/discrepancies/settle.js'
import type { Report } from '../../coverage/report.js'
import {
  reopenDiscrepancy,
  replyToDiscrepancy,
  settleDiscrepancy,
} from '../../service/casework/discrepancies.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode, sourceNode } from '../nodes.js'
import { byField, defineCasework, type InputFields } from './casework/mutation.js'

const CauseType = defineEnum<Discrepancy['cause']>('DiscrepancyCause', 'What does not agree.', {
  amount_differs: 'Verified papers give another figure than the stated amount.',
  below_last_year: "The client's amount is far below last year's.",
  unlisted_source: "A paper's issuer matches no source.",
  unexpected_paper: 'A paper shows income or a benefit that nothing on file accounts for.',
})

const StateType = defineEnum<Discrepancy['state']>('DiscrepancyState', 'How far it is from settled.', {
  open: 'It waits for staff.',
  asked: 'Staff have asked the client about it.',
  answered: 'The client has replied, and it waits for staff again.',
  accepted: 'Staff have accepted it. It opens again if either figure changes.',
})

const WayType = defineEnum<Way>('Settlement', 'A way to settle a discrepancy.', {
  take_paper_figure: "Make the papers' figure the stated amount.",
  add_source: 'Add the source that the papers point to, and give them to it.',
  ask_client: "Put a question in the client's next request.",
  accept: 'Leave things as they are, with a reason.',
})

export const DiscrepancyType = builder
  .objectRef<{ report: Report; discrepancy: Discrepancy }>('Discrepancy')
  .implement({
    description: 'The papers, the stated amounts and last year do not agree.',
    fields: (t) => {
      const amount = (key: 'stated' | 'compared' | 'whole', description: string) =>
        t.field({
          type: 'Money',
          nullable: true,
          description,
          resolve: ({ discrepancy }) => discrepancy[key],
        })
      const said = (key: 'reason' | 'question' | 'answer' | 'by', description: string) =>
        t.string({ nullable: true, description, resolve: ({ discrepancy }) => discrepancy.settlement?.[key] })
      return {
        id: t.id({
          description: 'It is the same from check to check.',
          resolve: ({ discrepancy }) => discrepancy.id,
        }),
        cause: t.field({
          type: CauseType,
          description: 'What does not agree.',
          resolve: ({ discrepancy }) => discrepancy.cause,
        }),
        state: t.field({
          type: StateType,
          description: 'Whom it waits for.',
          resolve: ({ discrepancy }) => discrepancy.state,
        }),
        text: t.string({
          description: 'Both figures and where each came from, in words for staff.',
          resolve: ({ report, discrepancy }) => discrepancyText(report.policy, discrepancy),
        }),
        source: t.field({
          type: 'Source',
          nullable: true,
          description: 'The source that it is about, if one.',
          resolve: ({ report, discrepancy }) => sourceNode(report, discrepancy.source),
        }),
        stated: amount('stated', 'The amount in the case file. Null if it is not about an amount.'),
        compared: amount('compared', "The taxpayer's share of the papers' figure, or last year's amount."),
        whole: amount('whole', "The papers' own figure, where the taxpayer has only a share of it."),
        documents: t.field({
          type: ['Document'],
          description: 'The papers behind it.',
          resolve: ({ report, discrepancy }) =>
            discrepancy.documents.map((each) => documentNode(report, each)),
        }),
        ways: t.field({
          type: [WayType],
          description: 'The ways in which it can be settled.',
          resolve: ({ discrepancy }) => waysToSettle(discrepancy),
        }),
        suggestedQuestion: t.string({
          description: 'What `ASK_CLIENT` asks, unless it is given other words.',
          resolve: ({ report, discrepancy }) => suggestedQuestion(report.policy, discrepancy),
        }),
        question: said('question', 'What the client was asked.'),
        answer: said('answer', 'What the client replied.'),
        reason: said('reason', 'Why staff accepted it.'),
        settledBy: said('by', 'Who accepted it, or asked the client.'),
      }
    },
  })

builder.objectField('Report', 'discrepancies', (t) =>
  t.field({
    type: [DiscrepancyType],
    description:
      'What does not add up, including what staff have accepted. These are for staff, not clients.',
    resolve: (report) => report.discrepancies.map((discrepancy) => ({ report, discrepancy })),
  }),
)

const discrepancyId = (t: InputFields) => ({
  discrepancyId: t.id({ required: true, description: "The discrepancy's id." }),
})

defineCasework('settleDiscrepancy', {
  description: 'Settles a discrepancy in one of its `ways`. For staff.',
  fields: (t: InputFields) => ({
    ...discrepancyId(t),
    way: t.field({ type: WayType, required: true, description: 'How.' }),
    reason: t.string({ description: 'Needed for `ACCEPT`. The client never sees it.' }),
    question: t.string({ description: 'For `ASK_CLIENT`. Left out, it is the `suggestedQuestion`.' }),
    sourceName: t.string({ description: "For `ADD_SOURCE`. Left out, it is the paper's issuer." }),
    by: byField(t),
  }),
  run: settleDiscrepancy,
})

defineCasework('reopenDiscrepancy', {
  description: 'Takes back the acceptance of a discrepancy, or the question about it. For staff.',
  fields: discrepancyId,
  run: reopenDiscrepancy,
})

defineCasework('replyToDiscrepancy', {
  description:
    "Gives the client's reply to what staff asked, which makes it staff's turn. A key tied to the taxpayer may do it.",
  fields: (t: InputFields) => ({
    ...discrepancyId(t),
    answer: t.string({ required: true, description: "The client's own words." }),
  }),
  run: replyToDiscrepancy,
})
