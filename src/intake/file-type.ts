import { GatewayError } from '../errors.js'
import type { FILE_FORMATS } from '../policy/format/documents.js'

export const MEDIA_TYPES = {
  pdf: 'application/pdf',
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  png: 'image/png',
  jpeg: 'image/jpeg',
  heic: 'image/heic',
  webp: 'image/webp',
  tiff: 'image/tiff',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  txt: 'text/plain',
  ofx: 'application/x-ofx',
  qif: 'application/qif',
  xml: 'application/xml',
  zip: 'application/zip',
  eml: 'message/rfc822',
} as const

/** Each format is named by its usual extension. */
export type FileFormat = keyof typeof MEDIA_TYPES

/** A container holds other files, and is unpacked before anything is read. */
export type ContainerFormat = 'zip' | 'eml'
export const isContainer = (format: FileFormat): format is ContainerFormat =>
  format === 'zip' || format === 'eml'

type ListedFormat = (typeof FILE_FORMATS)[number]
const PHOTO: readonly ListedFormat[] = ['png', 'jpeg']
const EXPORT: readonly ListedFormat[] = ['csv', 'xlsx']

/** A policy lists a kind's formats in five names. Every other format counts as the ones that it resembles. */
const COUNTS_AS: Readonly<Record<FileFormat, readonly ListedFormat[]>> = {
  pdf: ['pdf'],
  csv: ['csv'],
  xlsx: ['xlsx'],
  png: ['png'],
  jpeg: ['jpeg'],
  heic: PHOTO,
  webp: PHOTO,
  tiff: PHOTO,
  docx: ['pdf'],
  txt: ['pdf', ...EXPORT],
  ofx: EXPORT,
  qif: EXPORT,
  xml: ['pdf'],
  zip: [],
  eml: [],
}

/** Whether a kind that comes in the `listed` formats may be sent as `format`. */
export function isListed(listed: readonly ListedFormat[], format: FileFormat): boolean {
  return COUNTS_AS[format].some((each) => listed.includes(each))
}

/** A message's headers, or the comments before an XML root, can run this long. */
const HEAD_BYTES = 65_536

const SIGNATURES: readonly (readonly [RegExp, FileFormat])[] = [
  [/^\x89PNG\r\n/, 'png'],
  [/^\xff\xd8\xff/, 'jpeg'],
  [/^[\s\S]{4}ftyp(hei[cx]|hev[cx]|mif1|msf1)/, 'heic'],
  [/^RIFF[\s\S]{4}WEBP/, 'webp'],
  [/^(II\*\0|MM\0\*)/, 'tiff'],
]

