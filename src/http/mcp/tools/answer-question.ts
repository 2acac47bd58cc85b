import { z } from 'zod'
import { answerQuestion } from '../../../service/casework/answer-question.js'
import { answerValue, caseFileArguments } from '../formats.js'
import { outstanding, outstandingFormat } from '../outstanding.js'
import { fromClient } from '../questionnaire.js'
import { defineTool } from '../tool.js'

export const answerQuestionTool = defineTool({
  name: 'AnswerQuestion',
  title: "Record a client's answer",
  description:
    "Records the client's answer to one open question, or corrects their earlier answer to it, and gives what is then outstanding: an answer can call for " +
    'more papers. Use it only for what the client has told you, never for a guess. It writes to the case file.',
  effect: 'changes',
  input: caseFileArguments.extend({
    question_id: z.string().describe('From CheckReadiness, CheckDocumentCoverage or AskClient.'),
    answer: answerValue.describe(
      "By the question's cause. fact_unknown: mostly true or false. amount_unknown: the year's total in pounds, as " +
        'a number. end_unknown: the last day as YYYY-MM-DD, or false. expense_source_unknown: a source id. ' +
        'name_unknown: the name that was meant. nothing_known: an income type, such as Employment.',
    ),
  }),
  output: outstandingFormat,
  async handle({ question_id, answer, ...key }, context) {
    const request = { ...fromClient(key), questionId: question_id, answer }
    return outstanding(context, (await answerQuestion(context, request)).report)
  },
})
