import { GatewayError } from '../../errors.js'
import type { FileFormat } from '../file-type.js'
import type { ReadingLimits } from '../reader/limits.js'
import { readSheets, type SheetFormat } from '../sheets/read-sheets.js'
import { sheetText } from '../sheets/sheet-text.js'
import { NotRead } from './not-read.js'
import { createOcr, type Ocr } from './ocr.js'
import { type Page, pageOfSheet } from './page.js'
import { pagesOfText } from './text.js'

interface Opening {
  readonly bytes: Uint8Array
  readonly ocr: Ocr
  readonly limits: ReadingLimits
  readonly password: string | undefined
}

type Reader = (opening: Opening) => Promise<Page[]>

/** A Word document with no more text than this is only a wrapper for the photos pasted into it. */
const LONGEST_CAPTION = 100

const sheets =
  (format: SheetFormat): Reader =>
  async ({ bytes, limits }) =>
    (await readSheets(bytes, format, limits)).map(pageOfSheet)

const image: Reader = async ({ bytes, ocr, limits }) =>
  (await import('./photos.js')).readImages([bytes], ocr, limits)

const frames =
  (format: 'heic' | 'webp' | 'tiff'): Reader =>
  async ({ bytes, ocr, limits }) =>
    (await import('./photos.js')).readFrames(bytes, format, ocr, limits)

const docx: Reader = async ({ bytes, ocr, limits }) => {
  const { textOfDocx, picturesOfDocx } = await import('./docx.js')
  const text = await textOfDocx(bytes, limits.unzippedBytes)
  const pictures =
    text.trim().length > LONGEST_CAPTION ? [] : await picturesOfDocx(bytes, limits.unzippedBytes)
  return pictures.length > 0
    ? (await import('./photos.js')).readImages(pictures, ocr, limits)
    : typed(text, limits)
}

/** A container has no pages of its own. The caller unpacks it, and reads each file by itself. */
const container: Reader = () => Promise.reject(new NotRead('damaged'))

/** Each format's libraries are loaded only when a file needs them. */
const READERS: Readonly<Record<FileFormat, Reader>> = {
  pdf: async ({ bytes, ocr, limits, password }) =>
    (await import('./pdf.js')).readPdf(bytes, ocr, limits, password),
  png: image,
  jpeg: image,
  heic: frames('heic'),
  webp: frames('webp'),
  tiff: frames('tiff'),
  csv: sheets('csv'),
  xlsx: sheets('xlsx'),
  ofx: sheets('ofx'),
  qif: sheets('qif'),
  txt: async ({ bytes, limits }) => typed(sheetText(bytes), limits),
  docx,
  xml: async ({ bytes, limits }) =>
    typed((await import('../invoices/invoice-text.js')).invoiceText(bytes), limits),
  zip: container,
  eml: container,
}

/**
 * The words of a file, and where each stands. `password` opens a locked PDF.
 *
 * @throws NotRead
 */
export async function readPages(
  bytes: Uint8Array,
  format: FileFormat,
  limits: ReadingLimits,
  password?: string,
): Promise<Page[]> {
  const ocr = createOcr()
  try {
    return await READERS[format]({ bytes, ocr, limits, password }).catch(asNotRead)
  } finally {
    await ocr.close()
  }
}

function typed(text: string, limits: ReadingLimits): Page[] {
  const countOf = (separator: string, most: number) => text.split(separator, most + 1).length
  const isTooLong = countOf('\n', limits.rows) > limits.rows || countOf('\f', limits.pages) > limits.pages
  if (isTooLong) throw new NotRead('over_limit')
  return pagesOfText(text)
}

/** Whatever a decoder throws is the file's fault, unless it is marked as the gateway's own. */
function asNotRead(error: unknown): never {
  const code = error instanceof GatewayError ? error.code : undefined
  if (error instanceof NotRead || code === 'internal') throw error
  throw new NotRead(code === 'limit-exceeded' ? 'over_limit' : 'damaged')
}
