import { entryId } from '../../coverage/case-file/entry-ids.js'
import { type CaseFile, CLIENT, type Waiver } from '../../coverage/case-file/format.js'
import { type ClientCaller, isLinkHolder } from '../caller.js'
import type { Context } from '../context.js'
import { documentViews, THE_PRACTICE } from './document-view.js'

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
  return {
    ...caseFile,
    confirmed_by: nameFor(caseFile.confirmed_by),
    properties: onlyFacts(caseFile.properties),
    sources: caseFile.sources.map((source) => ({ ...source, properties: onlyFacts(source.properties) })),
    income: unsigned(caseFile.income),
    expenses: unsigned(caseFile.expenses),
    documents: documentViews(caseFile),
    settlements: caseFile.settlements?.map((each) => ({ ...each, reason: undefined, by: nameFor(each.by) })),
    waivers: waivers.map((waiver) => waiverView(caller, { ...waiver, id: entryId(waivers, waiver) })),
  }
}

function nameFor(name: string | undefined): string | undefined {
  return name === undefined || name === CLIENT ? name : THE_PRACTICE
}

function waiverView({ who }: ClientCaller, waiver: Waiver): Waiver {
  const { by } = waiver
  const isOwn = by === who || by?.endsWith(` (${who})`) || isLinkHolder(by)
  if (isOwn) return waiver
  return { ...waiver, by: by && THE_PRACTICE, reason: undefined }
}
