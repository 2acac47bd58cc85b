import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { withOpenAnswer } from '../../../src/coverage/questionnaire/open-answer.js'
import type { FactValue } from '../../../src/policy/conditions/value.js'
import { itemOverlay, policyWith } from '../../kit/policy-folder.js'
import { acme, birch, flat, reportOn, uk } from '../../kit/reports.js'

const job = { sources: [acme], income: [{ type: 'Employment', source: 'acme', amount: 900 }] }
const shop = { id: 'shop', type: 'Business' }
const sales = (amount?: number) => ({ type: 'SelfEmployment', amount })
const SALES = 'income:SelfEmployment@shop'

/** The case file after the answer, which must have closed the question. */
function answered(fields: object, id: string, answer: FactValue, policy = uk) {
  const { caseFile, openQuestions } = reportOn(fields, policy)
  const question = openQuestions.find((each) => each.id === id)
  if (!question) throw new Error(`No ${id} among ${openQuestions.map((each) => each.id)}`)
  const after = parseCaseFile(withOpenAnswer(policy, caseFile, question.id, answer, 'staff'))
  expect(evaluate(policy, after).openQuestions.map((each) => each.id)).not.toContain(id)
  return after
}

describe('an answer about an amount', () => {
  it('adds the usual income of a source that had none', () => {
    expect(answered({ sources: [shop] }, SALES, 5000).income).toEqual([{ ...sales(5000), source: 'shop' }])
  })

  it("is the year's total, so the unknown lines take what the known ones leave", () => {
    const fields = { sources: [shop], income: [sales(100.1), sales(), sales()] }
    expect(answered(fields, SALES, 5000.3).income).toEqual([sales(100.1), sales(4900.2)])
    expect(() => answered(fields, SALES, 50)).toThrow('less than the part of it that we already have')
    expect(() => answered(fields, SALES, 'lots')).toThrow('Please give an amount in pounds')
  })

  it("leaves another source's lines alone", () => {
    const income = ['shop', 'stall'].map((source) => ({ ...sales(), source }))
    const after = answered({ sources: [shop, { ...shop, id: 'stall' }], income }, SALES, 5000)
    expect(after.income).toEqual([{ ...income[0], amount: 5000 }, income[1]])
  })
})

describe('an answer about a fact or an end', () => {
  const asking = (of: string) =>
    policyWith(
      `facts: [{ id: abroad, of: [${of}], label: is abroad, question: Abroad? }]\n${itemOverlay('id: P11D, condition: abroad')}`,
    )

  it('is stated of the taxpayer or the source, and must be of its type', async () => {
    expect(answered(job, 'fact:abroad', false, await asking('')).facts).toEqual({
      abroad: false,
    })
    const policy = await asking('Employment')
    const answer = (value: FactValue) =>
      answered({ ...job, sources: [acme, birch] }, 'fact:abroad@acme', value, policy)
    expect(answer(true).sources).toEqual([{ ...acme, facts: { abroad: true } }, birch])
    expect(() => answer('yes')).toThrow('We cannot take "yes" as the answer. Please answer yes or no')
  })

  it('makes an implied source real, with its income, papers and waivers', async () => {
    const implied = 'implied:Employment'
    const fields = {
      sources: [acme, { ...birch, id: 'Employment' }],
      income: [{ type: 'Employment', amount: 900 }],
      documents: [{ doc_id: 'D', kind: 'P60', sources: [implied, 'acme'] }],
      waivers: [{ evidence: 'P60', source: implied }],
    }
    const source = 'Employment-2'
    expect(answered(fields, `fact:abroad@${implied}`, true, await asking('Employment'))).toMatchObject({
      sources: [{}, {}, { id: source, facts: { abroad: true } }],
      income: [{ source }],
      documents: [{ sources: [source, 'acme'] }],
      waivers: [{ source }],
    })
  })

  it('gives a source its last day, or says that it goes on', async () => {
    const policy = await policyWith(itemOverlay('id: P11D, condition: ended_in_year'))
    const answer = (value: FactValue) => answered(job, 'end@acme', value, policy).sources
    expect(answer('2024-09-30')).toEqual([{ ...acme, end: '2024-09-30' }])
    expect(answer(false)).toEqual([{ ...acme, continuing: true }])
    expect(() => answer('2024-09-31')).toThrow('Please give a real date')
  })
})

describe('an answer about a name', () => {
  it.each([
    [{ sources: [{ id: 'a', type: 'Job' }] }, 'sources.type:Job', 'Employment'],
    [{ income: [{ type: 'Wages' }] }, 'income.type:Wages', 'Employment'],
    [{ expenses: [{ category: 'Loan' }] }, 'expenses.category:Loan', 'FinanceCosts'],
    [{ facts: { abroad: true } }, 'facts:abroad', 'non_resident'],
    [{ sources: [{ ...acme, facts: { car: true } }] }, 'facts:car', 'BenefitInKind'],
  ])('mends %j to a name that the policy declares', (fields, id, meant) => {
    expect(JSON.stringify(answered(fields, `name:${id}`, meant))).toContain(`"${meant}"`)
    expect(() => answered(fields, `name:${id}`, 'Nonsense')).toThrow('got "Nonsense"')
  })

  it('gives an empty case file its first income', () => {
    expect(answered({}, 'nothing', 'StatePension').income).toEqual([{ type: 'StatePension' }])
  })

  it('gives an expense to a source that could have it', () => {
    const fields = {
      sources: [flat, { ...flat, id: 'house' }, acme],
      income: ['flat', 'house'].map((source) => ({ type: 'UKPropertyRent', source, amount: 9000 })),
      expenses: [{ category: 'FinanceCosts', amount: 100 }],
    }
    expect(answered(fields, 'owner:FinanceCosts', 'house').expenses).toMatchObject([{ source: 'house' }])
    expect(() => answered(fields, 'owner:FinanceCosts', 'acme')).toThrow('Please pick one of: flat, house.')
  })
})
