import { z } from 'zod'
import { checkCoverage } from '../../../service/checks/check-coverage.js'
import { questionnaireFormat, questionnaireJson } from '../../../service/json/questionnaire-json.js'
import { answerQuestionnaire } from '../../../service/questionnaire/answer.js'
import { confirmYear } from '../../../service/questionnaire/confirm.js'
import { answerValue, caseFileArguments } from '../formats.js'
import { fromClient, progressFormat, progressOf } from '../questionnaire.js'
import { readinessFormat, readinessOf } from '../readiness.js'
import { defineTool } from '../tool.js'

export const getQuestionnaire = defineTool({
  name: 'GetQuestionnaire',
  title: "Get a client's questions and answers",
  description:
    "Gives this year's questions for a client, with their answers so far and last year's. Use it to start the " +
    'questionnaire, or to find the id of an answer to correct or of a source that has ended. Put each `text` to the ' +
    'client with its `help`. It changes nothing.',
  effect: 'reads',
  input: caseFileArguments,
  output: questionnaireFormat,
  async handle({ taxpayer_id, tax_year }, context) {
    return questionnaireJson(await checkCoverage(context, { taxpayerId: taxpayer_id, taxYear: tax_year }))
  },
})

export const answerQuestionnaireTool = defineTool({
  name: 'AnswerQuestionnaire',
  title: "Record or correct a client's answers",
  description:
    'Records answers to the questionnaire. To correct an earlier answer, answer the same question again. A yes can ' +
    'open more questions, and after a yes to one that has `adds`, call AddIncomeSource for each source. Use it only ' +
    "for what the client has told you, never for a guess. It writes to the case file, as the client's word: an " +
    'answer that makes work disappear waits for staff. If one answer is refused, none is stored.',
  effect: 'changes',
  input: caseFileArguments.extend({
    answers: z.array(
      z.strictObject({
        question_id: z.string().describe("A question's `id`."),
        value: answerValue
          .optional()
          .describe(
            'By its answer_type. yes_no: true or false. amount: pounds, as a number. date: YYYY-MM-DD, or false ' +
              'if it did not happen. percent: a number up to 100. choice: the `value` of one.',
          ),
        not_sure: z.boolean().optional().describe('In place of a value. Staff then follow it up.'),
      }),
    ),
  }),
  output: progressFormat,
  async handle({ answers: given, ...key }, context) {
    const answers = given.map(({ question_id, value, not_sure }) => ({
      questionId: question_id,
      value,
      notSure: not_sure,
    }))
    return progressOf(context, await answerQuestionnaire(context, { ...fromClient(key), answers }))
  },
})

export const confirmYearTool = defineTool({
  name: 'ConfirmYear',
  title: "Record a client's confirmation",
  description:
    "Records that the client has agreed to the questionnaire's `confirmation`: that their answers are the whole " +
    'year. Call it only once `can_confirm` is true and the client has agreed to those words. It writes to the case file.',
  effect: 'changes',
  input: caseFileArguments,
  output: readinessFormat,
  handle: async (key, context) => readinessOf(context, (await confirmYear(context, fromClient(key))).report),
})
