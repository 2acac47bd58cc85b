export interface SealedTable {
  /** The columns of its primary key. */
  readonly key: readonly string[]
  readonly sealed: readonly string[]
  /** For a table whose rows are too large to read many at once. */
  readonly rowsPerPage?: number
}

const CASE_FILE = ['tenant_id', 'taxpayer_id', 'tax_year']

/**
 * Every sealed column of the ledger, for `keys rotate` to seal afresh. Each value is bound to its
 * row's `tenant_id` and to the field `<table>.<column>`.
 */
export const SEALED_TABLES: Record<string, SealedTable> = {
  api_keys: { key: ['tenant_id', 'id'], sealed: ['name'] },
  case_files: { key: CASE_FILE, sealed: ['body'] },
  files: { key: ['tenant_id', 'taxpayer_id', 'hash'], sealed: ['bytes', 'pages'], rowsPerPage: 2 },
  idempotency_keys: { key: ['tenant_id', 'key_hash'], sealed: ['request_hash'] },
  mail_inbox: { key: ['id'], sealed: ['summary', 'original'], rowsPerPage: 2 },
  mail_outbox: { key: ['id'], sealed: ['envelope', 'content'] },
  pending_changes: { key: CASE_FILE, sealed: ['body'] },
  practices: { key: ['tenant_id'], sealed: ['settings'] },
  signing_keys: { key: ['id'], sealed: ['private_key'] },
  snapshots: { key: ['tenant_id', 'hash'], sealed: ['body'] },
  staff_sessions: { key: ['hash'], sealed: ['person'] },
  timeline: { key: ['id'], sealed: ['edits'] },
  webhooks: { key: ['id'], sealed: ['url', 'secrets'] },
}
