import { unzipSync, zipSync } from 'fflate'
import { type FileFormat, formatOf } from './file-type.js'

const PHOTO_FORMATS: readonly FileFormat[] = ['png', 'jpeg', 'heic', 'webp']

/** A photo is always one page, unlike a TIFF or a PDF. */
export const isPhoto = (format: FileFormat): boolean => PHOTO_FORMATS.includes(format)

/**
 * Packs the photos of one paper into the one file that a document has, each byte for byte.
 * The same photos always give the same archive, so that sending them again adds nothing.
 */
export function packPhotos(photos: readonly Uint8Array[]): Uint8Array {
  const entries = photos.map((bytes, at) => [
    `page-${String(at + 1).padStart(2, '0')}.${formatOf(bytes)}`,
    bytes,
  ])
  return zipSync(Object.fromEntries(entries), { level: 0, mtime: new Date(2000, 0, 1) })
}

/** Takes one photo, counted from 1, out of an archive that `packPhotos` made. Nothing is ever inflated. */
export function unpackPhoto(archive: Uint8Array, page: number): Uint8Array | undefined {
  const prefix = `page-${String(page).padStart(2, '0')}.`
  const photos = unzipSync(archive, {
    filter: ({ name, compression }) => compression === 0 && name.startsWith(prefix),
  })
  return Object.values(photos)[0]
}
