import type { Draft } from '../../coverage/case-file/draft.js'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { checkDeclared } from '../../coverage/casework/refusals.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import type { Maybe } from './casework.js'

type Facts = CaseFile['facts']

export interface FactChange {
  readonly id: string
  readonly value?: Maybe<FactValue>
}

/** Returns `base` with the given fields set. A null is kept, and the case-file parser reads it as unknown. */
export function patched<T extends object>(base: T | undefined, fields: NoInfer<Draft<T>>): Draft<T> {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined)
  return { ...base, ...Object.fromEntries(given) } as Draft<T>
}

/** Returns the list with `entry` in place of `old`, or at its end if there was none. */
export function withEntry<T>(
  list: readonly T[],
  old: T | undefined,
  entry: NoInfer<Draft<T>>,
): (T | Draft<T>)[] {
  return old ? list.map((each) => (each === old ? entry : each)) : [...list, entry]
}

/** Facts that are not named stay as they are. One with no value is no longer stated. */
export function patchedFacts(
  policy: Policy,
  facts: Facts | undefined,
  changes: Maybe<readonly FactChange[]>,
): Draft<Facts> | undefined {
  if (!changes?.length) return facts
  const stated = changes.map(({ id, value = null }, at) => {
    if (value !== null) checkDeclared(`facts[${at}].id`, id, policy.facts)
    return [id, value]
  })
  return { ...facts, ...Object.fromEntries(stated) }
}
