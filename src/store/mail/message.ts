import { type KeyColumns, keyOf } from '../case-file-key.js'
import type { CaseFileKey } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'

export type MessageKind = 'request' | 'reminder' | 'thanks' | 'link'

/** The API's `MessageStatus` says what each of these means. */
export type MessageStatus =
  'pending' | 'held' | 'sent' | 'uncertain' | 'failed' | 'bounced' | 'cancelled' | 'obsolete'

interface Envelope {
  readonly to: string
  /** A reply that carries this token is known to come from someone who received the message. */
  readonly token: string
  /** The documents that were on file when it was written, so that the next message can acknowledge new ones. */
  readonly documentIds: readonly string[]
  /** The gaps and questions that it asks about, which are recorded as asked once it is sent. */
  readonly askedIds: readonly string[]
}

/** A link's token is never stored, so in these texts a placeholder stands for it. */
export interface Content {
  readonly subject: string
  readonly text: string
  readonly html: string
}

export interface Draft extends Envelope {
  readonly content: Content
}

/** One email to one client, without its content. */
export interface Message extends CaseFileKey, Envelope {
  readonly id: number
  readonly tenant: string
  readonly kind: MessageKind
  readonly status: MessageStatus
  readonly attempts: number
  /** While an attempt is under way, this is when its claim ends. */
  readonly nextAttemptAt?: string
  readonly lastAttemptAt?: string
  /** This holds the mail server's status codes, and none of its text, which may quote an address. */
  readonly lastOutcome?: string
  /** This is set just before the mail server is given the text, and cleared if the server refuses it. */
  readonly handedOverAt?: string
  readonly createdBy: string
  readonly createdAt: string
}

export interface MessageRow extends KeyColumns {
  id: number
  sequence: number
  kind: MessageKind
  token_hash: string
  envelope: string
  content: string
  status: MessageStatus
  attempts: number
  next_attempt_at: string | null
  last_attempt_at: string | null
  last_outcome: string | null
  handed_over_at: string | null
  created_by: string
  created_at: string
}

export const WITHOUT_CONTENT = [
  'id',
  'tenant_id',
  'taxpayer_id',
  'tax_year',
  'kind',
  'envelope',
  'status',
  'attempts',
  'next_attempt_at',
  'last_attempt_at',
  'last_outcome',
  'handed_over_at',
  'created_by',
  'created_at',
] as const

export function sealedColumns(
  codec: Codec,
  tenant: string,
  draft: Draft,
): Pick<MessageRow, 'envelope' | 'content'> {
  const { to, token, documentIds, askedIds, content } = draft
  const envelope: Envelope = { to, token, documentIds, askedIds }
  return {
    envelope: codec.seal(tenant, 'mail_outbox.envelope', JSON.stringify(envelope)),
    content: codec.seal(tenant, 'mail_outbox.content', JSON.stringify(content)),
  }
}

export async function openContent(codec: Codec, tenant: string, sealed: string): Promise<Content> {
  return JSON.parse((await codec.openBytes(tenant, 'mail_outbox.content', sealed)).toString())
}

export async function messageOf(
  codec: Codec,
  row: Pick<MessageRow, (typeof WITHOUT_CONTENT)[number]>,
): Promise<Message> {
  const envelope: Envelope = JSON.parse(
    (await codec.openBytes(row.tenant_id, 'mail_outbox.envelope', row.envelope)).toString(),
  )
  return {
    ...envelope,
    ...keyOf(row),
    id: row.id,
    tenant: row.tenant_id,
    kind: row.kind,
    status: row.status,
    attempts: row.attempts,
    nextAttemptAt: row.next_attempt_at ?? undefined,
    lastAttemptAt: row.last_attempt_at ?? undefined,
    lastOutcome: row.last_outcome ?? undefined,
    handedOverAt: row.handed_over_at ?? undefined,
    createdBy: row.created_by,
    createdAt: row.created_at,
  }
}
