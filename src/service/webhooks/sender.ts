import type { Delivery } from '../../store/events/outbox.js'
import type { Webhook } from '../../store/events/webhooks.js'
import { retryAt, type Sender } from '../outbox/dispatcher.js'
import type { Services } from '../services.js'
import { signedHeaders } from './message.js'
import { post } from './post.js'

/** Posts events to webhooks, at least once each. Each webhook is a lane, so a slow one delays no other. */
export function webhookSender(services: Services): Sender<{ webhook: Webhook; delivery: Delivery }> {
  const { outbox, webhooks } = services.ledger
  return {
    name: 'sending webhooks',
    claimMs: 60_000,
    atOnce: 4,
    due: (now) => outbox.due(now),
    async claim({ tenant, id }, claim) {
      const webhook = (await webhooks.list(tenant)).find((each) => each.id === id)
      return webhook ? (await outbox.claim(id, claim)).map((delivery) => ({ webhook, delivery })) : []
    },
    attempt: ({ webhook, delivery }) => attempt(services, webhook, delivery),
  }
}

async function attempt(services: Services, webhook: Webhook, delivery: Delivery): Promise<boolean> {
  const now = services.now()
  const headers = signedHeaders(webhook, delivery, now)
  const { accepted, text } = await post(services, new URL(webhook.url), { headers, body: delivery.body })
  const nextAttemptAt = accepted ? undefined : retryAt(delivery.attempts, now)
  const status = accepted ? 'delivered' : nextAttemptAt ? 'pending' : 'failed'
  await services.ledger.outbox.record({
    ...delivery,
    status,
    attempts: delivery.attempts + 1,
    nextAttemptAt,
    lastAttemptAt: now.toISOString(),
    lastOutcome: text,
  })
  services.metrics.webhookAttempts.inc({ status })
  if (status === 'failed') {
    services.log.warn(
      { tenant: webhook.tenant, webhook: webhook.id, event: delivery.eventId },
      'webhook given up',
    )
  }
  return accepted
}
