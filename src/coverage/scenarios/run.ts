import { GatewayError } from '../../errors.js'
import { type Diagnostic, distinct, PolicyError } from '../../policy/diagnostic.js'
import type { FolderPolicies } from '../../policy/load.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import { parseCaseFile } from '../case-file/parse.js'
import { evaluate } from '../evaluate.js'
import { Branches, type Unexercised } from './branches.js'
import { type Mismatch, mismatchesOf } from './compare.js'
import type { Scenario, ScenarioSet } from './format.js'

export interface ScenarioResult {
  readonly scenario: Scenario
  /** The list is empty when the scenario holds. */
  readonly mismatches: readonly Mismatch[]
}

export interface ScenarioRun {
  readonly ok: boolean
  /** A scenario whose policy does not compile has no result. */
  readonly results: readonly ScenarioResult[]
  readonly unexercised: readonly Unexercised[]
  /** What is wrong with the policy, or with the scenarios as written. */
  readonly errors: readonly Diagnostic[]
}

export function runScenarios(policies: FolderPolicies, { scenarios, diagnostics }: ScenarioSet): ScenarioRun {
  const branches = new Branches()
  const errors = [...diagnostics]
  for (const selection of policies.folder.selections()) {
    const policy = policies.attempt(selection)
    if (policy instanceof PolicyError) errors.push(...policy.diagnostics)
    else branches.watch(policy)
  }
  const results = scenarios.flatMap((scenario) => {
    try {
      return { scenario, mismatches: runScenario(scenario, policies, branches) }
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error
      errors.push(...error.diagnostics)
      return []
    }
  })
  const ok = errors.length === 0 && results.every(({ mismatches }) => mismatches.length === 0)
  return { ok, results, unexercised: branches.unexercised(), errors: distinct(errors) }
}

function runScenario(scenario: Scenario, policies: FolderPolicies, branches: Branches): Mismatch[] {
  const { tenant, flags, expect } = scenario
  const { tenants, flags: fragments } = policies.folder
  refuseUnknown(scenario, 'tenant overlay', tenant === undefined ? [] : [tenant], [...tenants.keys()])
  refuseUnknown(scenario, 'flag', flags, [...fragments.keys()])
  const refusal = expect.refused && `a refusal that names ${quote(expect.refused)}`
  try {
    // The default is the earliest year, so that adding a year's policy does not move the scenarios already written.
    const caseFile = parseCaseFile({
      taxpayer_id: 'scenario',
      tax_year: policies.taxYears[0],
      ...scenario.case,
    })
    const policy = policies.attempt({ taxYear: caseFile.tax_year, tenant, flags })
    if (policy instanceof PolicyError) throw policy
    refuseUnknown(scenario, 'schedule or item', expectedAbsent(scenario), namesIn(policies, policy))
    const report = evaluate(branches.watch(policy), caseFile)
    branches.recordTriggers(report)
    return refusal
      ? [{ subject: 'answer', expected: refusal, actual: 'a report' }]
      : mismatchesOf(report, expect)
  } catch (error) {
    if (!(error instanceof GatewayError) || error instanceof PolicyError) throw error
    if (expect.refused && error.message.includes(expect.refused)) return []
    return [{ subject: 'answer', expected: refusal ?? 'a report', actual: error.message }]
  }
}

/** Misspelt, these would hold for ever and check nothing. */
function expectedAbsent({ expect }: Scenario): string[] {
  const absent = Object.entries(expect.status ?? {}).filter(([, status]) => status === 'absent')
  return [...(expect.excludes ?? []), ...absent.map(([id]) => id.replace(/@.*/, ''))]
}

/** Other years' names count too: a scenario may show that an item has gone. */
function namesIn(policies: FolderPolicies, own: Policy): string[] {
  const all = [own, ...policies.folder.selections().map((selection) => policies.attempt(selection))]
  return all
    .flatMap((policy) => (policy instanceof PolicyError ? [] : policy.schedules))
    .flatMap(({ id, items }) => [id, ...items.map((item) => `${id}/${item.id}`)])
}

function refuseUnknown(
  { at }: Scenario,
  what: string,
  names: readonly string[],
  known: readonly string[],
): void {
  const diagnostics = names
    .filter((name) => !known.includes(name))
    .map((name) => ({ ...at, message: `unknown ${what} ${quote(name)}.${didYouMean(name, known)}` }))
  if (diagnostics.length > 0) throw new PolicyError(diagnostics)
}
