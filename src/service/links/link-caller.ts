import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { sha256 } from '../../values/hash.js'
import type { ClientCaller } from '../caller.js'
import type { Context } from '../context.js'
import type { Services } from '../services.js'
import { linkStatus } from './manage-links.js'

/**
 * Signs in the holder of a link. An expired link is given no scope, so every use case refuses it but
 * the two that say so and mail a new one. The refusal is the same for every other link that fails.
 */
export async function callerOfLink(services: Services, token: string): Promise<ClientCaller> {
  const link = await services.ledger.links.findByHash(sha256(token))
  const status = link && linkStatus(link, services.now())
  if (link && status !== 'revoked') {
    const { tenant, taxpayerId, taxYear, id } = link
    const [caseFile] = await services.loadCaseFiles(tenant, [{ taxpayerId, taxYear }])
    if (caseFile instanceof GatewayError) throw caseFile
    if (caseFile && !caseFile.archived) {
      const scopes = status === 'active' ? (['write'] as const) : []
      return { kind: 'client', tenant, taxpayerId, scopes, who: `link:${id}`, link: { id, taxYear } }
    }
  }
  throw new GatewayError('unauthenticated', 'This link does not work. Ask the practice for a new one.')
}

/** Returns the caller's link, and the one case file that it opens. */
export function linkOf({ caller }: Context): { id: string; key: CaseFileKey; expired: boolean } {
  if (caller.kind !== 'client' || !caller.link)
    throw new GatewayError('forbidden', "This needs a client's link.")
  const { id, taxYear } = caller.link
  return { id, key: { taxpayerId: caller.taxpayerId, taxYear }, expired: caller.scopes.length === 0 }
}
