import { type ErrorCode, GatewayError } from '../../../errors.js'
import type { MessagePart } from '../../../intake/containers/message.js'
import { formatOf, MEDIA_TYPES } from '../../../intake/file-type.js'
import { MOST_FILE_BYTES } from '../../../intake/reader/limits.js'
import { fileTooLarge, SentFile } from '../../../intake/sent-file.js'
import type { Attachment, ReceivedMail } from '../../../store/mail/received-mail.js'
import { chunks } from '../../../values/chunks.js'
import { type Context, createContext } from '../../context.js'
import { MOST_UPLOAD_FILES, uploadDocument } from '../../intake/upload-document.js'
import { retryAt, type Sender } from '../../outbox/dispatcher.js'
import type { Services } from '../../services.js'

/** These refusals would be the same next time. Any other failure may pass, and is tried again. */
const FINAL: readonly ErrorCode[] = [
  'invalid-input',
  'not-found',
  'unknown-tax-year',
  'conflict',
  'forbidden',
]

/** The last attempt comes about six minutes after the first. What still fails then is left to staff. */
const MOST_ATTEMPTS = 4

const MOST_ATTACHMENTS = 50

type Outcome = Pick<Attachment, 'documentIds' | 'problem'>

/** Files the attachments of matched mail. Filing one twice does no harm, as the same file is the same document. */
export function replyFiler(services: Services): Sender<ReceivedMail> {
  const { inbox } = services.ledger
  return {
    name: 'filing replies',
    claimMs: 15 * 60_000,
    atOnce: 1,
    due: async (now) => (await inbox.due(now)).map((tenant) => ({ id: tenant, tenant })),
    async claim({ tenant }, claim) {
      const mails = await Promise.all((await inbox.claim(tenant, claim)).map((id) => inbox.find(tenant, id)))
      return mails.flatMap((mail) => (mail?.nextAttemptAt === claim.until ? mail : []))
    },
    async attempt(mail) {
      const filed = await fileReply(services, mail).catch((error): ReceivedMail => {
        if (!(error instanceof GatewayError)) throw error
        return {
          ...mail,
          attempts: mail.attempts + 1,
          nextAttemptAt: retryAt(Math.min(mail.attempts, MOST_ATTEMPTS), services.now()),
        }
      })
      await inbox.update(mail, filed, { by: `mail:${mail.id}`, at: services.now().toISOString() })
      return filed.status !== 'filing'
    },
  }
}

async function fileReply(services: Services, mail: ReceivedMail): Promise<ReceivedMail> {
  const { id, tenant, taxpayerId = '', summary } = mail
  // The files are the client's own uploads, even if staff assigned the mail, so they undo no verdict of staff.
  const context = createContext(services, {
    kind: 'client',
    tenant,
    taxpayerId,
    scopes: ['write'],
    who: `mail:${id}`,
  })
  const original =
    summary.attachments.length > 0 ? await services.ledger.inbox.original(tenant, id) : undefined
  const parts = original ? (await services.fileReader.readMail(original))?.files : []
  if (!parts) return { ...mail, status: 'waiting', reason: 'unreadable', nextAttemptAt: undefined }

  const outcomes = new Map<MessagePart, Outcome>()
  for (const group of uploadsOf(parts.slice(0, MOST_ATTACHMENTS))) {
    const outcome = await upload(context, mail, group)
    for (const part of group) outcomes.set(part, outcome)
  }
  const leftOver = { problem: `Only ${MOST_ATTACHMENTS} attachments of one email are filed.` }
  const attachments = parts.map((part) => ({
    name: part.name,
    bytes: part.bytes.length,
    ...(outcomes.get(part) ?? leftOver),
  }))
  const reason = reasonToWait(mail, attachments)
  return {
    ...mail,
    summary: { ...summary, attachments },
    status: reason ? 'waiting' : 'done',
    reason,
    nextAttemptAt: undefined,
  }
}

/** Photos go together, since they may be the pages of one paper. Any other file goes alone, so that its refusal is its own. */
function uploadsOf(parts: readonly MessagePart[]): MessagePart[][] {
  const photos = parts.filter(({ bytes }) => bytes.length <= MOST_FILE_BYTES && isPhoto(bytes))
  return [
    ...parts.filter((part) => !photos.includes(part)).map((part) => [part]),
    ...chunks(photos, MOST_UPLOAD_FILES),
  ]
}

function isPhoto(bytes: Uint8Array): boolean {
  try {
    return MEDIA_TYPES[formatOf(bytes)].startsWith('image/')
  } catch {
    // The upload will give the reason why the format is not taken.
    return false
  }
}

async function upload(
  context: Context,
  { taxpayerId = '', taxYear = '', attempts }: ReceivedMail,
  parts: readonly MessagePart[],
): Promise<Outcome> {
  if (parts.some(({ bytes }) => bytes.length > MOST_FILE_BYTES)) return { problem: fileTooLarge().message }
  const [file, ...moreFiles] = parts.map(({ bytes, name }) => new SentFile(bytes, name)) as [
    SentFile,
    ...SentFile[],
  ]
  try {
    const { documents, skipped } = await uploadDocument(context, {
      key: { taxpayerId, taxYear },
      file,
      moreFiles,
    })
    const problem = skipped.map((each) => `${each.name}: ${each.reason}`).join(' ') || undefined
    return { documentIds: documents.map(({ document }) => document.doc_id), problem }
  } catch (error) {
    const isFinal =
      error instanceof GatewayError && (FINAL.includes(error.code) || attempts + 1 >= MOST_ATTEMPTS)
    if (isFinal) return { problem: error.message }
    throw error
  }
}

function reasonToWait(
  { summary, handledBy }: ReceivedMail,
  attachments: readonly Attachment[],
): ReceivedMail['reason'] {
  if (attachments.some(({ problem }) => problem)) return 'not_filed'
  // Whoever assigned a mail has read it.
  if (handledBy) return undefined
  // A reply with no file and no words of its own may have its answers inside the quotation.
  if (attachments.length === 0) return 'note'
  return summary.text ? 'note_with_files' : undefined
}
