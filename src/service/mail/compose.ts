import { type Letter, type Occasion, writeLetter } from '../../coverage/wording/mail.js'
import type { NewMessage } from '../../store/mail/mail-outbox.js'
import type { Draft, Message, MessageKind } from '../../store/mail/message.js'
import type { Practice } from '../../store/mail/practices.js'
import { addDays, dayOf } from '../../values/day.js'
import { askedIds } from '../checks/ask-client.js'
import type { Context } from '../context.js'
import { issueLink } from '../links/issue-link.js'
import { type Client, loadClient } from './client.js'
import { hasLeft, isAsking, isOvertaken, remindersSent } from './correspondence.js'
import { mimeOf } from './mime.js'
import { newReplyToken } from './reply-token.js'

/** Writes a letter as it would be today. Without `link`, it has a placeholder, and no link is made. */
export function compose(
  context: Context,
  practice: Practice,
  { report, correspondence }: Client,
  kind: MessageKind,
  link = placeholderLink(context),
): Letter | undefined {
  const last = correspondence.messages.findLast((each) => isAsking(each) && hasLeft(each))
  return writeLetter(report, {
    kind,
    link,
    today: dayOf(context.now()),
    practiceName: practice.name,
    reminders: { sent: remindersSent(correspondence), most: practice.chase.mostReminders },
    knownDocumentIds: last?.documentIds,
  })
}

/** Drafts a message for the outbox. It returns undefined if there is no address, or nothing to say. */
export function draftMessage(
  context: Context,
  practice: Practice,
  client: Client,
  kind: MessageKind,
): NewMessage | undefined {
  const { email, archived, documents } = client.report.caseFile
  const letter = email && !archived ? compose(context, practice, client, kind) : undefined
  if (!email || !letter) return undefined
  const { subject, text, html } = letter
  return {
    ...client.key,
    kind,
    sequence: client.correspondence.messages.length,
    to: email,
    token: newReplyToken(),
    content: { subject, text, html },
    documentIds: documents.map(({ doc_id }) => doc_id),
    askedIds: askedIds(letter),
  }
}

/**
 * Drafts a queued message afresh, so that one which has waited never asks for what came meanwhile.
 * There is no draft if it is no longer needed, as when staff retry one that another has replaced.
 */
export async function redraft(
  context: Context,
  practice: Practice,
  message: Message,
): Promise<{ client: Client; draft?: Draft }> {
  const loaded = await loadClient(context, message)
  const others = loaded.correspondence.messages.filter(({ id }) => id !== message.id)
  const client = { ...loaded, correspondence: { ...loaded.correspondence, messages: others } }
  if (isOvertaken(client.correspondence, message, client.report.caseFile.email)) return { client }
  const draft = draftMessage(context, practice, client, message.kind)
  return { client, draft: draft && { ...draft, token: message.token } }
}

/** Writes a message that has just been redrafted, with a real link. The link is made last, so that it is never stored. */
export async function finishMessage(
  context: Context,
  practice: Practice,
  client: Client,
  message: Message,
  options?: { draft: boolean },
): Promise<Buffer> {
  const needsLink = message.kind !== 'thanks' && context.services.site.publicUrl !== undefined
  const issued = needsLink ? await issueLink(context, client.key) : undefined
  const link = issued && { url: issued.url, expiresOn: dayOf(new Date(issued.link.expiresAt)) }
  const letter = compose(context, practice, client, message.kind, link) as Letter
  return mimeOf(context.services, practice, message, letter, options)
}

function placeholderLink({ services: { site, settings }, now }: Context): Occasion['link'] {
  return site.publicUrl
    ? { url: `${site.publicUrl}/c/#…`, expiresOn: addDays(dayOf(now()), settings.linkDays) }
    : undefined
}
