import type { Kysely } from 'kysely'
import { type ColumnTypes, required } from './column-types.js'

export async function clientLinks(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('client_links')
    .addColumn('tenant_id', types.id, required)
    .addColumn('id', types.id, required)
    .addColumn('hash', types.id, (column) => column.notNull().unique())
    .addColumn('taxpayer_id', types.id, required)
    .addColumn('tax_year', types.id, required)
    .addColumn('created_by', 'text', required)
    .addColumn('created_at', types.time, required)
    .addColumn('expires_at', types.time, required)
    .addColumn('opened_at', types.time)
    .addColumn('revoked_at', types.time)
    .addPrimaryKeyConstraint('client_links_key', ['tenant_id', 'id'])
    .execute()
  await db.schema
    .createIndex('client_links_by_taxpayer')
    .on('client_links')
    .columns(['tenant_id', 'taxpayer_id'])
    .execute()
}
