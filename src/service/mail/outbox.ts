import { GatewayError } from '../../errors.js'
import type { Progress } from '../../store/mail/mail-outbox.js'
import type { Content, Message, MessageStatus } from '../../store/mail/message.js'
import type { MessageFilter } from '../../store/mail/messages.js'
import { quote } from '../../values/faults.js'
import { authoriseStaff } from '../caller.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readNewestFirst, serialOf } from '../plumbing/page.js'
import { finishMessage, redraft } from './compose.js'
import { isTo } from './correspondence.js'
import { canSend } from './queue.js'

const UNSENT: readonly MessageStatus[] = ['pending', 'held', 'uncertain', 'failed', 'bounced']

/** Lists newest first. */
export async function listMessages(
  { services, caller }: Context,
  filter: MessageFilter,
  page: PageRequest,
): Promise<Page<Message>> {
  authoriseStaff(caller, 'read')
  return readNewestFirst(
    page,
    (range) => services.ledger.messages.list(caller.tenant, filter, range),
    () => services.ledger.messages.count(caller.tenant, filter),
  )
}

export async function readContents(
  { services, caller }: Context,
  ids: readonly number[],
): Promise<(Content | undefined)[]> {
  authoriseStaff(caller, 'read')
  return services.ledger.messages.contents(caller.tenant, ids)
}

/** Gives an unsent message as a file for a mail program. It is written afresh, with a link that works. */
export async function downloadMessage(
  context: Context,
  id: string,
): Promise<{ fileName: string; eml: string }> {
  const { services, caller } = context
  const message = await findMessage(context, id, UNSENT)
  const practice = await services.ledger.practices.get(caller.tenant)
  const { client, draft } = await redraft(context, practice, message)
  if (!draft)
    throw new GatewayError(
      'conflict',
      'This message is no longer needed, or has no address to go to. Cancel it.',
    )
  const mime = await finishMessage(context, practice, client, { ...message, ...draft }, { draft: true })
  await moveOn(context, message, { ...message, draft })
  return { fileName: `${message.kind}-${message.id}.eml`, eml: mime.toString() }
}

/** Records that staff sent a message themselves, or found that an uncertain one did arrive. */
export async function markMessageSent(context: Context, id: string): Promise<Message> {
  const message = await findMessage(context, id, UNSENT)
  return moveOn(context, message, { status: 'sent', lastOutcome: 'Staff marked it as sent.' })
}

export async function cancelMessage(context: Context, id: string): Promise<Message> {
  const message = await findMessage(context, id, UNSENT)
  // The bounced message is what stops the chase from writing to that address again.
  if (message.status === 'bounced' && isTo(message, (await readCaseFile(context, message)).email)) {
    throw new GatewayError('conflict', "That address bounced. Correct or remove the client's address first.")
  }
  return moveOn(context, message, { status: 'cancelled' })
}

/** Queues one message again, whatever stopped it. */
export async function retryMessage(context: Context, id: string): Promise<Message> {
  const message = await findMessage(context, id, [...UNSENT, 'cancelled'])
  return moveOn(context, message, await requeued(context))
}

/** Queues again every message that failed or is held, and returns their number. None of them can have left. */
export async function retryMessages(context: Context, status: 'failed' | 'held'): Promise<number> {
  const { services, caller, now } = context
  authoriseStaff(caller, 'write')
  const progress = await requeued(context)
  if (progress.status === 'held')
    throw new GatewayError('conflict', 'No mail server is set, or this is the demo, so nothing can be sent.')
  let count = 0
  for (let before: number | undefined; ; ) {
    const page = await services.ledger.messages.list(
      caller.tenant,
      { status: [status] },
      { before, limit: 100 },
    )
    if (page.length === 0) return count
    before = page.at(-1)?.id
    for (const message of page) {
      if (
        await services.ledger.mailOutbox.record(message, progress, {
          by: caller.who,
          at: now().toISOString(),
        })
      )
        count++
    }
  }
}

async function requeued({ services, now }: Context): Promise<Progress> {
  return (await canSend(services))
    ? { status: 'pending', attempts: 0, nextAttemptAt: now().toISOString() }
    : { status: 'held', attempts: 0 }
}

async function findMessage(
  { services, caller }: Context,
  id: string,
  allowed: readonly MessageStatus[],
): Promise<Message> {
  authoriseStaff(caller, 'write')
  const message = await services.ledger.messages.find(caller.tenant, serialOf(id))
  if (!message) throw new GatewayError('not-found', `There is no message ${quote(id)}.`)
  if (message.status === 'pending' && message.handedOverAt)
    throw new GatewayError('conflict', 'The mail server is taking that message now.')
  if (!allowed.includes(message.status))
    throw new GatewayError('conflict', `That message is already ${message.status}.`)
  return message
}

async function moveOn(
  { services: { ledger }, caller, now }: Context,
  message: Message,
  progress: Progress,
): Promise<Message> {
  if (!(await ledger.mailOutbox.record(message, progress, { by: caller.who, at: now().toISOString() }))) {
    throw new GatewayError('conflict', 'That message changed a moment ago. Look at it again.')
  }
  return (await ledger.messages.find(caller.tenant, message.id)) as Message
}
