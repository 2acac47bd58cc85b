import { isDeepStrictEqual } from 'node:util'
import { type CaseFile, type Document, UNSORTED } from '../coverage/case-file/format.js'
import { sourceIdsOf } from '../coverage/documents/screening.js'
import { evaluate } from '../coverage/evaluate.js'
import type { Policy } from '../policy/policy.js'
import type { Sent } from './matching/choose-reading.js'
import { type Described, describePaper } from './matching/describe-paper.js'
import type { Doubt, Paper } from './recognition/reading.js'

/** A file that has been read, with what its sender said of it. */
export interface Upload extends Sent {
  readonly hash: string
  readonly name?: string
  readonly mediaType: string
  readonly papers: readonly Paper[]
  readonly byClient: boolean
}

export interface Added {
  readonly docId: string
  /** Whether the case file held this paper already. */
  readonly duplicate: boolean
  readonly doubts: readonly Doubt[]
}

/** This many digits of a SHA-256 are enough that two of one taxpayer's files never share them by chance. */
const ID_DIGITS = 12

/** Two files that agree on all of these are taken for copies of one paper. */
const READING_FIELDS = ['kind', 'tax_year', 'date', 'period_start', 'period_end', 'values'] as const

/** Puts a document in a case file for each paper of an uploaded file. A paper that is sent again is not added twice. */
export function addUpload(
  policy: Policy,
  caseFile: CaseFile,
  upload: Upload,
): { caseFile: CaseFile; added: Added[] } {
  const report = evaluate(policy, caseFile)
  const copies = caseFile.documents.filter(({ file_hash }) => file_hash === upload.hash)
  const documents = [...caseFile.documents]
  const answered = new Set<Document>()
  const added = upload.papers.map((paper, at): Added => {
    const read = describePaper(report, paper, upload)
    const own = copies.filter((copy) => sharePages(copy, read.document))
    const isHeldBack = upload.byClient && repeatsRejected(read.document, caseFile.documents, own)
    const described = isHeldBack ? heldForStaff(read) : read
    const fresh = {
      doc_id: newId(documents, upload.hash),
      ...described.document,
      part: at > 0 ? at + 1 : undefined,
      file_hash: upload.hash,
      file_name: upload.name,
      media_type: upload.mediaType,
    }
    // One earlier document can give way to only one paper, as when a locked bundle comes again with its password.
    const earlier = earlierOf(
      own.filter((copy) => isJudged(copy) || !answered.has(copy)),
      fresh,
      upload,
    )
    if (!earlier) {
      // A client's word that a file is also something else must not make it count twice unseen.
      const isSecondUse = upload.byClient && own.some((copy) => !answered.has(copy))
      documents.push(isSecondUse ? { ...fresh, problem: fresh.problem ?? 'unsure' } : fresh)
      return { docId: fresh.doc_id, duplicate: false, doubts: withReview(described.doubts, isSecondUse) }
    }
    answered.add(earlier)
    const document = sentAgain(policy, earlier, fresh, described, upload)
    documents[documents.indexOf(earlier)] = document
    const isHeld = document.problem === 'unsure' && !isJudged(document)
    return {
      docId: document.doc_id,
      duplicate: document.kind === earlier.kind,
      doubts: withReview(described.doubts, isHeld),
    }
  })
  return { caseFile: { ...caseFile, documents }, added }
}

const withReview = (doubts: readonly Doubt[], isHeld: boolean): readonly Doubt[] =>
  isHeld && doubts.length === 0 ? ['needs_review'] : doubts

const isJudged = ({ verified_by, rejected_by }: Document) => Boolean(verified_by ?? rejected_by)

/** A document with no pages stands for its whole file. */
const sharePages = (a: Document, b: Described['document']) =>
  !a.pages || !b.pages || a.pages.some((page) => b.pages?.includes(page))

/**
 * Says whether a paper reads just as one that staff rejected does. Downloading or photographing a paper again
 * gives it new bytes, which must not overturn their verdict. `own` are the documents made from these bytes.
 */
function repeatsRejected(
  paper: Described['document'],
  documents: readonly Document[],
  own: readonly Document[],
): boolean {
  const isSettled = own.some((copy) => isJudged(copy) || (copy.kind === paper.kind && !copy.problem))
  if (isSettled || paper.kind === UNSORTED) return false
  return documents.some(
    (other) =>
      other.rejected_by && READING_FIELDS.every((field) => isDeepStrictEqual(other[field], paper[field])),
  )
}

function heldForStaff({ document, doubts, namesSource }: Described): Described {
  const problem = document.problem ?? 'unsure'
  return { document: { ...document, problem }, doubts: withReview(doubts, true), namesSource }
}

/** Finds the document that a paper is a second sending of, among those that were made from the same pages. */
function earlierOf(
  copies: readonly Document[],
  fresh: Document,
  { byClient, kindId }: Upload,
): Document | undefined {
  const rejected = byClient ? copies.find(({ rejected_by }) => rejected_by) : undefined
  const same = copies.find(({ kind }) => kind === fresh.kind)
  // Sending it again under another kind is how a slip in the kind is mended.
  const doubted = copies.find((copy) => copy.problem && !isJudged(copy))
  // Staff may have corrected its kind. Only a sender who asks for another kind, and gets it, adds a document.
  const settled = fresh.kind === kindId ? undefined : copies[0]
  return same ?? rejected ?? doubted ?? settled
}

/** A second sending can mend the first, or add a source to it. It never undoes what a person decided. */
function sentAgain(
  policy: Policy,
  earlier: Document,
  fresh: Document,
  read: Described,
  { byClient }: Upload,
): Document {
  if (isJudged(earlier)) return earlier
  const { doc_id, supersedes, file_name } = earlier
  const sources = sourceIdsOf(earlier)
  const wasUnread =
    earlier.kind === UNSORTED ? fresh.kind !== UNSORTED || fresh.pages : !earlier.pages && fresh.pages
  // A client cannot lift a hold on a file by sending it once more.
  const mends =
    read.doubts.length === 0 && !(byClient && earlier.problem === 'unsure' && earlier.kind === fresh.kind)
  if (earlier.problem && (mends || wasUnread) && !earlier.proposal)
    return { ...fresh, doc_id, supersedes, file_name }
  if (read.doubts.length > 0 || earlier.kind !== fresh.kind) return earlier
  if (!fresh.source || sources.includes(fresh.source)) return earlier
  if (sources.length === 0) return { ...earlier, source: fresh.source }
  const rule = policy.definition.reading?.kinds.find(({ id }) => id === earlier.kind)
  // One statement can be for two flats, but one form is never for two jobs.
  if (rule?.names_source === 'always') return earlier
  const problem = byClient && !read.namesSource ? 'unsure' : earlier.problem
  return { ...earlier, sources: [...sources, fresh.source], problem }
}

function newId(documents: readonly Document[], hash: string): string {
  const taken = new Set(documents.map(({ doc_id }) => doc_id))
  const first = `DOC-${hash.slice(0, ID_DIGITS)}`
  let id = first
  for (let nth = 2; taken.has(id); nth++) id = `${first}-${nth}`
  return id
}
