import type { Generated, UpdateQueryBuilder, UpdateResult } from 'kysely'
import { sha256 } from '../../values/hash.js'
import { keyColumns, keyOf } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { type ActivityKind, ActivityLog } from '../events/activity.js'
import { QuestionsAsked } from '../ledger/questions-asked.js'
import { type Claim, claimDue } from '../sql/claim-due.js'
import type { Database } from '../sql/database.js'
import {
  type Draft,
  type Message,
  type MessageKind,
  type MessageRow,
  type MessageStatus,
  sealedColumns,
} from './message.js'

interface Tables {
  mail_outbox: Omit<MessageRow, 'id'> & { id: Generated<number> }
}

type Update = UpdateQueryBuilder<Tables, 'mail_outbox', 'mail_outbox', UpdateResult>

export interface NewMessage extends CaseFileKey, Draft {
  readonly kind: MessageKind
  /**
   * How many messages the client had when this one was decided on. The number is unique for the
   * client, so of two callers who decide on the same history, only one adds a message.
   */
  readonly sequence: number
}

interface Author {
  readonly by: string
  readonly at: string
}

/** What became of a message. */
export interface Progress extends Pick<Message, 'status' | 'nextAttemptAt' | 'lastOutcome'> {
  readonly attempts?: number
  /** This replaces the stored address and words. */
  readonly draft?: Draft
}

const ACTIVITY: Record<MessageStatus, ActivityKind> = {
  pending: 'message_queued',
  held: 'message_queued',
  sent: 'message_sent',
  uncertain: 'message_failed',
  failed: 'message_failed',
  bounced: 'message_bounced',
  cancelled: 'message_withdrawn',
  obsolete: 'message_withdrawn',
}

/** Writes `mail_outbox`. Each step is conditional on the message's state, so no two replicas take the same one. */
export class MailOutbox {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /** Adds a batch of messages, and returns those that no other caller had forestalled. */
  async add(
    tenant: string,
    messages: readonly NewMessage[],
    status: 'pending' | 'held',
    { by, at }: Author,
  ): Promise<(CaseFileKey & { id: number })[]> {
    if (messages.length === 0) return []
    const rows = messages.map((message) => ({
      ...keyColumns(tenant, message),
      ...sealedColumns(this.#codec, tenant, message),
      sequence: message.sequence,
      kind: message.kind,
      token_hash: sha256(message.token),
      status,
      attempts: 0,
      next_attempt_at: status === 'pending' ? at : null,
      created_by: by,
      created_at: at,
    }))
    return this.#database.transaction(async (transaction) => {
      // Two batches that overlap in different orders would otherwise deadlock on the unique index.
      await transaction.lock(`mail/${tenant}`)
      const added = await transaction
        .tables<Tables>()
        .insertInto('mail_outbox')
        .values(rows)
        .onConflict((conflict) => conflict.doNothing())
        .returning(['id', 'taxpayer_id', 'tax_year', 'kind'])
        .execute()
      const entries = added.map((row) => ({
        ...keyOf(row),
        kind: ACTIVITY[status],
        action: row.kind,
        by,
        at,
      }))
      await new ActivityLog(transaction).add(tenant, entries)
      return added.map((row) => ({ ...keyOf(row), id: row.id }))
    })
  }

  /** Lists the tenants that have a message due. */
  async due(now: string): Promise<string[]> {
    const rows = this.#database.tables<Tables>().selectFrom('mail_outbox').select('tenant_id').distinct()
    return (await rows.where('next_attempt_at', '<=', now).execute()).map((row) => row.tenant_id)
  }

  claim(tenant: string, claim: Claim): Promise<number[]> {
    return claimDue(this.#database, { table: 'mail_outbox', column: 'tenant_id', value: tenant }, claim)
  }

  /**
   * Stores the text that is about to leave, and marks the message as handed over. It returns false if the
   * message has changed since it was read, in which case it must not be sent.
   */
  async handOver(message: Message, draft: Draft, at: string): Promise<boolean> {
    const { numUpdatedRows } = await unchanged(this.#database, message)
      .set({ ...sealedColumns(this.#codec, message.tenant, draft), handed_over_at: at })
      .executeTakeFirstOrThrow()
    return numUpdatedRows > 0
  }

  /** Moves a message on. It returns false, having stored nothing, if the message has changed since it was read. */
  record(message: Message, progress: Progress, { by, at }: Author): Promise<boolean> {
    const { tenant, taxpayerId, taxYear, askedIds } = message
    const { status, attempts = message.attempts, draft } = progress
    const mayHaveLeft = status === 'sent' || status === 'uncertain' || status === 'bounced'
    return this.#database.transaction(async (transaction) => {
      const { numUpdatedRows } = await unchanged(transaction, message)
        .set({
          ...(draft && sealedColumns(this.#codec, tenant, draft)),
          status,
          attempts,
          next_attempt_at: progress.nextAttemptAt ?? null,
          last_attempt_at: attempts > message.attempts ? at : (message.lastAttemptAt ?? null),
          last_outcome: progress.lastOutcome ?? null,
          handed_over_at: mayHaveLeft ? (message.handedOverAt ?? at) : null,
        })
        .executeTakeFirstOrThrow()
      if (numUpdatedRows === 0n) return false
      const key = { taxpayerId, taxYear }
      if (status === 'sent' && askedIds.length > 0) {
        await new QuestionsAsked(transaction).record(
          {
            ...key,
            tenant,
            gapIds: askedIds,
            askedBy: message.createdBy,
          },
          at,
        )
      }
      const kind = status === 'pending' && attempts > message.attempts ? 'message_failed' : ACTIVITY[status]
      await new ActivityLog(transaction).add(tenant, [{ ...key, kind, action: message.kind, by, at }])
      return true
    })
  }
}

/** Each claim sets a new `next_attempt_at`, so a replica that stalled past its claim can change nothing. */
function unchanged(database: Database, { id, status, nextAttemptAt, handedOverAt }: Message): Update {
  return database
    .tables<Tables>()
    .updateTable('mail_outbox')
    .where('id', '=', id)
    .where('status', '=', status)
    .where('next_attempt_at', nextAttemptAt ? '=' : 'is', nextAttemptAt ?? null)
    .where('handed_over_at', handedOverAt ? '=' : 'is', handedOverAt ?? null)
}
