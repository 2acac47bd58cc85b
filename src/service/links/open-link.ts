import type { Context } from '../context.js'
import { linkOf } from './link-caller.js'

export interface OpenedLink {
  readonly expired: boolean
  readonly practiceName?: string
}

/** Tells staff that a link's page was opened. It uses nothing up, so a mail scanner that opens it does no harm. */
export async function openLink(context: Context): Promise<OpenedLink> {
  const { tenant, who, scopes } = context.caller
  const { ledger } = context.services
  const { id, key } = linkOf(context)
  const at = context.now().toISOString()
  if (await ledger.links.markOpened(tenant, id, at, sameVisitSince(context.now()))) {
    await ledger.activity.add(tenant, [{ ...key, kind: 'link_opened', by: who, at }])
  }
  return { expired: scopes.length === 0, practiceName: (await ledger.practices.get(tenant)).name }
}

/** Openings within ten minutes are one visit, so that reloading the page does not fill staff's feed. */
function sameVisitSince(now: Date): string {
  return new Date(now.getTime() - 10 * 60_000).toISOString()
}
