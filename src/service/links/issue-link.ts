import { randomBytes } from 'node:crypto'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { ClientLink } from '../../store/ledger/client-links.js'
import { quote } from '../../values/faults.js'
import { sha256 } from '../../values/hash.js'
import { authoriseStaff } from '../caller.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

export interface IssuedLink {
  readonly link: ClientLink
  /** Only the token's hash is stored, so the URL cannot be shown again. */
  readonly url: string
}

const DAY_MS = 24 * 60 * 60_000

/**
 * Makes a link to one client's page for one year. Their earlier links go on working.
 *
 * @throws GatewayError `not-configured` if the public URL is not known, `conflict` for an archived client.
 */
export async function issueLink(context: Context, { taxpayerId, taxYear }: CaseFileKey): Promise<IssuedLink> {
  const { services, caller } = context
  authoriseStaff(caller, 'write')
  readPolicy(context, taxYear)
  const { archived } = await readCaseFile(context, { taxpayerId, taxYear })
  if (archived) {
    throw new GatewayError(
      'conflict',
      `${quote(taxpayerId)} is archived, so a link would not work. Restore them first.`,
    )
  }
  const { publicUrl } = services.site
  if (!publicUrl) {
    throw new GatewayError(
      'not-configured',
      'A link needs GATEWAY_PUBLIC_URL: the address at which clients reach the gateway.',
    )
  }

  const now = context.now()
  const link: ClientLink = {
    id: randomBytes(8).toString('hex'),
    tenant: caller.tenant,
    taxpayerId,
    taxYear,
    createdBy: caller.who,
    createdAt: now.toISOString(),
    expiresAt: new Date(now.getTime() + services.settings.linkDays * DAY_MS).toISOString(),
  }
  // Hex has no character that a mail program would take for punctuation at the end of a URL.
  const token = `cgl_${randomBytes(20).toString('hex')}`
  await services.ledger.links.add(link, sha256(token))
  // A browser never sends a URL's fragment, so the token reaches no access log and no Referer.
  return { link, url: `${publicUrl}/c/#${token}` }
}
