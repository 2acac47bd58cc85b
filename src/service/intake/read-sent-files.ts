import { type FileFormat, formatOf } from '../../intake/file-type.js'
import type { Page } from '../../intake/pages/page.js'
import { isPhoto, packPhotos } from '../../intake/photo-set.js'
import type { FileReader } from '../../intake/reader/file-reader.js'
import { type Claim, notRead } from '../../intake/recognition/claim.js'
import type { FileReading } from '../../intake/recognition/reading.js'
import type { SentFile } from '../../intake/sent-file.js'

/** A file to store, with the papers that were found in it. */
export interface ReadFile extends FileReading {
  readonly bytes: Uint8Array
  readonly name?: string
  /** The format of its pages. Several photos are stored as a ZIP, and have the first one's format here. */
  readonly format: FileFormat
}

interface Options {
  readonly claim: Claim
  readonly password?: string
  /** Says whether a photo must stay a document of its own. */
  standsAlone(file: SentFile): boolean
}

/** Reads files one after another, so that one upload never fills the reader's queue. Photos come last. */
export async function readSentFiles(
  reader: FileReader,
  files: readonly SentFile[],
  options: Options,
): Promise<ReadFile[]> {
  const { claim, password, standsAlone } = options
  const sent = files.map((file) => ({ file, format: formatOf(file.bytes) }))
  const photos = sent.filter(({ file, format }) => isPhoto(format) && !standsAlone(file))
  const read: ReadFile[] = []
  const opened: (Pick<ReadFile, 'bytes' | 'name' | 'format'> & { page: Page })[] = []
  for (const each of sent) {
    const stored = { bytes: each.file.bytes, name: each.file.name, format: each.format }
    if (photos.length < 2 || !photos.includes(each)) {
      read.push({ ...stored, ...(await reader.readDocument({ ...stored, password }, claim)) })
      continue
    }
    const page = await reader.openPhoto(stored)
    if (typeof page === 'string') read.push({ ...stored, ...notRead(page, claim) })
    else opened.push({ ...stored, page })
  }

  const pages = opened.map(({ page }, at) => ({ ...page, number: at + 1 }))
  for (const reading of pages.length > 0 ? await reader.readPhotos(pages, claim) : []) {
    const own = opened.splice(0, reading.pageTexts.length)
    const [first, second] = own
    if (!first) continue
    const { bytes, name, format } = first
    const packed = second && {
      bytes: packPhotos(own.map((each) => each.bytes)),
      name: name?.replace(/(\.\w+)?$/, '.zip'),
    }
    read.push({ bytes, name, format, ...packed, ...reading })
  }
  return read
}
