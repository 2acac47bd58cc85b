import type { Policy } from '../../policy/policy.js'
import { discrepancyText, paperName } from '../discrepancies/discrepancy-text.js'
import { kindsToRequest } from '../wording/gap-text.js'
import { openQuestionText } from '../wording/open-question.js'
import { phrasesOf } from '../wording/phrases.js'
import type { Task } from './task.js'

/** Says what is to be done, in words for the task's owner. */
export function taskText(policy: Policy, task: Task): string {
  const say = phrasesOf(policy)
  const { cause, requirement, periods, question, document, discrepancy } = task
  const source = say.ofSource(requirement?.source)
  const paper = { document: requirement ? kindsToRequest(requirement)[0].label : '', source }
  switch (cause) {
    case 'send_paper': {
      const { missingAccounts = [], span } = requirement ?? {}
      if (missingAccounts.length > 0)
        return say.task('send_accounts', { ...paper, accounts: say.all(missingAccounts) })
      const isPart = periods?.some(({ start, end }) => start !== span?.start || end !== span.end)
      return periods && isPart
        ? say.task('send_periods', { ...paper, periods: say.periods(periods) })
        : say.task('send_paper', paper)
    }
    case 'resend_paper':
    case 'decide_waiver':
      return say.task(cause, paper)
    case 'answer_question':
    case 'correct_record':
      return question ? openQuestionText(policy, question) : ''
    case 'answer_query':
      return discrepancy?.settlement?.question ?? ''
    case 'confirm_year':
      return say.task(cause, { tax_year: policy.taxYear })
    case 'finish_questions':
    case 'follow_up':
    case 'review_answer':
      return task.answer?.text() ?? ''
    case 'sort_paper':
    case 'check_paper':
      return say.task(cause, { sent: document ? paperName(policy, document) : '', source })
    case 'settle_conflict': {
      const figures = say.conflicts(requirement?.conflicts ?? [], (each) => paperName(policy, each))
      return say.task(cause, { source, figures })
    }
    case 'settle_discrepancy':
      return discrepancy ? discrepancyText(policy, discrepancy) : ''
  }
}
