import { evaluate } from '../../coverage/evaluate.js'
import { kindsToRequest } from '../../coverage/wording/gap-text.js'
import { invalidInput } from '../../errors.js'
import type { SentFile } from '../../intake/sent-file.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import type { Maybe } from '../casework/casework.js'
import type { Context } from '../context.js'
import { type UploadRequest, uploadDocument } from '../intake/upload-document.js'
import { linkOf } from '../links/link-caller.js'
import { readPolicy } from '../policy/read-policy.js'
import { type Checklist, checklistOf } from './read-checklist.js'
import { type Receipt, receiptFor, skippedReceipt } from './receipts.js'

interface PaperToSend {
  readonly files: readonly SentFile[]
  readonly paperId?: Maybe<string>
  readonly password?: Maybe<string>
}

export interface SentPaper {
  readonly receipts: readonly Receipt[]
  readonly checklist: Checklist
}

/** Uploads files through a link, and says what came of them without repeating anything that they hold. */
export async function sendPaper(
  context: Context,
  { files: [file, ...moreFiles], paperId, password }: PaperToSend,
): Promise<SentPaper> {
  if (!file) throw invalidInput('The upload', [{ field: 'files', message: 'expected a file, got none' }])
  const { report, documents, skipped } = await uploadDocument(context, {
    ...(paperId && (await hintFrom(context, paperId))),
    key: linkOf(context).key,
    file,
    moreFiles,
    password: password || undefined,
  })
  const receipts = [
    ...documents.map((paper) => receiptFor(report, paper)),
    ...skipped.map((each) => skippedReceipt(report.policy, each)),
  ]
  return { receipts, checklist: checklistOf(context, report) }
}

/** A paper may leave the list while its file waits to be sent. The file is then taken with no hint, and not lost. */
async function hintFrom(
  context: Context,
  paperId: string,
): Promise<Pick<UploadRequest, 'kindId' | 'sourceId'>> {
  const { key } = linkOf(context)
  const { requirements } = evaluate(readPolicy(context, key.taxYear), await readCaseFile(context, key))
  const requirement = requirements.find(({ id }) => id === paperId)
  if (!requirement) return {}
  const [kind] = kindsToRequest(requirement)
  return { kindId: kind.id, sourceId: kind.servesAllSources ? undefined : requirement.source?.id }
}
