import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { impliedSourceId } from '../../coverage/case-file/implied-source.js'
import { isGap, type Report, type Requirement } from '../../coverage/report.js'
import { invalidInput } from '../../errors.js'
import { type Added, addUpload } from '../../intake/add-upload.js'
import { formatOf } from '../../intake/file-type.js'
import type { SentFile } from '../../intake/sent-file.js'
import type { DocumentKind, Policy } from '../../policy/policy.js'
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

export interface UploadRequest {
  readonly key: CaseFileKey
  /** The kind of document that it is said to be. */
  readonly kindId: string
  readonly sourceId?: string
  readonly file: SentFile
}

export interface Uploaded extends Pick<Added, 'duplicate' | 'doubts'> {
  readonly document: Document
  readonly report: Report
  /** The requirements that it was weighed for and that are still open. */
  readonly gaps: readonly Requirement[]
}

/** Reads a file, and stores it with its document. One that cannot be read is kept all the same, for a person. */
export async function uploadDocument(context: Context, request: UploadRequest): Promise<Uploaded> {
  const { key, sourceId, file } = request
  authoriseFor(context.caller, 'write', key.taxpayerId)
  const policy = readPolicy(context, key.taxYear)
  // All that can be refused is refused before the reading, which may take many seconds.
  const kind = kindOf(policy, request.kindId)
  checkSource(policy, await readCaseFile(context, key), sourceId)
  const format = formatOf(file.bytes)

  const reading = await context.services.fileReader.readDocument(file.bytes, format, kind.id, policy)
  const upload = { kind, sourceId, format, reading, name: file.name, hash: fileHash(file.bytes) }
  const { caseFile, result } = await changeCaseFile(context, {
    key,
    action: 'upload_document',
    openTo: 'taxpayer',
    file: { bytes: file.bytes, pages: reading.pageTexts },
    apply(current) {
      if (!current) throw noCaseFile(key)
      const { caseFile, ...result } = addUpload(policy, current, upload)
      return { caseFile, result }
    },
  })

  const { docId, duplicate, doubts } = result
  const report = await reportOn(context, caseFile)
  const isIt = ({ doc_id }: Document) => doc_id === docId
  const gaps = report.requirements.filter(
    (each) => isGap(each) && each.findings.some(({ document }) => isIt(document)),
  )
  return { document: caseFile.documents.find(isIt) as Document, report, gaps, duplicate, doubts }
}

function kindOf({ kinds }: Policy, id: string): DocumentKind {
  const kind = kinds.get(id)
  if (kind) return kind
  const message = `there is no document kind ${quote(id)}.${didYouMean(id, kinds.keys())}`
  throw invalidInput('The upload', [{ field: 'kind', message }])
}

function checkSource({ sourceTypes }: Policy, { sources }: CaseFile, id: string | undefined): void {
  const ids = [...sources.map((source) => source.id), ...[...sourceTypes.keys()].map(impliedSourceId)]
  if (id === undefined || ids.includes(id)) return
  const message = `there is no source ${quote(id)}.${didYouMean(id, ids)}`
  throw invalidInput('The upload', [{ field: 'source', message }])
}
