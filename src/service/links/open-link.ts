import { GatewayError } from '../../errors.js'
import type { Context } from '../context.js'
import { mailFreshLink } from '../mail/fresh-link.js'
import { linkOf } from './link-caller.js'

export interface OpenedLink {
  readonly expired: boolean
  readonly practiceName?: string
}

/** Tells staff that a link's page was opened. It uses nothing up, so a mail scanner that opens it does no harm. */
export async function openLink(context: Context): Promise<OpenedLink> {
  const { tenant, who } = context.caller
  const { ledger } = context.services
  const { id, key, expired } = linkOf(context)
  const at = context.now().toISOString()
  if (await ledger.links.markOpened(tenant, id, at, sameVisitSince(context.now()))) {
    await ledger.activity.add(tenant, [{ ...key, kind: 'link_opened', by: who, at }])
  }
  return { expired, practiceName: (await ledger.practices.get(tenant)).name }
}

/** Mails a new link to the address on file, which the caller neither chooses nor learns. Says whether one is on its way. */
export async function renewLink(context: Context): Promise<boolean> {
  const { key, expired } = linkOf(context)
  if (!expired)
    throw new GatewayError('conflict', 'This link still works, so there is no need for a new one.')
  return mailFreshLink(context.services, context.caller.tenant, key)
}

/** Openings within ten minutes are one visit, so that reloading the page does not fill staff's feed. */
function sameVisitSince(now: Date): string {
  return new Date(now.getTime() - 10 * 60_000).toISOString()
}
