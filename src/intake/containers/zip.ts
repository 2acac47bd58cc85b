import { buffer as collect } from 'node:stream/consumers'
import { crc32 } from 'node:zlib'
import { type Entry, fromBufferPromise, getFileNameLowLevel, type ZipFile } from 'yauzl'
import { GatewayError } from '../../errors.js'

export interface ZipEntry {
  /** The path inside the archive. It is a stranger's text, and never names a file on disk. */
  readonly path: string
  /** The size that the archive declares. `read` fails as soon as the content outgrows it. */
  readonly size: number
  readonly locked: boolean
  read(): Promise<Uint8Array>
}

/** This bounds the directory, which is read whole. It leaves room for folders, litter and a workbook's parts. */
const MOST_ENTRIES = 5_000

/**
 * Lists an archive's files without unpacking any.
 *
 * @throws GatewayError `limit-exceeded` for too long a directory, or the library's error for a damaged one.
 */
export async function listZip(bytes: Uint8Array): Promise<ZipEntry[]> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const zip = await fromBufferPromise(buffer, { lazyEntries: true, decodeStrings: false })
  if (zip.entryCount > MOST_ENTRIES) {
    throw new GatewayError('limit-exceeded', `The archive has more than ${MOST_ENTRIES} entries.`)
  }
  const entries: ZipEntry[] = []
  for await (const entry of zip.eachEntry()) {
    const path = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false)
    if (path.endsWith('/')) continue
    entries.push({
      path,
      size: entry.uncompressedSize,
      locked: entry.isEncrypted(),
      read: () => read(zip, entry),
    })
  }
  return entries
}

async function read(zip: ZipFile, entry: Entry): Promise<Uint8Array> {
  const content = await collect(await zip.openReadStreamPromise(entry))
  if (crc32(content) !== entry.crc32) throw new Error('The checksum of an entry does not match.')
  return content
}

/**
 * Unpacks the wanted parts of an Office file, by path.
 *
 * @throws GatewayError `limit-exceeded` if they come to more than `mostBytes`.
 */
export async function readParts(
  bytes: Uint8Array,
  wanted: RegExp,
  mostBytes: number,
): Promise<Map<string, Uint8Array>> {
  const entries = (await listZip(bytes)).filter(({ path }) => wanted.test(path))
  if (entries.reduce((total, { size }) => total + size, 0) > mostBytes) {
    throw new GatewayError('limit-exceeded', `The file unzips to over ${mostBytes} bytes.`)
  }
  const parts = new Map<string, Uint8Array>()
  for (const entry of entries) parts.set(entry.path, await entry.read())
  return parts
}
