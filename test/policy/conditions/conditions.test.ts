import { describe, expect, test } from 'vitest'
import { compiled, compilerFor, FACTS, scopesOf } from './kit.js'

const { whole, each } = scopesOf({
  facts: { age: 40, region: 'Wales' },
  sources: [
    { type: 'Job', facts: { perks: true }, income: [['Pay', 60]], share: 0.5, ended: true },
    {
      type: 'Job',
      income: [
        ['Pay', 0.1],
        ['Pay', 0.2],
      ],
    },
    { type: 'Flat', income: [['Rent', undefined]], expenses: [['Interest', 30]] },
  ],
})

describe('a condition', () => {
  test.each([
    ["exists(ExpenseItem[category='Interest'])", true],
    ["exists(ExpenseItem[category='Repairs'])", false],
    ['count(Job) = 2 and count(Job[perks]) >= 1', true],
    ["sum(IncomeItem[type = 'Pay', amount < 1]) = 0.3", true],
    ["sum(IncomeItem[type = 'Pay']) - sum(ExpenseItem) + 1 = 31.3", true],
    ["region in ('England', 'Wales') and age != -1", true],
    ['not student', true],
    ['true or false and false', true],
    ['abroad', undefined],
    ['not abroad', undefined],
    ['abroad or age > 18', true],
    ['abroad and age < 18', false],
    ['count(Job[perks]) = 2', undefined],
    ['sum(IncomeItem) > limit', undefined],
    ['sum(IncomeItem[amount > 0]) > 50', true],
  ])('%s is %s for the taxpayer', (text, truth) => {
    expect(compiled(text).test(whole)).toBe(truth)
  })

  test.each([
    ['perks=true', [true, undefined, false]],
    ['ended_in_year', [true, undefined, undefined]],
    ['exists(ExpenseItem)', [false, false, true]],
    ['overall(exists(ExpenseItem))', [true, true, true]],
    ['annualised(sum(IncomeItem)) >= limit', [true, false, undefined]],
    ['well_paid', [false, false, false]],
  ])('%s is decided for each source', (text, truths) => {
    expect(each.map(compiled(text, ['Job', 'Flat']).test)).toEqual(truths)
  })
})

describe('an explanation', () => {
  test('gives only the clause that decided, with its figures', () => {
    const { clauses } = compiled('abroad or age < limit or student').explain(whole)
    expect(clauses).toMatchObject([{ text: 'age < limit', result: true, figures: '40 < 100' }])
  })

  test('looks inside a derived fact', () => {
    expect(compiled('well_paid', ['Job']).explain(each[0]).clauses.at(-1).figures).toBe('60 >= 100')
  })

  test('marks a default as assumed', () => {
    expect(compiled('not student').explain(whole).facts).toMatchObject([{ value: false, assumed: true }])
  })

  test('names the unknowns that could change the result, and no others', () => {
    const unknowns = (text) =>
      compiled(text)
        .explain(whole)
        .unknowns.map((one) => one.fact?.id ?? one.what)
    expect(unknowns('abroad and sum(IncomeItem) > limit')).toEqual(['abroad', 'amount'])
    expect(unknowns('(abroad and student) or exists(Flat[ended_in_year])')).toEqual(['end'])
    expect(unknowns('abroad and student')).toEqual([])
  })
})

describe('misuse', () => {
  test.each([
    ['abraod', { message: 'unknown name "abraod"', offset: 0, suggestion: 'abroad' }],
    ['student && abroad', { message: 'unexpected "&&"', offset: 8, suggestion: 'and' }],
    ['age == 1', { suggestion: '=' }],
    ['student AND abroad', { message: 'expected "and", "or" or the end, got "AND"', suggestion: 'and' }],
    ["region = 'Wales", { message: 'this quote is never closed', offset: 9 }],
    ['(student', { message: 'expected ")", got the end' }],
    ['', { message: 'expected a value, got the end' }],
    ['age > 1.005', { message: 'expected at most 13 digits and 2 decimal places, got "1.005"' }],
    ['age', { message: 'expected true or false, but age is a number' }],
    ["age > 'old'", { message: "expected a number, but 'old' is text" }],
    ['exist(Job)', { message: 'unknown function "exist"', suggestion: 'exists' }],
    ['exists(Jobs)', { message: 'unknown entity "Jobs"', suggestion: 'Job' }],
    ['exists()', { message: 'expected IncomeItem, ExpenseItem or a source type, got ")"' }],
    ["exists(IncomeItem[type = 'Rant'])", { message: 'unknown income type "Rant"', suggestion: 'Rent' }],
    [
      "exists(IncomeItem[category = 'Repairs'])",
      { message: '"category" is an attribute of expenses, and there is none here' },
    ],
    ['sum(Job) > 1', { message: 'sum() takes IncomeItem or ExpenseItem, not Job' }],
    ['perks', { suggestion: 'exists(Job[perks])' }],
    ['annualised(age) > 1', { message: 'annualised() needs a source, and there is none here' }],
    ['constructor', { message: 'unknown name "constructor"' }],
    ['process.exit(1)', { message: 'unexpected "."' }],
  ])('%j fails to compile', (text, fault) => {
    expect(compilerFor().compile(text, [])).toMatchObject([fault])
  })

  test('a huge or deeply nested condition is refused', () => {
    expect(() => compiled(`${'('.repeat(500)}true${')'.repeat(500)}`)).toThrow('nested too deeply')
    expect(() => compiled('true or '.repeat(600))).toThrow('at most 4000 characters')
  })

  test.each([
    ['_ and _', 40, 'more than 5000 parts'],
    ['_ in (true, false)', 40, 'more than 5000 parts'],
    ['not _', 10_000, 'more than 200 levels'],
    ['exists(Job[_])', 5, 'more than 4 of exists'],
  ])('facts that are each "%s" of the last are refused by the %ith', (derive, length, message) => {
    const chain = Array.from({ length }, (_, at) => ({
      ...FACTS[0],
      id: `link${at + 1}`,
      derive: derive.replaceAll('_', at === 0 ? 'true' : `link${at}`),
    }))
    const compiler = compilerFor(chain)
    expect(compiler.derivation('link4')).toHaveProperty('test')
    expect(compiler.derivation(`link${length}`)[0].message).toContain(message)
  })

  test('sources inside sources are explained once, and not once for each', () => {
    const { whole } = scopesOf({ sources: Array(300).fill({ type: 'Job' }) })
    const condition = compiled('exists(Job[exists(Job[exists(Job[exists(Job[perks])])])])')
    expect(condition.explain(whole).unknowns).toHaveLength(300)
  })

  test('every fault is reported at once', () => {
    expect(compilerFor().compile('foo and bar', [])).toHaveLength(2)
  })

  test('a fact that is derived from itself is refused', () => {
    const loop = [
      ['a', 'b'],
      ['b', 'not a'],
    ].map(([id, derive]) => ({ ...FACTS[0], id, derive }))
    expect(compilerFor(loop).derivation('a')).toMatchObject([{ message: '"a" is derived from itself' }])
  })
})
