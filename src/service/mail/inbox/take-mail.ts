import { GatewayError } from '../../../errors.js'
import type { ReadMail } from '../../../intake/mail/read-mail.js'
import type { Message } from '../../../store/mail/message.js'
import type { MailSummary, ReceivedMail } from '../../../store/mail/received-mail.js'
import { DAY_MS } from '../../../values/day.js'
import { sha256 } from '../../../values/hash.js'
import type { Services } from '../../services.js'
import { isTo, timeOf } from '../correspondence.js'
import { isSameMailbox, replyTokensIn, withoutTokens } from '../reply-token.js'
import type { Fetched } from '../transport/imap.js'

/** After this long, a message's token no longer files a reply without staff. */
const TOKEN_LIFE_MS = 180 * DAY_MS

/** A thread can be long, but few of its messages are the gateway's. */
const MOST_TOKENS = 50

type Placement = Pick<ReceivedMail, 'status' | 'reason'>

/** Stores one email from the mailbox, and decides whose it is. Its attachments are filed later, from the ledger. */
export async function takeMail(
  services: Services,
  { bytes, isWhole }: Pick<Fetched, 'bytes' | 'isWhole'>,
): Promise<void> {
  const { ledger } = services
  const mail = await services.fileReader.readMail(bytes)
  const fingerprint = mail?.fingerprint ?? sha256(bytes)
  if (await ledger.inbox.has(fingerprint)) return

  const tokens = replyTokensIn([...(mail?.recipients ?? []), mail?.thread].join(' ')).slice(0, MOST_TOKENS)
  const answered = await ledger.messages.withTokens(tokens)
  const [latest] = answered
  if (latest && mail?.sort === 'bounce') await recordBounce(services, latest, mail)
  const placement: Placement =
    mail && isWhole ? await place(services, mail, answered) : { status: 'waiting', reason: 'unreadable' }
  const receivedAt = services.now().toISOString()
  const received = {
    ...placement,
    tenant: latest?.tenant ?? (await tenantAddressed(services, mail?.recipients ?? [])),
    taxpayerId: latest?.taxpayerId,
    taxYear: latest?.taxYear,
    summary: summaryOf(mail),
    attempts: 0,
    nextAttemptAt: placement.status === 'filing' ? receivedAt : undefined,
    receivedAt,
  }
  await ledger.inbox.add(received, fingerprint, bytes)
}

/** Anyone can forge a sender's address, so only a token places a mail. */
async function place(
  services: Services,
  { sort }: ReadMail,
  answered: readonly Message[],
): Promise<Placement> {
  const [latest] = answered
  if (sort === 'automatic') return { status: 'ignored', reason: 'automatic' }
  if (!latest) return { status: 'waiting', reason: 'unmatched' }
  if (sort === 'bounce') return { status: 'ignored', reason: 'bounce' }

  const [caseFile] = await services.caseFiles.load(latest.tenant, [latest])
  const isOneClient = answered.every(
    ({ tenant, taxpayerId }) => tenant === latest.tenant && taxpayerId === latest.taxpayerId,
  )
  // If the address on file has changed, the token may have gone to a stranger.
  const isCurrent =
    caseFile && !(caseFile instanceof GatewayError) && !caseFile.archived && isTo(latest, caseFile.email)
  const isFresh = services.now().getTime() - Date.parse(timeOf(latest)) < TOKEN_LIFE_MS
  return isOneClient && isCurrent && isFresh
    ? { status: 'filing' }
    : { status: 'waiting', reason: 'doubtful_match' }
}

async function recordBounce(
  { ledger, now }: Services,
  message: Message,
  { bounceCode }: ReadMail,
): Promise<void> {
  const lastOutcome = `It came back undelivered${bounceCode ? ` (${bounceCode})` : ''}.`
  const author = { by: 'mailbox', at: now().toISOString() }
  if (await ledger.mailOutbox.record(message, { status: 'bounced', lastOutcome }, author)) return
  throw new GatewayError(
    'conflict',
    'The message changed as its bounce was read. The next reading will record it.',
  )
}

/** Mail with no token goes to the one practice whose own reply address it was sent to, or else to the gateway's tenant. */
async function tenantAddressed(
  { ledger, settings }: Services,
  recipients: readonly string[],
): Promise<string> {
  const isShared = (address: string) =>
    [settings.mailFrom, settings.imapUsername].some((own) => own && isSameMailbox(own, address))
  const addressed = [...(await ledger.practices.all())].flatMap(([tenant, { replyTo }]) =>
    replyTo && !isShared(replyTo) && recipients.some((each) => isSameMailbox(each, replyTo)) ? tenant : [],
  )
  return (addressed.length === 1 && addressed[0]) || settings.tenant
}

function summaryOf(mail: ReadMail | undefined): MailSummary {
  return {
    from: mail?.from,
    fromName: mail?.fromName,
    subject: withoutTokens(mail?.subject ?? ''),
    text: withoutTokens(mail?.text ?? ''),
    attachments: mail?.files.map(({ name, bytes }) => ({ name, bytes: bytes.length })) ?? [],
  }
}
