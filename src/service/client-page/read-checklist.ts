import {
  type SettledPaper,
  settledPapers,
  type WantedPaper,
  wantedPapers,
} from '../../coverage/checklist/papers.js'
import { countdown, cutOff } from '../../coverage/deadline.js'
import { describeQuestionnaire, type QuestionnaireView } from '../../coverage/questionnaire/describe.js'
import { taskText } from '../../coverage/readiness/task-text.js'
import type { Report } from '../../coverage/report.js'
import { nameToGreet } from '../../coverage/wording/greeting.js'
import { notesOnOtherFiles } from '../../coverage/wording/request.js'
import { type Day, dayOf } from '../../values/day.js'
import type { TaxYear } from '../../values/tax-year.js'
import { checkCoverage } from '../checks/check-coverage.js'
import type { Context } from '../context.js'
import { linkOf } from '../links/link-caller.js'

/** A question that staff have put to the client about a discrepancy, whose id it has. */
export interface Query {
  readonly id: string
  readonly text: string
}

/** What the client's page shows: how far one client has got with one year. */
export interface Checklist {
  readonly name?: string
  readonly taxYear: TaxYear
  readonly start: Day
  readonly end: Day
  /** The practice's cut-off until it has passed, and then the filing deadline until that has. */
  readonly deadline?: { readonly label: string; readonly date: Day }
  readonly wanted: readonly WantedPaper[]
  readonly settled: readonly SettledPaper[]
  /** How many files wait for staff to say what they are. */
  readonly unsortedCount: number
  /** What staff said of rejected files that were sent for no paper on the list. */
  readonly fileNotes: readonly string[]
  readonly queries: readonly Query[]
  /** It is worked out when it is called. */
  questionnaire(): QuestionnaireView
}

export async function readChecklist(context: Context): Promise<Checklist> {
  return checklistOf(context, await checkCoverage(context, linkOf(context).key))
}

export function checklistOf(context: Context, report: Report): Checklist {
  const { policy, caseFile, findings, readiness } = report
  const today = dayOf(context.now())
  const wanted = wantedPapers(report)
  return {
    name: nameToGreet(caseFile),
    taxYear: policy.taxYear,
    ...policy.year,
    deadline: [cutOff(policy), countdown(policy, today)?.deadline].find((due) => due && due.date >= today),
    wanted,
    settled: settledPapers(report, wanted),
    unsortedCount: findings.filter(({ cause }) => cause === 'unknown_kind').length,
    fileNotes: notesOnOtherFiles(report),
    queries: readiness.tasks.flatMap((task) =>
      task.cause === 'answer_query' && task.discrepancy
        ? { id: task.discrepancy.id, text: taskText(policy, task) }
        : [],
    ),
    questionnaire: () => describeQuestionnaire(report),
  }
}
