import { entryId } from '../../coverage/case-file/entry-ids.js'
import { type CaseFile, CLIENT, type Document, type Waiver } from '../../coverage/case-file/format.js'
import { sha256 } from '../../values/hash.js'
import { type ClientCaller, isLinkHolder } from '../caller.js'
import type { Context } from '../context.js'

/** A client reads this wherever staff would read a colleague's name. */
const THE_PRACTICE = 'the practice'

/**
 * Returns the case file as the caller may see it. Every read and every write's result passes through
 * here, so reports, packs and files that are made from it need no rule of their own. A client's copy
 * has no name or note of staff's, and no figure from a withheld file, but evaluates to the same result.
 */
export function caseFileView({ caller, policies }: Context, caseFile: CaseFile): CaseFile {
  if (caller.kind === 'staff') return caseFile
  const { tax_year: year, waivers } = caseFile
  const facts = policies.taxYears.includes(year) ? policies.policyFor(caller.tenant, year).facts : undefined
  // Another system's values may be anything, so only those that the policy reads as facts are shown.
  const onlyFacts = (properties: CaseFile['properties']) =>
    properties && Object.fromEntries(Object.entries(properties).filter(([name]) => facts?.has(name)))
  const unsigned = <Line extends { id?: string; stated_by?: string }>(lines: Line[]) =>
    lines.map((line) =>
      line.stated_by === nameFor(line.stated_by)
        ? line
        : { ...line, id: entryId(lines, line), stated_by: THE_PRACTICE },
    )
  const isWithheld = withheldIn(caseFile)
  return {
    ...caseFile,
    confirmed_by: nameFor(caseFile.confirmed_by),
    properties: onlyFacts(caseFile.properties),
    sources: caseFile.sources.map((source) => ({ ...source, properties: onlyFacts(source.properties) })),
    income: unsigned(caseFile.income),
    expenses: unsigned(caseFile.expenses),
    documents: caseFile.documents.map((each) => documentView(isWithheld(each) ? emptied(each) : each)),
    settlements: caseFile.settlements?.map((each) => ({ ...each, reason: undefined, by: nameFor(each.by) })),
    waivers: waivers.map((waiver) => waiverView(caller, { ...waiver, id: entryId(waivers, waiver) })),
  }
}

/**
 * Says which documents a client may not open: those that staff rejected, and those that seem to be
 * someone else's. That goes for every copy of the file, unless staff have verified one of them.
 */
export function withheldIn({ documents }: CaseFile): (document: Document) => boolean {
  const fileOf = (document: Document) => document.file_hash ?? document
  const suspect = documents.filter(({ rejected_by, problem }) => rejected_by || problem === 'mismatched')
  const withheld = new Set(suspect.map(fileOf))
  for (const each of documents) if (each.verified_by && !each.rejected_by) withheld.delete(fileOf(each))
  return (document) => withheld.has(fileOf(document))
}

function nameFor(name: string | undefined): string | undefined {
  return name === undefined || name === CLIENT ? name : THE_PRACTICE
}

function documentView(document: Document): Document {
  const { verified_by, rejected_by } = document
  return {
    ...document,
    verified_by: verified_by && THE_PRACTICE,
    rejected_by: rejected_by && THE_PRACTICE,
    rejection_reason: undefined,
    remarks: undefined,
    proposal: undefined,
  }
}

/**
 * Removes what came from the file. The stand-in hash still tells copies apart, but finds nothing stored.
 * A document that is not rejected still counts, so it keeps what decides where: its issuer and its
 * account and, if it has no file, the figures that tell it from its copies.
 */
function emptied(document: Document): Document {
  const { file_hash, file_name, values, value_pages, issuer, account, ...rest } = document
  const bare = { ...rest, file_hash: file_hash && sha256(`withheld ${file_hash}`) }
  if (document.rejected_by) return bare
  return file_hash ? { ...bare, issuer, account } : document
}

function waiverView({ who }: ClientCaller, waiver: Waiver): Waiver {
  const { by } = waiver
  const isOwn = by === who || by?.endsWith(` (${who})`) || isLinkHolder(by)
  if (isOwn) return waiver
  return { ...waiver, by: by && THE_PRACTICE, reason: undefined }
}
