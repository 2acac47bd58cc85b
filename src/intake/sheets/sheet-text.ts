import { isUtf8 } from 'node:buffer'
import { GatewayError } from '../../errors.js'
import { decodeText } from '../../values/text.js'

/** The end-of-file mark of old DOS programs. */
const END_MARK = /\cZ\n?$/

/** These patterns show that text was wrongly read as Windows-1252. No Western word has four accented letters in a row. */
const NOT_WINDOWS_1252 = [
  [/Â£|Ã[\xa0-\xbf]|â€|^ï»¿/, 'is in UTF-8, and other lines are not'],
  [/[^\p{ASCII}\s£]{4}/u, 'is in a code page other than Windows-1252'],
] as const

/**
 * The text of a CSV file. What is not Unicode is read as Windows-1252, in which Excel saves "CSV"
 * on an English-language Windows.
 *
 * @throws GatewayError `invalid-input` for what is not text, or is plainly in another encoding.
 */
export function sheetText(bytes: Uint8Array): string {
  return decodeText(isWindows1252(bytes) ? asUtf8(bytes) : bytes, 'The file').replace(END_MARK, '')
}

export function isWindows1252(bytes: Uint8Array): boolean {
  // UTF-16 has a zero byte in every ASCII character.
  return !bytes.includes(0) && !isUtf8(bytes)
}

function asUtf8(bytes: Uint8Array): Uint8Array {
  // Unless streaming, some releases of Node read this encoding as Latin-1, which has no ’ or €.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true })
  for (const [sign, what] of NOT_WINDOWS_1252) {
    const found = sign.exec(text)
    if (!found) continue
    const line = text.slice(0, found.index).split('\n').length
    throw new GatewayError('invalid-input', `Line ${line} ${what}. Save the file as "CSV UTF-8".`)
  }
  return Buffer.from(text)
}
