import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { PDFDocument, PDFName, PDFString, setTextRenderingMode, TextRenderingMode } from 'pdf-lib'
import { describe, expect, it } from 'vitest'
import { formatOf, isListed } from '../../src/intake/file-type.js'
import { textOf } from '../../src/intake/pages/page.js'
import { readPages } from '../../src/intake/pages/read-pages.js'
import { READING_LIMITS } from '../../src/intake/reader/limits.js'
import { asDocx, asZip } from '../kit/documents/containers.js'
import { asPdf, asXlsx, letter } from '../kit/documents/index.js'
import { firstReading } from '../kit/tables.js'

const file = (name: string) => readFileSync(new URL(`files/${name}`, import.meta.url))

/** Gives each page's lines, with a bar between phrases. */
async function textsOf(bytes: Uint8Array, { password = undefined, limits = {} } = {}) {
  const pages = await readPages(bytes, formatOf(bytes), { ...READING_LIMITS, ...limits }, password)
  return pages.map(({ lines }) => lines.map((line) => line.map(textOf).join(' | ')).join('\n'))
}
const FIRST = 'Sample paper, first page'

describe('a picture', () => {
  it.each(['note.heic', 'note.webp', 'one-bit.png', 'palette.png', 'fax.tiff'])(
    'is read from %s',
    async (name) => {
      expect(await textsOf(file(name))).toEqual([FIRST])
    },
  )

  it('has a page for each of a TIFF, within the limits', async () => {
    const tiff = file('two-pages.tiff')
    expect(await textsOf(tiff)).toEqual([FIRST, 'Sample paper, second page'])
    for (const limits of [{ scannedPages: 1 }, { pixels: 1000 }]) {
      await expect(textsOf(tiff, { limits })).rejects.toMatchObject({ doubt: 'over_limit' })
    }
  })

  it("is damaged if a TIFF's pages form a loop", async () => {
    const tiff = file('fax.tiff')
    const directory = tiff.readUInt32LE(4)
    tiff.writeUInt32LE(directory, directory + 2 + 12 * tiff.readUInt16LE(directory))
    await expect(textsOf(tiff)).rejects.toMatchObject({ doubt: 'damaged' })
  })

  it('counts as a photo, whatever its format', () => {
    expect([isListed(['pdf', 'jpeg'], 'heic'), isListed(['pdf', 'csv'], 'heic')]).toEqual([true, false])
  })
})

describe('a PDF', () => {
  it('opens with its password and no other', async () => {
    expect(await textsOf(file('locked.pdf'), { password: 'sésame' })).toEqual(['Sample paper, locked'])
    for (const password of [undefined, 'wrong']) {
      await expect(textsOf(file('locked.pdf'), { password })).rejects.toMatchObject({ doubt: 'locked' })
    }
  })

  it('opens with a password that it does not need', async () => {
    expect(await textsOf(await asPdf(letter('Sample', [])), { password: 'sésame' })).toEqual(['Sample'])
  })

  it('has what was typed into it beside the printed labels, and no hidden field', async () => {
    const pdf = await PDFDocument.create()
    const page = pdf.addPage()
    for (const [at, label] of ['Pay', 'Tax', 'Note'].entries())
      page.drawText(label, { x: 50, y: 700 - 40 * at, size: 11 })
    for (const [name, y, hidden] of [
      ['42,000.00', 695, false],
      ['9.99', 655, true],
    ] as const) {
      const field = pdf.getForm().createTextField(`field${y}`)
      field.setText(name)
      field.addToPage(page, { x: 200, y, width: 100, height: 18, hidden })
    }
    const note = { Subtype: 'FreeText', Rect: [200, 615, 300, 633], Contents: PDFString.of('Paid late') }
    page.node.lookup(PDFName.of('Annots')).push(pdf.context.register(pdf.context.obj(note)))
    expect(await textsOf(await pdf.save())).toEqual(['Pay | 42,000.00\nTax\nNote | Paid late'])
  })

  async function scan(text: string, mode = TextRenderingMode.Fill) {
    const pdf = await PDFDocument.create()
    const page = pdf.addPage([600, 300])
    page.drawImage(await pdf.embedPng(file('one-bit.png')), { y: 150, width: 600, height: 150 })
    page.pushOperators(setTextRenderingMode(mode))
    page.drawText(text, { x: 20, y: 100, size: 12 })
    return (await textsOf(await pdf.save()))[0]
  }
  const STAMP = 'Scanned with Sample Scanner on a sample phone, and signed by a sample service'

  it('is read by OCR if it is a scan with a stamp of text', async () => {
    expect(await scan(STAMP)).toContain(FIRST)
  })

  it("is read by OCR in place of a scanner's own invisible text", async () => {
    expect(await scan(STAMP, TextRenderingMode.Invisible)).toBe(FIRST)
  })
})

describe('a Word document', () => {
  it('keeps its pages, and the columns of its tables', async () => {
    const rows = [
      ['Date', 'Rent due', 'Received'],
      ['15 May 2024', '£950.00', ''],
      ['15 June 2024', '', '£900.00'],
    ]
    const docx = asDocx('Rent &amp; arrears', rows, '\f', 'The end')
    expect(await textsOf(docx)).toEqual([
      'Rent & arrears\nDate | Rent due | Received\n15 May 2024 | £950.00\n15 June 2024 | £900.00',
      'The end',
    ])
    expect(await firstReading(docx, 'TenancyLedger')).toBe(
      'TenancyLedger 2024-05-01..2024-06-30 SA105_b20=900',
    )
  })

  it('is read by OCR if it only holds a photo', async () => {
    const docx = asZip({ ...unzipSync(asDocx('My paper')), 'word/media/image1.png': file('one-bit.png') })
    expect(await textsOf(docx)).toEqual([FIRST])
  })
})

describe('a workbook', () => {
  function changed(...changes: [part: string, from: string, to: string][]) {
    const parts = unzipSync(asXlsx({ Rent: [[new Date('2020-04-14')]] }))
    return asZip({
      ...parts,
      ...Object.fromEntries(
        changes.map(([part, from, to]) => [part, strFromU8(parts[part]).replace(from, to)]),
      ),
    })
  }

  it.each(['1', 'true'])('counts its days from 1904 if date1904 is %s', async (flag) => {
    expect(
      await textsOf(changed(['xl/workbook.xml', '<sheets>', `<workbookPr date1904="${flag}"/><sheets>`])),
    ).toEqual(['2024-04-15'])
  })

  it('is read past a tab that is a chart', async () => {
    const workbook = changed(
      ['xl/workbook.xml', '<sheets>', '<sheets><sheet name="Chart" sheetId="9" r:id="c"/>'],
      [
        'xl/_rels/workbook.xml.rels',
        '<Relationships>',
        '<Relationships><Relationship Id="c" Type="x/chartsheet" Target="c.xml"/>',
      ],
    )
    expect(await textsOf(workbook)).toEqual(['2020-04-14'])
  })
})
