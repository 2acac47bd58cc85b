import type { Day } from '../../values/day.js'
import { type KeyColumns, keyColumns, rowsByKey } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import { ActivityLog } from '../events/activity.js'
import { isAbout } from '../sql/case-file-rows.js'
import type { Database } from '../sql/database.js'

interface Tables {
  chase_pauses: KeyColumns & { last_day: string | null; paused_by: string }
}

export interface Pause {
  /** Without a last day, the pause lasts until staff end it. */
  readonly lastDay?: Day
  readonly by: string
}

/** `chase_pauses`: the clients whom staff have asked the chase to leave alone. */
export class ChasePauses {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Reads in one statement, and returns an answer for each key in order. */
  async load(tenant: string, keys: readonly CaseFileKey[]): Promise<(Pause | undefined)[]> {
    const rows = await this.#database
      .tables<Tables>()
      .selectFrom('chase_pauses')
      .selectAll()
      .where(isAbout(this.#database, tenant, keys))
      .execute()
    return rowsByKey(keys, rows).map(
      ([row]) => row && { lastDay: row.last_day ?? undefined, by: row.paused_by },
    )
  }

  /** Starts or replaces a client's pause. Without `pause`, it ends the one that they have. */
  set(
    tenant: string,
    key: CaseFileKey,
    author: { by: string; at: string },
    pause?: Omit<Pause, 'by'>,
  ): Promise<void> {
    return this.#database.transaction(async (transaction) => {
      const db = transaction.tables<Tables>()
      if (pause) {
        const columns = { last_day: pause.lastDay ?? null, paused_by: author.by }
        await db
          .insertInto('chase_pauses')
          .values({ ...keyColumns(tenant, key), ...columns })
          .onConflict((conflict) =>
            conflict.columns(['tenant_id', 'tax_year', 'taxpayer_id']).doUpdateSet(columns),
          )
          .execute()
      } else {
        await db
          .deleteFrom('chase_pauses')
          .where(isAbout(transaction, tenant, [key]))
          .execute()
      }
      const kind = pause ? 'chase_paused' : 'chase_resumed'
      await new ActivityLog(transaction).add(tenant, [{ ...key, ...author, kind }])
    })
  }
}
