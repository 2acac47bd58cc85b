import type { Edit } from '../../coverage/case-file/edits.js'
import { type KeyColumns, keyColumns, keyOf } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'

interface Tables {
  timeline: KeyColumns & {
    id: number
    action: string
    edits: string
    changed_by: string
    changed_at: string
    trace_id: string | null
  }
}

export interface TimelineEntry extends CaseFileKey {
  readonly id: number
  /** What was asked for, such as `verify_document`. */
  readonly action: string
  /** This is empty for the change that created the case file. */
  readonly edits: readonly Edit[]
  readonly changedBy: string
  readonly changedAt: string
  readonly traceId?: string
}

interface TimelineQuery extends CaseFileKey {
  /** Only entries older than the one with this id. */
  readonly before?: number
  readonly limit: number
}

const FIELD = 'timeline.edits'

/** `timeline`: who did what to each case file. */
export class Timeline {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  add(tenant: string, entries: readonly Omit<TimelineEntry, 'id'>[]): Promise<void> {
    const rows = entries.map((entry) => ({
      ...keyColumns(tenant, entry),
      action: entry.action,
      edits: this.#codec.seal(tenant, FIELD, JSON.stringify(entry.edits)),
      changed_by: entry.changedBy,
      changed_at: entry.changedAt,
      trace_id: entry.traceId ?? null,
    }))
    return this.#database.insert('timeline', rows)
  }

  /** Newest first. */
  async list(tenant: string, { before, limit, ...key }: TimelineQuery): Promise<TimelineEntry[]> {
    let query = this.#of(tenant, key)
    if (before !== undefined) query = query.where('id', '<', before)
    const rows = await query.orderBy('id', 'desc').limit(limit).execute()
    return Promise.all(
      rows.map(async (row) => ({
        ...keyOf(row),
        id: row.id,
        action: row.action,
        edits: JSON.parse((await this.#codec.openBytes(tenant, FIELD, row.edits)).toString()),
        changedBy: row.changed_by,
        changedAt: row.changed_at,
        traceId: row.trace_id ?? undefined,
      })),
    )
  }

  count(tenant: string, key: CaseFileKey): Promise<number> {
    return countRows(this.#of(tenant, key))
  }

  #of(tenant: string, { taxpayerId, taxYear }: CaseFileKey) {
    return this.#database
      .tables<Tables>()
      .selectFrom('timeline')
      .selectAll()
      .where('tenant_id', '=', tenant)
      .where('taxpayer_id', '=', taxpayerId)
      .where('tax_year', '=', taxYear)
  }
}
