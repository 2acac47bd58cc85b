import type { MessageStatus } from '../../store/mail/message.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { mailboxId } from './inbox/poll.js'
import { canSend } from './queue.js'

export interface MailStatus {
  readonly sends: boolean
  readonly receives: boolean
  readonly mailboxReadAt?: string
  /** Each is a sentence for staff. */
  readonly problems: readonly string[]
  readonly messages: ReadonlyMap<MessageStatus, number>
  readonly inboxWaiting: number
}

export async function readMailStatus({ services, caller }: Context): Promise<MailStatus> {
  authoriseStaff(caller, 'read')
  const { ledger, settings, site } = services
  const [sends, isDemo, setback, messages, inboxWaiting, mailbox] = await Promise.all([
    canSend(services),
    ledger.demo.isMarked(),
    ledger.messages.latestSetback(caller.tenant),
    ledger.messages.counts(caller.tenant),
    ledger.inbox.countWaiting(caller.tenant),
    settings.imapUrl ? ledger.mailboxes.get(mailboxId(settings)) : undefined,
  ])
  const problems = [
    setback && `Sending is held up, and will be tried again. ${setback}`,
    mailbox?.problem && `Replies are not being read. ${mailbox.problem}`,
    !site.publicUrl && 'Messages have no link, because GATEWAY_PUBLIC_URL is not set.',
  ].flatMap((problem) => problem || [])
  return {
    sends,
    receives: mailbox !== undefined && !isDemo,
    mailboxReadAt: mailbox?.readAt,
    problems,
    messages,
    inboxWaiting,
  }
}
