import { ImapFlow } from 'imapflow'
import type { Cursor, MailboxState } from '../../../store/mail/mailboxes.js'
import { DAY_MS } from '../../../values/day.js'
import type { Settings } from '../../settings.js'
import type { AccessTokens } from './access-tokens.js'
import { MailServerError, mailServer } from './servers.js'

export interface Fetched {
  /** A mail that is too large to take has its headers alone. */
  readonly bytes: Buffer
  readonly isWhole: boolean
  readonly cursor: Cursor
}

/** This is above what the large mail providers accept. */
const MOST_BYTES = 50 * 2 ** 20

/** A mailbox may hold years of mail, so its first reading goes back only this far. */
const FIRST_LOOK_BACK_MS = 7 * DAY_MS

/**
 * Yields the mail that has come since `state`, oldest first. The mailbox is opened read-only, so
 * nothing in it is deleted, moved or marked as read.
 *
 * @throws MailServerError
 */
export async function* fetchNewMail(
  settings: Settings,
  { url, tokens, state }: { url: string; tokens: AccessTokens; state: MailboxState },
): AsyncGenerator<Fetched> {
  const { host, port, secure, requireTls, timeoutMs: ms } = mailServer(settings, url)
  const { imapUsername: user = '', imapPassword: pass } = settings
  const client = new ImapFlow({
    ...{ host, port, secure, logger: false, disableAutoIdle: true },
    ...{ connectionTimeout: ms, greetingTimeout: ms, socketTimeout: 10 * ms },
    doSTARTTLS: (requireTls && !secure) || undefined,
    auth: pass ? { user, pass } : { user, accessToken: await tokens.get() },
  })
  // The command that is under way rejects too. An event with no listener would end the process.
  client.on('error', () => {})
  try {
    await client.connect()
    const folder = decodeURIComponent(new URL(url).pathname.slice(1)) || 'INBOX'
    const uidValidity = String((await client.mailboxOpen(folder, { readOnly: true })).uidValidity)
    for (const uid of await newUids(client, uidValidity, state)) {
      const head = await client.fetchOne(String(uid), { size: true, headers: true }, { uid: true })
      // Someone may have moved it since the search.
      if (!head) continue
      const isWhole = (head.size ?? 0) <= MOST_BYTES
      const whole = isWhole ? await client.fetchOne(String(uid), { source: true }, { uid: true }) : undefined
      const bytes = isWhole ? (whole || undefined)?.source : head.headers
      if (!bytes) throw new MailServerError('The mail server listed a message, and then did not give it.')
      yield { bytes, isWhole, cursor: { uidValidity, lastUid: uid } }
    }
    await client.logout()
  } catch (error) {
    if (error instanceof MailServerError) throw error
    const { authenticationFailed, mailboxMissing, code } = error as Record<string, unknown>
    if (authenticationFailed) tokens.forget()
    const why = authenticationFailed
      ? "The mail server refused the gateway's login."
      : mailboxMissing
        ? 'The mail server has no folder of the name in IMAP_URL.'
        : `The mailbox could not be read (${code ?? 'no reason given'}).`
    throw new MailServerError(why, { cause: error })
  } finally {
    client.close()
  }
}

async function newUids(
  client: ImapFlow,
  uidValidity: string,
  { cursor, readAt }: MailboxState,
): Promise<number[]> {
  const lastUid = cursor?.uidValidity === uidValidity ? cursor.lastUid : undefined
  const since = new Date((readAt ? Date.parse(readAt) : Date.now()) - FIRST_LOOK_BACK_MS)
  const found = await client.search(lastUid === undefined ? { since } : { uid: `${lastUid + 1}:*` }, {
    uid: true,
  })
  if (!found) throw new MailServerError('The mail server refused to search the mailbox.')
  // A range that ends in * always includes the newest message, however old it is.
  return found.filter((uid) => uid > (lastUid ?? 0)).sort((a, b) => a - b)
}
