import type { TaxYear } from '../../values/tax-year.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Database } from '../sql/database.js'

export interface ClientLink extends CaseFileKey {
  readonly id: string
  readonly tenant: string
  readonly createdBy: string
  readonly createdAt: string
  readonly expiresAt: string
  /** When its page was last opened. */
  readonly openedAt?: string
  readonly revokedAt?: string
}

interface Row {
  tenant_id: string
  id: string
  hash: string
  taxpayer_id: string
  tax_year: TaxYear
  created_by: string
  created_at: string
  expires_at: string
  opened_at: string | null
  revoked_at: string | null
}

/** `client_links`: the case file that each link opens, and the hash of its token. */
export class ClientLinks {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async add(link: ClientLink, hash: string): Promise<void> {
    const row = {
      tenant_id: link.tenant,
      id: link.id,
      hash,
      taxpayer_id: link.taxpayerId,
      tax_year: link.taxYear,
      created_by: link.createdBy,
      created_at: link.createdAt,
      expires_at: link.expiresAt,
    }
    await this.#tables().insertInto('client_links').values(row).execute()
  }

  async findByHash(hash: string): Promise<ClientLink | undefined> {
    const row = await this.#all().where('hash', '=', hash).executeTakeFirst()
    return row && linkOf(row)
  }

  /** Lists a taxpayer's links of every year, newest first, including those that no longer work. */
  async list(tenant: string, taxpayerId: string): Promise<ClientLink[]> {
    const rows = await this.#all()
      .where('tenant_id', '=', tenant)
      .where(this.#database.isAmong('taxpayer_id', [taxpayerId]))
      .orderBy('created_at', 'desc')
      .orderBy('id')
      .execute()
    return rows.map(linkOf)
  }

  /** A link that is already revoked keeps its first time. */
  async revoke(tenant: string, ids: readonly string[], at: string): Promise<void> {
    await this.#update(tenant, ids).set({ revoked_at: at }).where('revoked_at', 'is', null).execute()
  }

  /** Returns false, and changes nothing, if the link has already been opened after `unlessSince`. */
  async markOpened(tenant: string, id: string, at: string, unlessSince: string): Promise<boolean> {
    const marked = await this.#update(tenant, [id])
      .set({ opened_at: at })
      .where((row) => row.or([row('opened_at', 'is', null), row('opened_at', '<=', unlessSince)]))
      .returning('id')
      .execute()
    return marked.length > 0
  }

  #tables() {
    return this.#database.tables<{ client_links: Row }>()
  }

  #all() {
    return this.#tables().selectFrom('client_links').selectAll()
  }

  #update(tenant: string, ids: readonly string[]) {
    return this.#tables()
      .updateTable('client_links')
      .where('tenant_id', '=', tenant)
      .where(this.#database.isAmong('id', ids))
  }
}

function linkOf(row: Row): ClientLink {
  return {
    id: row.id,
    tenant: row.tenant_id,
    taxpayerId: row.taxpayer_id,
    taxYear: row.tax_year,
    createdBy: row.created_by,
    createdAt: row.created_at,
    expiresAt: row.expires_at,
    openedAt: row.opened_at ?? undefined,
    revokedAt: row.revoked_at ?? undefined,
  }
}
