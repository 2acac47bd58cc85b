import type { CaseFile } from '../../coverage/case-file/format.js'
import { evaluate } from '../../coverage/evaluate.js'
import type { Report } from '../../coverage/report.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { authoriseFor } from '../caller.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import { reportView } from '../client-view/report-view.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

export async function checkCoverage(context: Context, key: CaseFileKey): Promise<Report> {
  beginCheck(context, key)
  return reportOn(context, await readCaseFile(context, key))
}

/** Runs before the case file is read, so that a year with no policy gets its own error and a failed read is traced. */
export function beginCheck(context: Context, { taxpayerId, taxYear }: CaseFileKey): void {
  authoriseFor(context.caller, 'read', taxpayerId)
  readPolicy(context, taxYear)
  context.span.annotate({ taxpayer_id: taxpayerId, tax_year: taxYear })
}

/** Every report that a caller sees comes from here, because this records it in the audit before returning it. */
export async function reportOn(context: Context, caseFile: CaseFile): Promise<Report> {
  const { services, caller, traceId } = context
  authoriseFor(caller, 'read', caseFile.taxpayer_id)
  const report = evaluate(readPolicy(context, caseFile.tax_year), caseFile)
  await services.ledger.audit.record({ tenant: caller.tenant, report, checkedBy: caller.who, traceId })
  services.metrics.checks.inc({ status: report.status })
  context.span.annotate({ schedule: report.schedules.map(({ schedule }) => schedule.id) })
  return reportView(caller, report)
}
