import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { impliedSourceId } from '../../coverage/case-file/implied-source.js'
import { isGap, type Report, type Requirement } from '../../coverage/report.js'
import { GatewayError, invalidInput } from '../../errors.js'
import { type Added, addUpload } from '../../intake/add-upload.js'
import type { Skipped, Unpacked } from '../../intake/containers/unpack.js'
import { formatOf, MEDIA_TYPES } from '../../intake/file-type.js'
import { namesOf } from '../../intake/matching/choose-reading.js'
import type { FileReader } from '../../intake/reader/file-reader.js'
import { READING_LIMITS } from '../../intake/reader/limits.js'
import { claimFor } from '../../intake/recognition/claim.js'
import type { SentFile } from '../../intake/sent-file.js'
import type { Policy } from '../../policy/policy.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { fileHash } from '../../store/ledger/files.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import { authoriseFor } from '../caller.js'
import { changeCaseFile } from '../case-files/change-case-files.js'
import { noCaseFile, readCaseFile } from '../case-files/read-case-files.js'
import { reportOn } from '../checks/check-coverage.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'
import { spendAllowance } from './client-allowance.js'
import { readSentFiles } from './read-sent-files.js'

/** One upload may hold this many files, before any archive or message among them is unpacked. */
export const MOST_UPLOAD_FILES = 20

export interface UploadRequest {
  readonly key: CaseFileKey
  readonly file: SentFile
  /** Files that are sent with it. Photos among them that continue one another become one document. */
  readonly moreFiles?: readonly SentFile[]
  /** The kind of document that it is said to be. It is a hint, which the content can overrule. */
  readonly kindId?: string
  readonly sourceId?: string
  /** It opens a locked PDF, and is never stored. */
  readonly password?: string
  /** It says that the photos, or the pages of each file, are one paper whatever they look like. */
  readonly onePaper?: boolean
}

export interface UploadedPaper extends Pick<Added, 'duplicate' | 'doubts'> {
  readonly document: Document
}

/** The fields of `UploadedPaper` are those of the first of `documents`. */
export interface Uploaded extends UploadedPaper {
  readonly documents: readonly UploadedPaper[]
  /** The files of an archive or a message that could not be taken. */
  readonly skipped: readonly Skipped[]
  readonly report: Report
  /** The requirements that the upload was sent or weighed for, and that are still open. */
  readonly gaps: readonly Requirement[]
}

/** Reads files, and stores each with a document for each of its papers. One that cannot be read is kept for a person. */
export async function uploadDocument(context: Context, request: UploadRequest): Promise<Uploaded> {
  const { key, kindId, sourceId, password, onePaper } = request
  const { caller, services } = context
  authoriseFor(caller, 'write', key.taxpayerId)
  const policy = readPolicy(context, key.taxYear)
  // All that can be refused is refused before the reading, which may take many seconds.
  checkKind(policy, kindId)
  const before = await readCaseFile(context, key)
  checkSource(policy, before, sourceId)
  const sent = [request.file, ...(request.moreFiles ?? [])]
  // Unpacking is work too, so an archive is counted first as itself, and then as the files in it.
  await spendAllowance(context, sent)
  const { files, skipped } = await unpackAll(services.fileReader, sent)
  await spendAllowance(
    context,
    files.filter((file) => !sent.includes(file)),
  )

  const rejected = await rejectedFiles(context, key)
  const read = await readSentFiles(services.fileReader, files, {
    claim: claimFor(policy, { hint: kindId, onePaper, names: namesOf(policy, before) }),
    password,
    // Packed with another photo, a rejected one would be a new file.
    standsAlone: ({ bytes }) => rejected.has(fileHash(bytes)),
  })
  let caseFile = before
  const added: Added[] = []
  for (const { bytes, pageTexts, ...file } of read) {
    const upload = {
      ...file,
      kindId,
      sourceId,
      hash: fileHash(bytes),
      mediaType: MEDIA_TYPES[formatOf(bytes)],
      byClient: caller.kind === 'client',
    }
    const changed = await changeCaseFile(context, {
      key,
      action: 'upload_document',
      openTo: 'taxpayer',
      file: { bytes, pages: pageTexts },
      apply(current) {
        if (!current) throw noCaseFile(key)
        const { caseFile, added } = addUpload(policy, current, upload)
        return { caseFile, result: added }
      },
    })
    caseFile = changed.caseFile
    added.push(...changed.result)
  }

  const documents = added.flatMap(({ docId, ...rest }, at) => {
    const document = caseFile.documents.find(({ doc_id }) => doc_id === docId)
    return document && added.findIndex((each) => each.docId === docId) === at ? [{ document, ...rest }] : []
  })
  const [first] = documents
  if (!first)
    throw new GatewayError('conflict', 'The document was removed while the upload was being stored.')
  const report = await reportOn(context, caseFile)
  return { ...first, documents, skipped, report, gaps: gapsLeft(report, request, documents) }
}

