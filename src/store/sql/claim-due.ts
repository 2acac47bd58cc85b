import type { Database } from './database.js'

/** A claim hides rows from other replicas from `now` until `until`, when they fall due again. */
export interface Claim {
  readonly now: string
  readonly until: string
  readonly limit: number
}

/** A lane is the rows of a queue's table that have one value in one column. */
interface Lane {
  readonly table: string
  readonly column: string
  readonly value: string
}

type Queues = Record<string, { id: number; next_attempt_at: string | null }>

/**
 * Takes the rows of a lane that are due, longest overdue first, and returns their ids. A queue's table
 * has an `id`, and a `next_attempt_at` that is null once nothing is left to do for the row.
 */
export function claimDue(database: Database, lane: Lane, { now, until, limit }: Claim): Promise<number[]> {
  return database.transaction(async (transaction) => {
    await transaction.lock(`outbox/${lane.value}`)
    const db = transaction.tables<Queues>()
    const rows = await db
      .selectFrom(lane.table)
      .select('id')
      .where(db.dynamic.ref(lane.column), '=', lane.value)
      .where('next_attempt_at', '<=', now)
      .orderBy('next_attempt_at')
      .orderBy('id')
      .limit(limit)
      .execute()
    const ids = rows.map(({ id }) => id)
    if (ids.length === 0) return ids
    await db
      .updateTable(lane.table)
      .set({ next_attempt_at: until })
      .where('id', 'in', ids)
      .where('next_attempt_at', 'is not', null)
      .execute()
    return ids
  })
}
