import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { IFD } from 'utif2'

/** A bitmap with four bytes for each pixel: red, green, blue and opacity. */
interface Rgba {
  readonly width: number
  readonly height: number
  readonly data: Uint8Array | Uint8ClampedArray
}

/** One picture of a file. Its size comes from the header, so it can be checked before anything is decoded. */
export interface Frame {
  readonly width: number
  readonly height: number
  decode(): Promise<Rgba>
}

const DECODERS = { heic: heicFrames, webp: webpFrames, tiff: tiffFrames }

/** The pictures in a file of a format that the OCR engine cannot decode for itself. */
export function framesOf(bytes: Uint8Array, format: keyof typeof DECODERS): Promise<Frame[]> {
  return DECODERS[format](bytes)
}

/** The library's published types leave out each picture's size, which it does give. */
async function heicFrames(buffer: Uint8Array): Promise<Frame[]> {
  const { default: heic } = await import('heic-decode')
  return [...((await heic.all({ buffer })) as Frame[])]
}

/** Node has this global, but its types come only with the browser's. */
declare const WebAssembly: { compile(code: Uint8Array): Promise<object> }

async function webpFrames(bytes: Uint8Array): Promise<Frame[]> {
  const { width, height } = (await import('image-size')).imageSize(bytes)
  async function decode(): Promise<Rgba> {
    const webp = await import('@jsquash/webp/decode.js')
    // Left to itself, the library would try to fetch its engine by URL.
    const engine = createRequire(import.meta.url).resolve('@jsquash/webp/codec/dec/webp_dec.wasm')
    await webp.init(await WebAssembly.compile(await readFile(engine)))
    return webp.default(Uint8Array.from(bytes).buffer)
  }
  return [{ width, height, decode }]
}

const TIFF_TAGS = { subfileType: 't254', width: 't256', height: 't257', across: 't282', down: 't283' }

async function tiffFrames(bytes: Uint8Array): Promise<Frame[]> {
  const { default: tiff } = await import('utif2')
  const { buffer } = Uint8Array.from(bytes)
  checkDirectoriesEnd(buffer)
  const tag = (page: IFD, name: keyof typeof TIFF_TAGS) =>
    (page[TIFF_TAGS[name]] as unknown[] | undefined)?.[0]
  const isThumbnail = (page: IFD) => (Number(tag(page, 'subfileType')) & 1) === 1
  const pages = tiff.decode(buffer).filter((page) => tag(page, 'width') && !isThumbnail(page))
  return pages.map((page) => {
    // An ordinary fax has half as many rows to the inch as columns, which would squash its letters.
    const stretch = ratio(tag(page, 'across')) / ratio(tag(page, 'down')) > 1.5 ? 2 : 1
    return {
      width: Number(tag(page, 'width')),
      height: Number(tag(page, 'height')) * stretch,
      async decode() {
        tiff.decodeImage(buffer, page)
        return withRowsRepeated({ width: page.width, height: page.height, data: tiff.toRGBA8(page) }, stretch)
      },
    }
  })
}

const ratio = (value: unknown) => (Array.isArray(value) ? value[0] / value[1] : Number(value))

/** Each page's directory points to the next. The library would follow a loop of them for ever. */
function checkDirectoriesEnd(buffer: ArrayBuffer): void {
  const view = new DataView(buffer)
  const little = view.getUint8(0) === 0x49
  const seen = new Set<number>()
  for (let at = view.getUint32(4, little); at !== 0; ) {
    if (seen.has(at)) throw new Error('The pages of the TIFF form a loop.')
    seen.add(at)
    at = view.getUint32(at + 2 + 12 * view.getUint16(at, little), little)
  }
}

function withRowsRepeated({ width, height, data }: Rgba, times: number): Rgba {
  if (times === 1) return { width, height, data }
  const stride = 4 * width
  const taller = new Uint8Array(stride * height * times)
  for (let y = 0; y < height * times; y++) {
    const from = Math.floor(y / times) * stride
    taller.set(data.subarray(from, from + stride), y * stride)
  }
  return { width, height: height * times, data: taller }
}
