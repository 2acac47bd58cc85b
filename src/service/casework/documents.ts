import { isDeepStrictEqual } from 'node:util'
import type { CaseFileDraft, Draft } from '../../coverage/case-file/draft.js'
import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { checkDeclared, noSuch } from '../../coverage/casework/refusals.js'
import type { Policy } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Context } from '../context.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, workOn } from './casework.js'
import { patched, withEntry } from './patch.js'

export interface DocumentRequest extends CaseworkRequest {
  readonly documentId: string
}

/** What a document states, as a person corrects it. */
export interface DocumentCorrections {
  readonly kind?: Maybe<string>
  readonly sourceIds?: Maybe<readonly string[]>
  readonly date?: Maybe<Day>
  readonly statedTaxYear?: Maybe<TaxYear>
  readonly periodStart?: Maybe<Day>
  readonly periodEnd?: Maybe<Day>
  readonly issuer?: Maybe<string>
  readonly account?: Maybe<string>
  readonly values?: Maybe<readonly { boxId: string; amount: number; page?: Maybe<number> }[]>
}

interface DocumentDetails extends DocumentRequest, DocumentCorrections {
  readonly pages?: Maybe<readonly number[]>
  readonly ocrConfidence?: Maybe<number>
  readonly extractConfidence?: Maybe<number>
}

/** Records a document that has no file here, or corrects what any document is taken to say. */
export function setDocument(context: Context, request: DocumentDetails): Promise<CaseworkResult> {
  const { documentId, kind, sourceIds, pages, ocrConfidence, extractConfidence } = request
  return workOn(context, request, {
    action: 'set_document',
    edit: (caseFile, policy) => {
      const old = caseFile.documents.find(({ doc_id }) => doc_id === documentId)
      if (!old || kind !== undefined) checkDeclared('kind', kind, policy.kinds)
      const stated = statedFields(policy, request)
      const isChanged = Object.entries(stated).some(
        ([field, value]) =>
          value !== undefined && !isDeepStrictEqual(value ?? undefined, old?.[field as keyof Document]),
      )
      return withDocument(caseFile, old, {
        doc_id: documentId,
        ...stated,
        ...(sourceIds !== undefined && sourceFields(sourceIds ?? [])),
        pages,
        ocr_confidence: ocrConfidence,
        extract_confidence: extractConfidence,
        // A verification vouched for the old values, so a change undoes it.
        verified_by: isChanged ? null : undefined,
      })
    },
  })
}

/** Removes a paper that is in the wrong case file, and erases its file. A poor paper is better rejected. */
export function removeDocument(context: Context, request: DocumentRequest): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'remove_document',
    erasesFiles: true,
    edit: (caseFile) => ({
      ...caseFile,
      documents: caseFile.documents.filter(({ doc_id }) => doc_id !== request.documentId),
    }),
  })
}

export function findDocument({ documents }: CaseFile, id: string): Document {
  const document = documents.find(({ doc_id }) => doc_id === id)
  if (document) return document
  throw noSuch(
    'document',
    id,
    documents.map(({ doc_id }) => doc_id),
  )
}

/** Returns the case file with these fields set on `old`, or with a new document if there is no `old`. */
export function withDocument(
  caseFile: CaseFile,
  old: Document | undefined,
  fields: Draft<Document>,
): CaseFileDraft {
  return { ...caseFile, documents: withEntry(caseFile.documents, old, patched(old, fields)) }
}

/** Returns the fields by which a document names these sources and no others. */
export function sourceFields(sourceIds: readonly string[]): Draft<Document> {
  const ids = [...new Set(sourceIds)]
  return ids.length > 1 ? { source: null, sources: ids } : { source: ids[0] ?? null, sources: null }
}

export function statedFields(policy: Policy, corrections: DocumentCorrections): Draft<Document> {
  const { kind, date, statedTaxYear, periodStart, periodEnd, issuer, account, values } = corrections
  for (const [at, { boxId }] of values?.entries() ?? [])
    checkDeclared(`values[${at}].boxId`, boxId, policy.boxes)
  const byBox = (field: 'amount' | 'page') => {
    const entries = values?.flatMap((value) =>
      typeof value[field] === 'number' ? [[value.boxId, value[field]]] : [],
    )
    return entries?.length ? Object.fromEntries(entries) : null
  }
  return {
    kind,
    date,
    tax_year: statedTaxYear,
    period_start: periodStart,
    period_end: periodEnd,
    issuer,
    account,
    // A list of periods would outrank the one given.
    ...((periodStart !== undefined || periodEnd !== undefined) && { periods: null }),
    ...(values !== undefined && { values: byBox('amount'), value_pages: byBox('page') }),
  }
}
