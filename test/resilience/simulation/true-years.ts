import type { SeededRandom } from '../../../bench/random.js'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { addDays } from '../../../src/values/day.js'

/** For each sort of income: the odds of a first source, and amounts on both sides of the policy's thresholds. */
const SORTS = [
  { type: 'Employment', odds: 0.7, amounts: [0, 9_000, 42_000, 85_000] },
  { type: 'SelfEmployment', odds: 0.3, amounts: [400, 750, 18_000, 72_000, 120_000] },
  { type: 'UKPropertyRent', odds: 0.3, amounts: [600, 3_000, 7_000, 14_000] },
  { type: 'PartnershipShare', odds: 0.06, amounts: [-2_000, 30_000] },
  { type: 'UKInterest', odds: 0.3, amounts: [80, 2_400] },
  { type: 'UKDividends', odds: 0.2, amounts: [300, 12_000] },
  { type: 'Pension', odds: 0.15, amounts: [6_000, 40_000] },
  { type: 'ForeignInterest', odds: 0.04, amounts: [150, 3_000] },
  { type: 'ForeignDividends', odds: 0.05, amounts: [200, 900] },
  { type: 'ForeignPension', odds: 0.03, amounts: [5_000] },
  { type: 'ForeignPropertyRent', odds: 0.04, amounts: [700, 9_000] },
  { type: 'TrustIncome', odds: 0.04, amounts: [2_500] },
  { type: 'LifePolicyGain', odds: 0.03, amounts: [8_000] },
  { type: 'DisposalProceeds', odds: 0.15, amounts: [2_000, 30_000, 60_000, 300_000] },
]
const WITH_DATES = ['Employment', 'Business', 'PropertyAsset']
const FACT_ODDS = { ofTaxpayer: 0.03, ofSource: 0.1 }

/**
 * Invents everything that happened to one client in a year. Any yes/no fact of the policy may be true, so a fact
 * that is added to the policy is simulated too. Given `before`, most of that year's sources go on.
 */
export function trueYear(policy, random: SeededRandom, before?) {
  const { year } = policy
  const file = { sources: [], income: [], expenses: [] }
  const factsOf = (type?: string, earlier = {}) =>
    Object.fromEntries(
      [...policy.facts.values()]
        .filter((fact) => fact.default === false && (type ? fact.of.includes(type) : fact.of.length === 0))
        .filter(({ id }) =>
          random.chance(earlier[id] ? 0.7 : type ? FACT_ODDS.ofSource : FACT_ODDS.ofTaxpayer),
        )
        .map(({ id }) => [id, true]),
    )

  function add(sort, earlier?) {
    const type = policy.incomeTypes.get(sort.type).source_type
    const id = earlier?.id ?? `${policy.taxYear}-${file.sources.length}`
    const hasDates = WITH_DATES.includes(type)
    const start =
      hasDates && !earlier && random.chance(0.2) ? addDays(year.start, random.between(20, 150)) : undefined
    const end = hasDates && random.chance(0.15) ? addDays(year.start, random.between(200, 340)) : undefined
    const facts = factsOf(type, earlier?.facts)
    const share = facts.property_joint_ownership ? random.pick([0.25, 0.5]) : undefined
    file.sources.push({
      id,
      type,
      name: earlier?.name ?? `Sample ${random.hex(8)}`,
      start,
      end,
      continuing: !end,
      facts,
      share,
    })

    const amount = random.pick(sort.amounts)
    file.income.push({ type: sort.type, source: id, amount })
    if (type === 'Disposal')
      file.income.push({ type: 'CapitalGain', source: id, amount: amount * random.pick([-0.1, 0.05, 0.3]) })
    for (const category of type === 'Business' || type === 'PropertyAsset'
      ? policy.expenseCategories.keys()
      : []) {
      if (random.chance(0.25))
        file.expenses.push({ category, source: id, amount: random.between(2, 40) * 100 })
    }
  }

  for (const source of before?.sources ?? []) {
    const sort = SORTS.find(({ type }) =>
      before.income.some((line) => line.source === source.id && line.type === type),
    )
    const isOneOff = policy.incomeTypes.get(sort.type).one_off
    if (!isOneOff && !source.end && random.chance(0.85)) add(sort, source)
  }
  for (const sort of SORTS) {
    for (let odds = before ? sort.odds / 4 : sort.odds; random.chance(odds); odds /= 3) add(sort)
  }
  for (const [type, odds, amount] of [
    ['StatePension', 0.15, 11_500],
    ['MiscellaneousIncome', 0.04, 2_500],
  ] as const) {
    if (random.chance(before?.income.some((line) => line.type === type) ? 0.9 : odds))
      file.income.push({ type, amount })
  }
  const facts = factsOf(undefined, before?.facts)
  return parseCaseFile({
    taxpayer_id: 'T-SIM',
    tax_year: policy.taxYear,
    name: 'Sample Client',
    facts,
    ...file,
  })
}
