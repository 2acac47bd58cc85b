import { readFileSync } from 'node:fs'
import { strFromU8, strToU8, unzipSync } from 'fflate'
import { PDFDocument } from 'pdf-lib'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { unpack } from '../../../src/intake/containers/unpack.js'
import { formatOf, isContainer } from '../../../src/intake/file-type.js'
import { framesOf } from '../../../src/intake/pages/frames.js'
import { NotRead } from '../../../src/intake/pages/not-read.js'
import { READING_LIMITS } from '../../../src/intake/reader/limits.js'
import { packagePath } from '../../../src/package-path.js'
import { asDocx, asEml, asZip } from '../../../test/kit/documents/containers.js'
import { ciiInvoice, ublInvoice } from '../../../test/kit/documents/invoices.js'
import { asCsv, LEDGER_LAYOUTS, tenancyLedger } from '../../../test/kit/documents/spreadsheets.js'
import { policy, readingsOf } from '../../../test/kit/tables.js'
import type { SeededRandom } from '../../random.js'
import { CSV_CELL, damageBytes, damageText } from './damage.js'
import { type Target, useFully } from './target.js'

const TAGGED_VALUE = /(?<=>)[^<\n]+|(?<==")[^"]+/g
const LINE_VALUE = /(?<=^[A-Z]|: | {2})\S[^\n]{0,40}/gm

const DAYS = ['15/04/2024', '15/05/2024', '02/06/2024']
const each = (write: (day: string, at: number) => string) => DAYS.map(write).join('\n')

/** Each sample comes with the pattern of the values in it. */
const EXPORTS: readonly (readonly [string, RegExp])[] = [
  ...LEDGER_LAYOUTS.map((layout) => [strFromU8(asCsv(tenancyLedger({ layout }))), CSV_CELL] as const),
  ['Rent 2024/25,Apr,May,Jun,Total\nRent,950,950,950,2850\n', CSV_CELL],
  [
    `Date , Details , Paid Out , Paid In , Balance\n${each((_, at) => `Mar 2${at}, 2025 , A , , 1,000.00 , ${at + 1},000.00`)}`,
    CSV_CELL,
  ],
  [`Date,Type,Currency,Gross,Fee,Net\n${each((day) => `${day},Payment,GBP,10.00,-1.00,9.00`)}`, CSV_CELL],
  [
    `Action,Time,ISIN,Total\n${each((day, at) => `${at ? 'Sell' : 'Dividend'},${day},GB0000000001,10.00`)}`,
    CSV_CELL,
  ],
  [
    `From: 06/04/2024 to 05/04/2025\n${each((day, at) => `\nDate: ${day}\nAmount: 5.00\nBalance: ${5 * at}.00`)}`,
    LINE_VALUE,
  ],
  [
    `Sort code 00-00-00\n01 - 31 May 2024\nDate   Details   Money in   Balance\n${each((_, at) => `${at + 1} May  A             5.00     ${5 * at}.00`)}`,
    LINE_VALUE,
  ],
  [`!Type:Bank\n${each((day) => `D${day}\nT5.00\nPA\n^`)}`, LINE_VALUE],
  [
    `OFXHEADER:100\n<OFX><STMTRS><CURDEF>GBP\n<DTSTART>20240406<DTEND>20250405\n${each(() => '<STMTTRN><DTPOSTED>20240415<TRNAMT>5.00</STMTTRN>')}\n</OFX>`,
    TAGGED_VALUE,
  ],
]

const damaged = (random: SeededRandom, text: string, values: RegExp) =>
  random.chance(0.1) ? damageBytes(random, strToU8(text)) : strToU8(damageText(random, text, values))

