import type { Delivery, DeliveryStatus } from '../../store/events/outbox.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readNewestFirst } from '../plumbing/page.js'
import { findWebhook } from './manage.js'

/** Newest first. */
export async function listDeliveries(
  { services: { ledger }, caller }: Context,
  { webhookId, status }: { webhookId: string; status?: DeliveryStatus },
  page: PageRequest,
): Promise<Page<Delivery>> {
  authoriseStaff(caller, 'admin')
  const { id } = await findWebhook(ledger.webhooks, caller.tenant, webhookId)
  return readNewestFirst(
    page,
    (range) => ledger.outbox.list(id, { status, ...range }),
    () => ledger.outbox.count(id, status),
  )
}

/** Sends these events again under their own ids, or else all that failed. It returns how many will be sent. */
export async function replayDeliveries(
  { services: { ledger }, caller, now }: Context,
  webhookId: string,
  eventIds?: readonly string[],
): Promise<number> {
  authoriseStaff(caller, 'admin')
  const { id } = await findWebhook(ledger.webhooks, caller.tenant, webhookId)
  return ledger.outbox.replay(id, eventIds, now().toISOString())
}
