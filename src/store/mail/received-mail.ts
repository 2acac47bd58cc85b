import type { CaseFileKey } from '../case-file-store.js'

/** The API's `InboxStatus` and `InboxReason` say what each of these means. */
export type InboxStatus = 'filing' | 'waiting' | 'done' | 'ignored'

export type InboxReason =
  | 'unmatched'
  | 'doubtful_match'
  | 'note'
  | 'note_with_files'
  | 'not_filed'
  | 'unreadable'
  | 'automatic'
  | 'bounce'

export interface Attachment {
  readonly name: string
  readonly bytes: number
  /** The documents that it became, once it is filed. */
  readonly documentIds?: readonly string[]
  /** Why it, or a file inside it, was not filed. */
  readonly problem?: string
}

/** The personal part of a received mail, which is sealed. */
export interface MailSummary {
  readonly from?: string
  readonly fromName?: string
  readonly subject: string
  /** What the sender wrote, without the message that they quoted. */
  readonly text: string
  readonly attachments: readonly Attachment[]
}

/** One email that came in. It has a taxpayer and a year once a token or a member of staff has named them. */
export interface ReceivedMail extends Partial<CaseFileKey> {
  readonly id: number
  readonly tenant: string
  readonly summary: MailSummary
  readonly status: InboxStatus
  readonly reason?: InboxReason
  /** How many attempts at filing it have failed. */
  readonly attempts: number
  readonly nextAttemptAt?: string
  /** The member of staff who last assigned or dismissed it. */
  readonly handledBy?: string
  readonly receivedAt: string
}
