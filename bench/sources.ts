import type { CaseFile, Document } from '../src/coverage/case-file/format.js'
import { addDays } from '../src/values/day.js'
import type { Period } from '../src/values/period.js'
import type { SeededRandom } from './random.js'

export const TAX_YEAR = '2024-25'

/** A case file whose papers have yet to be numbered and scanned. */
export type Draft = Omit<CaseFile, 'documents' | 'waivers'> & { documents: Omit<Document, 'doc_id'>[] }

type AddSource = (file: Draft, source: string, random: SeededRandom) => void

/** April to March, in runs of this many months. */
function statementPeriods(months: number): Period[] {
  const firstOf = (month: number) => new Date(Date.UTC(2024, 3 + month)).toISOString().slice(0, 10)
  return Array.from({ length: 12 / months }, (_, at) => ({
    start: firstOf(at * months),
    end: addDays(firstOf((at + 1) * months), -1),
  }))
}

export const STATEMENT_MONTHS = statementPeriods(1)
const STATEMENT_RUNS = [STATEMENT_MONTHS, STATEMENT_MONTHS, statementPeriods(3)]

function addStatements(file: Draft, paper: Omit<Document, 'doc_id'>, random: SeededRandom): void {
  for (const { start, end } of random.pick(STATEMENT_RUNS)) {
    file.documents.push({ ...paper, period_start: start, period_end: end })
  }
}

function addCosts(file: Draft, source: string, category: string, random: SeededRandom): void {
  file.expenses.push({ category, source, amount: random.between(100, 4_000) })
  for (let left = random.between(1, 5); left > 0; left--) {
    file.documents.push({ kind: 'ExpenseReceipts', source, date: random.pick(STATEMENT_MONTHS).end })
  }
}

const job: AddSource = (file, source, random) => {
  const [pay, left, hasBenefits] = [random.between(12_000, 120_000), random.chance(0.2), random.chance(0.25)]
  file.sources.push({
    id: source,
    type: 'Employment',
    name: `Sample Employer ${source} Ltd`,
    ...(left && { end: '2024-09-30' }),
    ...(hasBenefits && { facts: { BenefitInKind: true } }),
  })
  file.income.push({ type: 'Employment', source, amount: pay })
  const form = {
    source,
    ...(left ? { kind: 'P45', date: '2024-10-04' } : { kind: 'P60', date: '2025-05-02' }),
  }
  file.documents.push({ ...form, values: { SA102_b1: pay, SA102_b2: Math.round(pay / 5) } })
  if (random.chance(0.03)) file.documents.push({ ...form, values: { SA102_b1: pay + 500 } })
  if (hasBenefits)
    file.documents.push({ kind: 'P11D', source, date: '2025-06-30', values: { SA102_b11: 640 } })
}

export const letting: AddSource = (file, source, random) => {
  const [rent, isJoint] = [random.between(500, 2_500), random.chance(0.2)]
  file.sources.push({
    id: source,
    type: 'PropertyAsset',
    name: `Flat ${source}, Sample Quay`,
    ...(isJoint && { facts: { property_joint_ownership: true } }),
  })
  file.income.push({ type: 'UKPropertyRent', source, amount: rent * 12 })
  addStatements(file, { kind: 'LettingAgentStatements', source, values: { SA105_b20: rent } }, random)
  if (isJoint) file.documents.push({ kind: 'OwnershipShareProof', source, date: '2016-06-17' })
  if (random.chance(0.6)) addCosts(file, source, 'Repairs', random)
  if (random.chance(0.6)) {
    file.expenses.push({ category: 'FinanceCosts', source, amount: rent * 4 })
    const year = { period_start: '2024-04-06', period_end: '2025-04-05' }
    file.documents.push({ kind: 'MortgageInterestCertificate', source, ...year })
  }
}

const trade: AddSource = (file, source, random) => {
  file.sources.push({ id: source, type: 'Business', name: `Sample Trade ${source}` })
  file.income.push({ type: 'SelfEmployment', source, amount: random.between(500, 110_000) })
  file.documents.push({ kind: 'SalesRecords', source, tax_year: TAX_YEAR })
  addStatements(file, { kind: 'BankStatements', source }, random)
  addCosts(file, source, 'Other', random)
}

/** A source with one line of income, and a paper of each of these kinds. */
function simple(type: string, income: string, most: number, ...kinds: string[]): AddSource {
  return (file, source, random) => {
    file.sources.push({ id: source, type, name: `Sample ${type} ${source}` })
    file.income.push({ type: income, source, amount: random.between(most / 20, most) })
    for (const kind of kinds) file.documents.push({ kind, source, tax_year: TAX_YEAR })
  }
}

/** Each is as likely as its weight. The weights are a guess at a practice's clients, not HMRC's figures. */
const MIX = (
  [
    [13, job],
    [9, letting],
    [6, trade],
    [4, simple('Account', 'UKInterest', 3_000, 'InterestCertificate')],
    [3, simple('Account', 'UKDividends', 20_000, 'DividendVouchers', 'DividendVouchers')],
    [2, simple('Pension', 'Pension', 40_000, 'PensionP60')],
    [1, simple('Partnership', 'PartnershipShare', 80_000, 'PartnershipStatement')],
    [1, simple('Account', 'ForeignDividends', 5_000, 'ForeignIncomeStatements')],
    [1, simple('Disposal', 'DisposalProceeds', 200_000, 'SaleContract', 'PurchaseRecords')],
  ] as const
).flatMap(([weight, add]) => Array<AddSource>(weight).fill(add))

/** Adds a source with its income, its expenses and all the papers that it calls for. */
export const anySource: AddSource = (file, source, random) => random.pick(MIX)(file, source, random)
