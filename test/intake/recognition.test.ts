import { describe, expect, it } from 'vitest'
import {
  agentStatement,
  asCsv,
  asPdf,
  asXlsx,
  gasBill,
  LEDGER_LAYOUTS,
  letter,
  mortgageCertificate,
  P60_LAYOUTS,
  p45,
  p60,
  payslip,
  tenancyLedger,
} from '../kit/documents/index.js'
import { policy, read, readFile } from '../kit/reading.js'

const PAY_AND_TAX = { SA102_b1: 42_000, SA102_b2: 5886 }
const WHOLE_YEAR = { period_start: '2024-04-06', period_end: '2025-04-05' }
const YEAR_LINE = ['Tax year to 5 April 2025']

describe('a P60', () => {
  it.each(P60_LAYOUTS)(
    "in the %s layout gives this employment's pay and tax, with their page",
    async (layout) => {
      const { fields, doubts } = await read('P60', asPdf(p60({ layout })))
      const page = layout === 'two pages' ? 2 : 1
      expect(doubts).toEqual([])
      expect(fields).toMatchObject({
        tax_year: '2024-25',
        ocr_confidence: 1,
        values: PAY_AND_TAX,
        value_pages: { SA102_b1: page, SA102_b2: page },
      })
    },
  )

  it.each([90, 270])('is read when it is drawn turned by %i degrees', async (turn) => {
    expect((await read('P60', asPdf(p60(), { turn }))).fields.values).toEqual(PAY_AND_TAX)
  })

  it('gives tax marked R as a refund', async () => {
    expect((await read('P60', asPdf(p60({ refund: true })))).fields.values?.SA102_b2).toBe(-5886)
  })

  it.each([
    'Tax year 2024 to 2025',
    'Year ended 05/04/2025',
    '2024/25 tax year',
    '6 April 2024 to 5 April 2025',
  ])('is placed by "%s"', async (line) => {
    expect(
      (await read('P60', asPdf(letter('P60', [[line], ['Total pay', '9.00'], ['Tax deducted', '0.00']]))))
        .fields.tax_year,
    ).toBe('2024-25')
  })

  it('gives no figure where it shows only the total of several jobs', async () => {
    const rows = [YEAR_LINE, ['', 'Pay', 'Tax deducted'], ['In previous employment', '8,000.00', '750.00']]
    const paper = letter('P60', [
      ...rows,
      ['In this employment'],
      ['Total for year', '50,000.00', '6,636.00'],
    ])
    const { fields, doubts } = await read('P60', asPdf(paper))
    expect([fields.values, doubts]).toEqual([undefined, ['figures_unclear']])
  })
})

describe('a P45', () => {
  it.each([
    ['form', 0],
    ['form', 5000],
    ['list', 0],
    ['list', 5000],
  ] as const)(
    "in the %s layout, after earlier pay of %i, gives this job's figures",
    async (layout, previousPay) => {
      const paper = p45({ layout, previousPay, previousTax: previousPay / 10 })
      expect(await read('P45', asPdf(paper))).toMatchObject({
        fields: { date: '2024-09-30', tax_year: '2024-25', values: { SA102_b1: 21_000, SA102_b2: 2943 } },
        doubts: [],
      })
    },
  )

  it('is not placed by a date that has its month first', async () => {
    expect((await read('P45', asPdf(p45({ left: '09/30/2024' })))).doubts).toEqual(['dates_unclear'])
  })
})

describe('a payslip', () => {
  it.each(['columns', 'list'] as const)('in the %s layout gives the totals to date', async (layout) => {
    expect(await read('FinalPayslipYTD', asPdf(payslip({ layout })))).toMatchObject({
      fields: { date: '2025-03-28', values: PAY_AND_TAX },
      doubts: [],
    })
  })
})

describe('a ledger', () => {
  const withoutJuly = {
    periods: [
      { start: '2024-04-06', end: '2024-06-30' },
      { start: '2024-08-01', end: '2025-04-05' },
    ],
  }

  it.each(LEDGER_LAYOUTS)('in the %s layout covers what it states, or else its months', async (layout) => {
    const rows = tenancyLedger({ layout, skip: ['2024-07'] })
    for (const file of [asCsv(rows), asXlsx({ Rent: rows })]) {
      const fields = layout === 'stated period' ? WHOLE_YEAR : withoutJuly
      expect(await read('TenancyLedger', file)).toMatchObject({ fields, doubts: [] })
    }
  })

  it('is read month first when its column proves it', async () => {
    const rows = [
      ['Date', 'Rent'],
      ['04/06/2024', 950],
      ['05/13/2024', 950],
    ]
    expect((await read('TenancyLedger', asCsv(rows))).fields.period_end).toBe('2024-05-31')
  })

  it('does not cover a month that has a date and no amount', async () => {
    const rows = [
      ['Ref', 'Date', 'Rent'],
      [1, '06/04/2024', 950],
      [2, '06/05/2024', 950],
      [3, '06/06/2024', ''],
    ]
    expect((await read('TenancyLedger', asCsv(rows))).fields.period_end).toBe('2024-05-31')
  })

  it("is not placed by the tenancy's own term", async () => {
    const rows = [['Tenancy period: 01/01/2024 to 31/12/2025'], ['Date', 'Rent'], ['06/04/2024', 950]]
    expect((await read('TenancyLedger', asCsv(rows))).fields.period_end).toBe('2024-04-30')
  })

  it("may be a bank's export", async () => {
    const rows = [
      ['Date', 'Description', 'Amount'],
      ['30 Apr 2024', 'Tenant', '950.00'],
      ['2 May 2024', 'Fee', '-9.00'],
    ]
    expect(await read('BankStatements', asCsv(rows))).toMatchObject({
      fields: { period_start: '2024-04-01', period_end: '2024-05-31' },
      doubts: [],
    })
  })
})

