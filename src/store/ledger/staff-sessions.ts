import type { Codec } from '../encryption/codec.js'
import type { Database } from '../sql/database.js'

/** What the identity provider said of someone when they signed in. */
export interface Person {
  readonly name: string
  readonly groups: readonly string[]
}

export interface StaffSession {
  /** The hash of the token that the person's browser holds. */
  readonly hash: string
  readonly tenant: string
  readonly person: Person
  readonly expiresAt: string
}

interface Row {
  hash: string
  tenant_id: string
  person: string
  expires_at: string
}

const FIELD = 'staff_sessions.person'

/** `staff_sessions`: who is signed in by OpenID Connect. Nothing is cached, so every replica agrees at once. */
export class StaffSessions {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  async add({ hash, tenant, person, expiresAt }: StaffSession): Promise<void> {
    const sealed = this.#codec.seal(tenant, FIELD, JSON.stringify(person))
    await this.#tables()
      .insertInto('staff_sessions')
      .values({ hash, tenant_id: tenant, person: sealed, expires_at: expiresAt })
      .execute()
  }

  async find(hash: string, now: Date): Promise<StaffSession | undefined> {
    const row = await this.#unexpired(now).where('hash', '=', hash).executeTakeFirst()
    return row && this.#sessionOf(row)
  }

  async list(tenant: string, now: Date): Promise<StaffSession[]> {
    const rows = await this.#unexpired(now).where('tenant_id', '=', tenant).execute()
    return Promise.all(rows.map((row) => this.#sessionOf(row)))
  }

  async remove(hashes: readonly string[]): Promise<void> {
    await this.#tables().deleteFrom('staff_sessions').where(this.#database.isAmong('hash', hashes)).execute()
  }

  async removeExpired(now: Date): Promise<void> {
    await this.#tables().deleteFrom('staff_sessions').where('expires_at', '<=', now.toISOString()).execute()
  }

  #tables() {
    return this.#database.tables<{ staff_sessions: Row }>()
  }

  #unexpired(now: Date) {
    return this.#tables().selectFrom('staff_sessions').selectAll().where('expires_at', '>', now.toISOString())
  }

  async #sessionOf(row: Row): Promise<StaffSession> {
    const person: Person = JSON.parse(await this.#codec.open(row.tenant_id, FIELD, row.person))
    return { hash: row.hash, tenant: row.tenant_id, person, expiresAt: row.expires_at }
  }
}
