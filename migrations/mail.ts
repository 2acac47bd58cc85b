import type { Kysely } from 'kysely'
import { type ColumnTypes, required } from './column-types.js'

/** Each practice's settings, the mail that goes to its clients, and the mail that comes back. */
export async function mail(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('practices')
    .addColumn('tenant_id', types.id, (column) => column.primaryKey())
    .addColumn('settings', 'text', required)
    .execute()

  await db.schema
    .createTable('chase_pauses')
    .addColumn('tenant_id', types.id, required)
    .addColumn('tax_year', types.id, required)
    .addColumn('taxpayer_id', types.id, required)
    .addColumn('last_day', 'text')
    .addColumn('paused_by', 'text', required)
    .addPrimaryKeyConstraint('chase_pauses_key', ['tenant_id', 'tax_year', 'taxpayer_id'])
    .execute()

  await db.schema
    .createTable('mail_outbox')
    .addColumn('id', types.serial)
    .addColumn('tenant_id', types.id, required)
    .addColumn('tax_year', types.id, required)
    .addColumn('taxpayer_id', types.id, required)
    .addColumn('sequence', 'integer', required)
    .addColumn('kind', 'text', required)
    .addColumn('token_hash', types.id, (column) => column.notNull().unique())
    .addColumn('envelope', 'text', required)
    .addColumn('content', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('next_attempt_at', types.time)
    .addColumn('last_attempt_at', types.time)
    .addColumn('last_outcome', 'text')
    .addColumn('handed_over_at', types.time)
    .addColumn('created_by', 'text', required)
    .addColumn('created_at', types.time, required)
    .addUniqueConstraint('mail_outbox_sequence', ['tenant_id', 'tax_year', 'taxpayer_id', 'sequence'])
    .execute()

  await db.schema
    .createTable('mail_inbox')
    .addColumn('id', types.serial)
    .addColumn('tenant_id', types.id, required)
    .addColumn('tax_year', types.id)
    .addColumn('taxpayer_id', types.id)
    .addColumn('fingerprint', types.id, (column) => column.notNull().unique())
    .addColumn('summary', 'text', required)
    .addColumn('original', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('reason', 'text')
    .addColumn('attempts', 'integer', required)
    .addColumn('next_attempt_at', types.time)
    .addColumn('handled_by', 'text')
    .addColumn('received_at', types.time, required)
    .execute()

  await db.schema
    .createTable('mailboxes')
    .addColumn('id', types.id, (column) => column.primaryKey())
    .addColumn('uid_validity', 'text')
    .addColumn('last_uid', 'bigint')
    .addColumn('read_at', types.time)
    .addColumn('problem', 'text')
    .execute()

  const indexes = {
    mail_outbox_due: ['mail_outbox', 'next_attempt_at'],
    mail_outbox_by_status: ['mail_outbox', 'tenant_id', 'status', 'id'],
    mail_inbox_due: ['mail_inbox', 'next_attempt_at'],
    mail_inbox_by_status: ['mail_inbox', 'tenant_id', 'status', 'id'],
    mail_inbox_by_taxpayer: ['mail_inbox', 'tenant_id', 'tax_year', 'taxpayer_id'],
  } as const
  for (const [name, [table, ...columns]] of Object.entries(indexes)) {
    await db.schema.createIndex(name).on(table).columns(columns).execute()
  }
}