/** Whatever is read from a paper must make a document that a case file can hold and a report can use. */
function papers(make: Target['make']): Target {
  return {
    make,
    async feed(_, path) {
      const sent = { names: ['Sample Roofing'], hint: 'TenancyLedger' }
      const readings = await readingsOf(readFileSync(path), sent).catch((error) => {
        if (error instanceof NotRead) return []
        throw error
      })
      const documents = readings.map(({ kind, fields }, at) => ({ doc_id: `D${at}`, kind, ...fields }))
      try {
        const income = [{ type: 'UKPropertyRent' }, { type: 'SelfEmployment' }]
        useFully(policy, parseCaseFile({ taxpayer_id: 'T', tax_year: policy.taxYear, income, documents }))
      } catch (cause) {
        throw new Error(`What was read cannot be used: ${cause}`, { cause })
      }
      return readings.length > 0
    },
  }
}

/** Exports in CSV, text, QIF and OFX. */
export const tables = (): Target =>
  papers((random) => ({ name: 'export', content: damaged(random, ...random.pick(EXPORTS)) }))

export const invoices = (): Target =>
  papers((random) => ({
    name: 'invoice.xml',
    content: damaged(random, random.pick([ublInvoice, ciiInvoice])(), TAGGED_VALUE),
  }))

export function docx(): Target {
  const sample = asDocx(
    'Rent book',
    [['Date', 'Rent'], ...DAYS.map((day) => [day, '£950.00'])],
    '\f',
    'The end',
  )
  const xml = strFromU8(unzipSync(sample)['word/document.xml'] as Uint8Array)
  return papers((random) => ({
    name: 'book.docx',
    content: random.chance(0.2)
      ? damageBytes(random, sample)
      : asZip({ 'word/document.xml': damaged(random, xml, TAGGED_VALUE) }),
  }))
}

/** A PDF with a form field and an embedded invoice, written with no compression so that damage reaches both. */
export async function pdfForms(): Promise<Target> {
  const pdf = await PDFDocument.create({ updateMetadata: false })
  const page = pdf.addPage()
  page.drawText('This sample form has enough printed words for it never to be taken for a scan.', { size: 9 })
  const field = pdf.getForm().createTextField('total')
  field.setText('300.00')
  field.addToPage(page)
  await pdf.attach(strToU8(ciiInvoice()), 'factur-x.xml')
  const sample = await pdf.save({ useObjectStreams: false })
  return papers((random) => ({ name: 'form.pdf', content: damageBytes(random, sample) }))
}

export function containers(): Target {
  const csv = asCsv(tenancyLedger())
  const message = asEml({ 'rent.csv': csv, 'more.zip': asZip({ 'rent.csv': csv }) })
  const archive = asZip({ 'rent.csv': csv, 'message.eml': message })
  return {
    make: (random) =>
      random.chance(0.5)
        ? { name: 'papers.zip', content: damageBytes(random, archive) }
        : { name: 'papers.eml', content: damaged(random, strFromU8(message), /(?<=: |=)[^\r\n;]+/g) },
    async feed(_, path) {
      const bytes = readFileSync(path)
      const format = formatOf(bytes)
      return isContainer(format) && (await unpack(bytes, format, READING_LIMITS)).files.length > 0
    },
  }
}

/** Photos are decoded but not read by OCR. A decoder may throw anything, but must not hang or crash. */
export function photos(): Target {
  const names = ['note.heic', 'note.webp', 'two-pages.tiff', 'fax.tiff']
  return {
    make(random) {
      const name = random.pick(names)
      return { name, content: damageBytes(random, readFileSync(packagePath('test/intake/files', name))) }
    },
    async feed(_, path) {
      const bytes = readFileSync(path)
      const format = formatOf(bytes)
      if (format !== 'heic' && format !== 'webp' && format !== 'tiff') return false
      const decode = async () => {
        const frames = (await framesOf(bytes, format)).filter(
          ({ width, height }) => width * height <= READING_LIMITS.pixels,
        )
        for (const frame of frames) await frame.decode()
        return frames.length > 0
      }
      return decode().catch(() => false)
    },
  }
}
