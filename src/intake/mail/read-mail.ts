import { createHash } from 'node:crypto'
import PostalMime, { type Address, type Email } from 'postal-mime'
import { type MessagePart, papersAmong, textOfHtml } from '../containers/message.js'
import { ownWords } from './own-words.js'

export interface ReadMail {
  /** Two deliveries of one email have the same fingerprint, whatever route each took. */
  readonly fingerprint: string
  readonly from?: string
  readonly fromName?: string
  readonly recipients: readonly string[]
  /** The ids of the messages that it answers. In a bounce, this is the start of the whole report. */
  readonly thread: string
  readonly subject: string
  readonly text: string
  /** The attachments, less logos, signatures and the like. */
  readonly files: readonly MessagePart[]
  readonly sort: 'written' | 'automatic' | 'bounce'
  /** A bounce's status code, such as `5.1.1`, if it gives one. */
  readonly bounceCode?: string
}

const LONGEST_TEXT = 20_000
const LONGEST_HEADER = 500

/** A bounce quotes the returned message's headers within this many bytes of its start. */
const REPORT_BYTES = 200_000

export async function readMail(bytes: Uint8Array): Promise<ReadMail> {
  const email = await PostalMime.parse(bytes, { forceRfc822Attachments: true })
  const headers = (...names: string[]) =>
    email.headers.filter(({ key }) => names.includes(key)).map(({ value }) => value)
  const report = Buffer.from(bytes.subarray(0, REPORT_BYTES)).toString('latin1')
  const files = papersAmong(email.attachments)
  const body = (email.text?.trim() || textOfHtml(email.html ?? '')).slice(0, 10 * LONGEST_TEXT)
  const sort = sortOf(email, headers, report, files.length > 0)

  const hash = createHash('sha256').update(
    JSON.stringify([email.messageId, email.date, email.from, email.to, email.subject, body]),
  )
  for (const file of files) hash.update(file.bytes)
  return {
    fingerprint: hash.digest('hex'),
    from: email.from?.address?.slice(0, LONGEST_HEADER),
    fromName: email.from?.name.slice(0, LONGEST_HEADER) || undefined,
    recipients: [
      ...addressesOf([...(email.to ?? []), ...(email.cc ?? [])]),
      ...headers('delivered-to', 'x-original-to'),
    ],
    thread: sort === 'bounce' ? report : headers('in-reply-to', 'references').join(' '),
    subject: email.subject?.slice(0, LONGEST_HEADER) ?? '',
    text: ownWords(body).slice(0, LONGEST_TEXT),
    files: sort === 'bounce' ? [] : files,
    sort,
    bounceCode: /^Status: *([45]\.\d{1,3}\.\d{1,3})/im.exec(report)?.[1],
  }
}

function addressesOf(list: readonly Address[]): string[] {
  return list.flatMap((each) => (each.group ? addressesOf(each.group) : each.address))
}

/** RFC 3464 defines delivery reports and RFC 3834 automatic replies. The other signs are older customs. */
function sortOf(
  email: Email,
  headers: (...names: string[]) => string[],
  report: string,
  hasFiles: boolean,
): ReadMail['sort'] {
  const has = (name: string, pattern: RegExp) => headers(name).some((value) => pattern.test(value))
  if (has('content-type', /^multipart\/report/i))
    return /^Action: *failed/im.test(report) ? 'bounce' : 'automatic'
  if (has('x-failed-recipients', /./)) return 'bounce'
  if (/^(mailer-daemon|postmaster)@/i.test(email.from?.address ?? '')) {
    return /delay|warning/i.test(email.subject ?? '') ? 'automatic' : 'bounce'
  }
  const isAutoReply =
    has('auto-submitted', /^auto-replied/i) ||
    has('precedence', /^auto_reply/i) ||
    headers('x-autoreply', 'x-autorespond').length > 0
  // A scanner or a payroll system also marks its mail as generated, and what it attaches may be wanted.
  const isGenerated = has('auto-submitted', /^auto-/i) || has('precedence', /^(bulk|junk|list)/i)
  return isAutoReply || (isGenerated && !hasFiles) ? 'automatic' : 'written'
}
