import type { ScenarioRun } from '../../coverage/scenarios/run.js'
import { gateFaultsOf } from '../../policy/analysis/gates.js'
import { looseningsOf } from '../../policy/analysis/loosening.js'
import { everyBoxOf, pathOfItem, placeOf } from '../../policy/analysis/paths.js'
import { unreadFiles, unusedParameters, warningsOf } from '../../policy/analysis/warnings.js'
import { type Diagnostic, distinct, PolicyError } from '../../policy/diagnostic.js'
import type { FolderPolicies } from '../../policy/load.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { testFolder } from './test-folder.js'

export interface Validation {
  readonly ok: boolean
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
  /** These are warnings that do not fail a strict validation. */
  readonly notes: readonly Diagnostic[]
}

/** Which of these boxes the graph holds. */
type BoxesInGraph = (boxIds: readonly string[]) => Promise<ReadonlySet<string>>

/** Checks every year and flag of a folder, for one tenant or for all. */
export async function validateFolder(
  dir: string,
  tenant?: string,
  boxesInGraph?: BoxesInGraph,
): Promise<Validation> {
  const { policies, run } = await testFolder(dir, tenant)
  if (!policies) return { ok: false, errors: run.errors, warnings: [], notes: [] }
  const compiled = policies.folder.selections().flatMap((selection) => {
    const policy = policies.attempt(selection)
    return policy instanceof PolicyError ? [] : policy
  })
  const errors = distinct([
    ...run.errors,
    ...failuresOf(run),
    ...gateFaultsOf(compiled, (file) => policies.folder.isOverlayWithout('questionnaire', file)),
    ...(boxesInGraph ? await boxesNotInGraph(compiled, boxesInGraph) : []),
  ])
  const warnings = distinct([
    ...unreadFiles(policies.folder),
    ...warningsOf(compiled),
    ...loosenings(policies),
    ...run.unexercised.map(({ name, never, ...at }) => ({
      ...at,
      message: `no scenario makes ${name} ${never.join(' or ')}`,
    })),
  ])
  return { ok: errors.length === 0, errors, warnings, notes: distinct(unusedParameters(compiled)) }
}

function failuresOf({ results }: ScenarioRun): Diagnostic[] {
  return results.flatMap(({ scenario, mismatches }) =>
    mismatches.map(({ subject, expected, actual }) => ({
      ...scenario.at,
      message: `the scenario ${quote(scenario.name)} fails. ${subject}: expected ${expected}, got ${actual}`,
    })),
  )
}

function loosenings(policies: FolderPolicies): Diagnostic[] {
  return [...policies.folder.tenants].flatMap(([tenant, file]) =>
    policies.taxYears.flatMap((taxYear) => {
      const [baseline, policy] = [policies.attempt({ taxYear }), policies.attempt({ taxYear, tenant })]
      return baseline instanceof PolicyError || policy instanceof PolicyError
        ? []
        : looseningsOf(baseline, policy, file)
    }),
  )
}

async function boxesNotInGraph(
  policies: readonly Policy[],
  boxesInGraph: BoxesInGraph,
): Promise<Diagnostic[]> {
  const uses = policies.flatMap((policy) =>
    policy.schedules
      .flatMap((schedule) => schedule.items)
      .flatMap((item) => {
        const at = placeOf(policy, [...pathOfItem(policy, item), 'boxes'])
        return everyBoxOf(item).map(({ id }) => ({ id, at }))
      }),
  )
  const known = await boxesInGraph([...new Set(uses.map(({ id }) => id))])
  return uses
    .filter(({ id }) => !known.has(id))
    .map(({ id, at }) => ({
      ...at,
      message: `the graph has no FormBox ${quote(id)}. "coverage-gateway graph load" adds the registry's boxes`,
    }))
}
