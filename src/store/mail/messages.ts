import { sha256 } from '../../values/hash.js'
import type { TaxYear } from '../../values/tax-year.js'
import { keyText } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { isAbout } from '../sql/case-file-rows.js'
import { countRows } from '../sql/count-rows.js'
import type { Database } from '../sql/database.js'
import {
  type Content,
  type Message,
  type MessageRow,
  type MessageStatus,
  messageOf,
  openContent,
  WITHOUT_CONTENT,
} from './message.js'

export interface MessageFilter extends Partial<CaseFileKey> {
  readonly status?: readonly MessageStatus[]
}

/** Reads `mail_outbox`, which holds every message to a client, sent or not. `MailOutbox` writes it. */
export class Messages {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /** Lists newest first. */
  list(
    tenant: string,
    filter: MessageFilter,
    { before, limit }: { before?: number; limit: number },
  ): Promise<Message[]> {
    let query = this.#matching(tenant, filter).select(WITHOUT_CONTENT).orderBy('id', 'desc').limit(limit)
    if (before !== undefined) query = query.where('id', '<', before)
    return this.#open(query)
  }

  count(tenant: string, filter: MessageFilter): Promise<number> {
    return countRows(this.#matching(tenant, filter))
  }

  async find(tenant: string, id: number): Promise<Message | undefined> {
    return (await this.#open(this.#rows(tenant).select(WITHOUT_CONTENT).where('id', '=', id)))[0]
  }

  /** Finds the messages, of any tenant, that carried these tokens. The newest comes first. */
  withTokens(tokens: readonly string[]): Promise<Message[]> {
    const hashes = this.#database.isAmong(
      'token_hash',
      tokens.map((token) => sha256(token)),
    )
    return this.#open(this.#table().select(WITHOUT_CONTENT).where(hashes).orderBy('id', 'desc'))
  }

  /** Reads in one statement, and returns a list for each key in order, with its oldest message first. */
  async histories(tenant: string, keys: readonly CaseFileKey[]): Promise<Message[][]> {
    const query = this.#table()
      .select(WITHOUT_CONTENT)
      .where(isAbout(this.#database, tenant, keys))
    const histories = new Map(keys.map((key): [string, Message[]] => [keyText(key), []]))
    for (const message of await this.#open(query.orderBy('sequence')))
      histories.get(keyText(message))?.push(message)
    return keys.map((key) => histories.get(keyText(key)) ?? [])
  }

  /** Reads in one statement, and returns an answer for each id in order. */
  async contents(tenant: string, ids: readonly number[]): Promise<(Content | undefined)[]> {
    const rows = await this.#rows(tenant).select(['id', 'content']).where('id', 'in', ids).execute()
    const sealed = new Map(rows.map(({ id, content }) => [id, content]))
    return Promise.all(
      ids.map((id) => {
        const content = sealed.get(id)
        return content === undefined ? undefined : openContent(this.#codec, tenant, content)
      }),
    )
  }

  /** Lists the taxpayers who have any message for a year. */
  async recipients(tenant: string, taxYear: TaxYear): Promise<string[]> {
    const query = this.#rows(tenant).select('taxpayer_id').distinct().where('tax_year', '=', taxYear)
    return (await query.execute()).map((row) => row.taxpayer_id)
  }

  async counts(tenant: string): Promise<Map<MessageStatus, number>> {
    const query = this.#rows(tenant).select(({ fn }) => ['status' as const, fn.countAll().as('count')])
    return new Map(
      (await query.groupBy('status').execute()).map(({ status, count }) => [status, Number(count)]),
    )
  }

  /** Returns the outcome of the latest attempt at any message that is to be tried again. */
  async latestSetback(tenant: string): Promise<string | undefined> {
    const retrying = this.#rows(tenant)
      .select('last_outcome')
      .where('status', '=', 'pending')
      .where('attempts', '>', 0)
    return (
      (await retrying.orderBy('last_attempt_at', 'desc').limit(1).executeTakeFirst())?.last_outcome ??
      undefined
    )
  }

  async #open(query: { execute(): Promise<Parameters<typeof messageOf>[1][]> }): Promise<Message[]> {
    return Promise.all((await query.execute()).map((row) => messageOf(this.#codec, row)))
  }

  #rows(tenant: string) {
    return this.#table().where('tenant_id', '=', tenant)
  }

  #matching(tenant: string, { status, taxpayerId, taxYear }: MessageFilter) {
    let query = this.#rows(tenant)
    if (status?.length) query = query.where('status', 'in', status)
    if (taxpayerId !== undefined) query = query.where(this.#database.isAmong('taxpayer_id', [taxpayerId]))
    if (taxYear !== undefined) query = query.where('tax_year', '=', taxYear)
    return query
  }

  #table() {
    return this.#database.tables<{ mail_outbox: MessageRow }>().selectFrom('mail_outbox')
  }
}
