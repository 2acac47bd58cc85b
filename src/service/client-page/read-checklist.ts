import {
  type SettledPaper,
  settledPapers,
  type WantedPaper,
  wantedPapers,
} from '../../coverage/checklist/papers.js'
import { countdown, cutOff } from '../../coverage/deadline.js'
import type { Report } from '../../coverage/report.js'
import { nameToGreet } from '../../coverage/wording/greeting.js'
import { type Day, dayOf } from '../../values/day.js'
import type { TaxYear } from '../../values/tax-year.js'
import { checkCoverage } from '../checks/check-coverage.js'
import type { Context } from '../context.js'
import { linkOf } from '../links/link-caller.js'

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
}

export async function readChecklist(context: Context): Promise<Checklist> {
  return checklistOf(context, await checkCoverage(context, linkOf(context).key))
}

export function checklistOf(context: Context, report: Report): Checklist {
  const { policy, caseFile, findings } = report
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
  }
}
