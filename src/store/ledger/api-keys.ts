import DataLoader from 'dataloader'
import type { Codec } from '../encryption/codec.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'

export interface ApiKey {
  readonly id: string
  readonly tenant: string
  readonly name: string
  readonly scope: 'read' | 'write' | 'admin'
  readonly taxpayerId?: string
  readonly createdBy: string
  readonly createdAt: string
  readonly expiresAt?: string
  readonly revokedAt?: string
}

interface Row {
  tenant_id: string
  id: string
  hash: string
  name: string
  scope: ApiKey['scope']
  taxpayer_id: string | null
  created_by: string
  created_at: string
  expires_at: string | null
  revoked_at: string | null
}

/** The name is sealed, because a client's key is often named after the client. */
const FIELD = 'api_keys.name'

/** `api_keys`: each key's rights, and the hash of its token. */
export class ApiKeys {
  readonly #database: Database
  readonly #codec: Codec
  readonly #byHash = new DataLoader((hashes: readonly string[]) => this.#findAll(hashes), {
    cache: false,
    batchScheduleFn: setImmediate,
  })

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  async add(key: ApiKey, hash: string): Promise<void> {
    const row = {
      tenant_id: key.tenant,
      id: key.id,
      hash,
      name: this.#codec.seal(key.tenant, FIELD, key.name),
      scope: key.scope,
      taxpayer_id: key.taxpayerId ?? null,
      created_by: key.createdBy,
      created_at: key.createdAt,
      expires_at: key.expiresAt ?? null,
    }
    await this.#tables().insertInto('api_keys').values(row).execute()
  }

  /** Lists the keys in order of id, revoked ones included. */
  async list(tenant: string, { after = '', limit }: { after?: string; limit: number }): Promise<ApiKey[]> {
    const page = this.#all()
      .where('tenant_id', '=', tenant)
      .where('id', '>', after)
      .orderBy('id')
      .limit(limit)
    return Promise.all((await page.execute()).map((row) => this.#keyOf(row)))
  }

  count(tenant: string): Promise<number> {
    return countRows(this.#all().where('tenant_id', '=', tenant))
  }

  /** A key that is already revoked keeps its first time. */
  async revoke(tenant: string, id: string, at: string): Promise<ApiKey | undefined> {
    const isTheKey = this.#database.isAmong('id', [id])
    await this.#tables()
      .updateTable('api_keys')
      .set({ revoked_at: at })
      .where('tenant_id', '=', tenant)
      .where(isTheKey)
      .where('revoked_at', 'is', null)
      .execute()
    return this.find(tenant, id)
  }

  async find(tenant: string, id: string): Promise<ApiKey | undefined> {
    const isTheKey = this.#database.isAmong('id', [id])
    const row = await this.#all().where('tenant_id', '=', tenant).where(isTheKey).executeTakeFirst()
    return row && this.#keyOf(row)
  }

  /**
   * Concurrent requests share one query. No answer is stale, because nothing is cached and no request joins
   * a query that has begun.
   */
  findByHash(hash: string): Promise<ApiKey | undefined> {
    return this.#byHash.load(hash)
  }

  async #findAll(hashes: readonly string[]): Promise<(ApiKey | Error | undefined)[]> {
    const rows = await this.#all().where(this.#database.isAmong('hash', hashes)).execute()
    // A key whose name cannot be opened fails only its own holder.
    const keys = new Map(rows.map((row) => [row.hash, this.#keyOf(row).catch((error: Error) => error)]))
    return Promise.all(hashes.map((hash) => keys.get(hash)))
  }

  #tables() {
    return this.#database.tables<{ api_keys: Row }>()
  }

  #all() {
    return this.#tables().selectFrom('api_keys').selectAll()
  }

  async #keyOf(row: Row): Promise<ApiKey> {
    return {
      id: row.id,
      tenant: row.tenant_id,
      name: await this.#codec.open(row.tenant_id, FIELD, row.name),
      scope: row.scope,
      taxpayerId: row.taxpayer_id ?? undefined,
      createdBy: row.created_by,
      createdAt: row.created_at,
      expiresAt: row.expires_at ?? undefined,
      revokedAt: row.revoked_at ?? undefined,
    }
  }
}
