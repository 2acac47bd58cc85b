import { GatewayError } from '../../errors.js'
import type { ClientLink } from '../../store/ledger/client-links.js'
import { quote } from '../../values/faults.js'
import { authoriseStaff } from '../caller.js'
import { findTaxpayers } from '../case-files/list-taxpayers.js'
import type { Context } from '../context.js'

export type LinkStatus = 'active' | 'expired' | 'revoked'

export function linkStatus({ revokedAt, expiresAt }: ClientLink, now: Date): LinkStatus {
  if (revokedAt) return 'revoked'
  return now < new Date(expiresAt) ? 'active' : 'expired'
}

/** Lists a taxpayer's links of every year, newest first. */
export async function listLinks({ services, caller }: Context, taxpayerId: string): Promise<ClientLink[]> {
  authoriseStaff(caller, 'read')
  return services.ledger.links.list(caller.tenant, taxpayerId)
}

/** Revokes one of a taxpayer's links or, with no `linkId`, all of them. It is safe to repeat. */
export async function revokeLinks(
  context: Context,
  { taxpayerId, linkId }: { taxpayerId: string; linkId?: string | null },
): Promise<ClientLink[]> {
  const { services, caller, now } = context
  authoriseStaff(caller, 'write')
  const chosen = async () => (await listLinks(context, taxpayerId)).filter(({ id }) => id === (linkId ?? id))
  const ids = (await chosen()).map(({ id }) => id)
  if (ids.length === 0) {
    // A mistyped id must not look like a link that was stopped.
    const [taxpayer] = await findTaxpayers(context, [taxpayerId])
    if (!taxpayer) throw new GatewayError('not-found', `Taxpayer ${quote(taxpayerId)} was not found.`)
    if (typeof linkId === 'string') {
      throw new GatewayError('not-found', `Taxpayer ${quote(taxpayerId)} has no link ${quote(linkId)}.`)
    }
  }
  await services.ledger.links.revoke(caller.tenant, ids, now().toISOString())
  return chosen()
}
