import type { CaseworkResult } from '../../service/casework/casework.js'
import { replyToDiscrepancy } from '../../service/casework/discrepancies.js'
import { type Checklist, checklistOf, type Query } from '../../service/client-page/read-checklist.js'
import type { Context } from '../../service/context.js'
import { linkOf } from '../../service/links/link-caller.js'
import {
  addIncomeSource,
  answerQuestionnaire,
  removeIncomeSource,
} from '../../service/questionnaire/answer.js'
import { confirmYear } from '../../service/questionnaire/confirm.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { clientBuilder } from './builder.js'
import { ChecklistType } from './checklist.js'

/** Runs one of the gateway's own use cases on the case file that the link opens, and gives the new list. */
async function run<Request>(
  context: Context,
  useCase: (context: Context, request: Request & CaseFileKey) => Promise<CaseworkResult>,
  request: Request,
): Promise<Checklist> {
  const { report } = await useCase(context, { ...request, ...linkOf(context).key })
  return checklistOf(context, report)
}

const QueryType = clientBuilder.objectRef<Query>('StaffQuery').implement({
  description: 'A question that staff have put to the client.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Pass it as `queryId`.' }),
    text: t.exposeString('text', { description: "The question, in staff's words." }),
  }),
})

clientBuilder.objectField(ChecklistType, 'queries', (t) =>
  t.expose('queries', { type: [QueryType], description: 'The questions from staff that await a reply.' }),
)

clientBuilder.mutationFields((t) => ({
  answerQuestion: t.field({
    type: ChecklistType,
    description: 'Answers a question of the questionnaire, or changes its answer.',
    args: {
      questionId: t.arg.id({ required: true, description: 'The question.' }),
      value: t.arg({ type: 'FactValue', description: "The answer, as the question's `answerType` says." }),
      notSure: t.arg.boolean({ description: 'Give this in place of a value.' }),
    },
    resolve: (_, answer, context) => run(context, answerQuestionnaire, { answers: [answer] }),
  }),
  addIncomeSource: t.field({
    type: ChecklistType,
    description: 'Adds a job, a property or another source. The same name twice adds one.',
    args: {
      incomeType: t.arg.id({ required: true, description: "One of a question's `adds`." }),
      name: t.arg.string({ required: true, description: 'The answer to its `nameQuestion`.' }),
    },
    resolve: (_, source, context) => run(context, addIncomeSource, source),
  }),
  removeIncomeSource: t.field({
    type: ChecklistType,
    description: 'Removes a source that was added, with its answers.',
    args: { sourceId: t.arg.id({ required: true, description: "A section's `removableSourceId`." }) },
    resolve: (_, source, context) => run(context, removeIncomeSource, source),
  }),
  confirmYear: t.field({
    type: ChecklistType,
    description: 'Says that the answers are the whole year.',
    resolve: (_, __, context) => run(context, confirmYear, {}),
  }),
  replyToQuery: t.field({
    type: ChecklistType,
    description: 'Replies to a question from staff.',
    args: {
      queryId: t.arg.id({ required: true, description: 'The question.' }),
      answer: t.arg.string({ required: true, description: "The client's own words." }),
    },
    resolve: (_, { queryId, answer }, context) =>
      run(context, replyToDiscrepancy, { discrepancyId: queryId, answer }),
  }),
}))
