import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import type { HeldAnswer } from '../case-file/answers.js'
import type { CaseIndex } from '../case-index/case-index.js'
import { type Task, task } from '../readiness/task.js'
import type { Report } from '../report.js'
import { phrasesOf } from '../wording/phrases.js'
import { AnswerSheet } from './answer-sheet.js'
import { needsOf } from './hold.js'
import { splitId } from './question.js'
import { questionText } from './question-text.js'
import { questionnaireOf } from './questionnaire.js'

type Judged = Pick<Report, 'policy' | 'caseFile' | 'openQuestions' | 'decisions' | 'requirements'>

/** The tasks that come from answers, and the open questions that have passed from the client to staff. */
export interface AnswerTasks {
  readonly tasks: readonly Task[]
  readonly notSure: ReadonlySet<string>
}

const NONE: AnswerTasks = { tasks: [], notSure: new Set() }

/**
 * Until the year is confirmed, the task of confirming stands for the client's unanswered questions. So the
 * questionnaire is laid out only for a case file that is confirmed or has a "not sure", which keeps checks quick.
 */
export function answerTasksOf(report: Judged, index: CaseIndex): AnswerTasks {
  const { policy, caseFile, openQuestions } = report
  const { answers, held_answers, confirmed_by } = caseFile
  if (!answers && !held_answers) return NONE
  const tasks = held_answers ? reviewTasks(report, held_answers) : []
  const notSure = new Set<string>()
  if (!confirmed_by && !Object.values(answers ?? {}).some(({ not_sure }) => not_sure))
    return { tasks, notSure }

  const sheet = new AnswerSheet(policy, caseFile, index, openQuestions)
  const { questions, unanswered } = questionnaireOf(sheet)
  for (const question of questions) {
    if (!question.notSure || !question.required) continue
    const questionId = question.id
    notSure.add(question.topic.what === 'no_income' ? 'nothing' : questionId)
    const text = () => phrasesOf(policy).task('follow_up', { question: questionText(sheet, question) })
    tasks.push(task('follow_up', questionId, { answer: { questionId, text } }))
  }
  // An open question has a task of its own.
  const next = confirmed_by && unanswered.find(({ topic, source }) => !sheet.isOpen(topic.key, source))
  if (next) {
    const text = () => phrasesOf(policy).task('finish_questions', { question: questionText(sheet, next) })
    tasks.push(task('finish_questions', caseFile.tax_year, { answer: { questionId: next.id, text } }))
  }
  return { tasks, notSure }
}

/** A hold for removing a need lapses if the need has come back, whoever brought it back. */
function reviewTasks(report: Judged, holds: Readonly<Record<string, HeldAnswer>>): Task[] {
  const needs = needsOf(report)
  return Object.entries(holds).flatMap(([questionId, held]) => {
    const removes = held.removes?.filter((need) => !needs.has(need)) ?? []
    if (removes.length === 0 && !held.after_confirming && !held.overrides_staff) return []
    const text = () => reviewText(report, held, removes)
    return task('review_answer', questionId, { answer: { questionId, text } })
  })
}

function reviewText({ policy, caseFile }: Judged, held: HeldAnswer, removes: readonly string[]): string {
  const say = phrasesOf(policy)
  const nameOf = (need: string) => {
    const [id, sourceId] = splitId(need)
    const source = caseFile.sources.find((each) => each.id === sourceId)
    return `${policy.kinds.get(id)?.label ?? id} ${say.ofSource(source)}`.trim()
  }
  const values = { question: held.question, answer: inWords(policy, held.to) }
  const sentences = [
    say.task('review_answer', values),
    held.from !== undefined && say.task('review_was', { answer: inWords(policy, held.from) }),
    held.after_confirming && say.task('review_after_confirming', {}),
    held.overrides_staff && say.task('review_overrides_staff', {}),
    removes.length > 0 && say.task('review_removes', { needs: say.all(removes.map(nameOf)) }),
  ]
  return sentences.filter(Boolean).join(' ')
}

function inWords(policy: Policy, value: FactValue | undefined): string {
  const say = phrasesOf(policy)
  if (value === undefined) return say.task('answer_not_sure', {})
  if (typeof value === 'boolean') return say.task(value ? 'answer_yes' : 'answer_no', {})
  return typeof value === 'number' ? value.toLocaleString(policy.definition.locale) : value
}