/** These are formats that people send and we do not read, each with what to do about it. */
const NEAR_MISSES: readonly (readonly [RegExp, string])[] = [
  [
    /^\xd0\xcf.\xe0/,
    'an older Office file, an Outlook message, or a workbook with a password: save it as XLSX, DOCX, EML or PDF, with no password',
  ],
  [/^(GIF8|BM[\s\S]{4}\0{4}|[\s\S]{4}ftypavi)/, 'a picture in another format: save it as JPEG'],
  [/^(Rar!|7z\xbc\xaf|.\x8b)/, 'an archive in another format: send a ZIP, or each paper on its own'],
  [/^PK|^\{\\rtf/, 'a document in another office format: save it as PDF, XLSX or DOCX'],
  [/<(!doctype )?html/i, 'a web page: print it as a PDF'],
  [/^\W{0,4}<\?xml/, 'XML, but not a UBL or CII invoice: send it as a PDF'],
]

/**
 * Tells a file's format from its content. Its name and declared type are not trusted.
 *
 * @throws GatewayError `invalid-input` for a format that is not read.
 */
export function formatOf(bytes: Uint8Array): FileFormat {
  if (bytes.length === 0) throw new GatewayError('invalid-input', 'The file is empty.')
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const head = buffer.toString('latin1', 0, HEAD_BYTES)
  const format = ['PK\x03\x04', 'PK\x05\x06'].includes(head.slice(0, 4))
    ? zipFormat(buffer)
    : (SIGNATURES.find(([signature]) => signature.test(head))?.[1] ?? textFormat(head))
  if (format) return format
  const advice = NEAR_MISSES.find(([start]) => start.test(head))?.[1]
  throw new GatewayError(
    'invalid-input',
    `The file is not a PDF, CSV, workbook, photo or other format that can be read.${advice ? ` It looks like ${advice}.` : ''}`,
  )
}

/** Only the directory at the end is searched, since an archive may hold a workbook whose own names show. */
function zipFormat(buffer: Buffer): FileFormat | undefined {
  const end = buffer.lastIndexOf('PK\x05\x06')
  const stated = end >= 0 && end + 20 <= buffer.length ? buffer.readUInt32LE(end + 16) : 0
  const holds = (name: string) => buffer.includes(name, stated < buffer.length ? stated : 0)
  if (holds('xl/workbook.xml')) return 'xlsx'
  if (holds('word/document.xml')) return 'docx'
  const otherOffice = ['[Content_Types].xml', 'META-INF/manifest.xml', 'Index/Document.iwa']
  return otherOffice.some(holds) ? undefined : 'zip'
}

/** This works on bytes, so that it holds in any encoding: UTF-16 differs only by its mark and its zero bytes. */
function textFormat(head: string): FileFormat | undefined {
  if (isMessage(head)) return 'eml'
  // PDF readers allow stray bytes before the header, and some scanners write them.
  if (/(^|[\r\n]|^\xef\xbb\xbf)\s*%PDF-\d/.test(head.slice(0, 1024))) return 'pdf'
  const isWide = /^(\xff\xfe|\xfe\xff|[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(head)
  const text = (isWide ? head.replaceAll('\0', '') : head).replace(/^[\xef\xbb\xbf\xff\xfe]*\s*/, '')
  if (!isWide && /[^\P{Cc}\t\r\n\f\cZ\x80-\x9f]/u.test(text.slice(0, 1024))) return undefined
  if (/^(OFXHEADER|<)/i.test(text) && /<OFX>/i.test(text)) return 'ofx'
  if (/^!(Type:|Account|Option:)/i.test(text)) return 'qif'
  if (/^<(?!html|!doctype html)/i.test(text) && INVOICE_ROOT.test(text)) return 'xml'
  if (/^[<{]/.test(text) || !/[,;\t|\r\n]/.test(text)) return undefined
  return isDelimited(text) ? 'csv' : 'txt'
}

const INVOICE_ROOT =
  /<([\w.-]{1,40}:)?(Invoice|CreditNote|CrossIndustryInvoice)\s[^<]{0,4000}?urn:(oasis|un:unece)/

function isMessage(head: string): boolean {
  const [headers = ''] = head.split(/\r?\n\r?\n/, 1)
  return (
    /^(\xef\xbb\xbf)?([\w-]+:|From )/.test(headers) &&
    /^From:.{0,200}(\r?\n[ \t].{0,200})?@/im.test(headers) &&
    /^(MIME-Version|Message-ID|Received|Content-Type|Subject):/im.test(headers)
  )
}

const LINES_SAMPLED = 60

/** These commas are inside an amount. One near the start of a line more likely ends a date, as in `6 Apr 24,950`. */
const GROUPED_THOUSANDS = /(?<=^.{12,}[ \xa3(]-?\d{1,3})(,\d{3})+(?![\d/-])/g

/** Prose has commas too, but a space follows them, and its lines do not all have the same number. */
function isDelimited(text: string): boolean {
  const lines = text
    .split(/[\r\n]+/, LINES_SAMPLED)
    .map((line) => line.slice(0, 1000).trim())
    .filter(Boolean)
    .map((line) => line.replace(GROUPED_THOUSANDS, ''))
  const commas = lines.map((line) => line.split(',').length - 1)
  const isRow = (line: string, at: number) =>
    /[\t|;]|,(?! )| ,/.test(line.replace(/,$/, '')) ||
    (line.includes(',') && commas.filter((count) => count === commas[at]).length >= 0.8 * lines.length)
  return lines.filter(isRow).length >= lines.length / 2
}
