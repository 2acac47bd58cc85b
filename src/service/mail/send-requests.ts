import { hasUnsortedFile } from '../../coverage/readiness/task.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { NewMessage } from '../../store/mail/mail-outbox.js'
import type { Content, Message } from '../../store/mail/message.js'
import { DAY_MS } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import { sweepOver } from '../case-files/sweep.js'
import type { Context } from '../context.js'
import { type ClientFilter, findClients } from '../portfolio/list-clients.js'
import { readPortfolio } from '../portfolio/read-portfolio.js'
import { ukTime } from './chase/working-hours.js'
import { type Client, loadClient, loadClients } from './client.js'
import { compose, draftMessage } from './compose.js'
import {
  hasBounced,
  hasLeft,
  hasUnreadReply,
  isAsking,
  isPaused,
  isQueued,
  isTo,
  timeOf,
} from './correspondence.js'
import { MESSAGES_PER_WRITE, queueMessages } from './queue.js'

/** Each reason not to write to a client, as the API describes it and as a refusal words it. */
export const OBSTACLES = {
  unreadable: 'Their case file cannot be read.',
  archived: 'They are archived.',
  nothing_to_ask: 'There is nothing to ask them.',
  no_address: 'They have no email address on file.',
  already_queued: 'A message to them is already waiting in the outbox.',
  bounced: 'The last message to their address bounced.',
  reply_waiting: 'A reply from them is waiting in the inbox.',
  file_waiting: 'A file of theirs is waiting to be sorted, and may be what they would be asked for.',
  recently_sent: 'They were sent a message in the last 24 hours.',
  paused: 'Chasing is paused for them.',
}

type Obstacle = keyof typeof OBSTACLES

/** Staff may overrule these for one client. */
const WARNINGS: readonly Obstacle[] = ['bounced', 'reply_waiting', 'file_waiting', 'recently_sent', 'paused']

export interface Preview {
  readonly to?: string
  readonly content?: Content
  readonly obstacle?: Obstacle
  readonly canSend: boolean
}

export interface Mailing {
  /** How many clients were written to, or in a dry run would be. */
  readonly count: number
  readonly skipped: readonly (CaseFileKey & { readonly obstacle: Obstacle })[]
  readonly sample?: Preview
}

/** Shows the request as it would be sent now. It makes no link and records nothing. */
export async function previewRequest(context: Context, key: CaseFileKey): Promise<Preview> {
  const { services, caller } = context
  authoriseStaff(caller, 'read')
  const client = await loadClient(context, key)
  const content = compose(context, await services.ledger.practices.get(caller.tenant), client, 'request')
  const obstacle = obstacleTo(client, context.now())
  return {
    to: client.report.caseFile.email,
    content,
    obstacle,
    canSend: !obstacle || WARNINGS.includes(obstacle),
  }
}

/** @throws GatewayError `conflict`, naming the obstacle, unless it is only a warning and `anyway` is set. */
export async function sendRequest(
  context: Context,
  key: CaseFileKey,
  { anyway = false } = {},
): Promise<Message> {
  const { services, caller } = context
  authoriseStaff(caller, 'write')
  const refusal = (obstacle: Obstacle) =>
    new GatewayError('conflict', `Nothing was sent to ${quote(key.taxpayerId)}. ${OBSTACLES[obstacle]}`)
  const client = await loadClient(context, key)
  const obstacle = obstacleTo(client, context.now())
  if (obstacle && !(anyway && WARNINGS.includes(obstacle))) throw refusal(obstacle)
  const message = draftMessage(context, await services.ledger.practices.get(caller.tenant), client, 'request')
  if (!message) throw refusal('nothing_to_ask')
  const [added] = await queueMessages(context, [message])
  if (!added) throw refusal('already_queued')
  return (await services.ledger.messages.find(caller.tenant, added.id)) as Message
}

/** Queues a request for each client who passes the filter and has no obstacle. After a failure it is safe to repeat. */
export async function sendRequests(
  context: Context,
  taxYear: TaxYear,
  filter: ClientFilter,
  { dryRun = false } = {},
): Promise<Mailing> {
  const { services, caller } = context
  authoriseStaff(caller, dryRun ? 'read' : 'write')
  const matches = await findClients(context, await readPortfolio(context, { taxYear }), filter)
  const practice = await services.ledger.practices.get(caller.tenant)
  const skipped: Mailing['skipped'][number][] = []
  const batch: NewMessage[] = []
  let sample: Preview | undefined
  let count = 0

  const flush = async () => {
    const messages = batch.splice(0)
    const added = new Set(
      (dryRun ? messages : await queueMessages(context, messages)).map(({ taxpayerId }) => taxpayerId),
    )
    count += added.size
    for (const { taxpayerId } of messages)
      if (!added.has(taxpayerId)) skipped.push({ taxpayerId, taxYear, obstacle: 'already_queued' })
  }
  const ids = matches.map(({ taxpayerId }) => taxpayerId)
  for await (const client of loadClients(context, taxYear, sweepOver(context, taxYear, ids))) {
    const obstacle = client.report ? obstacleTo(client, context.now()) : 'unreadable'
    const message =
      client.report && !obstacle ? draftMessage(context, practice, client, 'request') : undefined
    if (message) {
      sample ??= { to: message.to, content: message.content, canSend: true }
      if (batch.push(message) === MESSAGES_PER_WRITE) await flush()
    } else {
      skipped.push({ ...client.key, obstacle: obstacle ?? 'nothing_to_ask' })
    }
  }
  await flush()
  return { count, skipped, sample }
}

function obstacleTo(
  { report: { caseFile, readiness }, correspondence }: Client,
  now: Date,
): Obstacle | undefined {
  const { email, archived } = caseFile
  const asks = correspondence.messages.filter(isAsking)
  const isRecent = (message: Message) =>
    hasLeft(message) && isTo(message, email) && now.getTime() - Date.parse(timeOf(message)) < DAY_MS
  if (archived) return 'archived'
  if (!readiness.waitingOn.includes('client')) return 'nothing_to_ask'
  if (!email) return 'no_address'
  if (asks.some(isQueued)) return 'already_queued'
  if (hasBounced(correspondence, email)) return 'bounced'
  if (hasUnreadReply(correspondence)) return 'reply_waiting'
  if (hasUnsortedFile(readiness)) return 'file_waiting'
  if (asks.some(isRecent)) return 'recently_sent'
  return isPaused(correspondence, ukTime(now).day) ? 'paused' : undefined
}