async function unpackAll(reader: FileReader, sent: readonly SentFile[]): Promise<Unpacked<SentFile>> {
  if (sent.length > MOST_UPLOAD_FILES) {
    throw invalidInput('The upload', [
      { field: 'file', message: `expected at most ${MOST_UPLOAD_FILES} files, got ${sent.length}` },
    ])
  }
  const files = new Map<string, SentFile>()
  const skipped: Skipped[] = []
  for (const file of sent) {
    const inner = await reader.unpack(file).catch((error: unknown) => {
      const isNamed = sent.length > 1 && file.name && error instanceof GatewayError
      throw isNamed ? new GatewayError(error.code, `${file.name}: ${error.message}`) : error
    })
    for (const each of inner.files) files.set(fileHash(each.bytes), each)
    skipped.push(...inner.skipped)
    if (files.size > READING_LIMITS.containerFiles) {
      const message = `The upload holds more than ${READING_LIMITS.containerFiles} files. Send the papers in smaller batches.`
      throw new GatewayError('limit-exceeded', message)
    }
  }
  return { files: [...files.values()], skipped }
}

/** It reads the store itself, since a client's view of the case file hides the hashes of rejected files. */
async function rejectedFiles(
  { services, caller }: Context,
  key: CaseFileKey,
): Promise<Set<string | undefined>> {
  const [stored] = await services.caseFiles.load(caller.tenant, [key])
  const documents = stored && !(stored instanceof Error) ? stored.documents : []
  return new Set(documents.filter(({ rejected_by }) => rejected_by).map(({ file_hash }) => file_hash))
}

function gapsLeft(
  report: Report,
  { kindId, sourceId }: UploadRequest,
  papers: readonly UploadedPaper[],
): Requirement[] {
  const ids = new Set(papers.map(({ document }) => document.doc_id))
  const isOverruled = papers.every(({ document }) => document.kind !== kindId)
  const wasSentFor = ({ kinds, source }: Requirement) =>
    isOverruled && kinds.some(({ id }) => id === kindId) && (!sourceId || source?.id === sourceId)
  return report.requirements.filter(
    (each) =>
      isGap(each) && (wasSentFor(each) || each.findings.some(({ document }) => ids.has(document.doc_id))),
  )
}

function checkKind({ kinds }: Policy, id: string | undefined): void {
  if (id === undefined || kinds.has(id)) return
  const message = `there is no document kind ${quote(id)}.${didYouMean(id, kinds.keys())}`
  throw invalidInput('The upload', [{ field: 'kind', message }])
}

function checkSource({ sourceTypes }: Policy, { sources }: CaseFile, id: string | undefined): void {
  const ids = [...sources.map((source) => source.id), ...[...sourceTypes.keys()].map(impliedSourceId)]
  if (id === undefined || ids.includes(id)) return
  const message = `there is no source ${quote(id)}.${didYouMean(id, ids)}`
  throw invalidInput('The upload', [{ field: 'source', message }])
}
