import type { CaseFile } from '../../coverage/case-file/format.js'
import { type KeyColumns, keyColumns, keyOf, rowsByKey } from '../case-file-key.js'
import type { CaseFileKey, CaseFileStore } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { isAbout } from '../sql/case-file-rows.js'
import type { Database } from '../sql/database.js'

interface Tables {
  pending_changes: KeyColumns & { body: string }
}

export interface Revision {
  readonly before?: CaseFile
  readonly after: CaseFile
}

const FIELD = 'pending_changes.body'

/**
 * `pending_changes`: what the ledger has accepted and the graph may not have yet, at most one for
 * a case file. Call `add` and `apply` in a transaction that holds those case files' locks.
 */
export class PendingChanges {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  add(tenant: string, revisions: readonly Revision[]): Promise<void> {
    const rows = revisions.map((revision) => ({
      ...keyColumns(tenant, keyOf(revision.after)),
      body: this.#codec.seal(tenant, FIELD, JSON.stringify(revision)),
    }))
    return this.#database.insert('pending_changes', rows)
  }

  /** Saves what is pending for these case files, and returns the keys that had any. It is safe to repeat. */
  async apply(tenant: string, keys: readonly CaseFileKey[], graph: CaseFileStore): Promise<CaseFileKey[]> {
    const db = this.#database.tables<Tables>()
    const found = await db
      .selectFrom('pending_changes')
      .selectAll()
      .where(isAbout(this.#database, tenant, keys))
      .execute()
    const rows = [...new Set(rowsByKey(keys, found).flat())]
    if (rows.length === 0) return []
    const revisions: Revision[] = await Promise.all(
      rows.map(async ({ body }) => JSON.parse((await this.#codec.openBytes(tenant, FIELD, body)).toString())),
    )
    const pending = rows.map(keyOf)
    await graph.save(
      tenant,
      revisions.map(({ after }) => after),
      revisions.map(({ before }) => before),
    )
    for (const taxYear of new Set(pending.map((key) => key.taxYear))) {
      const ofYear = pending.filter((key) => key.taxYear === taxYear)
      await db
        .deleteFrom('pending_changes')
        .where(isAbout(this.#database, tenant, ofYear))
        .execute()
    }
    return pending
  }

  /** The keys of what is pending for these taxpayers, in any year. */
  async ofTaxpayers(tenant: string, taxpayerIds: readonly string[]): Promise<CaseFileKey[]> {
    if (taxpayerIds.length === 0) return []
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('pending_changes')
      .select(['taxpayer_id', 'tax_year'])
      .where('tenant_id', '=', tenant)
      .where(this.#database.isAmong('taxpayer_id', taxpayerIds))
      .execute()
    return rows.map(keyOf)
  }

  /** The keys of all that is pending, by tenant. */
  async list(): Promise<Map<string, CaseFileKey[]>> {
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('pending_changes')
      .select(['tenant_id', 'taxpayer_id', 'tax_year'])
      .execute()
    const byTenant = new Map(rows.map((row): [string, CaseFileKey[]] => [row.tenant_id, []]))
    for (const row of rows) byTenant.get(row.tenant_id)?.push(keyOf(row))
    return byTenant
  }
}
