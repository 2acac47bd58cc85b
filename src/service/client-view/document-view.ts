import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { sha256 } from '../../values/hash.js'

/** A client reads this wherever staff would read a colleague's name. */
export const THE_PRACTICE = 'the practice'

/** Gives a case file's documents as its client may see them. */
export function documentViews(caseFile: CaseFile): Document[] {
  const withheld = withheldFiles(caseFile)
  return caseFile.documents.map((document) => {
    const { verified_by, rejected_by, file_hash } = document
    return {
      ...(isSuspect(document) ? withoutContents(document) : document),
      // The stand-in for the hash still tells copies apart, but finds nothing that is stored.
      ...(withheld.has(file_hash) && { file_hash: sha256(`withheld ${file_hash}`), file_name: undefined }),
      verified_by: verified_by && THE_PRACTICE,
      rejected_by: rejected_by && THE_PRACTICE,
      rejection_reason: undefined,
      remarks: undefined,
      proposal: undefined,
    }
  })
}

/**
 * Gives the hashes of the files that a client may not open. One suspect paper withholds its whole file,
 * unless staff have verified the same pages as another document.
 */
export function withheldFiles({ documents }: CaseFile): ReadonlySet<string | undefined> {
  const verified = documents.filter(({ verified_by, rejected_by }) => verified_by && !rejected_by)
  const isVouchedFor = ({ file_hash, pages }: Document) =>
    verified.some(
      (copy) =>
        copy.file_hash === file_hash && (!copy.pages || pages?.every((page) => copy.pages?.includes(page))),
    )
  const suspect = documents.filter((each) => each.file_hash && isSuspect(each) && !isVouchedFor(each))
  return new Set(suspect.map(({ file_hash }) => file_hash))
}

/** A paper is suspect if staff rejected it, or if it seems to be someone else's and they have not verified it. */
function isSuspect({ rejected_by, verified_by, problem }: Document): boolean {
  return Boolean(rejected_by) || (problem === 'mismatched' && !verified_by)
}

/**
 * A document that is not rejected still counts, so it keeps what decides where: its issuer and its
 * account and, if it has no file, the figures that tell it from its copies.
 */
function withoutContents(document: Document): Document {
  const { file_name, values, value_pages, issuer, account, ...rest } = document
  if (document.rejected_by) return rest
  return document.file_hash ? { ...rest, issuer, account } : document
}
