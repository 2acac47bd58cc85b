import type { CaseFileKey } from '../../store/case-file-store.js'
import { DAY_MS } from '../../values/day.js'
import type { Services } from '../services.js'
import { backgroundContext, loadClient } from './client.js'
import { draftMessage } from './compose.js'
import { hasBounced } from './correspondence.js'
import { canSend, queueMessages } from './queue.js'

/** Anyone who holds an expired link can ask for a new one, so they must not be able to flood the client. */
const SHORTEST_GAP_MS = 15 * 60_000
const MOST_A_DAY = 3

/**
 * Mails a new link to the address on file, and returns whether one is on its way or has just gone.
 * With no mail server it returns false, and the message waits in the outbox for staff.
 */
export async function mailFreshLink(services: Services, tenant: string, key: CaseFileKey): Promise<boolean> {
  const context = backgroundContext(services, tenant, 'expired-link')
  const client = await loadClient(context, key)
  const message = draftMessage(context, await services.ledger.practices.get(tenant), client, 'link')
  if (!message || hasBounced(client.correspondence, message.to)) return false

  const earlier = client.correspondence.messages.filter(({ kind }) => kind === 'link')
  const within = (ms: number) =>
    earlier.filter(({ createdAt }) => context.now().getTime() - Date.parse(createdAt) < ms).length
  const sends = await canSend(services)
  // A held message never leaves by itself, so it must not stand in the way once there is a mail server.
  const isWaiting = earlier.some(({ status }) => status === 'pending' || (status === 'held' && !sends))
  if (!isWaiting && within(SHORTEST_GAP_MS) === 0 && within(DAY_MS) < MOST_A_DAY)
    await queueMessages(context, [message])
  return sends
}
