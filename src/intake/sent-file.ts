import { GatewayError } from '../errors.js'
import { MOST_FILE_BYTES } from './reader/limits.js'

const LONGEST_NAME = 200

export function fileTooLarge(): GatewayError {
  return new GatewayError(
    'limit-exceeded',
    `The file is larger than ${MOST_FILE_BYTES / 2 ** 20} MiB. Send it in parts.`,
  )
}

/** A file as it arrived, by whichever interface. */
export class SentFile {
  readonly bytes: Uint8Array
  /** For showing only: it never names a path or decides a format. */
  readonly name: string | undefined

  /** @throws GatewayError `limit-exceeded` for one that is too large. */
  constructor(bytes: Uint8Array, name = '') {
    if (bytes.length > MOST_FILE_BYTES) throw fileTooLarge()
    this.bytes = bytes
    this.name = shownName(name) || undefined
  }
}

/** Some browsers send the whole path, and a direction mark can disguise an extension, so both are dropped. */
export function shownName(path: string): string {
  return (path.split(/[/\\]/).at(-1) ?? '')
    .slice(-LONGEST_NAME)
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .trim()
}
