import { encode } from 'fast-png'
import { describe, expect, it } from 'vitest'
import { unpack } from '../../src/intake/containers/unpack.js'
import { formatOf } from '../../src/intake/file-type.js'
import { FileReader } from '../../src/intake/reader/file-reader.js'
import { READING_LIMITS } from '../../src/intake/reader/limits.js'
import { SentFile } from '../../src/intake/sent-file.js'
import { asEml, asZip } from '../kit/documents/containers.js'
import { asCsv, asXlsx, tenancyLedger } from '../kit/documents/spreadsheets.js'

const CSV = asCsv(tenancyLedger())
const picture = (width: number, height: number) =>
  encode({ width, height, channels: 1, data: new Uint8Array(width * height) })
const open = (bytes: Uint8Array, limits = {}) =>
  unpack(bytes, formatOf(bytes), { ...READING_LIMITS, ...limits })
const namesIn = async (bytes: Uint8Array) => (await open(bytes)).files.map(({ name }) => name)

/** Changes the first entry in an archive's directory. */
function withEntry(zip: Uint8Array, change: (entry: Buffer) => void) {
  const bytes = Buffer.from(zip)
  change(bytes.subarray(bytes.indexOf('PK\x01\x02')))
  return bytes
}

describe('a ZIP', () => {
  it('gives its papers byte for byte, and none of the litter', async () => {
    const zip = asZip({
      'tax/rent.csv': CSV,
      '__MACOSX/tax/._rent.csv': 'x',
      'tax/.DS_Store': 'x',
      'Thumbs.db': 'x',
      'tax/~$rent.xlsx': 'x',
    })
    expect(await open(zip)).toEqual({
      files: [{ name: 'tax/rent.csv', bytes: Buffer.from(CSV) }],
      skipped: [],
    })
  })

  it('is not taken for the workbook that it holds', async () => {
    expect(await namesIn(asZip({ 'rent.xlsx': asXlsx({ Rent: tenancyLedger() }) }, 0))).toEqual(['rent.xlsx'])
  })

  it.each([
    ['locked', (entry: Buffer) => entry.writeUInt16LE(1, 8), 'locked with a password'],
    ['corrupt', (entry: Buffer) => entry.writeUInt32LE(1, 16), 'damaged'],
    ['larger than it declares', (entry: Buffer) => entry.writeUInt32LE(10, 24), 'damaged'],
    ['too large', (entry: Buffer) => entry.writeUInt32LE(30 * 2 ** 20, 24), 'larger than 20 MiB'],
  ])('skips a file that is %s, says why, and keeps the rest', async (_, change, reason) => {
    const { files, skipped } = await open(withEntry(asZip({ 'a.csv': CSV, 'b.csv': CSV }), change))
    expect([files.map(({ name }) => name), skipped]).toEqual([
      ['b.csv'],
      [{ name: 'a.csv', reason: expect.stringContaining(reason) }],
    ])
  })

  it.each([
    ['more than 2 files', { containerFiles: 2 }],
    ['more than 1 deep', { containerDepth: 1 }],
    ['MiB when unpacked', { containerBytes: 2 * CSV.length }],
  ])('is refused with %s, counting what is nested', async (message, limits) => {
    const zip = asZip({ 'a.csv': CSV, 'more.eml': asEml({ 'b.csv': CSV }) })
    expect(await namesIn(zip)).toEqual(['a.csv', 'b.csv'])
    await expect(open(zip, limits)).rejects.toMatchObject({
      code: 'limit-exceeded',
      message: expect.stringContaining(message),
    })
  })

  it('is refused if it is cut short', async () => {
    await expect(open(asZip({ 'a.csv': CSV }).slice(0, -30))).rejects.toThrow('The archive is damaged')
  })
})

describe('a message', () => {
  it('gives its attachments and pasted photos, and no logo, banner or signature', async () => {
    const files = {
      'rent.csv': CSV,
      'photo.png': picture(900, 1200),
      'logo.png': picture(120, 120),
      'banner.png': picture(900, 250),
      'smime.p7s': 'x',
    }
    expect(await namesIn(asEml(files, { inline: ['photo.png', 'banner.png'] }))).toEqual([
      'rent.csv',
      'photo.png',
    ])
  })

  it('is itself the paper if it has no attachment', async () => {
    const html =
      '<style>p {}</style><h1>Receipt</h1><table><tr><td>Total</td><td>&pound;9.00</td></tr></table>'
    const { files } = await open(asEml({}, { html }))
    expect(Buffer.from(files[0].bytes).toString()).toBe('Receipt\nTotal    £9.00\n')
  })
})

describe('the file reader', () => {
  it('unpacks in a child process, and keeps no path in a name', async () => {
    const { files } = await new FileReader().unpack(new SentFile(asZip({ '../../rent.csv': CSV })))
    expect(files.map(({ name }) => name)).toEqual(['rent.csv'])
  })

  it('refuses a container with no paper in it, and says what it held', async () => {
    await expect(new FileReader().unpack(new SentFile(asZip({ 'page.html': '<html>' })))).rejects.toThrow(
      /holds no paper.*page\.html: .*a web page/,
    )
  })
})
