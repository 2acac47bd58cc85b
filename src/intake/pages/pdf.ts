import type { PDFiumPage } from '@hyzyla/pdfium'
import type { ReadingLimits } from '../reader/limits.js'
import { NotRead } from './not-read.js'
import type { Ocr } from './ocr.js'
import { layOut, type Page, textOf, type Word } from './page.js'
import { openPdf } from './pdf-document.js'
import { fieldWordsOn } from './pdf-fields.js'
import { typeOfPage } from './pdf-scans.js'
import { wordsOn } from './pdf-words.js'
import { asImage } from './picture.js'

/** A scanned page is drawn with this many pixels along its longer side, which is about 200 to the inch on A4. */
const SCAN_PIXELS = 2400

/** Unless OCR finds this many times the text that the page has already, its picture is only a background. */
const OCR_GAIN = 1.25

export async function readPdf(
  bytes: Uint8Array,
  ocr: Ocr,
  limits: ReadingLimits,
  password?: string,
): Promise<Page[]> {
  const document = await openPdf(bytes, password)
  if (document.getPageCount() > limits.pages) throw new NotRead('over_limit')
  const form = document.initializeFormFields()
  const pages = [...document.pages()].map((page) => {
    const printed = wordsOn(page)
    const type = typeOfPage(page, textOf(printed).length)
    return { page, type, words: [...printed, ...notAmong(printed, fieldWordsOn(page, form))] }
  })
  if (pages.filter(({ type }) => type === 'scan').length > limits.scannedPages)
    throw new NotRead('over_limit')
  // A searchable scan that is too long for our own OCR still has the scanner's.
  const hasTimeForAll = pages.filter(({ type }) => type !== 'text').length <= limits.scannedPages
  const read: Page[] = []
  for (const { page, type, words } of pages) {
    const needsOcr = type === 'scan' || (type === 'searchable' && hasTimeForAll)
    const seen = needsOcr ? await ocr.read(await pictureOf(page)) : []
    const isBetter = textOf(seen).length > (type === 'scan' ? OCR_GAIN * textOf(words).length : 0)
    read.push(layOut(page.number + 1, isBetter ? seen : words))
  }
  return read
}

/** Some programs print a field's value on the page and keep the field as well. */
function notAmong(printed: readonly Word[], typed: readonly Word[]): Word[] {
  const isOver = (a: Word, b: Word) =>
    a.text === b.text && a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right
  return typed.filter((word) => !printed.some((other) => isOver(word, other)))
}

async function pictureOf(page: PDFiumPage): Promise<Uint8Array> {
  const { originalWidth, originalHeight } = page.getOriginalSize()
  const scale = SCAN_PIXELS / Math.max(originalWidth, originalHeight)
  return asImage(await page.render({ scale, colorSpace: 'Gray', render: 'bitmap', renderFormFields: true }))
}
