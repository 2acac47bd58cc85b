import { createHmac, randomBytes } from 'node:crypto'
import { gapsOf, type Standing } from '../../coverage/standing.js'
import type { CoverageEvent } from '../../store/events/coverage-events.js'
import type { Delivery } from '../../store/events/outbox.js'
import type { Webhook } from '../../store/events/webhooks.js'

// The Standard Webhooks format: https://www.standardwebhooks.com

type Message = Pick<Delivery, 'eventId' | 'body'>

const SECRET_PREFIX = 'whsec_'

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64')
}

export function messageOf(event: CoverageEvent): Message {
  const data = {
    tenant: event.tenant,
    taxpayer_id: event.taxpayerId,
    tax_year: event.taxYear,
    cause: event.cause,
    before: event.before ? standingJson(event.before) : null,
    after: event.after ? standingJson(event.after) : null,
  }
  return {
    eventId: event.id,
    body: JSON.stringify({ type: 'coverage.changed', timestamp: event.occurredAt, data }),
  }
}

/**
 * The message is signed with each secret that is still in use, so that a receiver can change over without a
 * gap.
 */
export function signedHeaders(
  { secrets }: Webhook,
  { eventId, body }: Message,
  now: Date,
): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / 1000))
  const signatures = secretsInUse(secrets, now).map(({ secret }) => {
    const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64')
    return `v1,${createHmac('sha256', key).update(`${eventId}.${timestamp}.${body}`).digest('base64')}`
  })
  return { 'webhook-id': eventId, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') }
}

export function secretsInUse(secrets: Webhook['secrets'], now: Date): Webhook['secrets'] {
  return secrets.filter(({ until }) => until === undefined || Date.parse(until) > now.getTime())
}

/** Gaps, tasks and questions go without their ids. Those hold a source's id, which is often an employer or an address. */
function standingJson(standing: Standing): object {
  const { readiness } = standing
  return {
    overall_status: standing.status,
    readiness: readiness && {
      ready: readiness.ready,
      waiting_on: readiness.waitingOn,
      tasks: readiness.tasks.map(({ owner, cause }) => ({ owner, cause })),
    },
    schedules_required: standing.schedules,
    gaps: gapsOf(standing).map(({ item, status, blocking, waiverProposed = false }) => ({
      item,
      status,
      blocking,
      waiver_proposed: waiverProposed,
    })),
    open_questions: standing.openQuestions.length,
  }
}
