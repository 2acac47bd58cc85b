import type { CaseFileKey } from '../../store/case-file-store.js'
import type { NewMessage } from '../../store/mail/mail-outbox.js'
import type { Context } from '../context.js'
import type { Services } from '../services.js'

/** A write holds up other writers, so a large mailing is queued in batches of this size. */
export const MESSAGES_PER_WRITE = 25

/** A store that was begun as a demo never sends, whatever the settings say. */
export async function canSend({ settings, ledger }: Services): Promise<boolean> {
  return settings.smtpUrl !== undefined && !(await ledger.demo.isMarked())
}

/** Puts messages in the outbox, where they are held if nothing can send them. It returns those that were added. */
export async function queueMessages(
  { services, caller, now }: Context,
  messages: readonly NewMessage[],
): Promise<(CaseFileKey & { id: number })[]> {
  if (messages.length === 0) return []
  const status = (await canSend(services)) ? 'pending' : 'held'
  return services.ledger.mailOutbox.add(caller.tenant, messages, status, {
    by: caller.who,
    at: now().toISOString(),
  })
}
