import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { withBlanksFilled } from '../../../src/coverage/casework/fill-blanks.js'
import { nextYearOf } from '../../../src/coverage/casework/next-year.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { acme, birch, flat, numbered, p60, reportOn, shipped } from '../../kit/reports.js'

const next = shipped.policyFor('default', '2025-26')
const rolled = (fields: object) => nextYearOf(reportOn(fields).caseFile, next)

describe("next year's case file", () => {
  it('keeps the person and the sorts of income and expense, with last year’s amounts beside them', () => {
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

  it('keeps contact details, shares and accounts, and never the confirmation or whose word an amount was', () => {
    const contact = { email: 'sample@example.com', phone: '01632 960000', salutation: 'Sam' }
    const file = rolled({
      ...contact,
      confirmed_by: 'client',
      confirmed_on: '2025-06-01',
      sources: [{ ...flat, share: 0.5 }],
      expenses: ['A', 'B'].map((account) => ({
        category: 'FinanceCosts',
        account,
        amount: 9,
        stated_by: 'client',
      })),
    })
    expect(file).toMatchObject({ ...contact, sources: [{ share: 0.5 }] })
    expect([file.confirmed_by, file.confirmed_on, file.answers]).toEqual([undefined, undefined, undefined])
    expect(file.expenses).toEqual(
      ['A', 'B'].map((account) => ({ category: 'FinanceCosts', account, previous_amount: 9 })),
    )
  })

  it("takes last year's amount from the papers where nobody stated one", () => {
    const documents = numbered([p60({ values: { SA102_b1: 31_000 } })])
    expect(rolled({ sources: [acme], documents }).income).toMatchObject([{ previous_amount: 31_000 }])
  })

  it('keeps a verified deed, still verified, and not one that was unchecked or whose flat was sold', () => {
    const joint = (source: object) => ({ ...source, facts: { property_joint_ownership: true } })
    const deed = (source: string, more: object) => ({
      kind: 'OwnershipShareProof',
      source,
      tax_year: '2024-25',
      ...more,
    })
    const file = rolled({
      sources: [flat, { ...flat, id: 'house' }, { ...flat, id: 'sold', end: '2025-01-01' }].map(joint),
      documents: numbered([
        deed('flat', { verified_by: 'x' }),
        deed('house', {}),
        deed('sold', { verified_by: 'x' }),
      ]),
    })
    const deeds = evaluate(next, parseCaseFile(file)).requirements.filter(
      ({ item }) => item.id === 'OwnershipShareProof',
    )
    expect(deeds.map(({ status }) => status)).toEqual(['present_verified', 'missing'])
    expect(file.documents).toHaveLength(1)
  })

  it('does not take a policy that paid out once for an account that pays interest', () => {
    const file = rolled({
      sources: [{ id: 'bond', type: 'Account' }],
      income: [{ type: 'LifePolicyGain', source: 'bond' }],
    })
    expect(evaluate(next, file).requirements).toEqual([])
  })
})

describe('rolling into a year that has a case file', () => {
  const lastYear = {
    name: 'Old Name',
    email: 'sample@example.com',
    sources: [acme, flat],
    income: [
      { type: 'Employment', source: 'acme', amount: 900 },
      { type: 'UKPropertyRent', source: 'flat', amount: 5000 },
    ],
  }
  const filled = (current: object, old: object = lastYear) =>
    parseCaseFile(withBlanksFilled(next, reportOn(current, next).caseFile, rolled(old)))

  it('fills only the blanks, knowing a source by its name', () => {
    const file = filled({
      name: 'New Name',
      sources: [{ id: 'job', type: 'Employment', name: 'SAMPLE EMPLOYER LIMITED' }],
      income: [{ type: 'Employment', amount: 1000 }],
    })
    expect(file).toMatchObject({
      name: 'New Name',
      email: lastYear.email,
      sources: [{ id: 'job' }, { id: 'flat' }],
    })
    expect(file.income).toEqual([
      { type: 'Employment', amount: 1000, previous_amount: 900 },
      { type: 'UKPropertyRent', source: 'flat', previous_amount: 5000 },
    ])
    expect(file.last_year?.needs).toContain('P60@job')
  })

  it("keeps this year's job apart from last year's, even under the same made-up id", () => {
    const job = (name: string) => ({
      sources: [{ id: 'Employment', type: 'Employment', name }],
      income: [{ type: 'Employment', amount: 5 }],
    })
    const file = filled(job('Birch Works'), job('Acme Ltd'))
    expect(file.sources.map(({ name }) => name)).toEqual(['Birch Works', 'Acme Ltd'])
    expect(evaluate(next, file).requirements.filter(({ item }) => item.id === 'P60')).toHaveLength(2)
    expect(file.income).toMatchObject([
      { source: 'Employment', amount: 5 },
      { source: 'Employment-2', previous_amount: 5 },
    ])
  })

  it('does so once, so that what was removed does not come back', () => {
    const emptied = { ...filled({}), sources: [], income: [] }
    expect(withBlanksFilled(next, emptied, rolled(lastYear))).toEqual(emptied)
  })
})
