import { sha256 } from '../../../values/hash.js'
import { repeat } from '../../plumbing/repeat.js'
import type { Services } from '../../services.js'
import type { Settings } from '../../settings.js'
import { AccessTokens } from '../transport/access-tokens.js'
import { MailServerError } from '../transport/servers.js'
import { takeMail } from './take-mail.js'

/** Another mailbox has another id, so that it is not read from the old one's cursor. */
export function mailboxId({ imapUrl, imapUsername }: Settings): string {
  return sha256(JSON.stringify([imapUrl, imapUsername]))
}

/** Reads the mailbox. Every replica may, because the inbox takes each mail once and the cursor moves only after that. */
export function startPolling(services: Services, url: string): { close(): Promise<void> } {
  const { ledger, settings, log } = services
  const id = mailboxId(settings)
  const tokens = new AccessTokens(settings)
  let closed = false

  async function poll(): Promise<void> {
    if (await ledger.demo.isMarked()) return
    const { fetchNewMail } = await import('../transport/imap.js')
    const state = await ledger.mailboxes.get(id)
    try {
      for await (const fetched of fetchNewMail(settings, { url, tokens, state })) {
        if (closed) return
        await takeMail(services, fetched)
        await ledger.mailboxes.advance(id, fetched.cursor)
      }
      await ledger.mailboxes.markRead(id, services.now().toISOString())
    } catch (error) {
      const problem =
        error instanceof MailServerError
          ? error.message
          : 'The gateway could not store a message. Its log says why.'
      await ledger.mailboxes.markFailed(id, problem)
      throw error
    }
  }

  const running = repeat({ name: 'reading the mailbox', pauseMs: settings.imapPollSeconds * 1000, log }, poll)
  return {
    close() {
      closed = true
      return running.close()
    },
  }
}
