import type { CaseFileDraft } from '../../coverage/case-file/draft.js'
import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { parseCaseFile } from '../../coverage/case-file/parse.js'
import { badField, checkDeclared } from '../../coverage/casework/refusals.js'
import { reviewOf } from '../../coverage/casework/review.js'
import type { Finding, Report } from '../../coverage/report.js'
import { GatewayError } from '../../errors.js'
import { showsAmount } from '../../intake/figures-on-page.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { authoriseStaff } from '../caller.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import { type CaseworkResult, type Maybe, signature, workOn } from '../casework/casework.js'
import {
  type DocumentCorrections,
  type DocumentRequest,
  findDocument,
  statedFields,
  withDocument,
} from '../casework/documents.js'
import { reviewed } from '../casework/review-documents.js'
import type { Context } from '../context.js'
import { readDocumentText } from './download-document.js'

export interface ProposeRequest
  extends DocumentRequest,
    Omit<DocumentCorrections, 'sourceIds' | 'issuer' | 'account'> {
  readonly kind: string
  readonly sourceId?: Maybe<string>
}

export interface PageText {
  readonly page: number
  readonly text: string
}

const isJudged = ({ verified_by, rejected_by }: Document) => Boolean(verified_by ?? rejected_by)

/** A verdict overtakes a proposal, which then no longer waits for anyone. */
export const proposalFor = (document: Document): Document['proposal'] =>
  isJudged(document) ? undefined : document.proposal

/** Lists the uploaded papers that the reader left to a person, and that nobody has judged yet. */
export function papersLeft({ findings }: Report): Finding[] {
  return findings.filter(
    ({ document, cause, counted }) =>
      document.file_hash &&
      !isJudged(document) &&
      (counted ? cause !== 'verified' : ['unknown_kind', 'wrong_kind'].includes(cause)),
  )
}

/** Gives the text of a document's own pages. Its file may hold other papers too. */
export async function readOwnPages(
  context: Context,
  caseFile: CaseFile,
  document: Document,
): Promise<PageText[]> {
  const texts = (await readDocumentText(context, caseFile, document)) ?? []
  return texts
    .map((text, at) => ({ page: at + 1, text }))
    .filter(({ page }) => document.pages?.includes(page) ?? true)
}

/**
 * Records what an agent takes a paper to say, once each figure has been found on its page.
 * The document and the report stay as they are until staff accept it. A second proposal replaces the first.
 */
export async function proposeReading(context: Context, request: ProposeRequest): Promise<CaseworkResult> {
  authoriseStaff(context.caller, 'write')
  const { documentId, taxpayerId, taxYear, kind, sourceId, date, statedTaxYear, periodStart, periodEnd } =
    request
  const before = await readCaseFile(context, { taxpayerId, taxYear })
  const pages = await readOwnPages(context, before, findDocument(before, documentId))
  const values = onTheirPages(request.values ?? [], pages)
  return workOn(context, request, {
    action: 'propose_reading',
    edit(caseFile, policy) {
      const document = unjudged(caseFile, documentId)
      checkDeclared('kind', kind, policy.kinds)
      const stated = statedFields(policy, { values })
      const proposal = {
        by: context.caller.who,
        kind,
        source: sourceId ?? undefined,
        date: date ?? undefined,
        tax_year: statedTaxYear ?? undefined,
        period_start: periodStart ?? undefined,
        period_end: periodEnd ?? undefined,
        values: stated.values,
        value_pages: stated.value_pages,
      }
      const proposed = parseCaseFile(withDocument(caseFile, document, { proposal }))
      // A proposal that could not be accepted, such as one with an unknown source, is refused now.
      parseCaseFile(accepted(policy, proposed, request, context.caller.who))
      return proposed
    },
  })
}

/** Makes the proposed reading the document's own, and verifies it. */
export async function acceptReading(
  context: Context,
  request: DocumentRequest & { readonly by?: Maybe<string> },
): Promise<CaseworkResult> {
  const result = await workOn(context, request, {
    action: 'accept_reading',
    edit: (caseFile, policy) => accepted(policy, caseFile, request, signature(context, request.by)),
  })
  return { ...result, review: reviewOf(result.report, request.documentId) }
}

/** Drops the proposed reading. The paper waits for staff as before. */
export function declineReading(context: Context, request: DocumentRequest): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'decline_reading',
    edit: (caseFile) =>
      withDocument(caseFile, findDocument(caseFile, request.documentId), { proposal: null }),
  })
}

/** A proposal is the whole reading, so staff verify no date or figure that they were not shown. */
function accepted(policy: Policy, caseFile: CaseFile, request: DocumentRequest, who: string): CaseFileDraft {
  const { documentId, taxpayerId, taxYear } = request
  const document = unjudged(caseFile, documentId)
  const { proposal } = document
  if (!proposal) throw new GatewayError('conflict', `No reading of ${quote(documentId)} has been proposed.`)
  const corrections = {
    kind: proposal.kind,
    sourceIds: proposal.source === undefined ? undefined : [proposal.source],
    date: proposal.date ?? null,
    statedTaxYear: proposal.tax_year ?? null,
    periodStart: proposal.period_start ?? null,
    periodEnd: proposal.period_end ?? null,
    values: Object.entries(proposal.values ?? {}).map(([boxId, amount]) => ({
      boxId,
      amount,
      page: proposal.value_pages?.[boxId],
    })),
  }
  const cleared = parseCaseFile(withDocument(caseFile, document, { proposal: null }))
  return reviewed(policy, cleared, { taxpayerId, taxYear, documentId, ...corrections }, who)
}

function unjudged(caseFile: CaseFile, documentId: string): Document {
  const document = findDocument(caseFile, documentId)
  if (!isJudged(document)) return document
  throw new GatewayError(
    'conflict',
    `Staff have already ${document.rejected_by ? 'rejected' : 'verified'} ${quote(documentId)}.`,
  )
}

function onTheirPages(values: NonNullable<DocumentCorrections['values']>, pages: readonly PageText[]) {
  return values.map(({ boxId, amount, page }, at) => {
    const found = pages.find((each) => each.page === (page ?? each.page) && showsAmount(each.text, amount))
    if (found) return { boxId, amount, page: found.page }
    const where = page ? `page ${page}` : 'any page'
    const why = pages.some(({ text }) => text.trim())
      ? `${amount} is not on ${where} of the paper`
      : 'no text was read from the paper, so no figure can be checked'
    throw badField(`values[${at}].amount`, why)
  })
}
