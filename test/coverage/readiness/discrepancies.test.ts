import { describe, expect, it } from 'vitest'
import { boxValues } from '../../../src/coverage/box-values/box-values.js'
import { discrepancyText } from '../../../src/coverage/discrepancies/discrepancy-text.js'
import {
  acme,
  birch,
  flat,
  numbered,
  p60,
  rentStatement,
  reportOn,
  requirementIn,
  uk,
} from '../../kit/reports.js'

const on = ({ documents = [], ...fields }) =>
  reportOn({ confirmed_by: 'client', ...fields, documents: numbered(documents) })
const texts = (report) => report.discrepancies.map((each) => discrepancyText(uk, each))
const figures = (report) =>
  report.discrepancies.map(({ cause, stated, compared }) => [cause, stated, compared])

const job = (amount, paid, fields = {}) =>
  on({
    sources: [acme],
    income: [{ type: 'Employment', amount, ...fields }],
    documents: [p60({ values: { SA102_b1: paid } })],
  })
const rent = (start, end, amount, fields = {}) =>
  rentStatement(start, end, { values: { SA105_b20: amount }, ...fields })
const let_ = (amount, documents, source = {}, fields = {}) =>
  on({
    sources: [{ ...flat, ...source }],
    income: [{ type: 'UKPropertyRent', amount }],
    documents,
    ...fields,
  })
const YEAR = ['2024-04-06', '2025-04-05']
const business = { id: 'shop', type: 'Business', name: 'Sample Shop' }
const checked = { tax_year: '2024-25', verified_by: 'a reviewer' }

describe('papers against stated amounts', () => {
  it('says both figures and where each came from, and leaves the paper verified', () => {
    const report = job(78_000, 7_800, { stated_by: 'client' })
    expect(texts(report)).toEqual([
      'The pay from Sample Employer: the client says £78,000.00, but the papers show £7,800.00 (P60).',
    ])
    expect([report.status, report.openQuestions, report.readiness.waitingOn]).toEqual([
      'partial',
      [],
      ['staff'],
    ])
    expect(requirementIn(report, 'SA102/P60@acme').status).toBe('present_verified')
    expect(boxValues(report).map(({ status, amount }) => [status, amount])).toEqual([['disputed', 7_800]])
  })

  it.each([
    [1_000, 1_050, true],
    [1_000, 1_050.01, false],
    [100_000, 99_000, true],
    [100_000, 98_999.99, false],
  ])('takes %d against %d to agree: %s', (stated, paid, agrees) => {
    expect(job(stated, paid).readiness.ready).toBe(agrees)
  })

  it('waits for the whole year before it calls a shortfall, but not an excess', () => {
    expect(figures(let_(12_000, [rent('2024-04-06', '2024-09-30', 6_000)]))).toEqual([])
    expect(figures(let_(5_000, [rent('2024-04-06', '2024-09-30', 6_000)]))).toEqual([
      ['amount_differs', 5_000, 6_000],
    ])
  })

  it('calls no shortfall while some statements have no figure', () => {
    const documents = [rent('2024-04-06', '2024-09-30', 6_000), rentStatement('2024-10-01', '2025-04-05')]
    expect(let_(12_000, documents).readiness.ready).toBe(true)
  })

  it('counts only verified figures', () => {
    expect(figures(let_(5_000, [rent(...YEAR, 12_000, { problem: 'unsure' })]))).toEqual([])
  })

  it("applies the client's share, and takes a joint flat with none stated as half or whole", () => {
    const documents = [rent(...YEAR, 12_000)]
    expect(texts(let_(6_000, documents, { share: 0.25 }))[0]).toContain(
      "the client's share of the £12,000.00 on the papers is £3,000.00",
    )
    const joint = { facts: { property_joint_ownership: true } }
    expect(
      [6_000, 12_000, 9_000].map((amount) => let_(amount, documents, joint).discrepancies.length),
    ).toEqual([0, 0, 1])
  })

  it('compares one statement for two flats with their sum', () => {
    const both = (amount) =>
      on({
        sources: [flat, { ...flat, id: 'other' }],
        income: ['flat', 'other'].map((source) => ({ type: 'UKPropertyRent', source, amount: 9_000 })),
        documents: [rent(...YEAR, amount, { sources: ['flat', 'other'] })],
      })
    expect([both(18_000).readiness.ready, both(25_000).readiness.ready]).toEqual([true, false])
  })

  it('sees a paper that is uncalled for only because the stated amount is too low', () => {
    const report = on({
      sources: [business],
      income: [{ type: 'SelfEmployment', amount: 750 }],
      documents: [{ kind: 'SalesRecords', ...checked, values: { SA103S_b9: 72_000 } }],
    })
    expect(figures(report)).toEqual([['amount_differs', 750, 72_000]])
  })

  it('accepts CIS statements and a sales book that each tell all, or that add up', () => {
    const takings = (sales, cis) =>
      on({
        sources: [{ ...business, facts: { cis_subcontractor: true } }],
        income: [{ type: 'SelfEmployment', amount: 42_000 }],
        documents: [
          { kind: 'SalesRecords', ...checked, values: { SA103S_b9: sales, SA103F_b15: sales } },
          { kind: 'CISStatements', ...checked, values: { SA103S_b9: cis } },
        ],
      }).discrepancies.length
    expect([takings(42_000, 42_000), takings(12_000, 30_000), takings(42_000, 3_500)]).toEqual([0, 0, 1])
  })

  it("adds an agent's repairs to the client's own receipts", () => {
    const repairs = (receipt) =>
      let_(
        12_000,
        [
          rentStatement(...YEAR, { values: { SA105_b20: 12_000, SA105_b25: 300 } }),
          { kind: 'ExpenseReceipts', source: 'flat', ...checked, values: receipt && { SA105_b25: receipt } },
        ],
        {},
        { expenses: [{ category: 'Repairs', amount: 1_000 }] },
      )
    expect([700, undefined, 100].map((receipt) => figures(repairs(receipt)))).toEqual([
      [],
      [],
      [['amount_differs', 1_000, 400]],
    ])
  })
})

