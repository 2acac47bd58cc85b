import { describe, expect, it } from 'vitest'
import { layOut } from '../../src/intake/pages/page.js'
import { claimFor } from '../../src/intake/recognition/claim.js'
import { recognise } from '../../src/intake/recognition/recognise.js'
import {
  asPdf,
  letter,
  MONEY_STYLES,
  officialP45,
  officialP60,
  panelledPayslip,
} from '../kit/documents/index.js'
import { policy, read } from '../kit/reading.js'

const figures = (pay: number, tax: number) => ({
  fields: { tax_year: '2024-25', values: { SA102_b1: pay, SA102_b2: tax } },
  clues: { niNumbers: [expect.stringMatching(/^AB ?12/)] },
  doubts: [],
})
const YEAR = figures(31_415.92, 3769.18)
const TO_DATE = figures(18_765.43, 2495.6)

describe.each(MONEY_STYLES)('with amounts in the style "%s"', (style) => {
  it("a P60 gives this employment's figures to the penny", async () => {
    expect(await read('P60', asPdf(officialP60({ style })))).toMatchObject(YEAR)
  })

  it('a P60 gives small amounts, and a refund', async () => {
    const paper = officialP60({ style, pay: '950.05', tax: '12.40', refund: true, previous: false })
    expect(await read('P60', asPdf(paper))).toMatchObject(figures(950.05, -12.4))
  })

  it("a P45 gives this employment's figures, or if they are blank the totals to date", async () => {
    const own = ['12,515.43', '0.00']
    expect(await read('P45', asPdf(officialP45({ style, own })))).toMatchObject(figures(12_515.43, 0))
    expect(await read('P45', asPdf(officialP45({ style })))).toMatchObject(TO_DATE)
  })
})

describe('a P60 that was read by OCR', () => {
  function fromOcr(...rows: string[][]) {
    const words = rows.flatMap((row, top) =>
      row.map((text, at) => ({
        text,
        confidence: 0.9,
        left: 20 * at,
        right: 20 * at + 9,
        top,
        bottom: top + 1,
      })),
    )
    return recognise([layOut(1, words)], claimFor(policy, { hint: 'P60' })).papers[0][0]
  }

  it('is given no year where its heading and its footer disagree', () => {
    const { doubts } = fromOcr(
      ['P60 pay: tax year to 5 April 2029'],
      ['Total pay', '9.00'],
      ['P60 (2024 to 2025)'],
    )
    expect(doubts).toContain('dates_unclear')
  })

  it('gives no figure whose pence were missed', () => {
    const { fields } = fromOcr(
      ['P60 pay and tax'],
      ['In this employment', '31,415 92', '3,769'],
      ['Total for year', '37,665 92', '4,500 58'],
    )
    expect(fields.values).toEqual({ SA102_b1: 31_415.92 })
  })
})

describe('a P45', () => {
  it('is read where each character has a cell', async () => {
    expect(await read('P45', asPdf(officialP45({ combs: true })))).toMatchObject(TO_DATE)
  })

  it.each([
    ['zeros', ['0.00', '0.00']],
    ['pay but no tax', ['12,515.43', '']],
    ['digits that make no amount', ['1251543', '1,764 i 20']],
  ])("gives no figure where this employment's boxes hold %s", async (_, own) => {
    const { fields, doubts } = await read('P45', asPdf(officialP45({ own })))
    expect([fields.values, doubts]).toEqual([undefined, ['figures_unclear']])
  })

  it("does not take the next line's amount for a blank one", async () => {
    const rows = [['Leaving date', '30/09/2024'], ['Total pay in this employment'], ['Student loan', '90.00']]
    expect((await read('P45', asPdf(letter('P45', rows)))).fields.values).toBeUndefined()
  })
})

describe('a payslip in panels', () => {
  it.each([
    ['Year to Date', undefined],
    ['Year to Date', ['Taxable gross pay|31,415.92', 'Income tax|3,769.18']],
    ['Totals YTD', ['Gross pay|33,000.00', 'Taxable pay|31,415.92', 'PAYE|3,769.18']],
    ['Running Totals', ['Gross to Date|33,000.00', 'Taxable Pay to Date|31,415.92', 'Tax to Date|3,769.18']],
  ])("gives the figures under %s, never the month's beside them", async (heading, toDate) => {
    expect(await read('FinalPayslipYTD', asPdf(panelledPayslip({ heading, toDate })))).toMatchObject(YEAR)
  })
})
