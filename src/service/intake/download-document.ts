import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { formatOf, MEDIA_TYPES } from '../../intake/file-type.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { quote } from '../../values/faults.js'
import { authoriseFor } from '../caller.js'
import { readCaseFile } from '../case-files/read-case-files.js'
import { withheldFiles } from '../client-view/document-view.js'
import type { Context } from '../context.js'

export interface StoredFile {
  readonly bytes: Uint8Array
  readonly name: string
  readonly mediaType: string
}

/** A document's file, byte for byte as it was uploaded. */
export async function downloadDocument(
  context: Context,
  key: CaseFileKey,
  docId: string,
): Promise<StoredFile> {
  const { services, caller } = context
  authoriseFor(caller, 'read', key.taxpayerId)
  const caseFile = await readCaseFile(context, key)
  const document = caseFile.documents.find(({ doc_id }) => doc_id === docId)
  if (!document) throw new GatewayError('not-found', `The case file has no document ${quote(docId)}.`)
  if (caller.kind === 'client' && withheldFiles(caseFile).has(document.file_hash)) {
    const why = "the practice turned it down, or it may be someone else's"
    throw new GatewayError('forbidden', `The file of ${quote(docId)} is withheld: ${why}.`)
  }
  const { file_hash: hash, file_name: name = docId } = document
  const bytes = hash && (await services.ledger.files.bytes(caller.tenant, key.taxpayerId, hash))
  if (!bytes) throw new GatewayError('not-found', `No file was uploaded for the document ${quote(docId)}.`)
  // The sender chose the name, so it must end in what the content is: a CSV must not be saved as a program.
  const format = formatOf(bytes)
  const fits = name
    .toLowerCase()
    .replace(/\.jpg$/, '.jpeg')
    .replace(/\.tif$/, '.tiff')
    .endsWith(`.${format}`)
  return { bytes, name: fits ? name : `${name}.${format}`, mediaType: MEDIA_TYPES[format] }
}

/** The text that was read from each page of a document's file, if it has one. */
export async function readDocumentText(
  { services, caller }: Context,
  { taxpayer_id: taxpayerId }: CaseFile,
  { file_hash: hash }: Document,
): Promise<string[] | undefined> {
  authoriseFor(caller, 'read', taxpayerId)
  return hash ? services.ledger.files.pages(caller.tenant, taxpayerId, hash) : undefined
}

/** Where REST serves a document's file, relative to the base path. */
export function downloadEndpoint({ taxpayer_id, tax_year }: CaseFile, { doc_id }: Document): string {
  return `/v1/ingest/download?${new URLSearchParams({ doc_id, taxpayer_id, tax_year })}`
}
