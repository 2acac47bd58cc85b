import type { CaseFileDraft, Draft } from '../../coverage/case-file/draft.js'
import { type CaseFile, type Document, UNSORTED } from '../../coverage/case-file/format.js'
import { parseCaseFile } from '../../coverage/case-file/parse.js'
import { badField, checkDeclared } from '../../coverage/casework/refusals.js'
import { needsOnlyTheYear, reviewOf } from '../../coverage/casework/review.js'
import { sourceIdsOf } from '../../coverage/documents/screening.js'
import { evaluate } from '../../coverage/evaluate.js'
import { GatewayError } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import type { Context } from '../context.js'
import { type CaseworkResult, type Maybe, signature, workOn } from './casework.js'
import {
  type DocumentCorrections,
  type DocumentRequest,
  findDocument,
  sourceFields,
  statedFields,
  withDocument,
} from './documents.js'

interface Verdict extends DocumentRequest {
  readonly by?: Maybe<string>
}

export interface ReviewRequest extends Verdict, DocumentCorrections {
  /** The document that this one replaces. Null undoes a replacement. */
  readonly replacesId?: Maybe<string>
}

const NOT_REJECTED = { rejected_by: null, rejection_reason: null, rejection_message: null }

/** Corrects what a document is taken to say, and verifies it. The result says what is still lacking. */
export function reviewDocument(context: Context, request: ReviewRequest): Promise<CaseworkResult> {
  return workAndReview(context, request, 'review_document', (caseFile, policy) =>
    reviewed(policy, caseFile, request, signature(context, request.by)),
  )
}

/** A person vouches for the document, whatever was made of its file. It undoes a rejection. */
export function verifyDocument(context: Context, request: Verdict): Promise<CaseworkResult> {
  return workAndReview(context, request, 'verify_document', (caseFile, policy) => {
    const document = findDocument(caseFile, request.documentId)
    return verified(policy, caseFile, document, document.verified_by ?? signature(context, request.by))
  })
}

/** Returns the case file with one document corrected, and verified by `who`. */
export function reviewed(
  policy: Policy,
  caseFile: CaseFile,
  request: ReviewRequest,
  who: string,
): CaseFileDraft {
  const { documentId, replacesId, sourceIds } = request
  const document = findDocument(caseFile, documentId)
  const kind = request.kind === undefined ? document.kind : request.kind
  if (kind === UNSORTED) throw badField('kind', 'expected the kind of paper that it is, as it is unsorted')
  checkDeclared('kind', kind, policy.kinds)
  const replaced = replacesId ? findDocument(caseFile, replacesId) : undefined
  if (replaced === document) throw badField('replacesId', 'a document cannot replace itself')
  const named = sourceIds === undefined ? sourceIdsOf(document) : (sourceIds ?? [])
  const corrected = parseCaseFile(
    withDocument(caseFile, document, {
      ...statedFields(policy, request),
      ...sourceFields(named.length === 0 && replaced ? sourceIdsOf(replaced) : named),
      supersedes: replacesId,
    }),
  )
  return verified(policy, corrected, findDocument(corrected, documentId), who)
}

function verified(policy: Policy, caseFile: CaseFile, document: Document, who: string): CaseFileDraft {
  const tax_year = needsOnlyTheYear(evaluate(policy, caseFile), document) ? policy.taxYear : undefined
  return withDocument(caseFile, document, { ...NOT_REJECTED, verified_by: who, tax_year })
}

async function workAndReview(
  context: Context,
  request: DocumentRequest,
  action: string,
  edit: (caseFile: CaseFile, policy: Policy) => CaseFileDraft,
): Promise<CaseworkResult> {
  const result = await workOn(context, request, { action, edit })
  return { ...result, review: reviewOf(result.report, request.documentId) }
}

/** `reason` is staff's private note, and `message` is what the next request tells the client. */
export function rejectDocument(
  context: Context,
  request: Verdict & { readonly reason: string; readonly message?: Maybe<string> },
): Promise<CaseworkResult> {
  return editDocument(context, request, 'reject_document', () => ({
    verified_by: null,
    rejected_by: signature(context, request.by),
    rejection_reason: request.reason,
    rejection_message: request.message?.trim() || null,
  }))
}

/** Takes back a verification or a rejection. Corrections that were made with it stay. */
export function reopenDocument(context: Context, request: DocumentRequest): Promise<CaseworkResult> {
  return editDocument(context, request, 'reopen_document', ({ verified_by, rejected_by, problem }) => ({
    ...NOT_REJECTED,
    verified_by: null,
    // The reader's confidence must not verify a paper that a person has had second thoughts about.
    problem: verified_by || rejected_by ? (problem ?? 'unsure') : problem,
  }))
}

/** Says which sources a document is for, in place of those it named. */
export function assignDocument(
  context: Context,
  request: DocumentRequest & { readonly sourceIds: readonly string[] },
): Promise<CaseworkResult> {
  return editDocument(context, request, 'assign_document', () => sourceFields(request.sourceIds))
}

/** One document on file takes another's place, and its sources too if it names none. */
export function replaceDocument(
  context: Context,
  request: DocumentRequest & { readonly replacementId: string },
): Promise<CaseworkResult> {
  const { documentId, replacementId } = request
  return workOn(context, request, {
    action: 'replace_document',
    edit: (caseFile) => {
      const [old, replacement] = [findDocument(caseFile, documentId), findDocument(caseFile, replacementId)]
      if (old === replacement) throw badField('replacementId', 'a document cannot replace itself')
      if (replacement.rejected_by) {
        throw new GatewayError('conflict', `${quote(replacementId)} was rejected, so it can replace nothing.`)
      }
      if (replacement.supersedes !== undefined && replacement.supersedes !== documentId) {
        throw new GatewayError(
          'conflict',
          `${quote(replacementId)} already replaces ${quote(replacement.supersedes)}.`,
        )
      }
      const sources = sourceIdsOf(replacement).length === 0 && sourceFields(sourceIdsOf(old))
      return withDocument(caseFile, replacement, { supersedes: documentId, ...sources })
    },
  })
}

function editDocument(
  context: Context,
  request: DocumentRequest,
  action: string,
  fields: (document: Document) => Draft<Document>,
): Promise<CaseworkResult> {
  return workOn(context, request, {
    action,
    edit: (caseFile) => {
      const document = findDocument(caseFile, request.documentId)
      return withDocument(caseFile, document, fields(document))
    },
  })
}
