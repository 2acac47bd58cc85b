import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { nextYearOf } from '../../src/coverage/casework/next-year.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { withConfirmation } from '../../src/coverage/questionnaire/confirm.js'
import { describeQuestionnaire } from '../../src/coverage/questionnaire/describe.js'
import { applyReply } from '../../src/coverage/questionnaire/reply.js'
import { taskText } from '../../src/coverage/readiness/task-text.js'
import { reportOn, shipped, uk } from './reports.js'

export const NOT_SURE = Symbol('not sure')
export const nextUk = shipped.policyFor('default', '2025-26')

/** One case file, which each reply changes in place. */
export class Interview {
  constructor(
    public file,
    readonly policy = uk,
  ) {}

  static of(fields = {}, policy = uk) {
    return new Interview(reportOn(fields, policy).caseFile, policy)
  }

  /** Starts 2025-26 from a case file of 2024-25. */
  static after(fields) {
    return new Interview(parseCaseFile(nextYearOf(reportOn(fields).caseFile, nextUk, uk)), nextUk)
  }

  get report() {
    return evaluate(this.policy, this.file)
  }

  get view() {
    return describeQuestionnaire(this.report)
  }

  get ids() {
    return this.view.questions.map(({ id }) => id)
  }

  get needed() {
    return this.report.requirements.filter(({ item }) => item.role !== 'OPTIONAL').map(({ id }) => id)
  }

  /** The words of each task that has one of these causes. */
  tasks(...causes) {
    const { tasks } = this.report.readiness
    return tasks.filter(({ cause }) => causes.includes(cause)).map((task) => taskText(this.policy, task))
  }

  question(id) {
    return this.view.questions.find((question) => question.id === id)
  }

  reply(reply, by = 'client') {
    this.file = parseCaseFile(applyReply(this.policy, this.file, reply, by))
    return this
  }

  answer(values, by = 'client') {
    const answers = Object.entries(values).map(([questionId, value]) =>
      value === NOT_SURE ? { questionId, notSure: true } : { questionId, value },
    )
    return this.reply({ kind: 'answers', answers }, by)
  }

  add(incomeType, name, more = {}, by = 'client') {
    return this.reply({ kind: 'add_source', incomeType, name, ...more }, by)
  }

  /** Says that each source lasted the whole year, and no to every other question that is left. */
  denyTheRest(by = 'client') {
    for (let next = this.view.next; next; next = this.view.next) {
      this.answer({ [next.id]: /^(whole_year|had|no_income)/.test(next.id) }, by)
    }
    return this
  }

  confirm() {
    this.file = parseCaseFile(withConfirmation(this.policy, this.file, 'client', '2026-06-01'))
    return this
  }
}
