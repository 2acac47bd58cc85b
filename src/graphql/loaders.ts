import type { CaseFile } from '../coverage/case-file/format.js'
import type { Report } from '../coverage/report.js'
import type { Policy } from '../policy/policy.js'
import { findTaxpayers } from '../service/case-files/list-taxpayers.js'
import { readCaseFiles } from '../service/case-files/read-case-files.js'
import { reportOn } from '../service/checks/check-coverage.js'
import { readQuestionsAsked } from '../service/checks/read-questions-asked.js'
import { readPolicy } from '../service/policy/read-policy.js'
import { keyText } from '../store/case-file-key.js'
import type { RosterEntry } from '../store/case-file-store.js'
import { defineLoader, type GraphContext } from './context.js'
import type { InCaseFile } from './nodes.js'

export const loadTaxpayer = defineLoader(findTaxpayers)

export const loadCaseFile = defineLoader(readCaseFiles, keyText)

export const loadQuestionsAsked = defineLoader(readQuestionsAsked, keyText)

/** However many paths lead to a report, a request evaluates and audits it once. */
export const loadReport = defineLoader((context, caseFiles: readonly CaseFile[]) =>
  Promise.all(caseFiles.map((caseFile) => reportOn(context, caseFile).catch((error: Error) => error))),
)

export function reportOf(context: GraphContext, { caseFile, report }: InCaseFile): Report | Promise<Report> {
  return report ?? loadReport(context, caseFile)
}

/** Returns nothing for a year that the policy does not cover, since such a case file can still be read. */
export function policyOf(context: GraphContext, { caseFile, report }: InCaseFile): Policy | undefined {
  if (report) return report.policy
  return context.policies.taxYears.includes(caseFile.tax_year)
    ? readPolicy(context, caseFile.tax_year)
    : undefined
}

/** A replayed report may name a taxpayer who is no longer stored. They are returned with no tax years. */
export async function loadKnownTaxpayer(context: GraphContext, taxpayerId: string): Promise<RosterEntry> {
  return (await loadTaxpayer(context, taxpayerId)) ?? { taxpayerId, taxYears: [] }
}
