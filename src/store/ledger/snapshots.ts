import type { CaseFile } from '../../coverage/case-file/format.js'
import { type StoredPolicy, storedPolicy } from '../../policy/compile/restore.js'
import type { Policy } from '../../policy/policy.js'
import { chunks } from '../../values/chunks.js'
import { sha256 } from '../../values/hash.js'
import type { Codec } from '../encryption/codec.js'
import { type Database, ROWS_PER_INSERT } from '../sql/database.js'

interface Tables {
  snapshots: { tenant_id: string; hash: string; body: string }
}

export interface Snapshot {
  readonly tenant: string
  readonly hash: string
  /** This is called only if the snapshot is not stored yet. */
  json(): string
}

/** Policies with no overlay are stored under this tenant id. No real tenant's id is empty. */
export const EVERY_TENANT = ''

const FIELD = 'snapshots.body'

/** This many hashes take about 10 MB. A hash that is evicted costs only an insert that does nothing. */
const MOST_REMEMBERED = 100_000

export function policySnapshot(tenant: string, policy: Policy): Snapshot {
  return { tenant, hash: policy.hash, json: () => JSON.stringify(storedPolicy(policy)) }
}

export function caseFileSnapshot(tenant: string, caseFile: CaseFile): Snapshot {
  const json = JSON.stringify(caseFile)
  return { tenant, hash: sha256(json), json: () => json }
}

/** Past policies and case files: sealed, stored once by hash, and never changed. */
export class Snapshots {
  readonly #database: Database
  readonly #codec: Codec
  readonly #stored = new Set<string>()

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /** Stores the snapshots that are new, in one transaction with the `write` that refers to them. */
  async keepWith(
    snapshots: readonly Snapshot[],
    write: (database: Database) => Promise<void>,
  ): Promise<void> {
    const unseen = new Map<string, Snapshot>()
    for (const snapshot of snapshots) {
      const id = snapshot.hash + snapshot.tenant
      if (!this.#stored.has(id)) unseen.set(id, snapshot)
    }
    if (unseen.size === 0) return write(this.#database)
    // Every replica inserts in the same order, so that two inserts cannot deadlock.
    const inOrder = [...unseen].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, snapshot]) => snapshot)
    await this.#database.transaction(async (transaction) => {
      for (const run of chunks(inOrder, ROWS_PER_INSERT)) await this.#insert(transaction, run)
      await write(transaction)
    })
    if (this.#stored.size > MOST_REMEMBERED) this.#stored.clear()
    for (const id of unseen.keys()) this.#stored.add(id)
  }

  /** A policy that this tenant has had, whether its own or the one that all share. */
  policy(tenant: string, hash: string): Promise<StoredPolicy | undefined> {
    return this.#find([tenant, EVERY_TENANT], hash, 'definition')
  }

  caseFile(tenant: string, hash: string): Promise<CaseFile | undefined> {
    return this.#find([tenant], hash, 'taxpayer_id')
  }

  async #insert(transaction: Database, snapshots: readonly Snapshot[]): Promise<void> {
    const rows = snapshots.map(({ tenant, hash, json }) => ({
      tenant_id: tenant,
      hash,
      body: this.#codec.seal(tenant, FIELD, json()),
    }))
    await transaction
      .tables<Tables>()
      .insertInto('snapshots')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }

  /** `telltale` is a field that only the wanted kind of snapshot has. */
  async #find<T>(tenants: string[], hash: string, telltale: keyof T): Promise<T | undefined> {
    const row = await this.#database
      .tables<Tables>()
      .selectFrom('snapshots')
      .select(['tenant_id', 'body'])
      .where('tenant_id', 'in', tenants)
      .where(this.#database.isAmong('hash', [hash]))
      .executeTakeFirst()
    if (!row) return undefined
    const snapshot = JSON.parse((await this.#codec.openBytes(row.tenant_id, FIELD, row.body)).toString())
    return telltale in snapshot ? snapshot : undefined
  }
}