describe('an amount that nobody stated', () => {
  const sales = (fields) =>
    on({
      sources: [business],
      documents: [{ kind: 'SalesRecords', ...checked, values: { SA103S_b9: 120_000 }, ...fields }],
    })

  it("is supplied by the year's papers, which then decide the schedule", () => {
    const report = sales({})
    expect(report.schedules.map(({ schedule }) => schedule.id)).toContain('SA103F')
    expect([report.openQuestions, report.caseFile.income]).toEqual([[], []])
    expect(report.assumptions()).toContainEqual(
      expect.objectContaining({ cause: 'amount_from_papers', amount: 120_000 }),
    )
  })

  it.each([
    ['part of a year', { period_start: '2024-04-06', period_end: '2024-09-30' }],
    ['one dated invoice', { date: '2024-09-30' }],
    ['a CIS statement', { kind: 'CISStatements' }],
  ])('is still asked for, given %s', (_, fields) => {
    expect(sales(fields).openQuestions.map(({ cause }) => cause)).toContain('amount_unknown')
  })

  it('is never supplied by vouchers, so the client is asked for the total', () => {
    const documents = [{ kind: 'DividendVouchers', ...checked, values: { SA100_TR3_b4: 900 } }]
    const report = on({ income: [{ type: 'UKDividends' }], documents })
    expect(report.suppliedAmounts).toEqual([])
    expect(report.readiness.tasks.map(({ id }) => id)).toEqual([
      'answer_question:income:UKDividends@implied:Account',
    ])
  })
})

describe("a client's amount against last year's", () => {
  const fell = { previous_amount: 72_000, stated_by: 'client' }
  const takings = (fields) =>
    on({ sources: [business], income: [{ type: 'SelfEmployment', amount: 750, ...fields }] })

  it('waits for staff when it is under half', () => {
    expect(texts(takings(fell))).toEqual([
      'The takings before expenses for Sample Shop: the client says £750.00, but last year it was £72,000.00.',
    ])
    expect(figures(takings({ ...fell, amount: 36_000 }))).toEqual([])
  })

  it("is not doubted when it is staff's, or a verified paper bears it out", () => {
    expect(figures(takings({ previous_amount: 72_000 }))).toEqual([])
    expect(job(9_000, 9_000, fell).readiness.ready).toBe(true)
  })
})

describe('a paper that reveals a source', () => {
  const from = (issuer, sources, fields = {}) =>
    on({ sources, documents: [p60({ issuer, source: null, ...fields })] })
  const met = (report) =>
    report.requirements.filter(({ status }) => status === 'present_verified').map(({ id }) => id)

  it('counts for no listed job, even one that it was filed under', () => {
    const report = from('Birch Works', [acme], { source: 'acme' })
    expect(met(report)).toEqual([])
    expect(texts(report)).toEqual([
      'There is a paper from Birch Works (P60), which matches no job on file. Is there another job?',
    ])
    expect(report.discrepancies[0].id).not.toMatch(/birch/i)
  })

  it('goes to the job that it names, however the name is spelt', () => {
    expect(met(from('SECOND EMPLOYER LIMITED', [acme, birch]))).toEqual(['SA102/P60@birch'])
    expect(met(from('Second Employer', [acme, birch], { source: 'acme' }))).toEqual(['SA102/P60@birch'])
  })

  it('is placed as usual where a job has no name, and ignored when it is for another year', () => {
    expect(met(from('Birch Works', [{ id: 'job', type: 'Employment' }]))).toEqual(['SA102/P60@job'])
    expect(figures(from('Birch Works', [acme], { tax_year: '2023-24' }))).toEqual([])
  })

  it("is never an agent's statement", () => {
    expect(let_(12_000, [rent(...YEAR, 12_000, { issuer: 'Sample Lettings' })]).readiness.ready).toBe(true)
  })

  it('may be a paper that nothing calls for, once the year is confirmed', () => {
    const withP11d = (fields) => on({ sources: [acme], documents: [p60(), p60({ kind: 'P11D' })], ...fields })
    expect(withP11d({}).discrepancies.map(({ id }) => id)).toEqual([
      expect.stringMatching(/^paper:\w+:P11D@acme$/),
    ])
    expect(withP11d({ confirmed_by: null }).discrepancies).toEqual([])
  })
})

describe('an accepted paper that nothing calls for', () => {
  it('does not cover the next of its kind', () => {
    const contract = (date) => ({ kind: 'SaleContract', date, verified_by: 'a reviewer' })
    const withPapers = (papers, settlements?) =>
      on({ sources: [acme], documents: [p60(), ...papers], settlements })
    const [{ id }] = withPapers([contract('2024-06-01')]).discrepancies
    const accepted = [{ discrepancy: id, outcome: 'accepted', reason: 'Their only home' }]
    expect(withPapers([contract('2024-06-01')], accepted).readiness.ready).toBe(true)
    expect(
      withPapers([contract('2024-06-01'), contract('2025-01-10')], accepted).readiness.waitingOn,
    ).toEqual(['staff'])
  })
})
