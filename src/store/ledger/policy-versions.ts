import type { Generated } from 'kysely'
import type { Policy } from '../../policy/policy.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Database } from '../sql/database.js'
import { EVERY_TENANT, policySnapshot, type Snapshots } from './snapshots.js'

interface Tables {
  coverage_versions: {
    id: Generated<number>
    version: string
    jurisdiction: string
    tax_year: string
    tenant_id: string | null
    source_files: string
    compiled_at: string
    hash: string
  }
}

export interface PolicyVersion {
  readonly id: number
  readonly version: string
  readonly jurisdiction: string
  readonly taxYear: TaxYear
  /** This is null for the policy that all tenants with no overlay share. */
  readonly tenant: string | null
  readonly sourceFiles: readonly string[]
  readonly compiledAt: string
  readonly hash: string
}

/** `coverage_versions`: each policy that has been in force. The policy itself is kept in `Snapshots`. */
export class PolicyVersions {
  readonly #database: Database
  readonly #snapshots: Snapshots

  constructor(database: Database, snapshots: Snapshots) {
    this.#database = database
    this.#snapshots = snapshots
  }

  /** Adds nothing if this is already the latest for its tenant and year, as when another replica was first. */
  record(tenant: string | null, policy: Policy): Promise<void> {
    return this.#snapshots.keepWith([policySnapshot(tenant ?? EVERY_TENANT, policy)], (database) =>
      database.transaction(async (transaction) => {
        await transaction.lock('coverage_versions')
        const db = transaction.tables<Tables>()
        const latest = await db
          .selectFrom('coverage_versions')
          .select('hash')
          .where('tenant_id', tenant === null ? 'is' : '=', tenant)
          .where('tax_year', '=', policy.taxYear)
          .orderBy('id', 'desc')
          .limit(1)
          .executeTakeFirst()
        if (latest?.hash === policy.hash) return
        const row = {
          version: policy.definition.version,
          jurisdiction: policy.definition.jurisdiction,
          tax_year: policy.taxYear,
          tenant_id: tenant,
          source_files: JSON.stringify(policy.sourceFiles),
          compiled_at: new Date().toISOString(),
          hash: policy.hash,
        }
        await db.insertInto('coverage_versions').values(row).execute()
      }),
    )
  }

  /** The tenant's own versions and the shared ones, newest first. */
  async list(tenant: string): Promise<PolicyVersion[]> {
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('coverage_versions')
      .selectAll()
      .where((row) => row('tenant_id', '=', tenant).or('tenant_id', 'is', null))
      .orderBy('id', 'desc')
      .execute()
    return rows.map((row) => ({
      id: row.id,
      version: row.version,
      jurisdiction: row.jurisdiction,
      taxYear: row.tax_year,
      tenant: row.tenant_id,
      sourceFiles: JSON.parse(row.source_files),
      compiledAt: row.compiled_at,
      hash: row.hash,
    }))
  }
}
