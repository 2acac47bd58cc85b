import type { Content, Message } from '../../store/mail/message.js'
import type { Practice } from '../../store/mail/practices.js'
import { escapeHtml } from '../../values/html.js'
import type { Services } from '../services.js'
import { CHASE } from './correspondence.js'

/** Writes a message as it goes over the wire, in text and HTML. nodemailer encodes every name and header. */
export async function mimeOf(
  { settings, now }: Services,
  practice: Practice,
  message: Message,
  content: Content,
  { draft = false } = {},
): Promise<Buffer> {
  const { default: MailComposer } = await import('nodemailer/lib/mail-composer')
  const name = practice.name ?? ''
  const from = settings.mailFrom ?? practice.replyTo
  const replyTo = practice.replyTo ?? settings.mailFrom
  const isTagged = settings.imapUrl !== undefined && settings.mailPlusAddressing
  const composer = new MailComposer({
    from: from && { name, address: from },
    replyTo: replyTo && { name, address: isTagged ? replyTo.replace('@', `+${message.token}@`) : replyTo },
    to: { name: '', address: message.to },
    messageId: `<${message.token}@${from?.split('@')[1] ?? 'coverage-gateway.invalid'}>`,
    date: now(),
    subject: content.subject,
    text: content.text,
    html: `<!doctype html>\n<html><head><meta charset="utf-8"><title>${escapeHtml(content.subject)}</title></head><body>\n${content.html}\n</body></html>`,
    headers: {
      // Outlook opens a file with this header as a message to send.
      ...(draft && { 'X-Unsent': '1' }),
      ...(!draft && message.createdBy === CHASE && { 'Auto-Submitted': 'auto-generated' }),
    },
    newline: 'windows',
    disableFileAccess: true,
    disableUrlAccess: true,
  })
  return composer.compile().build()
}
