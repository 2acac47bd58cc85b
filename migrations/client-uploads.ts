import type { Kysely } from 'kysely'
import { type ColumnTypes, required } from './column-types.js'

export async function clientUploads(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('client_uploads')
    .addColumn('tenant_id', types.id, required)
    .addColumn('taxpayer_id', types.id, required)
    .addColumn('at', types.time, required)
    .addColumn('files', 'integer', required)
    .addColumn('bytes', 'bigint', required)
    .execute()
  await db.schema
    .createIndex('client_uploads_by_taxpayer')
    .on('client_uploads')
    .columns(['tenant_id', 'taxpayer_id', 'at'])
    .execute()
}
