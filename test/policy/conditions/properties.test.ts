import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseCondition } from '../../../src/policy/conditions/parse.js'
import { printCondition } from '../../../src/policy/conditions/print.js'
import { COMPARATORS } from '../../../src/policy/conditions/syntax.js'
import { compiled, compilerFor, scopesOf } from './kit.js'
import { naive } from './naive.js'

const SEEDED = { seed: 20_240_406, numRuns: 1500 }
const pick = fc.constantFrom
const written = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values))

const filters = (names) =>
  fc
    .subarray([...names, 'amount > 0', 'amount <= 50', 'perks', 'not abroad'], { maxLength: 2 })
    .map((some) => (some.length ? `[${some}]` : ''))
const lines = fc.oneof(
  filters(["type = 'Pay'", "type in ('Rent')"]).map((filter) => `IncomeItem${filter}`),
  filters(["category != 'Repairs'"]).map((filter) => `ExpenseItem${filter}`),
)
const rows = fc.oneof(
  lines,
  pick('Job', 'Flat[ended_in_year]', 'Job[perks or well_paid]', 'Flat[exists(ExpenseItem)]'),
)

const { condition } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3 },
    pick('0', '2', '-50', '100.25', 'limit', 'age'),
    lines.chain((entity) => pick(`sum(${entity})`, `annualised(sum(${entity}))`, `overall(sum(${entity}))`)),
    rows.map((entity) => `count(${entity})`),
    written((a, op, b) => `(${a} ${op} ${b})`, tie('number'), pick('+', '-'), tie('number')),
  ),
  condition: fc.oneof(
    { maxDepth: 4 },
    pick(
      'true',
      'abroad',
      'student',
      'perks',
      'perks = abroad',
      'well_paid',
      'ended_in_year',
      `region in ('Wales', "Bo'ness")`,
    ),
    rows.map((entity) => `exists(${entity})`),
    written((a, op, b) => `${a} ${op} ${b}`, tie('number'), pick(...COMPARATORS), tie('number')),
    tie('condition').map((operand) => `not (${operand})`),
    written((a, op, b) => `(${a}) ${op} (${b})`, tie('condition'), pick('and', 'or', '='), tie('condition')),
  ),
}))

// Quarters of a pound are exact in binary, so the naive sums are too.
const pounds = pick(-50, 0, 0.25, 50, 100, 100.25)
const hideable = (value) => fc.record({ value, hidden: pick(false, false, true) })
const lineList = (...names) => fc.array(fc.tuple(pick(...names), hideable(pounds)), { maxLength: 3 })
const world = fc.record({
  facts: fc.record({
    abroad: hideable(fc.boolean()),
    age: hideable(pounds),
    region: hideable(pick('Wales', 'Kent')),
  }),
  sources: fc.array(
    fc.record({
      type: pick('Job', 'Flat'),
      facts: fc.record({ perks: hideable(fc.boolean()) }),
      income: lineList('Pay', 'Rent'),
      expenses: lineList('Interest', 'Repairs'),
      share: pick(1, 0.5),
      ended: hideable(fc.boolean()),
    }),
    { minLength: 1, maxLength: 3 },
  ),
})

/** The world as it is, or with its hidden values unknown. */
function seen(part, hiding) {
  if (Array.isArray(part)) return part.map((entry) => seen(entry, hiding))
  if (typeof part !== 'object') return part
  if ('hidden' in part) return hiding && part.hidden ? undefined : part.value
  return Object.fromEntries(Object.entries(part).map(([key, entry]) => [key, seen(entry, hiding)]))
}

function results(text, truth, hiding) {
  const data = seen(truth, false)
  const { syntax, test, explain } = compiled(text, ['Job', 'Flat'])
  return scopesOf(seen(truth, hiding)).each.map((env, at) => ({
    fast: test(env),
    slow: naive(syntax, { data, source: data.sources[at] }),
    unknowns: explain(env).unknowns,
  }))
}

test('a condition survives print and parse', () => {
  const shape = (text) =>
    JSON.stringify(parseCondition(text), (key, value) => (key === 'at' ? undefined : value))
  fc.assert(
    fc.property(condition, (text) => {
      expect(shape(printCondition(parseCondition(text)))).toBe(shape(text))
    }),
    SEEDED,
  )
})

test('where everything is known, the compiled condition agrees with a naive one', () => {
  fc.assert(
    fc.property(condition, world, (text, truth) => {
      for (const { fast, slow } of results(text, truth, false)) expect(fast).toBe(slow)
    }),
    SEEDED,
  )
})

test('where values are hidden, it is either right or unknown, and only then has something to ask', () => {
  fc.assert(
    fc.property(condition, world, (text, truth) => {
      for (const { fast, slow, unknowns } of results(text, truth, true)) {
        expect(fast ?? slow).toBe(slow)
        expect(unknowns.length > 0).toBe(fast === undefined)
      }
    }),
    SEEDED,
  )
})

test('damaged text gives a condition or faults that point into it, and never a crash', () => {
  const compiler = compilerFor()
  fc.assert(
    fc.property(
      condition,
      fc.nat(),
      fc.nat(4),
      fc.string({ maxLength: 3, unit: 'binary-ascii' }),
      (text, at, cut, noise) => {
        const damaged = text.slice(0, at % text.length) + noise + text.slice((at % text.length) + cut)
        const result = compiler.compile(damaged, ['Job'])
        if (!Array.isArray(result)) expect(result.text).toBe(damaged)
        else for (const { offset } of result) expect(offset).toBeLessThanOrEqual(damaged.length)
      },
    ),
    SEEDED,
  )
})
