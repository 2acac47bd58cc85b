import type { Kysely } from 'kysely'
import { type ColumnTypes, required } from './column-types.js'

export async function staffSessions(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('staff_sessions')
    .addColumn('hash', types.id, (column) => column.primaryKey())
    .addColumn('tenant_id', types.id, required)
    .addColumn('person', 'text', required)
    .addColumn('expires_at', types.time, required)
    .execute()
}
