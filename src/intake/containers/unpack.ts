import { GatewayError } from '../../errors.js'
import { type ContainerFormat, type FileFormat, formatOf, isContainer } from '../file-type.js'
import { MIB, MOST_FILE_BYTES, type ReadingLimits } from '../reader/limits.js'
import { shownName } from '../sent-file.js'
import { isLitter } from './litter.js'
import { partsOfMessage } from './message.js'
import { listZip, type ZipEntry } from './zip.js'

/** A file that the sender meant to send, but that cannot be taken. */
export interface Skipped {
  readonly name: string
  /** This is a whole sentence, fit to show the sender. */
  readonly reason: string
}

export interface Unpacked<File> {
  readonly files: File[]
  readonly skipped: Skipped[]
}

export interface InnerFile {
  readonly name: string
  readonly bytes: Uint8Array
}

const ENTRIES_OF: Readonly<Record<ContainerFormat, (bytes: Uint8Array) => Promise<ZipEntry[]>>> = {
  zip: async (bytes) => (await listZip(bytes)).filter(({ path }) => !isLitter(path)),
  eml: async (bytes) =>
    (await partsOfMessage(bytes)).map((part) => ({
      path: part.name,
      size: part.bytes.length,
      locked: false,
      read: async () => part.bytes,
    })),
}

const LOCKED = 'It is locked with a password. Send it outside the archive, or in a ZIP with no password.'
const DAMAGED = 'It is damaged, or packed in a way that cannot be read. Send it again on its own.'

/**
 * Takes the papers out of a ZIP or a message, and out of any that it holds in turn. Counts and sizes
 * are checked against what each container declares, before any of its files is unpacked.
 *
 * @throws GatewayError `limit-exceeded` past a limit, or `invalid-input` if the container itself is damaged.
 */
export async function unpack(
  bytes: Uint8Array,
  format: ContainerFormat,
  limits: ReadingLimits,
): Promise<Unpacked<InnerFile>> {
  const unpacked: Unpacked<InnerFile> = { files: [], skipped: [] }
  const used = { files: 0, bytes: 0 }

  async function open(container: Uint8Array, containerFormat: ContainerFormat, depth: number): Promise<void> {
    if (depth > limits.containerDepth) {
      throw overLimit(`archives or messages inside one another, more than ${limits.containerDepth} deep`)
    }
    const entries = await ENTRIES_OF[containerFormat](container)
    used.files += entries.length
    used.bytes += entries.reduce((total, { size }) => total + size, 0)
    if (used.files > limits.containerFiles) throw overLimit(`more than ${limits.containerFiles} files`)
    if (used.bytes > limits.containerBytes) {
      throw overLimit(`more than ${limits.containerBytes / MIB} MiB when unpacked`)
    }
    for (const entry of entries) {
      const reason = await take(entry, depth).catch(reasonFor)
      if (reason) unpacked.skipped.push({ name: shownName(entry.path), reason })
    }
  }

  /** Gives the reason, if the entry is not taken. */
  async function take({ path, size, locked, read }: ZipEntry, depth: number): Promise<string | undefined> {
    if (locked) return LOCKED
    if (size > MOST_FILE_BYTES) return `It is larger than ${MOST_FILE_BYTES / MIB} MiB. Send it in parts.`
    const content = await read()
    const inner: FileFormat = formatOf(content)
    if (isContainer(inner)) await open(content, inner, depth + 1)
    else unpacked.files.push({ name: path, bytes: content })
    return undefined
  }

  await open(bytes, format, 1).catch((cause) => {
    if (cause instanceof GatewayError) throw cause
    const what = format === 'zip' ? 'archive' : 'message'
    throw new GatewayError('invalid-input', `The ${what} is damaged. Send each paper on its own.`, { cause })
  })
  return unpacked
}

function overLimit(what: string): GatewayError {
  return new GatewayError('limit-exceeded', `The file holds ${what}. Send the papers in smaller batches.`)
}

/** One bad file does not lose the others, but a limit refuses the whole container. */
function reasonFor(error: unknown): string {
  if (!(error instanceof GatewayError)) return DAMAGED
  if (error.code === 'limit-exceeded') throw error
  return error.message
}
