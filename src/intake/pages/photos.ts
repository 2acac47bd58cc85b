import { imageSize } from 'image-size'
import type { ReadingLimits } from '../reader/limits.js'
import { framesOf } from './frames.js'
import { NotRead } from './not-read.js'
import type { Ocr } from './ocr.js'
import { layOut, type Page } from './page.js'
import { asImage, greyOf } from './picture.js'

/** A picture whose size is known, and which is decoded only when `image` is called. */
interface Photo {
  readonly width: number
  readonly height: number
  image(): Promise<Uint8Array>
}

/** Reads PNG and JPEG files, which the OCR engine decodes itself, as one page each. */
export function readImages(files: readonly Uint8Array[], ocr: Ocr, limits: ReadingLimits): Promise<Page[]> {
  const photos = files.map((file) => ({ ...imageSize(file), image: async () => file }))
  return readPhotos(photos, ocr, limits)
}

export async function readFrames(
  bytes: Uint8Array,
  format: Parameters<typeof framesOf>[1],
  ocr: Ocr,
  limits: ReadingLimits,
): Promise<Page[]> {
  const photos = (await framesOf(bytes, format)).map(({ width, height, decode }) => ({
    width,
    height,
    image: async () => asImage(greyOf(await decode(), 4)),
  }))
  return readPhotos(photos, ocr, limits)
}

async function readPhotos(photos: readonly Photo[], ocr: Ocr, limits: ReadingLimits): Promise<Page[]> {
  if (photos.length === 0) throw new NotRead('damaged')
  // Sizes are checked first, since a few kilobytes of file can decode to gigabytes.
  const isTooLarge = photos.some(({ width, height }) => !(width * height <= limits.pixels))
  if (isTooLarge || photos.length > limits.scannedPages) throw new NotRead('over_limit')
  const pages: Page[] = []
  for (const photo of photos) pages.push(layOut(pages.length + 1, await ocr.read(await photo.image())))
  return pages
}
