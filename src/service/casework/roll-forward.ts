import type { CaseFile } from '../../coverage/case-file/format.js'
import { withBlanksFilled } from '../../coverage/casework/fill-blanks.js'
import { nextYearOf } from '../../coverage/casework/next-year.js'
import { GatewayError } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import { CHANGES_PER_WRITE } from '../../store/changes/case-file-writer.js'
import type { Changed } from '../../store/changes/change.js'
import { rosterPages } from '../../store/roster-pages.js'
import { quote } from '../../values/faults.js'
import { addYears, type TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import { changeCaseFiles } from '../case-files/change-case-files.js'
import { noCaseFile, readCaseFile, readCaseFiles } from '../case-files/read-case-files.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'
import { type CaseworkRequest, type CaseworkResult, startOrWorkOn } from './casework.js'

const ACTION = 'roll_forward'

/** Starts the case file of the year after the request's. One that is already there has its blanks filled, once. */
export async function rollForward(context: Context, request: CaseworkRequest): Promise<CaseworkResult> {
  authoriseStaff(context.caller, 'write')
  const caseFile = await readCaseFile(context, request)
  if (caseFile.archived) {
    throw new GatewayError(
      'conflict',
      `Taxpayer ${quote(request.taxpayerId)} is archived. Restore them first.`,
    )
  }
  const next = { ...request, taxYear: addYears(request.taxYear, 1) }
  return startOrWorkOn(context, next, {
    action: ACTION,
    edit: (current, policy) => rolledInto(context, current, caseFile, policy),
  })
}

/** As `rollForward`, for each taxpayer of a year who is not archived. One refusal does not stop the rest. */
export async function* rollPracticeForward(
  context: Context,
  taxYear: TaxYear,
): AsyncIterable<{ taxpayerId: string; result: Changed | GatewayError }> {
  const { services, caller } = context
  authoriseStaff(caller, 'write')
  const policy = readPolicy(context, addYears(taxYear, 1))
  const changeFor = (taxpayerId: string, found: CaseFile | GatewayError | undefined) => ({
    key: { taxpayerId, taxYear: policy.taxYear },
    action: ACTION,
    openTo: 'staff' as const,
    apply: (current: CaseFile | undefined) => {
      if (!found || found instanceof GatewayError) throw found ?? noCaseFile({ taxpayerId, taxYear })
      return rolledInto(context, current, found, policy)
    },
  })

  const query = { taxYear, archived: false, limit: CHANGES_PER_WRITE }
  for await (const page of rosterPages(services.caseFiles, caller.tenant, query)) {
    const ids = page.map(({ taxpayerId }) => taxpayerId)
    const found = await readCaseFiles(
      context,
      ids.map((taxpayerId) => ({ taxpayerId, taxYear })),
    )
    const results = await changeCaseFiles(
      context,
      ids.map((id, at) => changeFor(id, found[at])),
    )
    yield* results.map((result, at) => ({ taxpayerId: ids[at] as string, result }))
  }
}

function rolledInto(
  context: Context,
  current: CaseFile | undefined,
  old: CaseFile,
  policy: Policy,
): CaseFile {
  const last = context.policies.taxYears.includes(old.tax_year)
    ? readPolicy(context, old.tax_year)
    : undefined
  const rolled = nextYearOf(old, policy, last)
  return current ? withBlanksFilled(policy, current, rolled) : rolled
}
