import { type Claim, claimDue } from '../sql/claim-due.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'

export type DeliveryStatus = 'pending' | 'delivered' | 'failed'

/** One event, for one webhook. */
export interface Delivery {
  readonly id: number
  readonly eventId: string
  readonly body: string
  readonly status: DeliveryStatus
  readonly attempts: number
  /** Set while it is pending. */
  readonly nextAttemptAt?: string
  readonly lastAttemptAt?: string
  readonly lastOutcome?: string
}

export interface DeliveryQuery {
  readonly status?: DeliveryStatus
  /** Only deliveries older than the one with this id. */
  readonly before?: number
  readonly limit: number
}

interface Row {
  id: number
  tenant_id: string
  webhook_id: string
  event_id: string
  body: string
  status: DeliveryStatus
  attempts: number
  next_attempt_at: string | null
  last_attempt_at: string | null
  last_outcome: string | null
}

interface Tables {
  webhook_deliveries: Row
  webhooks: { id: string; tenant_id: string }
}

export function lockWebhooks(transaction: Database, tenant: string): Promise<void> {
  return transaction.lock(`webhooks/${tenant}`)
}

/** `webhook_deliveries`: what each webhook has yet to be sent, and what became of the rest. */
export class Outbox {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /**
   * Queues the messages for each of the tenant's webhooks. Call it on the transaction that records the
   * events.
   */
  async add(
    tenant: string,
    messages: readonly Pick<Delivery, 'eventId' | 'body'>[],
    at: string,
  ): Promise<void> {
    await lockWebhooks(this.#database, tenant)
    const webhooks = await this.#tables()
      .selectFrom('webhooks')
      .select('id')
      .where('tenant_id', '=', tenant)
      .execute()
    const fresh = { tenant_id: tenant, status: 'pending', attempts: 0, next_attempt_at: at }
    const rows = webhooks.flatMap(({ id }) =>
      messages.map(({ eventId, body }) => ({ ...fresh, webhook_id: id, event_id: eventId, body })),
    )
    await this.#database.insert('webhook_deliveries', rows)
  }

  /** The webhooks, of any tenant, that have a delivery due. */
  due(now: string): Promise<{ id: string; tenant: string }[]> {
    return this.#tables()
      .selectFrom('webhooks')
      .select(['id', 'tenant_id as tenant'])
      .where(({ exists, selectFrom }) =>
        exists(
          selectFrom('webhook_deliveries')
            .select('webhook_id')
            .whereRef('webhook_id', '=', 'webhooks.id')
            .where('next_attempt_at', '<=', now),
        ),
      )
      .execute()
  }

  async claim(webhookId: string, claim: Claim): Promise<Delivery[]> {
    const lane = { table: 'webhook_deliveries', column: 'webhook_id', value: webhookId }
    const ids = await claimDue(this.#database, lane, claim)
    if (ids.length === 0) return []
    const claimed = this.#tables().selectFrom('webhook_deliveries').selectAll().where('id', 'in', ids)
    return (await claimed.orderBy('id').execute()).map(deliveryOf)
  }

  /** Stores the outcome of an attempt, unless a later claim has already stored its own. */
  async record(delivery: Delivery): Promise<void> {
    await this.#tables()
      .updateTable('webhook_deliveries')
      .set({
        status: delivery.status,
        attempts: delivery.attempts,
        next_attempt_at: delivery.nextAttemptAt ?? null,
        last_attempt_at: delivery.lastAttemptAt,
        last_outcome: delivery.lastOutcome,
      })
      .where('id', '=', delivery.id)
      .where('status', '=', 'pending')
      .where('attempts', '=', delivery.attempts - 1)
      .execute()
  }

  /** Newest first. */
  async list(webhookId: string, { status, before, limit }: DeliveryQuery): Promise<Delivery[]> {
    let query = this.#deliveries(webhookId, status).selectAll()
    if (before !== undefined) query = query.where('id', '<', before)
    return (await query.orderBy('id', 'desc').limit(limit).execute()).map(deliveryOf)
  }

  count(webhookId: string, status?: DeliveryStatus): Promise<number> {
    return countRows(this.#deliveries(webhookId, status))
  }

  #deliveries(webhookId: string, status?: DeliveryStatus) {
    const query = this.#tables().selectFrom('webhook_deliveries').where('webhook_id', '=', webhookId)
    return status ? query.where('status', '=', status) : query
  }

  /** Queues again the deliveries of these events, or else all that failed. It returns their number. */
  async replay(webhookId: string, eventIds: readonly string[] | undefined, at: string): Promise<number> {
    const ofWebhook = this.#tables()
      .updateTable('webhook_deliveries')
      .set({ status: 'pending', attempts: 0, next_attempt_at: at })
      .where('webhook_id', '=', webhookId)
    // A pending delivery is left alone: it may be in flight, and two replicas would then send it at once.
    const chosen = eventIds
      ? ofWebhook.where('status', '!=', 'pending').where(this.#database.isAmong('event_id', eventIds))
      : ofWebhook.where('status', '=', 'failed')
    return Number((await chosen.executeTakeFirstOrThrow()).numUpdatedRows)
  }

  async discard(webhookId: string): Promise<void> {
    await this.#tables().deleteFrom('webhook_deliveries').where('webhook_id', '=', webhookId).execute()
  }

  /** Forgets up to `limit` of those that were delivered before a time, and says how many. */
  async forget(before: string, limit: number): Promise<number> {
    const old = this.#tables()
      .selectFrom('webhook_deliveries')
      .select('id')
      .where('status', '=', 'delivered')
      .where('last_attempt_at', '<', before)
      .limit(limit)
    const forgotten = this.#tables().deleteFrom('webhook_deliveries').where('id', 'in', old)
    return Number((await forgotten.executeTakeFirstOrThrow()).numDeletedRows)
  }

  #tables() {
    return this.#database.tables<Tables>()
  }
}

function deliveryOf(row: Row): Delivery {
  return {
    id: row.id,
    eventId: row.event_id,
    body: row.body,
    status: row.status,
    attempts: row.attempts,
    nextAttemptAt: row.next_attempt_at ?? undefined,
    lastAttemptAt: row.last_attempt_at ?? undefined,
    lastOutcome: row.last_outcome ?? undefined,
  }
}
