import { GatewayError } from '../../errors.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile, Source } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import { withRealSource } from '../casework/sources.js'
import { evaluate } from '../evaluate.js'
import type { Report } from '../report.js'
import { type AnswerSheet, sheetOf } from './answer-sheet.js'
import { answerTypeOf, checkedAnswer } from './answer-type.js'
import { withHold, withoutHold } from './hold.js'
import { type Question, questionId, splitId, type Topic } from './question.js'
import { withReadAnswersRecorded, withRecord } from './records.js'
import { stateAnswer } from './state-answer.js'

/** A case file as it stands before a change: its report, and the same read as answers. */
export interface Before {
  readonly report: Report
  readonly sheet: AnswerSheet
}

/** A case file that was taken at its word has that word recorded first, so that one change does not reopen it all. */
export function beforeChange(policy: Policy, file: CaseFile): Before {
  const read = (current: CaseFile) => {
    const report = evaluate(policy, current)
    return { report, sheet: sheetOf(report) }
  }
  const before = read(file)
  return before.sheet.isTakenAsRead ? read(withReadAnswersRecorded(before.sheet)) : before
}

/**
 * Answers one topic, for a source or for the taxpayer. With no value, the answer is "not sure", which
 * changes nothing that the case file says.
 *
 * @throws GatewayError `invalid-input` if the value is not of the topic's type, or contradicts the case file.
 */
export function withTopicAnswered(
  before: Before,
  { topic, source }: { readonly topic: Topic; readonly source?: Source },
  given: FactValue | undefined,
  by: Respondent,
): CaseFile {
  const { report, sheet } = before
  const { policy } = report
  const value = given === undefined ? undefined : checkedAnswer(answerTypeOf(topic), given)
  const question = sheet.question(topic, source)
  if (value !== undefined && source && isImpliedSourceId(source.id) && topic.what !== 'amount') {
    const real = withRealSource(policy, sheet.file, source)
    return withTopicAnswered(beforeChange(policy, real.file), { topic, source: real.source }, value, by)
  }
  // A client who agrees with staff does not take the answer over, or they could then change it unseen.
  if (by === 'client' && question.by === 'staff' && value === question.answer && value !== undefined)
    return sheet.file

  const stated = value === undefined ? sheet.file : stateAnswer(sheet, question, value, by)
  const record = value === undefined ? { by, value: question.onFile, not_sure: true } : { by, value }
  // A choice turns into lines and names, which have questions of their own.
  const isKept = topic.what !== 'open' || value === undefined
  return afterChange(
    before,
    withRecord(stated, question.id, isKept ? record : undefined),
    question,
    value,
    by,
  )
}

/** A client's change may be held for staff, and staff's own answer lifts any hold on the question. */
export function afterChange(
  { report, sheet }: Before,
  file: CaseFile,
  question: Question,
  to: FactValue | undefined,
  by: Respondent,
): CaseFile {
  if (by === 'staff') return withoutHold(file, question.id)
  return withHold({ sheet, question, to, before: report, after: evaluate(report.policy, file) })
}

/** An implied source's id still finds the real source that an earlier answer made of it. */
export function findQuestion(
  sheet: AnswerSheet,
  questions: readonly Question[],
  id: string,
): Question | undefined {
  const [key, sourceId] = splitId(id)
  const source = sourceId && isImpliedSourceId(sourceId) && sheet.index.sources.find(sourceId)
  const wanted = source ? questionId(key, source) : id
  return questions.find((question) => question.id === wanted)
}

export function findSource({ file, index }: AnswerSheet, id: string): Source {
  const source = index.sources.find(id)?.source ?? file.sources.find((each) => each.id === id)
  if (source) return source
  throw new GatewayError(
    'not-found',
    `We have nothing on file as ${quote(id)}. It may have been removed already.`,
  )
}
