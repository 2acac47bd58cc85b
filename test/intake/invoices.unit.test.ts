import { PDFDocument } from 'pdf-lib'
import { describe, expect, it } from 'vitest'
import { isImpossibleUkVatNumber } from '../../src/intake/invoices/vat-number.js'
import { ciiInvoice, ublInvoice } from '../kit/documents/invoices.js'
import { readingsOf, summary } from '../kit/tables.js'

const names = ['Sample Taxpayer', 'Sample Joinery']
const read = async (file: string | Uint8Array, hint?: string) => (await readingsOf(file, { names, hint }))[0]
const SALE = { seller: 'SAMPLE JOINERY', buyer: 'A Customer' }

describe.each([
  ['UBL', ublInvoice],
  ['CII', ciiInvoice],
])('an invoice in %s', (_, invoice) => {
  it('is a purchase if the taxpayer is its buyer', async () => {
    expect(await read(invoice({ buyer: 'Mr S Taxpayer' }))).toEqual({
      kind: 'ExpenseReceipts',
      fields: { date: '2024-10-03', issuer: 'Sample Roofing Ltd', extract_confidence: 1 },
      total: 300,
      doubts: [],
      remarks: ['It is an electronic invoice in GBP: net 250.00, VAT 50.00, total 300.00.'],
    })
  })

  it('is a sale, without its VAT, if the taxpayer is its seller, whatever it was sent as', async () => {
    expect(summary(await read(invoice(SALE), 'ExpenseReceipts'))).toBe(
      'SalesRecords 2024-10-03..2024-10-03 SA103S_b9=250',
    )
  })

  it('takes a sale back if it is a credit note', async () => {
    expect((await read(invoice({ ...SALE, credit: true }))).fields.values.SA103S_b9).toBe(-250)
  })

  it.each([
    ['a total that is not the net and the VAT', { total: '310.00' }, 'figures_unclear'],
    ['lines that are not the net', { line: '240.00' }, 'figures_unclear'],
    ['an amount that is no number', { net: '25O' }, 'figures_unclear'],
    ['a sale in euros', { ...SALE, currency: 'EUR' }, 'figures_unclear'],
    ['a day that does not exist', { date: '2024-02-30' }, 'dates_unclear'],
    ['two strangers for its parties', { buyer: 'Other Person' }, 'other_taxpayer'],
  ])('is doubted for %s', async (_, changes, doubt) => {
    const { doubts, fields } = await read(invoice(changes))
    expect([doubts, fields.values]).toEqual([[doubt], undefined])
  })

  it('has a remark, and no doubt, for a VAT number that cannot be', async () => {
    const { doubts, remarks } = await read(invoice({ vatNumber: 'GB123456789' }))
    expect([doubts, remarks[1]]).toEqual([[], "The seller's VAT number fails its check digits."])
  })

  it.each([
    ['is cut short', (xml: string) => xml.slice(0, xml.lastIndexOf('300.00') + 2)],
    ['has an element left open', (xml: string) => xml.replace(/<\/\w+:ID>/, '')],
    [
      'declares an entity',
      (xml: string) =>
        xml.replace(/^(<\?xml.*\n)?/, '<!DOCTYPE x [<!ENTITY e SYSTEM "sample.txt">]>').replace('S-1', '&e;'),
    ],
  ])('is damaged if it %s', async (_, damage) => {
    await expect(read(damage(invoice()))).rejects.toMatchObject({ doubt: 'damaged' })
  })
})

describe('a PDF with a file inside it', () => {
  async function carrying(name: string, xml: string) {
    const pdf = await PDFDocument.create()
    pdf.addPage().drawText('Invoice')
    await pdf.attach(Buffer.from(xml), name)
    return summary(await read(await pdf.save()))
  }

  it('is read from its Factur-X invoice', async () => {
    expect(await carrying('factur-x.xml', ciiInvoice())).toBe('ExpenseReceipts 2024-10-03')
  })

  it('is left to be read from its pages if the file is another, or is damaged', async () => {
    expect(await carrying('notes.xml', ciiInvoice())).toBe('nothing')
    expect(await carrying('factur-x.xml', ciiInvoice().slice(0, 500))).toBe('nothing')
  })
})

// 1234567 weighs 112, which 82 makes up to 194 by the older rule, and 27 by the newer.
it.each([
  ['GB123456782', false],
  ['gb 123 4567 27', false],
  ['XI123456782001', false],
  ['GBGD001', false],
  ['DE123456789', false],
  ['GB123456783', true],
  ['GB000000000', true],
  ['GB12345678', true],
])('says whether the VAT number %s is impossible: %s', (number, impossible) => {
  expect(isImpossibleUkVatNumber(number)).toBe(impossible)
})
