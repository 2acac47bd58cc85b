import type { PDFiumPage } from '@hyzyla/pdfium'
import { type Engine, handleOfPage, indexesTo, readCorners } from './pdf-document.js'

// These numbers are from PDFium's fpdf_edit.h. A form object is a group of other objects.
const OBJECT = { text: 1, image: 3, form: 5 }
const INVISIBLE_TEXT = 3

/** A page with no more text than this, and anything else on it, may have its letters drawn as shapes. */
const LONGEST_CAPTION = 60
/** Scanning and signing apps stamp up to this many characters of real text on a page that is a picture. */
const LONGEST_STAMP = 400
/** Pictures cover at least this share of a scanned page. A logo covers less. */
const SCAN_COVER = 0.25

/**
 * `scan`: the page's content is in a picture. `searchable`: it is, but a scanner has laid its own OCR
 * over the picture as invisible text, which may be wrong and states no confidence.
 */
export type PageType = 'text' | 'scan' | 'searchable'

export function typeOfPage(page: PDFiumPage, characters: number): PageType {
  const { engine, handle } = handleOfPage(page)
  const objects = indexesTo(engine._FPDFPage_CountObjects(handle)).map((at) =>
    engine._FPDFPage_GetObject(handle, at),
  )
  const is = (type: number) => (object: number) => engine._FPDFPageObj_GetType(object) === type
  if (characters <= LONGEST_CAPTION) return objects.every(is(OBJECT.text)) ? 'text' : 'scan'

  const { originalWidth, originalHeight } = page.getOriginalSize()
  const pictures = objects.filter((object) => leavesOf(engine, object).some(is(OBJECT.image)))
  const covered = pictures.reduce((total, object) => total + areaOf(engine, object), 0)
  if (covered < SCAN_COVER * originalWidth * originalHeight) return 'text'
  const texts = objects.flatMap((object) => leavesOf(engine, object)).filter(is(OBJECT.text))
  const hidden = texts.filter((text) => engine._FPDFTextObj_GetTextRenderMode(text) === INVISIBLE_TEXT)
  if (hidden.length > texts.length / 2) return 'searchable'
  return characters <= LONGEST_STAMP ? 'scan' : 'text'
}

function leavesOf(engine: Engine, object: number): number[] {
  if (engine._FPDFPageObj_GetType(object) !== OBJECT.form) return [object]
  return indexesTo(engine._FPDFFormObj_CountObjects(object)).flatMap((at) =>
    leavesOf(engine, engine._FPDFFormObj_GetObject(object, at)),
  )
}

function areaOf(engine: Engine, object: number): number {
  const [left = 0, bottom = 0, right = 0, top = 0] = readCorners(engine, (at) =>
    engine._FPDFPageObj_GetBounds(object, at, at + 4, at + 8, at + 12),
  )
  return (right - left) * (top - bottom)
}
