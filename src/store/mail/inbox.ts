import type { Generated, Selectable } from 'kysely'
import type { CaseFileKey } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { ActivityLog } from '../events/activity.js'
import { isAbout } from '../sql/case-file-rows.js'
import { type Claim, claimDue } from '../sql/claim-due.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'
import type { InboxReason, InboxStatus, ReceivedMail } from './received-mail.js'

interface Row {
  id: Generated<number>
  tenant_id: string
  taxpayer_id: string | null
  tax_year: string | null
  fingerprint: string
  summary: string
  original: string
  status: InboxStatus
  reason: InboxReason | null
  attempts: number
  next_attempt_at: string | null
  handled_by: string | null
  received_at: string
}

export interface InboxFilter extends Partial<CaseFileKey> {
  readonly status?: readonly InboxStatus[]
}

const LISTED = [
  'id',
  'tenant_id',
  'taxpayer_id',
  'tax_year',
  'summary',
  'status',
  'reason',
  'attempts',
  'next_attempt_at',
  'handled_by',
  'received_at',
] as const

type Listed = Pick<Selectable<Row>, (typeof LISTED)[number]>

/** `mail_inbox`: every email that was taken from the mailbox, with its original. Both are sealed. */
export class Inbox {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  async has(fingerprint: string): Promise<boolean> {
    return (await this.#table().select('id').where('fingerprint', '=', fingerprint).execute()).length > 0
  }

  /** Does nothing if a mail with this fingerprint was taken before, by any replica. */
  add(mail: Omit<ReceivedMail, 'id'>, fingerprint: string, original: Uint8Array): Promise<void> {
    const { tenant, taxpayerId, taxYear, receivedAt: at } = mail
    const sealed = this.#codec.seal(tenant, 'mail_inbox.original', original)
    return this.#database.transaction(async (transaction) => {
      const added = await tablesOf(transaction)
        .insertInto('mail_inbox')
        .values({ ...this.#columns(mail), tenant_id: tenant, fingerprint, original: sealed, received_at: at })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst()
      if (!added || mail.status === 'ignored') return
      await new ActivityLog(transaction).add(tenant, [
        { taxpayerId, taxYear, kind: 'mail_received', by: `mail:${added.id}`, at },
      ])
    })
  }

  /** Replaces `was` with `mail`. It returns false, having stored nothing, if someone else changed it first. */
  update(was: ReceivedMail, mail: ReceivedMail, author: { by: string; at: string }): Promise<boolean> {
    const { tenant, taxpayerId, taxYear } = mail
    return this.#database.transaction(async (transaction) => {
      const { numUpdatedRows } = await tablesOf(transaction)
        .updateTable('mail_inbox')
        .set(this.#columns(mail))
        .where('id', '=', was.id)
        .where('status', '=', was.status)
        .where('next_attempt_at', was.nextAttemptAt ? '=' : 'is', was.nextAttemptAt ?? null)
        .executeTakeFirstOrThrow()
      if (numUpdatedRows === 0n) return false
      await new ActivityLog(transaction).add(tenant, [
        { taxpayerId, taxYear, kind: 'mail_handled', ...author },
      ])
      return true
    })
  }

  /** Lists the tenants that have mail to file. */
  async due(now: string): Promise<string[]> {
    const rows = this.#table().select('tenant_id').distinct().where('next_attempt_at', '<=', now)
    return (await rows.execute()).map((row) => row.tenant_id)
  }

  claim(tenant: string, claim: Claim): Promise<number[]> {
    return claimDue(this.#database, { table: 'mail_inbox', column: 'tenant_id', value: tenant }, claim)
  }

  async find(tenant: string, id: number): Promise<ReceivedMail | undefined> {
    const row = await this.#rows(tenant).select(LISTED).where('id', '=', id).executeTakeFirst()
    return row && this.#open(row)
  }

  async original(tenant: string, id: number): Promise<Buffer | undefined> {
    const row = await this.#rows(tenant).select('original').where('id', '=', id).executeTakeFirst()
    return row && this.#codec.openBytes(tenant, 'mail_inbox.original', row.original)
  }

  /** Lists newest first. */
  async list(
    tenant: string,
    filter: InboxFilter,
    { before, limit }: { before?: number; limit: number },
  ): Promise<ReceivedMail[]> {
    let query = this.#matching(tenant, filter).select(LISTED).orderBy('id', 'desc').limit(limit)
    if (before !== undefined) query = query.where('id', '<', before)
    return Promise.all((await query.execute()).map((row) => this.#open(row)))
  }

  count(tenant: string, filter: InboxFilter): Promise<number> {
    return countRows(this.#matching(tenant, filter))
  }

  /** Reads in one statement, and returns the mail of each key in order, less automatic replies and bounces. */
  async replies(
    tenant: string,
    keys: readonly CaseFileKey[],
  ): Promise<Pick<ReceivedMail, 'status' | 'reason' | 'receivedAt'>[][]> {
    const rows = await this.#table()
      .select(['taxpayer_id', 'tax_year', 'status', 'reason', 'received_at'])
      .where(isAbout(this.#database, tenant, keys))
      .where('status', '!=', 'ignored')
      .execute()
    return keys.map((key) =>
      rows
        .filter((row) => row.taxpayer_id === key.taxpayerId && row.tax_year === key.taxYear)
        .map((row) => ({ status: row.status, reason: row.reason ?? undefined, receivedAt: row.received_at })),
    )
  }

  async countWaiting(tenant: string): Promise<number> {
    const query = this.#rows(tenant)
      .select(({ fn }) => fn.countAll().as('count'))
      .where('status', '=', 'waiting')
    return Number((await query.executeTakeFirstOrThrow()).count)
  }

  #columns({ tenant, ...mail }: Omit<ReceivedMail, 'id'>) {
    return {
      taxpayer_id: mail.taxpayerId ?? null,
      tax_year: mail.taxYear ?? null,
      summary: this.#codec.seal(tenant, 'mail_inbox.summary', JSON.stringify(mail.summary)),
      status: mail.status,
      reason: mail.reason ?? null,
      attempts: mail.attempts,
      next_attempt_at: mail.nextAttemptAt ?? null,
      handled_by: mail.handledBy ?? null,
    }
  }

  async #open(row: Listed): Promise<ReceivedMail> {
    const summary = await this.#codec.openBytes(row.tenant_id, 'mail_inbox.summary', row.summary)
    return {
      id: row.id,
      tenant: row.tenant_id,
      taxpayerId: row.taxpayer_id ?? undefined,
      taxYear: row.tax_year ?? undefined,
      summary: JSON.parse(summary.toString()),
      status: row.status,
      reason: row.reason ?? undefined,
      attempts: row.attempts,
      nextAttemptAt: row.next_attempt_at ?? undefined,
      handledBy: row.handled_by ?? undefined,
      receivedAt: row.received_at,
    }
  }

  #rows(tenant: string) {
    return this.#table().where('tenant_id', '=', tenant)
  }

  #matching(tenant: string, { status, taxpayerId, taxYear }: InboxFilter) {
    let query = this.#rows(tenant)
    if (status?.length) query = query.where('status', 'in', status)
    if (taxpayerId !== undefined) query = query.where(this.#database.isAmong('taxpayer_id', [taxpayerId]))
    if (taxYear !== undefined) query = query.where('tax_year', '=', taxYear)
    return query
  }

  #table() {
    return tablesOf(this.#database).selectFrom('mail_inbox')
  }
}

const tablesOf = (database: Database) => database.tables<{ mail_inbox: Row }>()
