import type { Codec } from '../encryption/codec.js'
import type { Database } from '../sql/database.js'
import { lockWebhooks, Outbox } from './outbox.js'

export interface Webhook {
  readonly id: string
  readonly tenant: string
  readonly url: string
  /** The newest secret comes first. Each older one has a time at which it stops signing. */
  readonly secrets: readonly { readonly secret: string; readonly until?: string }[]
  readonly createdBy: string
  readonly createdAt: string
}

interface Row {
  id: string
  tenant_id: string
  url: string
  secrets: string
  created_by: string
  created_at: string
}

/** `webhooks`: where each tenant's events are sent. A URL often holds a token, so it is sealed too. */
export class Webhooks {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /** Shuts out other changes to the tenant's webhooks, and new deliveries for them, while `work` runs. */
  change<T>(tenant: string, work: (webhooks: Webhooks) => Promise<T>): Promise<T> {
    return this.#database.transaction(async (transaction) => {
      await lockWebhooks(transaction, tenant)
      return work(new Webhooks(transaction, this.#codec))
    })
  }

  /** Oldest first. */
  async list(tenant: string): Promise<Webhook[]> {
    const rows = await this.#tables()
      .selectFrom('webhooks')
      .selectAll()
      .where('tenant_id', '=', tenant)
      .orderBy('created_at')
      .orderBy('id')
      .execute()
    return Promise.all(
      rows.map(async (row) => ({
        id: row.id,
        tenant,
        url: await this.#codec.open(tenant, 'webhooks.url', row.url),
        secrets: JSON.parse(await this.#codec.open(tenant, 'webhooks.secrets', row.secrets)),
        createdBy: row.created_by,
        createdAt: row.created_at,
      })),
    )
  }

  /** Adds the webhook or, if it exists, stores its new secrets. */
  async save({ id, tenant, url, secrets, createdBy, createdAt }: Webhook): Promise<void> {
    const row = {
      id,
      tenant_id: tenant,
      url: this.#codec.seal(tenant, 'webhooks.url', url),
      secrets: this.#codec.seal(tenant, 'webhooks.secrets', JSON.stringify(secrets)),
      created_by: createdBy,
      created_at: createdAt,
    }
    await this.#tables()
      .insertInto('webhooks')
      .values(row)
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ secrets: row.secrets }))
      .execute()
  }

  /** Removes the webhook and all of its deliveries, sent or not. */
  async remove(webhook: Webhook): Promise<void> {
    await new Outbox(this.#database).discard(webhook.id)
    await this.#tables().deleteFrom('webhooks').where('id', '=', webhook.id).execute()
  }

  #tables() {
    return this.#database.tables<{ webhooks: Row }>()
  }
}
