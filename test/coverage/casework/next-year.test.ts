import { describe, expect, it } from 'vitest'
import { nextYearOf } from '../../../src/coverage/casework/next-year.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { acme, birch, flat, numbered, p60, reportOn, shipped } from '../../kit/reports.js'

const next = shipped.policyFor('default', '2025-26')
const rolled = (fields: object) => nextYearOf(reportOn(fields).caseFile, next)

describe("next year's case file", () => {
  it('keeps the person and the sorts of income and expense, and no amount, paper or waiver', () => {
    const person = { name: 'Sample', utr: '1123456789', ni_number: 'AB123456C', address: 'Here' }
    const rent = { type: 'UKPropertyRent', source: 'flat' }
    const file = rolled({
      ...person,
      sources: [acme, flat],
      income: [
        { ...rent, id: 'april', amount: 900 },
        { ...rent, amount: 9000 },
        { type: 'StatePension', amount: 1 },
      ],
      expenses: ['FinanceCosts', 'Repairs'].map((category) => ({ category, source: 'flat', amount: 100 })),
      documents: numbered([p60()]),
      waivers: [{ evidence: 'P60' }],
    })

    expect(file).toMatchObject({ ...person, tax_year: '2025-26', documents: [], waivers: [] })
    expect(file.income).toEqual([
      { ...rent, previous_amount: 9900 },
      { type: 'StatePension', previous_amount: 1 },
    ])
    expect(file.expenses).toEqual([{ category: 'FinanceCosts', source: 'flat', previous_amount: 100 }])
    expect(evaluate(next, file).requirements.map(({ id }) => id)).toContain('SA102/P60@acme')
  })

  it('leaves behind sources that ended and sales, with their lines, named or not', () => {
    const file = rolled({
      sources: [
        { ...acme, end: '2025-04-05' },
        { ...birch, end: '2025-04-06' },
        { ...flat, end: '2024-12-31' },
        { id: 'shares', type: 'Disposal' },
      ],
      income: [{ type: 'Employment', source: 'acme' }, { type: 'UKPropertyRent' }, { type: 'CapitalGain' }],
      expenses: [{ category: 'FinanceCosts' }],
    })
    expect(file).toMatchObject({ sources: [{ id: 'birch' }], income: [], expenses: [] })
  })

  it('keeps lasting facts, and not those that are one-off or that the next policy lacks', () => {
    const file = rolled({
      facts: { has_student_loan: true, received_termination_payment: true, undeclared: true },
      sources: [{ ...flat, properties: { rent_a_room: true, beds: 2 } }],
    })
    expect([file.facts, file.sources[0]?.facts]).toEqual([{ has_student_loan: true }, { rent_a_room: true }])
  })
})
