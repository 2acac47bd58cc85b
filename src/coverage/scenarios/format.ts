import { z } from 'zod'
import type { Diagnostic } from '../../policy/diagnostic.js'
import { faultsOf } from '../../values/faults.js'
import { dayField } from '../../values/fields.js'
import { childOf, dataOf, nearest, type Position, type Tree } from '../../values/tree.js'
import { parseYaml } from '../../values/yaml.js'
import { PARTIES } from '../readiness/task.js'
import { OVERALL_STATUSES, STATUSES } from '../report.js'

const ids = z.array(z.string())
const overall = z.enum(OVERALL_STATUSES)

const expectationFormat = z
  .strictObject({
    overall: z.union(
      [overall, z.array(overall)],
      `expected ${OVERALL_STATUSES.join(', ')}, or a list of them`,
    ),
    schedules: ids,
    includes: ids,
    excludes: ids,
    blocking: ids,
    status: z.record(z.string(), z.enum([...STATUSES, 'absent'])),
    periods: z.record(z.string(), z.array(z.tuple([dayField, dayField]))),
    boxes: z.record(z.string(), ids),
    asks: z.boolean(),
    ready: z.boolean(),
    waiting_on: z.array(z.enum(PARTIES)),
    waits_for: z.enum(PARTIES),
    refused: z.string().min(1, 'expected some text'),
  })
  .partial()
  .refine((expectation) => Object.keys(expectation).length > 0, 'expected something to check')

const scenarioFormat = z.strictObject({
  name: z.string(),
  tenant: z.string().optional(),
  flags: ids.default([]),
  // Checked when it is run, since a scenario may expect it to be refused.
  case: z.record(z.string(), z.unknown()),
  expect: expectationFormat,
})

export type Expectation = z.output<typeof expectationFormat>
export type Scenario = z.output<typeof scenarioFormat> & { readonly at: Position }

export interface ScenarioSet {
  readonly scenarios: readonly Scenario[]
  /** What is wrong with those that could not be read. */
  readonly diagnostics: readonly Diagnostic[]
}

/** Each file is a list of scenarios. Given a tenant, those of other tenants are passed over. */
export function parseScenarios(
  files: ReadonlyMap<string, string | Diagnostic>,
  tenant?: string,
): ScenarioSet {
  const isWanted = (item: Tree) => {
    const owner = childOf(item, 'tenant')
    return tenant === undefined || !owner || dataOf(owner) === tenant
  }
  const diagnostics: Diagnostic[] = []
  const scenarios = [...files].flatMap(([file, text]) => {
    const tree = typeof text === 'string' ? parseYaml(text, file) : [text]
    if (Array.isArray(tree)) diagnostics.push(...tree)
    else if ('items' in tree)
      return tree.items.filter(isWanted).flatMap((item) => parseScenario(item, diagnostics) ?? [])
    else diagnostics.push({ ...tree.at, message: 'expected a list of scenarios' })
    return []
  })
  return { scenarios, diagnostics }
}

function parseScenario(tree: Tree, diagnostics: Diagnostic[]): Scenario | undefined {
  const parsed = scenarioFormat.safeParse(dataOf(tree), { reportInput: true })
  if (parsed.success) return { ...parsed.data, at: tree.at }
  for (const issue of parsed.error.issues) {
    const { at } = nearest(tree, issue.path)
    diagnostics.push(...faultsOf(scenarioFormat, [issue]).map((fault) => ({ ...at, ...fault })))
  }
  return undefined
}
