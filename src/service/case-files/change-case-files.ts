import type { CaseFileDraft } from '../../coverage/case-file/draft.js'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { parseCaseFile } from '../../coverage/case-file/parse.js'
import { evaluate } from '../../coverage/evaluate.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { CHANGES_PER_WRITE } from '../../store/changes/case-file-writer.js'
import type { Applied, Change, Changed, Edited } from '../../store/changes/change.js'
import { WorkingCopy } from '../../store/changes/working-copy.js'
import { chunks } from '../../values/chunks.js'
import { authoriseFor, authoriseStaff } from '../caller.js'
import { caseFileView } from '../client-view/case-file-view.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

/** An edit gives a draft, or `{ caseFile: draft, result }` if it has something to tell its caller. */
export type Edit<Result> = Edited<Result, CaseFileDraft> | (undefined extends Result ? CaseFileDraft : never)

export interface CaseFileChange<Result = undefined> extends Omit<Change, 'apply'> {
  /** `taxpayer` lets in a caller who is tied to this taxpayer, as well as staff. */
  readonly openTo: 'staff' | 'taxpayer'
  /**
   * This must be pure: it leaves `current` as it is, and refuses by throwing a `GatewayError`. Its
   * draft is checked as any case file is, so null or undefined clears a field.
   */
  apply(current: CaseFile | undefined): Edit<Result>
}

/** A refusal that came after the edit had run. Its result lets the caller say which input was at fault. */
export class RefusedEdit<Result> extends GatewayError {
  readonly result: Result

  constructor(cause: GatewayError, result: Result) {
    super(cause.code, cause.message, { cause, faults: cause.faults })
    this.result = result
  }
}

/**
 * The one way that a case file changes. The change is authorised, applied to the latest version,
 * checked against the format and the policy, and stored with its timeline entry and announcement.
 */
export function changeCaseFile<Result = undefined>(
  context: Context,
  change: CaseFileChange<Result> & { readonly idempotency?: undefined },
): Promise<Applied<Result>>
export function changeCaseFile<Result = undefined>(
  context: Context,
  change: CaseFileChange<Result>,
): Promise<Changed<Result>>
export async function changeCaseFile<Result>(
  context: Context,
  change: CaseFileChange<Result>,
): Promise<Changed<Result>> {
  const [result] = await changeCaseFiles(context, [change])
  if (result instanceof GatewayError) throw result
  return result as Changed<Result>
}

/**
 * As `changeCaseFile` for any number, in order, with an answer for each: one that is refused does
 * not stop the rest. They are committed in runs, so an outage may leave the earlier ones made.
 */
export async function changeCaseFiles<Result = undefined>(
  context: Context,
  changes: readonly CaseFileChange<Result>[],
  { dryRun = false }: { dryRun?: boolean } = {},
): Promise<(Changed<Result> | GatewayError)[]> {
  const { services, caller, traceId } = context
  for (const { openTo, key } of changes) {
    if (openTo === 'staff') authoriseStaff(caller, 'write')
    else authoriseFor(caller, 'write', key.taxpayerId)
  }
  const results: (Changed<Result> | GatewayError)[] = []
  for (const run of chunks(changes, CHANGES_PER_WRITE)) {
    const checked = run.map((change) => withChecks(context, change))
    if (dryRun) {
      const copy = await WorkingCopy.of(
        services.caseFiles,
        caller.tenant,
        run.map(({ key }) => key),
      )
      results.push(...checked.map((change) => copy.apply(change)))
    } else {
      const author = { tenant: caller.tenant, who: caller.who, at: context.now().toISOString(), traceId }
      results.push(...(await services.writer.write(author, checked)))
    }
  }
  return results.map((each) =>
    each instanceof GatewayError ? each : { ...each, caseFile: caseFileView(context, each.caseFile) },
  )
}

function withChecks<Result>(context: Context, change: CaseFileChange<Result>): Change<Result> {
  const apply = (current: CaseFile | undefined): Edited<Result> => {
    const edit: Edited<Result, CaseFileDraft> | CaseFileDraft = change.apply(current)
    if (!('result' in edit)) {
      // `Edit` allows a bare draft only where `Result` includes undefined.
      return { caseFile: checkDraft(context, change.key, current, edit), result: undefined as Result }
    }
    try {
      return { caseFile: checkDraft(context, change.key, current, edit.caseFile), result: edit.result }
    } catch (error) {
      throw error instanceof GatewayError ? new RefusedEdit(error, edit.result) : error
    }
  }
  return { ...change, apply }
}

function checkDraft(
  context: Context,
  { taxpayerId, taxYear }: CaseFileKey,
  current: CaseFile | undefined,
  draft: CaseFileDraft,
): CaseFile {
  const next = parseCaseFile(draft)
  if (next.taxpayer_id !== taxpayerId || next.tax_year !== taxYear) {
    throw new GatewayError(
      'invalid-input',
      'A taxpayer id has no space at either end, and a change cannot alter it or the year.',
    )
  }
  // A case file that cannot be evaluated would fail every later check. A year that has left the policy is not checked.
  if (!current || context.policies.taxYears.includes(taxYear)) evaluate(readPolicy(context, taxYear), next)
  return next
}
