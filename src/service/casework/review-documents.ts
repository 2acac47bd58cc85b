import type { Draft } from '../../coverage/case-file/draft.js'
import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { badField, noSuch } from '../../coverage/casework/refusals.js'
import { sourceIdsOf } from '../../coverage/documents/screening.js'
import { GatewayError } from '../../errors.js'
import { quote } from '../../values/faults.js'
import type { Context } from '../context.js'
import { type CaseworkResult, type Maybe, signature, workOn } from './casework.js'
import { type DocumentRequest, naming } from './documents.js'
import { patched, withEntry } from './patch.js'

/** Says which sources a document is for, in place of those it named. */
export function assignDocument(
  context: Context,
  request: DocumentRequest & { readonly sourceIds: readonly string[] },
): Promise<CaseworkResult> {
  return review(context, request, 'assign_document', () => naming(request.sourceIds))
}

/** A person vouches for the document, whatever was made of its file. It undoes a rejection. */
export function verifyDocument(
  context: Context,
  request: DocumentRequest & { readonly by?: Maybe<string> },
): Promise<CaseworkResult> {
  return review(context, request, 'verify_document', ({ verified_by }) => ({
    verified_by: verified_by ?? signature(context, request.by),
    rejected_by: null,
    rejection_reason: null,
  }))
}

export function rejectDocument(
  context: Context,
  request: DocumentRequest & { readonly reason: string; readonly by?: Maybe<string> },
): Promise<CaseworkResult> {
  return review(context, request, 'reject_document', () => ({
    verified_by: null,
    rejected_by: signature(context, request.by),
    rejection_reason: request.reason,
  }))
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
      const sources = sourceIdsOf(replacement).length === 0 && naming(sourceIdsOf(old))
      const changed = patched(replacement, { supersedes: documentId, ...sources })
      return { ...caseFile, documents: withEntry(caseFile.documents, replacement, changed) }
    },
  })
}

function review(
  context: Context,
  request: DocumentRequest,
  action: string,
  fields: (document: Document) => Draft<Document>,
) {
  return workOn(context, request, {
    action,
    edit: (caseFile) => {
      const document = findDocument(caseFile, request.documentId)
      return {
        ...caseFile,
        documents: withEntry(caseFile.documents, document, patched(document, fields(document))),
      }
    },
  })
}

function findDocument({ documents }: CaseFile, id: string): Document {
  const document = documents.find(({ doc_id }) => doc_id === id)
  if (document) return document
  throw noSuch(
    'document',
    id,
    documents.map(({ doc_id }) => doc_id),
  )
}
