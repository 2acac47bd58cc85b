import type { TaxpayerData } from '../../policy/conditions/environment.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import type { CaseFile } from '../case-file/format.js'
import { invalidCaseFile } from '../case-file/parse.js'
import { type Screened, screen } from '../documents/screening.js'
import { readFacts } from './facts.js'
import { assumeUsualIncome, placeExpenses, placeIncome } from './lines.js'
import { Remarks } from './remarks.js'
import { addShownFacts } from './shown-facts.js'
import { type CaseLine, Sources } from './sources.js'

interface IndexedTaxpayer extends TaxpayerData {
  readonly income: readonly CaseLine[]
  readonly expenses: readonly CaseLine[]
}

/** A case file, indexed once in the terms of one policy. */
export interface CaseIndex {
  readonly taxpayer: IndexedTaxpayer
  readonly sources: Sources
  readonly remarks: Remarks
}

/** @throws GatewayError `invalid-input`, where the case file contradicts the policy's declarations. */
export function indexCase(
  policy: Policy,
  file: CaseFile,
  documents: readonly Screened[] = screen(policy, file.documents),
): CaseIndex {
  const remarks = new Remarks()
  if (file.tax_year !== policy.taxYear) {
    const message = `expected ${policy.taxYear}, the year of this policy, got ${quote(file.tax_year)}`
    remarks.faults.push({ field: 'tax_year', message })
  }
  const facts = readFacts(policy, file, '', remarks)
  const sources = new Sources(policy, file.sources, remarks)
  const stated = placeIncome(policy, file.income, sources, remarks)
  for (const fact of policy.definition.facts) {
    const type = fact.implies_source
    if (type && (facts.get(fact.id) ?? fact.default) === true && sources.ofType(type).length === 0) {
      sources.onlyOrImplied(type)
    }
  }
  addShownFacts(policy, documents, facts, sources)
  const income = [...stated, ...assumeUsualIncome(policy, sources, remarks)]
  const expenses = placeExpenses(policy, file.expenses, sources, remarks)
  checkWaivers(policy, file, remarks)
  if (remarks.faults.length > 0) throw invalidCaseFile(file, remarks.faults)
  return { taxpayer: { facts, income, expenses, sources: sources.active, memo: new Map() }, sources, remarks }
}

/** Waivers are checked against the kinds, since an overlay that drops an item must not invalidate old ones. */
function checkWaivers(policy: Policy, file: CaseFile, remarks: Remarks): void {
  for (const [at, { evidence }] of file.waivers.entries()) {
    if (policy.kinds.has(evidence)) continue
    const message = `there is no evidence item ${quote(evidence)}.${didYouMean(evidence, policy.kinds.keys())}`
    remarks.faults.push({ field: `waivers[${at}].evidence`, message })
  }
}
