import { GatewayError } from '../../../errors.js'
import type { CaseFileKey } from '../../../store/case-file-store.js'
import type { InboxFilter } from '../../../store/mail/inbox.js'
import type { ReceivedMail } from '../../../store/mail/received-mail.js'
import { quote } from '../../../values/faults.js'
import { authoriseStaff } from '../../caller.js'
import { readCaseFile } from '../../case-files/read-case-files.js'
import type { Context } from '../../context.js'
import { type Page, type PageRequest, readNewestFirst, serialOf } from '../../plumbing/page.js'

/** Lists newest first. */
export async function listInbox(
  { services, caller }: Context,
  filter: InboxFilter,
  page: PageRequest,
): Promise<Page<ReceivedMail>> {
  authoriseStaff(caller, 'read')
  return readNewestFirst(
    page,
    (range) => services.ledger.inbox.list(caller.tenant, filter, range),
    () => services.ledger.inbox.count(caller.tenant, filter),
  )
}

/** Says whose a mail is, and has its attachments filed for them. It works on dismissed and ignored mail too. */
export async function assignMail(
  context: Context,
  id: string,
  { taxpayerId, taxYear }: CaseFileKey,
): Promise<ReceivedMail> {
  const mail = await findMail(context, id)
  const { archived } = await readCaseFile(context, { taxpayerId, taxYear })
  if (archived) throw new GatewayError('conflict', `${quote(taxpayerId)} is archived. Restore them first.`)
  if (mail.reason === 'unreadable') {
    throw new GatewayError(
      'conflict',
      'That email was too large or too damaged to take. Open it in the mailbox, and upload its files.',
    )
  }
  const nextAttemptAt = context.now().toISOString()
  return change(context, mail, {
    taxpayerId,
    taxYear,
    status: 'filing',
    reason: undefined,
    attempts: 0,
    nextAttemptAt,
  })
}

/** Takes a mail off the list of those that wait for staff, or puts it back. Nothing is deleted. */
export async function setDismissed(context: Context, id: string, dismissed: boolean): Promise<ReceivedMail> {
  return change(context, await findMail(context, id), { status: dismissed ? 'done' : 'waiting' })
}

/** The original may quote the client's link, so it needs the same scope as making one. */
export async function downloadMail(
  context: Context,
  id: string,
): Promise<{ name: string; mediaType: string; bytes: Uint8Array }> {
  const mail = await findMail(context, id)
  const bytes = (await context.services.ledger.inbox.original(mail.tenant, mail.id)) as Buffer
  return { name: `received-${mail.id}.eml`, mediaType: 'message/rfc822', bytes }
}

async function findMail({ services, caller }: Context, id: string): Promise<ReceivedMail> {
  authoriseStaff(caller, 'write')
  const mail = await services.ledger.inbox.find(caller.tenant, serialOf(id))
  if (!mail) throw new GatewayError('not-found', `There is no email ${quote(id)} in the inbox.`)
  return mail
}

async function change(
  { services, caller, now }: Context,
  mail: ReceivedMail,
  fields: Partial<ReceivedMail>,
): Promise<ReceivedMail> {
  const changed = { ...mail, ...fields, handledBy: caller.who }
  const author = { by: caller.who, at: now().toISOString() }
  if (mail.status !== 'filing' && (await services.ledger.inbox.update(mail, changed, author))) return changed
  throw new GatewayError('conflict', 'That email is being filed, or changed a moment ago. Look at it again.')
}
