import type { Condition } from '../conditions/condition.js'
import { parseCondition } from '../conditions/parse.js'
import { type Expression, namesIn } from '../conditions/syntax.js'
import type { Policy } from '../policy.js'

/** Gives every name that some conditions read, directly or through the policy's derived facts. */
export function namesRead(policy: Policy, conditions: readonly (Condition | undefined)[]): Set<string> {
  const names = new Set<string>()
  const visit = (syntax: Expression): void => {
    for (const name of namesIn(syntax)) {
      if (names.has(name)) continue
      names.add(name)
      const derive = policy.facts.get(name)?.derive
      if (derive) visit(parseCondition(derive))
    }
  }
  for (const condition of conditions) if (condition) visit(condition.syntax)
  return names
}
