import type { Assumption, Report } from '../../coverage/report.js'
import { assumptionText } from '../../coverage/wording/reasons.js'
import { builder, defineEnum } from '../builder.js'
import { documentNode, sourceNode } from '../nodes.js'

const CauseType = defineEnum<Assumption['cause']>('AssumptionCause', 'What was assumed.', {
  fact_default: "A fact has the policy's default.",
  usual_income: 'A source with no income recorded has its usual income.',
  expense_source: 'An expense that names no source belongs to the only one that fits.',
  implied_source: 'Income that names no source has one of its own.',
  amount_from_papers: 'An amount that nobody stated is what the verified papers give for the year.',
  outside_year: 'A source outside the year needs nothing.',
  whole_period: 'A document that states no period covers all of it.',
  kind_applies: 'A kind that serves only in some cases serves in this one.',
  waiver_unused: 'A waiver matches no requirement, and so excuses nothing.',
})

export const AssumptionType = builder
  .objectRef<{ report: Report; assumption: Assumption }>('Assumption')
  .implement({
    description: 'Something that the report takes to be so, though the case file does not say it.',
    fields: (t) => ({
      cause: t.field({
        type: CauseType,
        description: 'What was assumed, for a program.',
        resolve: ({ assumption }) => assumption.cause,
      }),
      text: t.string({
        description: 'What was assumed, as a sentence.',
        resolve: ({ report, assumption }) => assumptionText(report.policy, assumption),
      }),
      source: t.field({
        type: 'Source',
        nullable: true,
        description: 'The source it is about, if one.',
        resolve: ({ report, assumption }) => sourceNode(report, assumption.source),
      }),
      fact: t.field({
        type: 'Fact',
        nullable: true,
        description: 'The fact it is about, if one.',
        resolve: ({ assumption }) => ('fact' in assumption ? assumption.fact : undefined),
      }),
      document: t.field({
        type: 'Document',
        nullable: true,
        description: 'The document it is about, if one.',
        resolve: ({ report, assumption }) =>
          'document' in assumption ? documentNode(report, assumption.document) : undefined,
      }),
    }),
  })
