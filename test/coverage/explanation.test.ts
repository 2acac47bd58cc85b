import { describe, expect, it } from 'vitest'
import { parseScenarios } from '../../src/coverage/scenarios/format.js'
import { requirementExplanation, scheduleExplanation } from '../../src/coverage/wording/explanation.js'
import { packagePath } from '../../src/package-path.js'
import { readScenarioFiles } from '../../src/policy/folder/files.js'
import { acme, flat, reportOn, requirementIn, shipped, uk } from '../kit/reports.js'

function explain(id, fields, policy = uk) {
  const decision = reportOn(fields, policy).decisions.find(({ schedule }) => schedule.id === id)
  return scheduleExplanation(policy, decision)
}

const rent = (amount) => ({ sources: [flat], income: [{ type: 'UKPropertyRent', amount }] })

describe('an explanation in plain words', () => {
  it.each([
    [
      12_000,
      /^The UK property pages are needed. They are for 1 Sample Street.*£12,000.00, which is over £1,000/,
    ],
    [
      1_000,
      /^The UK property pages are not needed.*£1,000.00, which is exactly the limit \(Property allowance/,
    ],
    [400, /^The UK property pages are not needed.*£400.00, which is under £1,000.00/],
    [undefined, /We do not yet know whether the total of rent and overseas rent is over £1,000.00/],
  ])('of rent of %s sets the total against its limit', (amount, said) => {
    expect(explain('SA105', rent(amount))).toMatch(said)
  })

  it('gives the total that it knows of, where part is unknown', () => {
    const income = [{ type: 'UKPropertyRent', amount: 5_000 }, { type: 'UKPropertyRent' }]
    expect(explain('SA105', { income })).toContain('is at least £5,000.00, which is over')
  })

  it('names the fact that decided it, and passes over those that are false', () => {
    expect(explain('SA109', { facts: { split_year: true } })).toMatch(
      /^The Residence and remittance basis pages are needed. [^.]+. The taxpayer has a split year. The rule is/,
    )
  })

  it('says what made a paper needed, and what it is for', () => {
    const report = reportOn({ sources: [{ ...acme, facts: { BenefitInKind: true } }] })
    expect(requirementExplanation(uk, requirementIn(report, 'SA102/P11D@acme'))).toMatch(
      /^The job gave benefits that were not taxed through payroll. Perks such as/,
    )
  })

  it('never shows the condition language, in any shipped scenario', async () => {
    const { scenarios } = parseScenarios(await readScenarioFiles(packagePath('policy')))
    const texts = scenarios
      .filter(({ expect }) => !expect.refused)
      .flatMap((scenario) => {
        const policy = shipped.policyFor(scenario.tenant ?? 'default', scenario.case.tax_year ?? '2024-25')
        return reportOn(scenario.case, policy).decisions.map((each) => scheduleExplanation(policy, each))
      })
    expect(texts.length).toBeGreaterThan(1_000)
    expect(texts.filter((text) => /[a-z]_[a-z]|[[\]{}<>=]|IncomeItem|undefined/.test(text))).toEqual([])
  })
})
