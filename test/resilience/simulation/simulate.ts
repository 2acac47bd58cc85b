import { SeededRandom } from '../../../bench/random.js'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { nextYearOf } from '../../../src/coverage/casework/next-year.js'
import { settled } from '../../../src/coverage/discrepancies/settle.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { withConfirmation } from '../../../src/coverage/questionnaire/confirm.js'
import { withoutHold } from '../../../src/coverage/questionnaire/hold.js'
import { shipped } from '../../kit/reports.js'
import { fillIn } from '../../kit/truthful-client.js'
import { asSent, neededPapers, papersLacking, truePaper } from './papers.js'
import { trueYear } from './true-years.js'

const [lastYear, thisYear] = ['2024-25', '2025-26'].map((year) => shipped.policyFor('default', year))
const MOST_ROUNDS = 12

/** Even clients start from last year's file, and odd ones from a name alone, in either year. */
function invent(nth: number, random: SeededRandom) {
  if (nth % 2 === 1) {
    const policy = nth % 4 === 1 ? lastYear : thisYear
    const start = { taxpayer_id: 'T-SIM', tax_year: policy.taxYear, name: 'Sample Client' }
    return { policy, truth: trueYear(policy, random), start: parseCaseFile(start) }
  }
  const before = trueYear(lastYear, random)
  const needed = neededPapers(lastYear, before)
  const documents = [...needed.values()].map((requirement, at) => ({
    ...truePaper(lastYear, before, needed, requirement),
    doc_id: `OLD-${at}`,
    verified_by: 'sample staff',
  }))
  const start = parseCaseFile(nextYearOf(parseCaseFile({ ...before, documents }), thisYear, lastYear))
  return { policy: thisYear, truth: trueYear(thisYear, random, before), start }
}

/**
 * Takes one invented client through their year. In a round the client does the tasks that they have, and staff
 * then do theirs. `faults` lists each time that the return was ready too soon, or a task could not be done.
 */
export function simulate(seed: number, nth: number) {
  const random = new SeededRandom(seed, nth)
  const { policy, truth, start } = invent(nth, random)
  const needed = neededPapers(policy, truth)
  const outcome = { nth, ready: false, rounds: 0, questions: 0, papers: 0, staffTasks: 0, faults: [] }
  let report = evaluate(policy, start)

  function save(file) {
    report = evaluate(policy, parseCaseFile(file))
    const lacking = report.readiness.ready ? papersLacking(policy, truth, report.caseFile) : []
    if (lacking.length > 0) outcome.faults.push(`ready without ${lacking.join(', ')}`)
  }

  function answerAndConfirm() {
    const { file, replies } = fillIn(policy, report.caseFile, truth)
    outcome.questions += replies.length
    save(file)
    save(withConfirmation(policy, file, 'client', '2026-12-01'))
  }

  function send({ requirement }) {
    const file = report.caseFile
    const paper = truePaper(policy, truth, needed, requirement)
    if (!paper) return outcome.faults.push(`asked for ${requirement.id}, which the true year does not need`)
    outcome.papers++
    save({
      ...file,
      documents: [...file.documents, { doc_id: `D${outcome.papers}`, ...asSent(paper, random) }],
    })
  }

  function doStaffTask({ id, cause, document, discrepancy, answer }) {
    const file = report.caseFile
    if (cause === 'check_paper') {
      const checked = (each) => (each === document ? { ...each, verified_by: 'sample staff' } : each)
      return { ...file, documents: file.documents.map(checked) }
    }
    if (cause === 'review_answer') return withoutHold(file, answer.questionId)
    // A truthful client's papers agree with their answers, so only a fall since last year is expected.
    if (discrepancy?.cause === 'below_last_year') {
      return settled(report, discrepancy.id, { way: 'accept', reason: 'It did fall' }, 'sample staff')
    }
    outcome.faults.push(`staff were given ${id}`)
  }

  const tasksOf = (party) => report.readiness.tasks.filter(({ owner }) => owner === party)
  while (!report.readiness.ready && outcome.rounds < MOST_ROUNDS && outcome.faults.length === 0) {
    outcome.rounds++
    if (tasksOf('client').some(({ requirement }) => !requirement)) answerAndConfirm()
    for (const { id } of tasksOf('client')) {
      // One paper can end several tasks.
      const task = tasksOf('client').find((each) => each.id === id)
      if (task?.requirement) send(task)
    }
    for (let [task] = tasksOf('staff'); task && outcome.faults.length === 0; [task] = tasksOf('staff')) {
      outcome.staffTasks++
      const file = doStaffTask(task)
      if (file) save(file)
    }
  }
  return { ...outcome, ready: report.readiness.ready }
}
