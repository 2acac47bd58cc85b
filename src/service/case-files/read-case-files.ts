import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { quote } from '../../values/faults.js'
import { authorise, refusalFor } from '../caller.js'
import { caseFileView } from '../client-view/case-file-view.js'
import type { Context } from '../context.js'

/**
 * One round trip, with an answer for each key in order: its case file, `undefined` where there is
 * none, or an error for one that is malformed or not the caller's to see.
 */
export async function readCaseFiles(
  context: Context,
  keys: readonly CaseFileKey[],
): Promise<(CaseFile | GatewayError | undefined)[]> {
  const { services, caller } = context
  authorise(caller, 'read')
  const loaded = await services.loadCaseFiles(caller.tenant, keys)
  return keys.map(({ taxpayerId }, at) => {
    const found = refusalFor(caller, taxpayerId) ?? loaded[at]
    return !found || found instanceof GatewayError ? found : caseFileView(context, found)
  })
}

/** @throws GatewayError `not-found` where there is none. */
export async function readCaseFile(context: Context, key: CaseFileKey): Promise<CaseFile> {
  const [caseFile] = await readCaseFiles(context, [key])
  if (caseFile instanceof GatewayError) throw caseFile
  if (!caseFile) throw noCaseFile(key)
  return caseFile
}

export function noCaseFile({ taxpayerId, taxYear }: CaseFileKey): GatewayError {
  return new GatewayError('not-found', `Taxpayer ${quote(taxpayerId)} was not found for ${taxYear}.`)
}
