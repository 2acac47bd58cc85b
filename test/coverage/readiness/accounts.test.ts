import { describe, expect, it } from 'vitest'
import { boxValues } from '../../../src/coverage/box-values/box-values.js'
import { taskText } from '../../../src/coverage/readiness/task-text.js'
import { oneFlat, rentStatement, requirementIn, uk } from '../../kit/reports.js'

const certificate = (account, amount, fields = {}) => ({
  kind: 'MortgageInterestCertificate',
  source: 'flat',
  tax_year: '2024-25',
  ocr_confidence: 0.99,
  account,
  values: { SA105_b44: amount },
  ...fields,
})

function loans(lines, ...certificates) {
  const expenses = lines.map(([account, amount]) => ({ category: 'FinanceCosts', account, amount }))
  const { report } = oneFlat([...certificates, rentStatement('2024-04-06', '2025-04-05')], {
    expenses,
    confirmed_by: 'client',
  })
  return { report, ...requirementIn(report, 'SA105/MortgageInterestCertificate@flat') }
}

const TWO = [
  ['Lender A', 4_000],
  ['Lender B', 1_200],
]

describe('the accounts of one source', () => {
  it('add up, even when their figures are the same', () => {
    const { report } = loans(
      [
        ['Lender A', 900],
        ['Lender B', 900],
      ],
      certificate('Lender A', 900),
      certificate('LENDER B LTD', 900),
    )
    expect(report.readiness.ready).toBe(true)
    expect(boxValues(report).map(({ status, amount }) => [status, amount])).toEqual([['supported', 1_800]])
  })

  it('each need their own papers, which the client is asked for by name', () => {
    const { report, status, missingAccounts } = loans(
      TWO,
      certificate('Lender A', 4_000),
      certificate('Lender C', 1_200),
    )
    expect([status, missingAccounts]).toEqual(['missing', ['Lender B']])
    expect(report.findings[1].cause).toBe('other_account')
    expect(report.readiness.tasks.map((task) => taskText(uk, task))).toEqual([
      'Send us your mortgage interest certificate for 1 Sample Street, from Lender B.',
      'Check the mortgage interest certificate.',
    ])
  })

  it("are told by a paper's issuer too", () => {
    const { status } = loans(
      TWO,
      certificate('Lender A', 4_000),
      certificate('12345678', 1_200, { issuer: 'Lender B plc' }),
    )
    expect(status).toBe('present_verified')
  })

  it.each([
    ['names none', certificate(undefined, 1_200)],
    ['was read by machine and gives only a number', certificate('12345678', 1_200, { file_hash: 'a' })],
  ])('leave to staff a paper that %s', (_, paper) => {
    const { report, status } = loans(TWO, certificate('Lender A', 4_000), paper)
    expect([status, report.readiness.tasks.map(({ id }) => id)]).toEqual([
      'present_unverified',
      ['check_paper:D2'],
    ])
  })

  it('are each compared with their own line', () => {
    const { report } = loans(TWO, certificate('Lender A', 1_200), certificate('Lender B', 4_000))
    expect(report.discrepancies.map(({ subject, compared }) => [subject.account, compared])).toEqual([
      ['Lender A', 1_200],
      ['Lender B', 4_000],
    ])
  })

  it('still conflict with themselves', () => {
    expect(loans(TWO, certificate('Lender A', 4_000), certificate('Lender A', 4_500)).status).toBe(
      'conflicting',
    )
  })

  it('combine where the lines name none, as after a remortgage', () => {
    const { report } = loans(
      [[undefined, 5_000]],
      certificate('Lender A', 2_000, { period_start: '2024-04-06', period_end: '2024-09-30' }),
      certificate('Lender B', 3_000, { period_start: '2024-10-01', period_end: '2025-04-05' }),
    )
    expect(report.readiness.ready).toBe(true)
  })
})
