import type { TaxYear } from '../../values/tax-year.js'
import type { Path } from '../../values/tree.js'
import type { ConditionCompiler } from '../conditions/compiler.js'
import type { Condition, ConditionFault } from '../conditions/condition.js'
import type { PolicyDefinition } from '../format/policy.js'
import type { SourceType } from '../format/vocabulary.js'
import type { Findings } from './findings.js'

/** What each step of compiling one policy works from. */
export interface Context {
  readonly definition: PolicyDefinition
  readonly taxYear: TaxYear
  readonly sourceTypes: ReadonlyMap<string, SourceType>
  readonly compiler: ConditionCompiler
  readonly findings: Findings
}

export function byId<Entry extends { readonly id: string }>(entries: readonly Entry[]): Map<string, Entry> {
  return new Map(entries.map((entry) => [entry.id, entry]))
}

/** Compiles a condition. It gives nothing if there is no text, or if the text has faults, which become findings. */
export function conditionAt(
  path: Path,
  text: string | undefined,
  per: readonly string[],
  { compiler, findings }: Context,
): Condition | undefined {
  return text ? accept(path, compiler.compile(text, per), findings) : undefined
}

export function accept(
  path: Path,
  result: Condition | ConditionFault[],
  findings: Findings,
): Condition | undefined {
  if (!Array.isArray(result)) return result
  for (const { message, ...detail } of result) findings.add(path, message, detail)
  return undefined
}
