import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile } from '../case-file/format.js'
import { noSuch } from '../casework/refusals.js'
import { beforeChange, findQuestion, withTopicAnswered } from './answer.js'
import type { AnswerSheet } from './answer-sheet.js'
import { type Question, topicOf } from './question.js'
import { questionnaireOf } from './questionnaire.js'

/**
 * Answers one of the report's open questions, or corrects an answer that was given before.
 *
 * @throws GatewayError `not-found` for any other question, so that a client cannot alter what staff have stated.
 */
export function withOpenAnswer(
  policy: Policy,
  file: CaseFile,
  id: string,
  value: FactValue,
  by: Respondent,
): CaseFile {
  const before = beforeChange(policy, file)
  const { openQuestions } = before.report
  const open = openQuestions.find((question) => question.id === id)
  const question = open ? { topic: topicOf(open), source: open.source } : correctable(before.sheet, id, by)
  if (!question) {
    throw noSuch(
      'open question',
      id,
      openQuestions.map((each) => each.id),
    )
  }
  return withTopicAnswered(before, question, value, by)
}

/** Staff may correct any answer, and a client only one that is still their own. */
export function correctable(sheet: AnswerSheet, id: string, by: Respondent): Question | undefined {
  const question = findQuestion(sheet, questionnaireOf(sheet).questions, id)
  if (!question || !sheet.given(question.topic.key, question.source)) return undefined
  return by === 'staff' || question.by === 'client' ? question : undefined
}
