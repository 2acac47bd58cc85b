import type { CaseFileKey } from '../case-file-store.js'
import { isAbout } from '../sql/case-file-rows.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'
import type { EventFilter } from './coverage-events.js'

export type ActivityKind =
  | 'case_file_changed'
  | 'link_opened'
  | 'message_queued'
  | 'message_sent'
  | 'message_failed'
  | 'message_bounced'
  | 'message_withdrawn'
  | 'mail_received'
  | 'mail_handled'
  | 'chase_paused'
  | 'chase_resumed'

/** One thing that happened. Mail that is matched to no client has no taxpayer or year. */
export interface NewActivity extends Partial<CaseFileKey> {
  readonly kind: ActivityKind
  /** For a change to a case file this is the timeline's action, and for a message it is the message's kind. */
  readonly action?: string
  readonly by: string
  readonly at: string
}

export interface Activity extends NewActivity {
  readonly position: number
  readonly tenant: string
}

interface Row {
  position: number
  tenant_id: string
  taxpayer_id: string | null
  tax_year: string | null
  kind: ActivityKind
  action: string | null
  done_by: string
  occurred_at: string
}

/** `activity`: what staff watch live. It holds no name or text, and its positions become visible in order. */
export class ActivityLog {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** In a transaction, do this last, because every other addition waits until that one commits. */
  async add(tenant: string, entries: readonly NewActivity[]): Promise<void> {
    if (entries.length === 0) return
    const rows = entries.map(({ taxpayerId, taxYear, kind, action, by, at }) => ({
      tenant_id: tenant,
      taxpayer_id: taxpayerId,
      tax_year: taxYear,
      kind,
      action,
      done_by: by,
      occurred_at: at,
    }))
    await this.#database.transaction(async (transaction) => {
      // Postgres numbers rows as they are inserted. The lock makes that the order in which they commit.
      await transaction.lock('activity')
      await transaction.insert('activity', rows)
    })
  }

  /** Returns the latest position, or 0 if there is none. */
  async head(): Promise<number> {
    return (await this.list({}, { limit: 1 }))[0]?.position ?? 0
  }

  /** Lists what follows a position, oldest first. */
  async after(position: number, filter: EventFilter, limit: number): Promise<Activity[]> {
    const query = this.#matching(filter).where('position', '>', position).orderBy('position').limit(limit)
    return (await query.execute()).map(activityOf)
  }

  /** Lists what precedes a position, newest first. */
  async list(
    filter: EventFilter,
    { before, limit }: { before?: number; limit: number },
  ): Promise<Activity[]> {
    let query = this.#matching(filter).orderBy('position', 'desc').limit(limit)
    if (before !== undefined) query = query.where('position', '<', before)
    return (await query.execute()).map(activityOf)
  }

  count(filter: EventFilter): Promise<number> {
    return countRows(this.#matching(filter))
  }

  /** Returns, for each key in order, when the client last changed that case file through a link. */
  async lastChangedByLink(tenant: string, keys: readonly CaseFileKey[]): Promise<(string | undefined)[]> {
    const rows = await this.#matching({})
      .where(isAbout(this.#database, tenant, keys))
      .where('kind', '=', 'case_file_changed')
      .where('done_by', 'like', 'link:%')
      .orderBy('position')
      .execute()
    return keys.map(
      (key) =>
        rows.findLast((row) => row.taxpayer_id === key.taxpayerId && row.tax_year === key.taxYear)
          ?.occurred_at,
    )
  }

  /** Deletes up to `limit` of the entries from before a time, and returns their number. */
  async forget(before: string, limit: number): Promise<number> {
    const db = this.#database.tables<{ activity: Row }>()
    const old = db.selectFrom('activity').select('position').where('occurred_at', '<', before).limit(limit)
    const deleted = await db.deleteFrom('activity').where('position', 'in', old).executeTakeFirstOrThrow()
    return Number(deleted.numDeletedRows)
  }

  #matching({ tenant, taxpayerId, taxYear }: EventFilter) {
    let query = this.#database.tables<{ activity: Row }>().selectFrom('activity').selectAll()
    if (tenant !== undefined) query = query.where('tenant_id', '=', tenant)
    if (taxpayerId !== undefined) query = query.where(this.#database.isAmong('taxpayer_id', [taxpayerId]))
    if (taxYear !== undefined) query = query.where('tax_year', '=', taxYear)
    return query
  }
}

function activityOf(row: Row): Activity {
  return {
    position: row.position,
    tenant: row.tenant_id,
    taxpayerId: row.taxpayer_id ?? undefined,
    taxYear: row.tax_year ?? undefined,
    kind: row.kind,
    action: row.action ?? undefined,
    by: row.done_by,
    at: row.occurred_at,
  }
}
