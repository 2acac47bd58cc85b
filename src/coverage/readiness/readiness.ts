import type { CaseIndex } from '../case-index/case-index.js'
import type { Screened } from '../documents/screening.js'
import type { Tally } from '../documents/tally.js'
import { answerTasksOf } from '../questionnaire/tasks.js'
import type { Report } from '../report.js'
import { addPaperTasks } from './paper-tasks.js'
import { strayPapers } from './stray-papers.js'
import { PARTIES, type Readiness, type Task, task } from './task.js'

type Judged = Pick<
  Report,
  | 'policy'
  | 'caseFile'
  | 'status'
  | 'decisions'
  | 'requirements'
  | 'openQuestions'
  | 'findings'
  | 'discrepancies'
>

/** Says whose turn it is. `tallies` follow the report's requirements, and `screened` its findings. */
export function readinessOf(
  report: Judged,
  tallies: readonly Tally[],
  screened: readonly Screened[],
  index: CaseIndex,
): Readiness {
  const { policy, caseFile, requirements, openQuestions, findings, discrepancies } = report
  const tasks: Task[] = []
  for (const [at, tally] of tallies.entries()) {
    const requirement = requirements[at]
    if (requirement) addPaperTasks(tasks, policy, requirement, tally)
  }
  for (const { cause, document } of findings) {
    if (cause === 'unknown_kind') tasks.push(task('sort_paper', document.doc_id, { document }))
  }
  for (const document of strayPapers(report, screened, index)) {
    tasks.push(task('check_paper', document.doc_id, { document }))
  }
  const fromAnswers = answerTasksOf(report, index)
  for (const each of fromAnswers.tasks) tasks.push(each)
  for (const question of openQuestions) {
    if (fromAnswers.notSure.has(question.id)) continue
    // A name that the policy does not know is a slip in the practice's own records.
    const cause = question.cause === 'name_unknown' ? 'correct_record' : 'answer_question'
    tasks.push(task(cause, question.id, { question }))
  }
  for (const discrepancy of discrepancies) {
    if (discrepancy.state === 'accepted') continue
    const cause = discrepancy.state === 'asked' ? 'answer_query' : 'settle_discrepancy'
    tasks.push(task(cause, discrepancy.id, { discrepancy }))
  }
  if (!caseFile.confirmed_by) tasks.push(task('confirm_year', caseFile.tax_year))

  return {
    ready: tasks.length === 0 && report.status === 'ok',
    waitingOn: PARTIES.filter((party) => tasks.some(({ owner }) => owner === party)),
    tasks: inOrder(tasks),
  }
}

/** One paper may be relied on by several requirements, and is checked once. */
function inOrder(tasks: readonly Task[]): Task[] {
  const [blocking, client, staff]: [Task[], Task[], Task[]] = [[], [], []]
  let checked: Set<string> | undefined
  for (const each of tasks) {
    if (each.cause === 'check_paper') {
      checked ??= new Set()
      if (checked.has(each.id)) continue
      checked.add(each.id)
    }
    const list = each.owner === 'staff' ? staff : each.requirement?.blocking ? blocking : client
    list.push(each)
  }
  return blocking.concat(client, staff)
}
