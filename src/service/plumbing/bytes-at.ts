import { readFile, stat } from 'node:fs/promises'
import { GatewayError } from '../../errors.js'

const MOST_BYTES = 256 * 2 ** 20

const WHY_UNREADABLE: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/** Reads a file that a person named on the command line. A refusal names the file, and says why. */
export async function bytesAt(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size <= MOST_BYTES) return await readFile(path)
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException
    throw new GatewayError('invalid-input', `${path} cannot be read: ${WHY_UNREADABLE[code] ?? code}.`)
  }
  throw new GatewayError('limit-exceeded', `${path} is larger than ${MOST_BYTES / 2 ** 20} MB. Split it.`)
}
