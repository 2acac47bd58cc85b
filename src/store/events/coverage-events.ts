import type { Standing } from '../../coverage/standing.js'
import { type KeyColumns, keyColumns, keyOf } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Database } from '../sql/database.js'

interface Tables {
  coverage_events: KeyColumns & {
    position: number
    id: string
    cause: CoverageEvent['cause']
    standing_before: string | null
    standing_after: string | null
    occurred_at: string
  }
}

/** One change in where a taxpayer stands. */
export interface CoverageEvent extends CaseFileKey {
  readonly id: string
  readonly tenant: string
  readonly cause: 'case_file' | 'policy'
  /** This is absent for a new case file. */
  readonly before?: Standing
  /** This is absent for a case file that was archived or removed. */
  readonly after?: Standing
  readonly occurredAt: string
}

export type StoredEvent = CoverageEvent & { readonly position: number }

export interface EventFilter extends Partial<CaseFileKey> {
  readonly tenant?: string
}

/** `coverage_events`. They have one writer at a time, so positions become visible in order. */
export class CoverageEvents {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  add(events: readonly CoverageEvent[]): Promise<void> {
    const rows = events.map((event) => ({
      ...keyColumns(event.tenant, event),
      id: event.id,
      cause: event.cause,
      standing_before: event.before ? JSON.stringify(event.before) : null,
      standing_after: event.after ? JSON.stringify(event.after) : null,
      occurred_at: event.occurredAt,
    }))
    return this.#database.insert('coverage_events', rows)
  }

  /** The latest position; 0 where there is none. */
  async head(): Promise<number> {
    const latest = this.#rows().select('position').orderBy('position', 'desc').limit(1)
    return (await latest.executeTakeFirst())?.position ?? 0
  }

  async positionOf(tenant: string, id: string): Promise<number | undefined> {
    const row = await this.#rows()
      .select('position')
      .where('tenant_id', '=', tenant)
      .where(this.#database.isAmong('id', [id]))
      .executeTakeFirst()
    return row?.position
  }

  /** Oldest first. */
  async after(position: number, filter: EventFilter, limit: number): Promise<StoredEvent[]> {
    const { tenant, taxpayerId, taxYear } = filter
    let query = this.#rows().selectAll().where('position', '>', position).orderBy('position').limit(limit)
    if (tenant !== undefined) query = query.where('tenant_id', '=', tenant)
    if (taxpayerId !== undefined) query = query.where(this.#database.isAmong('taxpayer_id', [taxpayerId]))
    if (taxYear !== undefined) query = query.where('tax_year', '=', taxYear)
    return (await query.execute()).map((row) => ({
      ...keyOf(row),
      position: row.position,
      id: row.id,
      tenant: row.tenant_id,
      cause: row.cause,
      before: row.standing_before ? JSON.parse(row.standing_before) : undefined,
      after: row.standing_after ? JSON.parse(row.standing_after) : undefined,
      occurredAt: row.occurred_at,
    }))
  }

  /** Forgets up to `limit` of the events from before a time, and says how many. */
  async forget(before: string, limit: number): Promise<number> {
    const old = this.#rows().select('position').where('occurred_at', '<', before).limit(limit)
    const { numDeletedRows } = await this.#database
      .tables<Tables>()
      .deleteFrom('coverage_events')
      .where('position', 'in', old)
      .executeTakeFirstOrThrow()
    return Number(numDeletedRows)
  }

  #rows() {
    return this.#database.tables<Tables>().selectFrom('coverage_events')
  }
}
