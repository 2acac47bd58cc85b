import { type PDFiumDocument, PDFiumLibrary, type PDFiumPage } from '@hyzyla/pdfium'
import { NotRead } from './not-read.js'

/** These are the calls of PDFium's own C interface that we need and that the wrapper does not offer. */
export interface Engine {
  readonly HEAPU8: Uint8Array
  readonly wasmExports: { malloc(bytes: number): number; free(pointer: number): void }
  _FPDFText_LoadPage(page: number): number
  _FPDFText_ClosePage(text: number): void
  _FPDFText_CountChars(text: number): number
  _FPDFText_GetUnicode(text: number, index: number): number
  _FPDFText_GetCharAngle(text: number, index: number): number
  _FPDFText_GetLooseCharBox(text: number, index: number, rectangle: number): number
  _FPDFPage_GetAnnotCount(page: number): number
  _FPDFPage_GetAnnot(page: number, index: number): number
  _FPDFPage_CloseAnnot(annotation: number): void
  _FPDFAnnot_GetSubtype(annotation: number): number
  _FPDFAnnot_GetFlags(annotation: number): number
  _FPDFAnnot_GetRect(annotation: number, rectangle: number): number
  _FPDFAnnot_GetStringValue(annotation: number, key: number, buffer: number, length: number): number
  _FPDFAnnot_GetFormFieldType(form: number, annotation: number): number
  _FPDFAnnot_GetFormFieldValue(form: number, annotation: number, buffer: number, length: number): number
  _FPDFAnnot_IsChecked(form: number, annotation: number): number
  _FPDFPage_CountObjects(page: number): number
  _FPDFPage_GetObject(page: number, index: number): number
  _FPDFPageObj_GetType(object: number): number
  _FPDFPageObj_GetBounds(object: number, left: number, bottom: number, right: number, top: number): number
  _FPDFFormObj_CountObjects(object: number): number
  _FPDFFormObj_GetObject(object: number, index: number): number
  _FPDFTextObj_GetTextRenderMode(object: number): number
  _FPDFDoc_GetAttachmentCount(document: number): number
  _FPDFDoc_GetAttachment(document: number, index: number): number
  _FPDFAttachment_GetName(attachment: number, buffer: number, length: number): number
  _FPDFAttachment_GetFile(attachment: number, buffer: number, length: number, written: number): number
}

/** @throws NotRead `locked` if the password is absent or wrong, or `damaged`. */
export async function openPdf(bytes: Uint8Array, password?: string): Promise<PDFiumDocument> {
  const library = await PDFiumLibrary.init()
  // One password is sent for a whole batch, and PDFium refuses a wrong one even where none is needed.
  const opening = library.loadDocument(bytes).catch((error) => {
    if (!password) throw error
    return library.loadDocument(bytes, password)
  })
  return opening.catch((error) => {
    throw new NotRead(/password|security/i.test(String(error)) ? 'locked' : 'damaged')
  })
}

/** The wrapper keeps the engine and its handles in private fields. */
export function handleOfPage(page: PDFiumPage): { engine: Engine; handle: number } {
  const { module, pageIdx } = page as unknown as { module: Engine; pageIdx: number }
  return { engine: module, handle: pageIdx }
}

/** Lends `fill` so many bytes of the engine's memory, and gives back a copy of what it left there. */
export function withBuffer(engine: Engine, length: number, fill: (pointer: number) => void): Buffer {
  const pointer = engine.wasmExports.malloc(length)
  if (pointer === 0) throw new NotRead('over_limit')
  engine.HEAPU8.fill(0, pointer, pointer + length)
  fill(pointer)
  const copy = Buffer.from(engine.HEAPU8.slice(pointer, pointer + length).buffer)
  engine.wasmExports.free(pointer)
  return copy
}

/** Reads the four coordinates that `fill` writes. */
export function readCorners(engine: Engine, fill: (pointer: number) => void): Float32Array {
  return new Float32Array(withBuffer(engine, 4 * Float32Array.BYTES_PER_ELEMENT, fill).buffer)
}

/** Reads text from a call that gives its length when it has no buffer, as all of PDFium's do. */
export function readText(engine: Engine, get: (buffer: number, length: number) => number): string {
  const length = get(0, 0)
  if (length <= 2) return ''
  return withBuffer(engine, length, (buffer) => get(buffer, length)).toString('utf16le', 0, length - 2)
}

export const indexesTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at)

/** The files embedded in a PDF whose names match. */
export function attachmentsOf(document: PDFiumDocument, names: RegExp): Uint8Array[] {
  const { module: engine, documentIdx } = document as unknown as { module: Engine; documentIdx: number }
  return indexesTo(engine._FPDFDoc_GetAttachmentCount(documentIdx))
    .map((at) => engine._FPDFDoc_GetAttachment(documentIdx, at))
    .filter((file) =>
      names.test(readText(engine, (...into) => engine._FPDFAttachment_GetName(file, ...into))),
    )
    .map((file) => {
      const copy = (buffer: number, length: number) =>
        withBuffer(engine, 4, (size) =>
          engine._FPDFAttachment_GetFile(file, buffer, length, size),
        ).readUInt32LE()
      const length = copy(0, 0)
      return withBuffer(engine, length + 1, (buffer) => copy(buffer, length)).subarray(0, length)
    })
}
