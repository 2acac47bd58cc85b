import { z } from 'zod'
import type { CaseworkResult } from '../../service/casework/casework.js'
import { checkCoverage } from '../../service/checks/check-coverage.js'
import type { Context } from '../../service/context.js'
import { questionnaireFormat, questionnaireJson } from '../../service/json/questionnaire-json.js'
import {
  addIncomeSource,
  answerQuestionnaire,
  declareNoIncome,
  endSource,
  type ReplyRequest,
  removeIncomeSource,
} from '../../service/questionnaire/answer.js'
import { acceptAnswer, confirmYear } from '../../service/questionnaire/confirm.js'
import { dayField, idField, taxYearField } from '../../values/fields.js'
import type { Route } from '../route.js'
import { restRoute } from './rest-route.js'

const PATH = '/v1/questionnaire'

const key = z.object({ taxpayer_id: idField, tax_year: taxYearField })
const change = key.extend({ idempotency_key: idField.nullish() }).strict()
const reply = change.extend({
  from_client: z.boolean().nullish().describe("Set by staff who pass on the client's own words."),
})
const questionId = z.string('expected text')

const answer = z.strictObject({
  question_id: questionId,
  value: z.union([z.boolean(), z.number(), z.string()], 'expected true, false, a number or text').nullish(),
  not_sure: z.boolean().nullish(),
})

/** A route that changes one case file, and answers with its questionnaire as it then is. */
function replyRoute<Body extends z.ZodType<z.output<typeof reply>>>(
  [path, operationId, summary]: readonly [string, string, string],
  body: Body,
  run: (context: Context, request: ReplyRequest, body: z.output<Body>) => Promise<CaseworkResult>,
): Route {
  return restRoute({
    method: 'POST',
    path: `${PATH}/${path}`,
    operationId,
    summary,
    body,
    response: questionnaireFormat,
    async handle({ body: given }, context) {
      const request = {
        taxpayerId: given.taxpayer_id,
        taxYear: given.tax_year,
        idempotencyKey: given.idempotency_key,
        fromClient: given.from_client,
      }
      return questionnaireJson((await run(context, request, given)).report)
    },
  })
}

export const questionnaireRoutes: readonly Route[] = [
  restRoute({
    method: 'GET',
    path: PATH,
    operationId: 'questionnaire',
    summary: "Gives a client's questions for a year, with the answers so far.",
    query: key,
    response: questionnaireFormat,
    handle: async ({ query }, context) =>
      questionnaireJson(
        await checkCoverage(context, { taxpayerId: query.taxpayer_id, taxYear: query.tax_year }),
      ),
  }),
  replyRoute(
    ['answers', 'answerQuestionnaire', 'Answers questions, or changes their answers.'],
    reply.extend({ answers: z.array(answer, 'expected a list') }),
    (context, request, { answers }) =>
      answerQuestionnaire(context, {
        ...request,
        answers: answers.map((each) => ({
          questionId: each.question_id,
          value: each.value,
          notSure: each.not_sure,
        })),
      }),
  ),
  replyRoute(
    ['add-source', 'addIncomeSource', 'Adds a source, and answers yes to its gate.'],
    reply.extend({
      income_type: idField,
      name: z.string().nullish(),
      start: dayField.nullish(),
      end: dayField.nullish(),
    }),
    (context, request, { income_type, name, start, end }) =>
      addIncomeSource(context, { ...request, incomeType: income_type, name, start, end }),
  ),
  replyRoute(
    ['remove-source', 'removeIncomeSource', 'Removes a source that was added by mistake.'],
    reply.extend({ source_id: idField }),
    (context, request, { source_id }) => removeIncomeSource(context, { ...request, sourceId: source_id }),
  ),
  replyRoute(
    ['end-source', 'endSource', 'Says when a source ended.'],
    reply.extend({ source_id: idField, end: dayField }),
    (context, request, { source_id, end }) => endSource(context, { ...request, sourceId: source_id, end }),
  ),
  replyRoute(
    ['no-income', 'declareNoIncome', 'Says that there was no income in the year.'],
    reply,
    declareNoIncome,
  ),
  replyRoute(
    ['confirm', 'confirmYear', 'Says that the answers are the whole year.'],
    reply.extend({ by: z.string().nullish().describe('A name to record beside a staff caller.') }),
    (context, request, { by }) => confirmYear(context, { ...request, by }),
  ),
  replyRoute(
    ['accept-answer', 'acceptAnswer', "Lets a client's answer that waits for staff stand."],
    change.extend({ question_id: questionId }),
    (context, request, { question_id }) => acceptAnswer(context, { ...request, questionId: question_id }),
  ),
]
