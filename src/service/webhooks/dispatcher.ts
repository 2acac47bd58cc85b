import type { Delivery } from '../../store/events/outbox.js'
import type { Webhook } from '../../store/events/webhooks.js'
import { repeat } from '../plumbing/repeat.js'
import type { Services } from '../services.js'
import { loggable } from '../telemetry/log.js'
import { signedHeaders } from './message.js'
import { post } from './post.js'

const PAUSE_MS = 250

/** The wait after each failure, in seconds: nine attempts over about ten hours. */
const BACKOFF = [5, 60, 300, 1_800, 3_600, 7_200, 10_800, 12_600]

/**
 * A claim outlasts any attempt. If a replica is killed during one, the delivery is due again when the claim
 * ends.
 */
const CLAIM_MS = 60_000

/** Requests in flight to one webhook from one replica. */
const AT_ONCE = 4

/** Sends what is due, on every replica. Each webhook has its own lane, so a slow one delays no other. */
export function startDispatcher(services: Services): { close(): Promise<void> } {
  const { ledger, log } = services
  const lanes = new Map<string, Promise<unknown>>()
  let closed = false

  async function drain(tenant: string, id: string): Promise<void> {
    let isAccepting = true
    while (isAccepting && !closed) {
      const webhook = (await ledger.webhooks.list(tenant)).find((each) => each.id === id)
      if (!webhook) return
      const now = services.now()
      const until = new Date(now.getTime() + CLAIM_MS).toISOString()
      const claimed = await ledger.outbox.claim(id, { now: now.toISOString(), until, limit: AT_ONCE })
      const accepted = await Promise.all(claimed.map((delivery) => attempt(services, webhook, delivery)))
      isAccepting = accepted.includes(true)
    }
  }

  const polling = repeat({ name: 'looking for webhooks to send', pauseMs: PAUSE_MS, log }, async () => {
    for (const { tenant, id } of await ledger.outbox.due(services.now().toISOString())) {
      if (lanes.has(id)) continue
      const lane = drain(tenant, id).catch((error) => log.error(loggable(error), 'sending webhooks failed'))
      lanes.set(
        id,
        lane.finally(() => lanes.delete(id)),
      )
    }
  })
  return {
    async close() {
      closed = true
      await polling.close()
      await Promise.all(lanes.values())
    },
  }
}

async function attempt(services: Services, webhook: Webhook, delivery: Delivery): Promise<boolean> {
  const now = services.now()
  const headers = signedHeaders(webhook, delivery, now)
  const { accepted, text } = await post(services, new URL(webhook.url), { headers, body: delivery.body })
  const wait = accepted ? undefined : BACKOFF[delivery.attempts]
  const status = accepted ? 'delivered' : wait ? 'pending' : 'failed'
  await services.ledger.outbox.record({
    ...delivery,
    status,
    attempts: delivery.attempts + 1,
    nextAttemptAt: wait ? new Date(now.getTime() + jittered(wait) * 1000).toISOString() : undefined,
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

/** Spreads out the retries of deliveries that failed together. */
function jittered(seconds: number): number {
  return seconds * (0.9 + Math.random() / 5)
}
