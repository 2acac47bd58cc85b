import { GatewayError } from '../../errors.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile } from '../case-file/format.js'
import { badAnswer } from '../casework/refusals.js'
import { beforeChange, findQuestion, findSource, withTopicAnswered } from './answer.js'
import { withNoIncome } from './no-income.js'
import type { Question } from './question.js'
import { questionnaireOf } from './questionnaire.js'
import { type NewSource, withSourceAdded, withSourceEnded, withSourceRemoved } from './sources.js'

/** An answer has a value, or is "not sure". */
interface GivenAnswer {
  readonly questionId: string
  readonly value?: FactValue
  readonly notSure?: boolean
}

/** One thing that a client, or staff for them, can say through the questionnaire. */
export type Reply =
  | { readonly kind: 'answers'; readonly answers: readonly GivenAnswer[] }
  | ({ readonly kind: 'add_source' } & NewSource)
  | { readonly kind: 'remove_source'; readonly sourceId: string }
  | { readonly kind: 'end_source'; readonly sourceId: string; readonly end: Day }
  | { readonly kind: 'no_income' }

/** Each answer evaluates the case file, so this bounds the work that one request can cause. */
const MOST_ANSWERS = 100

/**
 * Gives the case file after a reply. It is pure, and leaves `file` as it is.
 *
 * @throws GatewayError `invalid-input`, `not-found` or `conflict`, in words that a client can be shown.
 */
export function applyReply(policy: Policy, file: CaseFile, reply: Reply, by: Respondent): CaseFile {
  switch (reply.kind) {
    case 'answers':
      return withAnswers(policy, file, reply.answers, by)
    case 'add_source':
      return withSourceAdded(policy, file, reply, by)
    case 'remove_source':
      return withSourceRemoved(policy, file, reply.sourceId, by)
    case 'end_source':
      return withSourceEnded(policy, file, reply.sourceId, reply.end, by)
    case 'no_income':
      return withNoIncome(policy, file, by)
  }
}

/** A form is answered as it was drawn, so a question that an earlier answer has hidden is still taken. */
function withAnswers(
  policy: Policy,
  original: CaseFile,
  answers: readonly GivenAnswer[],
  by: Respondent,
): CaseFile {
  if (answers.length === 0 || answers.length > MOST_ANSWERS) {
    throw badAnswer(`Please send from 1 to ${MOST_ANSWERS} answers at a time.`, 'answers')
  }
  let drawn: readonly Question[] | undefined
  return answers.reduce((file, { questionId, value, notSure = false }, at) => {
    const before = beforeChange(policy, file)
    const { questions } = questionnaireOf(before.sheet)
    drawn ??= questions
    const question =
      findQuestion(before.sheet, questions, questionId) ?? drawn.find(({ id }) => id === questionId)
    if (!question) throw noSuchQuestion(questionId, questions)
    const field = `answers[${at}].value`
    if (notSure === (value !== undefined)) {
      throw badAnswer('Please give an answer or say that you are not sure, and not both.', field)
    }
    const { topic } = question
    const source = question.source && findSource(before.sheet, question.source.id)
    try {
      return withTopicAnswered(before, { topic, source }, value, by)
    } catch (error) {
      throw error instanceof GatewayError && error.code === 'invalid-input'
        ? badAnswer(error.message, field)
        : error
    }
  }, original)
}

function noSuchQuestion(id: string, questions: readonly Question[]): GatewayError {
  const ids = questions.map((question) => question.id)
  const advice = didYouMean(id, ids) || ' It may no longer apply, since another answer has changed.'
  return new GatewayError('not-found', `There is no question ${quote(id)} to answer.${advice}`)
}
