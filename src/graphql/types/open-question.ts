import { type Choice, choicesFor } from '../../coverage/casework/choices.js'
import type { OpenQuestion } from '../../coverage/report.js'
import { openQuestionText } from '../../coverage/wording/open-question.js'
import { builder, defineEnum } from '../builder.js'
import { sourceNode } from '../nodes.js'

const CauseType = defineEnum<OpenQuestion['cause']>('OpenQuestionCause', 'What is not known.', {
  fact_unknown: 'A fact that has no default.',
  amount_unknown: 'The amount of some income or expense.',
  expense_source_unknown: 'Which source an expense belongs to.',
  name_unknown: 'What is meant by a type or name that the policy does not know.',
  end_unknown: 'Whether a source has ended, and when.',
  nothing_known: 'Anything at all: the case file is empty.',
})

export const ChoiceType = builder.objectRef<Choice>('Choice').implement({
  description: 'One answer that a question takes.',
  fields: (t) => ({
    value: t.exposeString('value', { description: 'To send as the answer.' }),
    label: t.exposeString('label', { description: 'To show, such as "rent".' }),
  }),
})

builder.objectType('OpenQuestion', {
  description: 'An unknown that could change the outcome.',
  fields: (t) => ({
    id: t.id({
      description: 'Unique within a report, and the same from check to check.',
      resolve: ({ question }) => question.id,
    }),
    cause: t.field({
      type: CauseType,
      description: 'What is not known.',
      resolve: ({ question }) => question.cause,
    }),
    text: t.string({
      description: 'The question, ready to ask.',
      resolve: ({ report, question }) => openQuestionText(report.policy, question),
    }),
    source: t.field({
      type: 'Source',
      nullable: true,
      description: 'The source it is about, if one.',
      resolve: ({ report, question }) => sourceNode(report, question.source),
    }),
    fact: t.field({
      type: 'Fact',
      nullable: true,
      description: 'For `FACT_UNKNOWN`: the fact.',
      resolve: ({ question }) => ('fact' in question ? question.fact : undefined),
    }),
    name: t.string({
      nullable: true,
      description: 'The income type, expense category or unknown name that it is about.',
      resolve: ({ question }) => ('name' in question ? question.name : undefined),
    }),
    choices: t.field({
      type: [ChoiceType],
      description: 'Empty unless the answer is one of a list of names, such as an income type.',
      resolve: ({ report, question }) => choicesFor(report.policy, report.caseFile, question),
    }),
    suggestion: t.string({
      nullable: true,
      description: 'For `NAME_UNKNOWN`: the name that was most likely meant.',
      resolve: ({ question }) => ('suggestion' in question ? question.suggestion : undefined),
    }),
  }),
})
