import type { Kysely } from 'kysely'
import type { ColumnTypes } from './column-types.js'

export async function apiKeyExpiry(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema.alterTable('api_keys').addColumn('expires_at', types.time).execute()
}
