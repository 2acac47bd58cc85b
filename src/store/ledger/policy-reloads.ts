import type { Generated } from 'kysely'
import type { Database } from '../sql/database.js'

interface Tables {
  policy_reloads: {
    id: Generated<number>
    tenant_id: string
    requested_by: string
    requested_at: string
    fingerprint: string
  }
}

export interface PolicyReload {
  readonly id: number
  /** The hash of the policy folder, as the replica that took the request read it. */
  readonly fingerprint: string
}

/** `policy_reloads`: who asked for a reload. It is how the other replicas hear of it. */
export class PolicyReloads {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async record(tenant: string, who: string, fingerprint: string): Promise<void> {
    await this.#database
      .tables<Tables>()
      .insertInto('policy_reloads')
      .values({ tenant_id: tenant, requested_by: who, requested_at: new Date().toISOString(), fingerprint })
      .execute()
  }

  /** The tenant that asked makes no difference, because all tenants share one policy folder. */
  latest(): Promise<PolicyReload | undefined> {
    return this.#database
      .tables<Tables>()
      .selectFrom('policy_reloads')
      .select(['id', 'fingerprint'])
      .orderBy('id', 'desc')
      .limit(1)
      .executeTakeFirst()
  }
}
