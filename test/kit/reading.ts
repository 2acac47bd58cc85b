import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { addUpload } from '../../src/intake/add-upload.js'
import { formatOf, MEDIA_TYPES } from '../../src/intake/file-type.js'
import { namesOf } from '../../src/intake/matching/choose-reading.js'
import { JOBS } from '../../src/intake/reader/jobs.js'
import { READING_LIMITS, type ReadingLimits } from '../../src/intake/reader/limits.js'
import { claimFor } from '../../src/intake/recognition/claim.js'
import { packagePath } from '../../src/package-path.js'
import { loadPolicy } from '../../src/policy/load.js'
import { fileHash } from '../../src/store/ledger/files.js'

export const policy = await loadPolicy({ dir: packagePath('policy'), taxYear: '2024-25' })

type File = Uint8Array | Promise<Uint8Array>

/** Reads a file as the gateway does, but in this process, which saves starting one. */
export async function readFile(file: File, hint?: string, { limits = {}, using = policy, names = [] } = {}) {
  const bytes = await file
  const claim = claimFor(using, { hint, names })
  return JOBS.readDocument({ bytes, format: formatOf(bytes) }, claim, { ...READING_LIMITS, ...limits })
}

/** Gives the likeliest reading of a file's first paper. */
export async function read(kind: string | undefined, file: File, limits: Partial<ReadingLimits> = {}) {
  const { papers, pageTexts } = await readFile(file, kind, { limits })
  return { ...papers[0][0], pageTexts }
}

/** Uploads a file to a case file, with no gateway. The fields beside `documents` are those of the first. */
export async function upload(
  caseFile,
  file: File,
  { kindId, sourceId, byClient = false, using = policy } = {},
) {
  const bytes = await file
  const format = formatOf(bytes)
  const before = parseCaseFile({ taxpayer_id: 'T-001', tax_year: '2024-25', ...caseFile })
  const { papers } = await readFile(bytes, kindId, { using, names: namesOf(using, before) })
  const sent = {
    kindId,
    sourceId,
    byClient,
    papers,
    format,
    mediaType: MEDIA_TYPES[format],
    hash: fileHash(bytes),
  }
  const result = addUpload(using, before, sent)
  const checked = parseCaseFile(result.caseFile)
  const documents = result.added.map((each) => ({
    ...each,
    document: checked.documents.find(({ doc_id }) => doc_id === each.docId),
  }))
  return { ...documents[0], documents, caseFile: checked, report: evaluate(using, checked) }
}
