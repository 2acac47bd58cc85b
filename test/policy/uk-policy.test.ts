import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { Branches } from '../../src/coverage/scenarios/branches.js'
import { parseScenarios, type Scenario } from '../../src/coverage/scenarios/format.js'
import { runScenarios } from '../../src/coverage/scenarios/run.js'
import { packagePath } from '../../src/package-path.js'
import { warningsOf } from '../../src/policy/analysis/warnings.js'
import { readPolicyFiles, readScenarioFiles } from '../../src/policy/folder/files.js'
import { PolicyFolder } from '../../src/policy/folder/folder.js'
import { FolderPolicies } from '../../src/policy/load.js'

const dir = packagePath('policy')
const policies = new FolderPolicies(new PolicyFolder(await readPolicyFiles(dir)))
const years = policies.taxYears.map((taxYear) => policies.select({ taxYear }))
const baseline = parseScenarios(await readScenarioFiles(dir)).scenarios.filter(
  ({ tenant, flags, expect }) => !tenant && flags.length === 0 && !expect.refused,
)
const earlier = baseline.filter((scenario) => !scenario.case.tax_year)
const later = baseline.filter((scenario) => scenario.case.tax_year === '2025-26')

/** The same scenario with every day and tax year in it one year later. */
function aYearOn(scenario: Scenario): Scenario {
  const text = JSON.stringify({ ...scenario, case: { tax_year: '2024-25', ...scenario.case } })
    .replace(/"(\d{4})(-\d\d-\d\d)"/g, (_, year, rest) => `"${Number(year) + 1}${rest}"`)
    .replace(/"(\d{4})-(\d\d)"/g, (_, start, end) => `"${Number(start) + 1}-${Number(end) + 1}"`)
  return JSON.parse(text)
}

describe('the UK policy', () => {
  it('draws no warning', () => {
    expect(warningsOf(years)).toEqual([])
  })

  it('gives the same answers a year on, except where the law changed', () => {
    const { results } = runScenarios(policies, { scenarios: earlier.map(aYearOn), diagnostics: [] })
    const changed = results.filter(({ mismatches }) => mismatches.length > 0)
    expect(results).toHaveLength(earlier.length)
    expect(changed.map(({ scenario }) => scenario.name).sort()).toEqual([
      'a close company director gives nothing more in 2024-25',
      'a holiday let feeds boxes 5 to 19 in 2024-25',
      'a holiday let in the EEA goes on the UK pages in 2024-25',
      'a joint holiday let in 2024-25',
      'remittance basis in its last year, and income from an estate',
      'there is no FIG regime in 2024-25',
      'there is no Winter Fuel Payment charge in 2024-25',
    ])
  })

  it.each([
    { taxYear: '2024-25', scenarios: earlier },
    { taxYear: '2025-26', scenarios: [...earlier.map(aYearOn), ...later] },
  ])('has every trigger and condition of $taxYear made both true and false', ({ taxYear, scenarios }) => {
    const branches = new Branches()
    const policy = branches.watch(policies.select({ taxYear }))
    for (const scenario of scenarios) {
      const caseFile = parseCaseFile({ taxpayer_id: 'T', tax_year: taxYear, ...scenario.case })
      branches.recordTriggers(evaluate(policy, caseFile))
    }
    expect(branches.unexercised()).toEqual([])
  })

  it('asks for a whole period only of rent statements, bank statements, sales records and mortgage interest', () => {
    const items = years.flatMap(({ schedules }) => schedules.flatMap((schedule) => schedule.items))
    expect(new Set(items.filter(({ wholePeriod }) => wholePeriod).map(({ id }) => id))).toEqual(
      new Set(['BankStatements', 'LettingAgentStatements', 'MortgageInterestCertificate', 'SalesRecords']),
    )
  })

  it('tells the client what every document is, and can ask about every fact', () => {
    for (const { kinds, facts } of years) {
      expect([...kinds.values()].filter(({ help }) => !help)).toEqual([])
      expect([...facts.values()].filter(({ derive, question }) => !derive && !question)).toEqual([])
    }
  })
})
