import type { PDFiumPage } from '@hyzyla/pdfium'
import { type Box, boxAround, heightOf, middleOf, type Word } from './page.js'
import { handleOfPage } from './pdf-document.js'

/** The words of a page's text layer. */
export function wordsOn(page: PDFiumPage): Word[] {
  const { engine, handle } = handleOfPage(page)
  const text = engine._FPDFText_LoadPage(handle)
  const rectangle = engine.wasmExports.malloc(4 * Float32Array.BYTES_PER_ELEMENT)
  const words: Word[] = []
  let open: Word | undefined
  for (let at = 0, count = engine._FPDFText_CountChars(text); at < count; at++) {
    const character = String.fromCodePoint(engine._FPDFText_GetUnicode(text, at))
    if (/[\s\p{Cc}]/u.test(character) || !engine._FPDFText_GetLooseCharBox(text, at, rectangle)) {
      open = undefined
      continue
    }
    const corners = new Float32Array(engine.HEAPU8.buffer, rectangle, 4)
    const box = upright(corners, engine._FPDFText_GetCharAngle(text, at))
    const joined = open && continues(open, box) ? words.pop() : undefined
    open = { ...boxAround([joined ?? box, box]), text: (joined?.text ?? '') + character, confidence: 1 }
    words.push(open)
  }
  engine.wasmExports.free(rectangle)
  engine._FPDFText_ClosePage(text)
  return words
}

/** The angle at which a page's text is drawn, going by its first character. */
export function textAngleOf(page: PDFiumPage): number {
  const { engine, handle } = handleOfPage(page)
  const text = engine._FPDFText_LoadPage(handle)
  const angle = engine._FPDFText_CountChars(text) > 0 ? engine._FPDFText_GetCharAngle(text, 0) : 0
  engine._FPDFText_ClosePage(text)
  return angle
}

function continues(word: Box, next: Box): boolean {
  const reach = heightOf(word) / 2
  return Math.abs(next.left - word.right) < reach && Math.abs(middleOf(next) - middleOf(word)) < reach
}

/** A landscape form is often drawn sideways on an upright page. PDF's y axis points up, and ours points down. */
export function upright([x0 = 0, y0 = 0, x1 = 0, y1 = 0]: Float32Array, clockwise: number): Box {
  const [cos, sin] = [Math.cos(clockwise), Math.sin(clockwise)]
  const xs = [x0 * cos - y0 * sin, x1 * cos - y1 * sin]
  const ys = [-(x0 * sin + y0 * cos), -(x1 * sin + y1 * cos)]
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) }
}