describe('other papers', () => {
  it("take the year of a period's start from its end", async () => {
    const { fields } = await read(
      'LettingAgentStatements',
      asPdf(agentStatement({ from: '6 Dec', to: '5 Jan 2025' })),
    )
    expect(fields).toMatchObject({ period_start: '2024-12-06', period_end: '2025-01-05' })
  })

  it.each([
    ['LettingAgentStatements', agentStatement()],
    ['MortgageInterestCertificate', mortgageCertificate()],
  ])('such as %s cover the period that they state', async (kind, paper) => {
    expect(await read(kind, asPdf(paper))).toMatchObject({ fields: WHOLE_YEAR, doubts: [] })
  })
})

const RECIPE = letter('Lemon cake', [['Beat 225g of butter with 4 eggs, and bake for 45 minutes.']])

describe('a tag', () => {
  it.each([
    ['a P45', 'P60', p45(), 'P45'],
    ['a P60', 'BankStatements', p60(), 'P60'],
    ['a gas bill', 'P60', gasBill(), 'ExpenseReceipts'],
    [
      'a payslip that mentions the P60',
      'P60',
      [...payslip(), ...letter('Your P60 follows', [YEAR_LINE])],
      'FinalPayslipYTD',
    ],
    ['a recipe', 'LettingAgentStatements', RECIPE, 'Unsorted'],
  ])('is overruled when %s is sent as %s', async (_, hint, paper, kind) => {
    expect((await readFile(asPdf(paper), hint)).papers.map(([first]) => first.kind)).toEqual([kind])
  })

  it.each([
    ['a page with no text', 'P60', [[]], 'illegible'],
    ['a list with no title', 'TipsRecord', letter('May 2024', [['Friday', '£12.00']]), 'unrecognised'],
  ])('stands, with a doubt, for %s', async (_, kind, paper, doubt) => {
    expect(await read(kind, asPdf(paper))).toMatchObject({ kind, doubts: [doubt] })
  })

  it.each([...policy.kinds.values()].map(({ id, label }) => [id, label]))(
    'of %s gives a paper its dates',
    async (kind, label) => {
      const lines = [
        'Date: 30 September 2024',
        'Payment date: 30 September 2024',
        'Leaving date: 30 September 2024',
        'Tax year 2024-25',
        'Period 6 April 2024 to 5 April 2025',
      ]
      const rows = [
        ['Name: Sample Client'],
        ...lines.map((line) => [line]),
        ['30/09/2024', 'Amount', '£100.00'],
      ]
      const { papers } = await readFile(asPdf(letter(label, rows)), kind)
      const { fields } = papers[0].find((reading) => reading.kind === kind)
      expect(fields.tax_year ?? fields.date ?? fields.period_start).toMatch(/^2024-/)
    },
  )
})

describe('a PDF', () => {
  const voucher = (paid: string) =>
    letter('Dividend voucher', [
      ['Payment date', paid],
      ['Dividend payable', '£100.00'],
    ])
  const notes = letter('Notes', [['Keep this with any P45 or P11D that you have.'], ['A copy costs £5.00.']])

  it.each([
    ["two years' P60s", [...p60(), ...p60({ yearEnds: 2024, pay: 9000 })], [[1], [2]]],
    ['two vouchers for one amount', [...voucher('01/05/2024'), ...voucher('01/11/2024')], [[1], [2]]],
    ['a P60 with notes, and a payslip', [...p60(), ...notes, ...payslip()], [[1, 2], [3]]],
    ['a covering letter and a P60', [...RECIPE, ...p60()], [[1, 2]]],
    ["a P45's three parts", [...p45(), ...p45(), ...p45()], [[1, 2, 3]]],
  ])('that holds %s is split at each new paper', async (_, paper, pages) => {
    expect((await readFile(asPdf(paper))).papers.map(([{ fields }]) => fields.pages)).toEqual(pages)
  })
})
