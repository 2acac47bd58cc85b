import type { CaseFile, Document } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { type FileFormat, formatOf, MEDIA_TYPES } from '../../intake/file-type.js'
import { DRAWN_FORMATS } from '../../intake/pages/page-image.js'
import { unpackPhoto } from '../../intake/photo-set.js'
import { keyOf } from '../../store/case-file-key.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { Context } from '../context.js'
import { downloadDocument, readDocumentText, type StoredFile } from './download-document.js'

/** A browser shows these formats as they are. */
const SHOWN_AS_SENT: readonly FileFormat[] = ['png', 'jpeg', 'webp']

export interface PageImage {
  readonly page: number
  /** The address is relative to the gateway's base path. */
  readonly endpoint: string
}

/** Lists the pages of a document's file that can be shown as pictures. A spreadsheet has none. */
export async function listPageImages(
  context: Context,
  caseFile: CaseFile,
  document: Document,
): Promise<PageImage[]> {
  const { taxpayer_id, tax_year } = caseFile
  const { doc_id } = document
  return Array.from({ length: await pageCount(context, caseFile, document) }, (_, at) => ({
    page: at + 1,
    endpoint: `/v1/ingest/page?${new URLSearchParams({ doc_id, taxpayer_id, tax_year, page: String(at + 1) })}`,
  }))
}

async function pageCount(context: Context, caseFile: CaseFile, document: Document): Promise<number> {
  const isIt = (format: FileFormat) => MEDIA_TYPES[format] === document.media_type
  const texts = await readDocumentText(context, caseFile, document)
  if (!texts) return 0
  if (isIt('zip')) return texts.length
  const format = DRAWN_FORMATS.find(isIt)
  if (!format) return SHOWN_AS_SENT.some(isIt) ? 1 : 0
  if (texts.length > 0) return texts.length
  // A scan that was too long to read has no text, and it is the one that most needs a person's eyes.
  const { bytes } = await downloadDocument(context, keyOf(caseFile), document.doc_id)
  return context.services.fileReader.countPages(bytes, format)
}

/** Gives one page of a document's file, counted from 1, as a picture that a browser can show. */
export async function readPageImage(
  context: Context,
  key: CaseFileKey,
  docId: string,
  page: number,
): Promise<StoredFile> {
  const file = await downloadDocument(context, key, docId)
  // A stored archive is always the photos of one paper, since any that is sent is unpacked first.
  const [bytes, number] =
    formatOf(file.bytes) === 'zip' ? [unpackPhoto(file.bytes, page), 1] : [file.bytes, page]
  const format = bytes && formatOf(bytes)
  const picture = (content: Uint8Array, as: FileFormat) => ({
    bytes: content,
    name: `page-${page}.${as}`,
    mediaType: MEDIA_TYPES[as],
  })
  if (bytes && format && SHOWN_AS_SENT.includes(format) && number === 1) return picture(bytes, format)
  const drawn = DRAWN_FORMATS.find((each) => each === format)
  if (!bytes || !drawn) throw new GatewayError('not-found', `The file has no page ${page} to show.`)
  return picture(await context.services.fileReader.drawPage(bytes, drawn, number), 'png')
}
