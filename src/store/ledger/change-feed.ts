import { type KeyColumns, keyColumns, keyOf } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Database } from '../sql/database.js'

interface Tables {
  change_feed: KeyColumns & { position: number; announced_at: string }
}

/** An announcement says that a case file has changed. The change is readable by the time that it appears. */
interface Announcement extends CaseFileKey {
  readonly position: number
  readonly tenant: string
  readonly announcedAt: string
}

/**
 * `change_feed`: which case files changed, in order. Whoever has seen a position will never find
 * a new row at or before it, so asking for what is `after` the last one seen misses nothing.
 */
export class ChangeFeed {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** In a transaction, do this last: every other announcement waits until that one commits. */
  async announce(tenant: string, keys: readonly CaseFileKey[]): Promise<void> {
    if (keys.length === 0) return
    await this.#database.transaction(async (transaction) => {
      // Postgres numbers rows as they are inserted. The lock makes that the order they commit in.
      await transaction.lock('change_feed')
      const now = new Date().toISOString()
      await transaction.insert(
        'change_feed',
        keys.map((key) => ({ ...keyColumns(tenant, key), announced_at: now })),
      )
    })
  }

  /** The latest position; 0 before any change. */
  async head(): Promise<number> {
    const latest = this.#rows().select('position').orderBy('position', 'desc').limit(1)
    return (await latest.executeTakeFirst())?.position ?? 0
  }

  /** Oldest first, for one tenant or for all. */
  async after(
    position: number,
    { tenant, limit }: { tenant?: string; limit: number },
  ): Promise<Announcement[]> {
    let query = this.#rows().selectAll().where('position', '>', position).orderBy('position').limit(limit)
    if (tenant !== undefined) query = query.where('tenant_id', '=', tenant)
    return (await query.execute()).map((row) => ({
      ...keyOf(row),
      position: row.position,
      tenant: row.tenant_id,
      announcedAt: row.announced_at,
    }))
  }

  #rows() {
    return this.#database.tables<Tables>().selectFrom('change_feed')
  }
}
