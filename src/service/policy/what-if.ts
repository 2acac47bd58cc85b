import { evaluate } from '../../coverage/evaluate.js'
import { type CoverageChange, changeBetween } from '../../coverage/impact/changes.js'
import { type Supposition, suppose } from '../../coverage/impact/suppose.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import { beginCheck } from '../checks/check-coverage.js'
import type { Context } from '../context.js'
import { readPolicy } from './read-policy.js'

/** This stores and audits nothing, since it hands out a difference and no report. */
export async function whatIf(
  context: Context,
  key: CaseFileKey,
  supposition: Supposition,
): Promise<CoverageChange> {
  beginCheck(context, key)
  const policy = readPolicy(context, key.taxYear)
  const caseFile = await readCaseFile(context, key)
  return changeBetween(evaluate(policy, caseFile), evaluate(policy, suppose(policy, caseFile, supposition)))
}
