import { GatewayError } from '../../errors.js'
import type { ReadingLimits } from '../reader/limits.js'
import { type Frame, framesOf } from './frames.js'
import { NotRead } from './not-read.js'

/** A browser cannot show these formats in a page, so they are drawn for it. */
export const DRAWN_FORMATS = ['pdf', 'heic', 'tiff'] as const
export type DrawnFormat = (typeof DRAWN_FORMATS)[number]

/** A PDF's page is drawn this many pixels along its longer side, which keeps small print legible. */
const LONGER_SIDE = 2000

/** Counts the pages that `drawPage` can draw. A file that does not open has none. */
export function countPages(bytes: Uint8Array, format: DrawnFormat): Promise<number> {
  return pagesOf(bytes, format).then(
    (pages) => pages.length,
    () => 0,
  )
}

/**
 * Draws one page, counted from 1, as a PNG.
 *
 * @throws GatewayError `not-found` for a page that the file lacks, and `conflict` if the file does not open.
 */
export async function drawPage(
  bytes: Uint8Array,
  format: DrawnFormat,
  number: number,
  limits: ReadingLimits,
): Promise<Uint8Array> {
  const page = (await pagesOf(bytes, format).catch(blameFile))[number - 1]
  if (!page) throw new GatewayError('not-found', `The file has no page ${number}.`)
  if (page.width * page.height > limits.pixels) {
    throw new GatewayError('limit-exceeded', 'The picture is too large to show.')
  }
  const { encode } = await import('fast-png')
  return encode({ ...(await page.decode().catch(blameFile)), channels: 4 }, { zlib: { level: 1 } })
}

async function pagesOf(bytes: Uint8Array, format: DrawnFormat): Promise<Frame[]> {
  if (format !== 'pdf') return framesOf(bytes, format)
  const document = await (await import('./pdf-document.js')).openPdf(bytes)
  document.initializeFormFields()
  return Array.from({ length: document.getPageCount() }, (_, at) => ({
    width: LONGER_SIDE,
    height: LONGER_SIDE,
    decode() {
      const page = document.getPage(at)
      const { originalWidth, originalHeight } = page.getOriginalSize()
      const scale = LONGER_SIDE / Math.max(originalWidth, originalHeight)
      return page.render({ scale, render: 'bitmap', renderFormFields: true })
    },
  }))
}

function blameFile(error: unknown): never {
  const why =
    error instanceof NotRead && error.doubt === 'locked' ? 'it needs a password' : 'it does not open'
  throw new GatewayError('conflict', `The file cannot be shown, because ${why}.`)
}
