import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { GatewayError } from '../../../src/errors.js'
import { Interview, NOT_SURE, nextUk } from '../../kit/questionnaire.js'
import { reportOn, uk } from '../../kit/reports.js'
import { fillIn } from '../../kit/truthful-client.js'

const SOURCES = [
  ['Employment', 'Employment'],
  ['Employment', 'Employment'],
  ['Business', 'SelfEmployment'],
  ['Partnership', 'PartnershipShare'],
  ['PropertyAsset', 'UKPropertyRent'],
  ['PropertyAsset', 'ForeignPropertyRent'],
  ['Account'],
  ['Account'],
  ['Pension', 'Pension'],
  ['Pension', 'ForeignPension'],
  ['Trust', 'TrustIncome'],
  ['Disposal', 'DisposalProceeds', 'CapitalGain'],
]

/** A year in which every fact, sort of income and expense, and date that the policy declares can turn up. */
function years(policy) {
  const some = (values) => fc.shuffledSubarray(values, { maxLength: Math.min(3, values.length) })
  const amount = fc.constantFrom(0, 400, 2500, 6000, 30_000, 120_000)
  const factsOf = (type) =>
    some(
      [...policy.facts.values()]
        .filter((fact) => fact.default === false && (type ? fact.of.includes(type) : fact.of.length === 0))
        // A fact that implies a source makes one that has no name to match by.
        .filter((fact) => !fact.implies_source),
    ).map((facts) => Object.fromEntries(facts.map(({ id }) => [id, true])))
  const typesOf = (type) =>
    [...policy.incomeTypes.values()].filter((each) => each.source_type === type).map(({ id }) => id)
  const day = (monthDay) =>
    fc.option(fc.constant(`${policy.taxYear.slice(0, 4)}-${monthDay}`), { freq: 2, nil: undefined })

  const source = ([type, ...types], at) => {
    const [id, isDated] = [`s${at}`, ['Employment', 'Business', 'PropertyAsset'].includes(type)]
    const categories = ['Business', 'PropertyAsset'].includes(type)
      ? [...policy.expenseCategories.keys()]
      : []
    return fc
      .record({
        facts: factsOf(type),
        types: types.length > 0 ? fc.constant(types) : some(typesOf(type)).filter(({ length }) => length > 0),
        amounts: fc.tuple(amount, amount, amount),
        costs: some(categories),
        start: day('07-01'),
        end: day('11-30'),
      })
      .map(({ facts, types, amounts, costs, start, end }) => ({
        source: { id, type, name: `Sample ${at}`, facts, ...(isDated && { start, end }) },
        income: types.map((each, nth) => ({ type: each, source: id, amount: amounts[nth] })),
        expenses: costs.map((category) => ({ category, source: id, amount: 900 })),
      }))
  }
  const sources = some(SOURCES.map(source)).chain((chosen) => fc.tuple(...chosen))
  return fc
    .tuple(factsOf(), sources, some(typesOf(undefined)), amount)
    .map(([facts, parts, types, each]) => ({
      facts,
      sources: parts.map((part) => part.source),
      income: [...parts.flatMap((part) => part.income), ...types.map((type) => ({ type, amount: each }))],
      expenses: parts.flatMap((part) => part.expenses),
    }))
}

function papersOf({ requirements }) {
  return requirements
    .filter(({ item }) => item.role !== 'OPTIONAL')
    .map(
      ({ item, source, span }) => `${item.scheduleId}/${item.id} ${source?.name} ${span.start} ${span.end}`,
    )
    .sort()
}

/** The simulation in the resilience tier tries many more clients, so these runs are few. */
const RUNS = { numRuns: 12, seed: 2025 }

describe('a client who answers truthfully is asked for just the papers of their true year', () => {
  function check(start, fields) {
    const truth = reportOn(fields, start.policy)
    const client = new Interview(
      fillIn(start.policy, start.file, truth.caseFile).file,
      start.policy,
    ).confirm()
    expect(papersOf(client.report)).toEqual(papersOf(truth))
    expect(client.tasks('finish_questions', 'answer_question', 'follow_up')).toEqual([])
  }

  it.each([uk, nextUk])(
    'from a name alone, in $taxYear',
    (policy) => {
      fc.assert(
        fc.property(years(policy), (truth) => check(Interview.of({}, policy), truth)),
        RUNS,
      )
    },
    60_000,
  )

  it("from last year's file, however the year has changed", () => {
    const property = fc.property(years(uk), years(nextUk), (lastYear, truth) => {
      // A source that goes on from last year did not begin in this one.
      const goesOn = ({ id, type }) =>
        type !== 'Disposal' && lastYear.sources.some((old) => old.id === id && !old.end)
      const sources = truth.sources.map((source) =>
        goesOn(source) ? { ...source, start: undefined } : source,
      )
      check(Interview.after(lastYear), { ...truth, sources })
    })
    fc.assert(property, RUNS)
  }, 60_000)
})

it('any run of replies, right or wrong, leaves a case file that evaluates and has a way on', () => {
  const values = [true, true, false, NOT_SURE, 50, 5000, '2025-06-30', '2025-12-01', 'Sample']
  const steps = fc.array(
    fc.tuple(fc.nat(9), fc.nat(), fc.constantFrom(...values), fc.constantFrom('client', 'staff')),
    {
      minLength: 25,
      maxLength: 40,
    },
  )
  const property = fc.property(years(uk), steps, (lastYear, run) => {
    const client = Interview.after(lastYear)
    for (const [kind, nth, value, by] of run) {
      const pick = (list) => list[nth % list.length]
      const sourceId = pick(client.file.sources)?.id ?? 'none'
      try {
        if (kind === 0) client.add(pick([...nextUk.incomeTypes.keys()]), `Added ${nth % 3}`, {}, by)
        else if (kind === 1) client.reply({ kind: 'remove_source', sourceId }, by)
        else if (kind === 2 && value === false) client.reply({ kind: 'no_income' }, by)
        else if (kind === 2) client.reply({ kind: 'end_source', sourceId, end: '2025-09-30' }, by)
        else client.answer({ [pick(client.ids)]: value }, by)
      } catch (error) {
        // A refusal is in the client's words, and never the case file's complaint about what a reply made.
        if (!(error instanceof GatewayError) || error.message.includes('is not valid')) throw error
      }
      expect(new Set(client.ids).size).toBe(client.ids.length)
    }
    for (let next = client.view.next; next; next = client.view.next) client.answer({ [next.id]: NOT_SURE })
    expect(evaluate(nextUk, parseCaseFile(client.confirm().file)).caseFile.confirmed_by).toBe('client')
  })
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 })
}, 60_000)
