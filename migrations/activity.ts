import type { Kysely } from 'kysely'
import { type ColumnTypes, required } from './column-types.js'

/** What has lately happened in each practice, whether or not it changed anyone's coverage. */
export async function activity(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('activity')
    .addColumn('position', types.serial)
    .addColumn('tenant_id', types.id, required)
    .addColumn('taxpayer_id', types.id)
    .addColumn('tax_year', types.id)
    .addColumn('kind', 'text', required)
    .addColumn('action', 'text')
    .addColumn('done_by', 'text', required)
    .addColumn('occurred_at', types.time, required)
    .execute()
  await db.schema
    .createIndex('activity_by_tenant')
    .on('activity')
    .columns(['tenant_id', 'position'])
    .execute()
  await db.schema
    .createIndex('activity_by_taxpayer')
    .on('activity')
    .columns(['tenant_id', 'taxpayer_id', 'position'])
    .execute()
}
