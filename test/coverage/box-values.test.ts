import { describe, expect, it } from 'vitest'
import { boxValues } from '../../src/coverage/box-values/box-values.js'
import type { Report } from '../../src/coverage/report.js'
import { acme, birch, flat, numbered, oneFlat, oneJob, p60, rentStatement, reportOn } from '../kit/reports.js'

/** Each value as a line: where it goes, its status, its amount and the documents used. */
function lines(report: Report): string[] {
  return boxValues(report).map(({ box, source, status, amount = '-', figures }) => {
    const used = figures.filter((figure) => figure.used).map(({ document }) => document.doc_id)
    return [box.id, source?.id, status, amount, ...used].join(' ')
  })
}

const pay = (amount: number) => ({ values: { SA102_b1: amount } })
const rent = (start: string, end: string, amount: number, fields = {}) =>
  rentStatement(start, end, { values: { SA105_b20: amount }, ...fields })
const ofJob = (...documents: object[]) => lines(oneJob(documents).report)
// No rent is stated, so no figure is disputed, and the allowance is declined, so small figures count.
const ofFlat = (...documents: object[]) =>
  lines(oneFlat(documents, { income: [], facts: { declines_allowance: true } }).report)

const FIRST_HALF = ['2024-04-06', '2024-09-30'] as const
const SECOND_HALF = ['2024-10-01', '2025-04-05'] as const
const YEAR = ['2024-04-06', '2025-04-05'] as const

