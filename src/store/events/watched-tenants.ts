import type { Database } from '../sql/database.js'

interface Tables {
  watched_tenants: { tenant_id: string; policies: string | null; swept_at: string | null }
}

export interface WatchedTenant {
  readonly tenant: string
  /** The last sweep that was finished, and the hashes of the policies that it went by. */
  readonly swept?: { readonly at: string; readonly policies: string }
}

/**
 * `watched_tenants`: the tenants that the gateway knows of. No other table lists them, and asking the graph
 * is slow.
 */
export class WatchedTenants {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Adding a tenant that is already there writes nothing. */
  async add(tenant: string): Promise<void> {
    if (await this.#rows().where('tenant_id', '=', tenant).executeTakeFirst()) return
    await this.#database
      .tables<Tables>()
      .insertInto('watched_tenants')
      .values({ tenant_id: tenant })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }

  async list(): Promise<WatchedTenant[]> {
    return (await this.#rows().execute()).map(({ tenant_id, policies, swept_at }) => ({
      tenant: tenant_id,
      swept: swept_at === null ? undefined : { at: swept_at, policies: policies ?? '' },
    }))
  }

  async markSwept(tenant: string, { at, policies }: Required<WatchedTenant>['swept']): Promise<void> {
    await this.#database
      .tables<Tables>()
      .updateTable('watched_tenants')
      .set({ policies, swept_at: at })
      .where('tenant_id', '=', tenant)
      .execute()
  }

  #rows() {
    return this.#database.tables<Tables>().selectFrom('watched_tenants').selectAll()
  }
}
