import type { CaseFileDraft } from '../../coverage/case-file/draft.js'
import type { CaseFile } from '../../coverage/case-file/format.js'
import type { Review } from '../../coverage/casework/review.js'
import type { Report } from '../../coverage/report.js'
import type { Policy } from '../../policy/policy.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { Changed } from '../../store/changes/change.js'
import { type CaseFileChange, changeCaseFile } from '../case-files/change-case-files.js'
import { noCaseFile } from '../case-files/read-case-files.js'
import { reportOn } from '../checks/check-coverage.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

/** In a request, a field that is left out stays as it is, and null clears it. */
export type Maybe<T> = T | null | undefined

export interface CaseworkRequest extends CaseFileKey {
  /** A repeat of a request that has this key does nothing, even after someone else has undone the first. */
  readonly idempotencyKey?: Maybe<string>
}

export interface CaseworkResult {
  readonly report: Report
  readonly outcome: Changed['outcome']
  /** It is set by the changes that verify a document. */
  readonly review?: Review
}

interface Step<Current>
  extends Pick<CaseFileChange, 'action' | 'erasesFiles'>,
    Partial<Pick<CaseFileChange, 'openTo'>> {
  edit(caseFile: Current, policy: Policy): CaseFileDraft
}

/** Changes a case file that exists, and gives the new report. It is for staff unless `openTo` says otherwise. */
export function workOn(
  context: Context,
  request: CaseworkRequest,
  step: Step<CaseFile>,
): Promise<CaseworkResult> {
  const edit = (caseFile: CaseFile | undefined, policy: Policy) => {
    if (!caseFile) throw noCaseFile(request)
    return step.edit(caseFile, policy)
  }
  return startOrWorkOn(context, request, { ...step, edit })
}

/** Works like `workOn`, but the step may create the case file. */
export async function startOrWorkOn(
  context: Context,
  { idempotencyKey, ...request }: CaseworkRequest,
  { openTo = 'staff', edit, ...step }: Step<CaseFile | undefined>,
): Promise<CaseworkResult> {
  const { taxpayerId, taxYear } = request
  context.span.annotate({ taxpayer_id: taxpayerId, tax_year: taxYear })
  const { caseFile, outcome } = await changeCaseFile(context, {
    ...step,
    key: { taxpayerId, taxYear },
    openTo,
    apply: (current) => edit(current, readPolicy(context, taxYear)),
    idempotency: idempotencyKey ? { key: idempotencyKey, request } : undefined,
  })
  return { report: await reportOn(context, caseFile), outcome }
}

/** Returns the name to record for an action. A given name is only the caller's claim, so the caller is added. */
export function signature({ caller }: Context, name: Maybe<string>): string {
  return name?.trim() ? `${name.trim()} (${caller.who})` : caller.who
}