describe('box values', () => {
  it('gives each job its own figures, each traced to its document and page', () => {
    const report = reportOn({
      sources: [acme, birch],
      documents: numbered([
        p60({ values: { SA102_b2: 5886, SA102_b1: 42_000 }, value_pages: { SA102_b1: 2 }, pages: [1, 2] }),
        p60({ ...pay(10), source: 'birch', pages: [3] }),
      ]),
    })
    expect(lines(report)).toEqual([
      'SA102_b1 acme supported 42000 D1',
      'SA102_b2 acme supported 5886 D1',
      'SA102_b1 birch supported 10 D2',
    ])
    expect(boxValues(report).map(({ figures }) => figures[0]?.page)).toEqual([2, undefined, 3])
  })

  it.each([
    ['unverified', { ocr_confidence: 0.5 }],
    ['for another year', { tax_year: '2023-24' }],
    ['rejected', { rejected_by: 'a reviewer' }],
    ["about another form's box, or none", { values: { SA105_b20: 1, SA102_b999: 2 } }],
  ])('takes nothing from a document that is %s', (_, fields) => {
    expect(ofJob(p60({ ...pay(100), ...fields }))).toEqual([])
  })

  it('takes the higher rank, the replacement, and one of two that agree', () => {
    expect(ofJob(p60({ ...pay(90), kind: 'FinalPayslipYTD' }), p60(pay(100)))).toEqual([
      'SA102_b1 acme supported 100 D2',
    ])
    expect(ofJob(p60(pay(90)), p60({ ...pay(100), supersedes: 'D1' }))).toEqual([
      'SA102_b1 acme supported 100 D2',
    ])
    expect(ofJob(p60(pay(100)), p60(pay(100.5)), p60({ ...pay(7), ocr_confidence: 0.1 }))).toEqual([
      'SA102_b1 acme supported 100 D1',
    ])
  })

  it('gives no amount for a box in conflict, and still gives the others', () => {
    const values = (SA102_b1: number) => ({ values: { SA102_b1, SA102_b2: 20 } })
    expect(ofJob(p60(values(100)), p60(values(200)))).toEqual([
      'SA102_b1 acme conflicting -',
      'SA102_b2 acme supported 20 D1',
    ])
  })

  it("never adds two payslips' totals to date", () => {
    const payslip = (amount: number, period_start: string, period_end: string) =>
      p60({ ...pay(amount), kind: 'FinalPayslipYTD', period_start, period_end })
    expect(
      ofJob(payslip(11_000, '2025-03-01', '2025-03-15'), payslip(12_000, '2025-03-16', '2025-03-31')),
    ).toEqual(['SA102_b1 acme overlapping -'])
  })

  it.each([
    [
      'adds statements, to the penny',
      [rent(...FIRST_HALF, 0.1), rent(...SECOND_HALF, 0.2)],
      'supported 0.3 D1 D2',
    ],
    [
      'adds statements that share a day',
      [rent('2024-04-06', '2024-10-01', 1), rent(...SECOND_HALF, 2)],
      'supported 3 D1 D2',
    ],
    [
      'adds a ledger for the days that an agent left',
      [rent(...FIRST_HALF, 1), rent(...SECOND_HALF, 2, { kind: 'TenancyLedger' })],
      'supported 3 D1 D2',
    ],
    [
      "does not add a year's statement to its parts",
      [rent(...FIRST_HALF, 5), rent(...YEAR, 12), rent(...SECOND_HALF, 7)],
      'supported 12 D2',
    ],
    [
      "leaves out next April's rent",
      [rent('2024-04-01', '2025-03-31', 12), rent('2025-04-01', '2025-04-30', 1, { tax_year: '2024-25' })],
      'supported 12 D1',
    ],
    ['calls a sum partial while days are missing', [rent(...FIRST_HALF, 5)], 'partial 5 D1'],
    [
      'calls it partial while a statement is unverified',
      [rent(...FIRST_HALF, 5), rent(...SECOND_HALF, 7, { ocr_confidence: 0.1 })],
      'partial 5 D1',
    ],
    [
      'calls it partial while a statement has no figures read',
      [rent(...FIRST_HALF, 5), rentStatement(...SECOND_HALF)],
      'partial 5 D1',
    ],
    [
      'gives no amount where statements overlap',
      [rent('2024-04-06', '2024-12-31', 9), rent(...SECOND_HALF, 7)],
      'overlapping -',
    ],
    [
      'gives no amount for a statement that runs into another year',
      [rent('2024-01-01', '2024-12-31', 12)],
      'needs_apportioning -',
    ],
  ])('%s', (_, documents, expected) => {
    expect(ofFlat(...documents)).toEqual([`SA105_b20 flat ${expected}`])
  })

  it('gives neither flat the whole of a statement for both', () => {
    const report = reportOn({
      sources: [flat, { ...flat, id: 'loft' }],
      income: ['flat', 'loft'].map((source) => ({ type: 'UKPropertyRent', source, amount: 9000 })),
      documents: numbered([rent(...YEAR, 18_000, { sources: ['flat', 'loft'] })]),
    })
    expect(lines(report)).toEqual([
      'SA105_b20 flat needs_apportioning -',
      'SA105_b20 loft needs_apportioning -',
    ])
  })

  describe('for costs', () => {
    const withCosts = (category: string, ...documents: object[]) =>
      lines(oneFlat(documents, { expenses: [{ category, source: 'flat', amount: 3000 }] }).report)
    const receipt = (amount: number, fields = {}) =>
      p60({ kind: 'ExpenseReceipts', source: 'flat', values: { SA105_b27: amount }, ...fields })

    it('adds receipts, counts a copy once, and is partial while one is unverified', () => {
      expect(withCosts('Repairs', receipt(10), receipt(10), receipt(5))).toEqual([
        'SA105_b27 flat supported 15 D1 D3',
      ])
      expect(withCosts('Repairs', receipt(10), receipt(5, { ocr_confidence: 0.1 }))).toEqual([
        'SA105_b27 flat partial 10 D1',
      ])
    })

    it("does not add a receipt to an agent's statement that may already hold it", () => {
      const statement = rentStatement(...YEAR, { values: { SA105_b27: 1140 } })
      expect(withCosts('Repairs', statement, receipt(95))).toEqual(['SA105_b27 flat overlapping -'])
    })

    it('adds the two certificates of a remortgage', () => {
      const certificate = (days: readonly [string, string], amount: number) =>
        rentStatement(...days, { kind: 'MortgageInterestCertificate', values: { SA105_b44: amount } })
      expect(
        withCosts('FinanceCosts', certificate(FIRST_HALF, 1000), certificate(SECOND_HALF, 2000)),
      ).toEqual(['SA105_b44 flat supported 3000 D1 D2'])
    })
  })
})
