import type { PDFiumPage } from '@hyzyla/pdfium'
import { type Box, heightOf, middleOf, type Word } from './page.js'
import { type Engine, handleOfPage, indexesTo, readCorners, readText, withBuffer } from './pdf-document.js'
import { textAngleOf, upright } from './pdf-words.js'

// These numbers are from PDFium's fpdf_annot.h and fpdf_formfill.h.
const ANNOTATION = { freeText: 3, widget: 20 }
const FIELD = { checkBox: 2, radioButton: 3, comboBox: 4, listBox: 5, text: 6 }
const HIDDEN_FLAGS = 0b100010

/** A field's value has no place of its own, so it is set in type of this many points at most. */
const TYPE_SIZE = 11
const CHARACTER_WIDTH = 0.5

/** What was typed into a page's form fields, or onto it in text boxes, as words at those places. */
export function fieldWordsOn(page: PDFiumPage, form: number): Word[] {
  const { engine, handle } = handleOfPage(page)
  const annotations = indexesTo(engine._FPDFPage_GetAnnotCount(handle))
  const angle = annotations.length > 0 ? textAngleOf(page) : 0
  return annotations.flatMap((at) => {
    const annotation = engine._FPDFPage_GetAnnot(handle, at)
    const value =
      engine._FPDFAnnot_GetFlags(annotation) & HIDDEN_FLAGS ? '' : valueIn(engine, form, annotation)
    const corners = readCorners(engine, (into) => engine._FPDFAnnot_GetRect(annotation, into))
    engine._FPDFPage_CloseAnnot(annotation)
    return setIn(upright(corners, angle), value.trim())
  })
}

function valueIn(engine: Engine, form: number, annotation: number): string {
  const subtype = engine._FPDFAnnot_GetSubtype(annotation)
  if (subtype === ANNOTATION.freeText) return contentsOf(engine, annotation)
  if (subtype !== ANNOTATION.widget) return ''
  const type = engine._FPDFAnnot_GetFormFieldType(form, annotation)
  if (type === FIELD.checkBox || type === FIELD.radioButton) {
    return engine._FPDFAnnot_IsChecked(form, annotation) ? 'X' : ''
  }
  if (![FIELD.text, FIELD.comboBox, FIELD.listBox].includes(type)) return ''
  return readText(engine, (...into) => engine._FPDFAnnot_GetFormFieldValue(form, annotation, ...into))
}

function contentsOf(engine: Engine, annotation: number): string {
  const name = Buffer.from('Contents\0')
  let contents = ''
  withBuffer(engine, name.length, (key) => {
    engine.HEAPU8.set(name, key)
    contents = readText(engine, (...into) => engine._FPDFAnnot_GetStringValue(annotation, key, ...into))
  })
  return contents
}

/** Sets the lines of a value from the left of its box, centred from top to bottom. */
function setIn(box: Box, value: string): Word[] {
  const lines = value.split(/[\r\n]+/)
  const height = Math.min(TYPE_SIZE, heightOf(box) / lines.length)
  return lines.flatMap((line, row) => {
    const top = middleOf(box) + (row - lines.length / 2) * height
    const step = Math.min(height * CHARACTER_WIDTH, (box.right - box.left) / line.length)
    return [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
      text,
      confidence: 1,
      left: box.left + index * step,
      right: box.left + (index + text.length) * step,
      top,
      bottom: top + height,
    }))
  })
}
