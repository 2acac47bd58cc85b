import { sheetOf } from '../../coverage/questionnaire/answer-sheet.js'
import { correctable, withOpenAnswer } from '../../coverage/questionnaire/open-answer.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Context } from '../context.js'
import { type ReplyRequest, respondentOf } from '../questionnaire/answer.js'
import { type CaseworkResult, workOn } from './casework.js'

export interface Answer extends ReplyRequest {
  readonly questionId: string
  readonly answer: FactValue
}

/** Answers an open question, or corrects an earlier answer. A client cannot alter what staff have stated. */
export async function answerQuestion(context: Context, request: Answer): Promise<CaseworkResult> {
  const { questionId, answer, idempotencyKey, fromClient } = request
  if (idempotencyKey) return record(context, request)
  // An answer may close its question for good, so a retry could not be told from a mistake without a key.
  const key = JSON.stringify(fromClient ? [questionId, answer, fromClient] : [questionId, answer])
  const result = await record(context, { ...request, idempotencyKey: key })
  if (result.outcome !== 'repeated') return result

  // The same answer is no retry if the question has opened again, or has had another answer since.
  const { report } = result
  const earlier = correctable(sheetOf(report), questionId, respondentOf(context, request))
  const isNews = earlier
    ? earlier.answer !== answer
    : report.openQuestions.some(({ id }) => id === questionId)
  return isNews ? record(context, request) : result
}

function record(context: Context, request: Answer): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'answer_question',
    openTo: 'taxpayer',
    edit: (caseFile, policy) =>
      withOpenAnswer(policy, caseFile, request.questionId, request.answer, respondentOf(context, request)),
  })
}
