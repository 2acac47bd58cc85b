import type { FactValue } from '../../policy/conditions/value.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { Source } from '../case-file/format.js'
import type { Remarks } from './remarks.js'

const TYPES = {
  boolean: { is: 'boolean', expected: 'true or false' },
  number: { is: 'number', expected: 'a number' },
  text: { is: 'string', expected: 'text' },
} as const

/**
 * The facts that a taxpayer or a source states, checked against their declarations.
 * `path` leads to the holder in the case file, and ends in a dot unless it is empty.
 */
export function readFacts(
  policy: Policy,
  holder: Pick<Source, 'facts' | 'properties'> & { readonly type?: string },
  path: string,
  remarks: Remarks,
): Map<string, FactValue> {
  const facts = new Map<string, FactValue>()
  const read = (field: string, fact: Fact, value: FactValue) => {
    const message = misplacement(fact, holder.type) ?? mistyping(fact, value)
    if (message) remarks.faults.push({ field: `${path}${field}.${fact.id}`, message })
    else facts.set(fact.id, value)
  }
  for (const [name, value] of Object.entries(holder.properties ?? {})) {
    const fact = policy.facts.get(name)
    if (fact && !misplacement(fact, holder.type)) read('properties', fact, value)
  }
  for (const [name, value] of Object.entries(holder.facts ?? {})) {
    const fact = policy.facts.get(name)
    if (fact) read('facts', fact, value)
    else remarks.unknownName('facts', name, suggest(name, policy.facts.keys()))
  }
  return facts
}

function misplacement(fact: Fact, sourceType: string | undefined): string | undefined {
  if (fact.derive) return 'this fact is worked out by the policy, and cannot be stated'
  if (sourceType === undefined || fact.of.includes(sourceType)) return undefined
  return `this is a fact of ${fact.of.join(' or ') || 'the taxpayer'}, not of ${sourceType}`
}

function mistyping(fact: Fact, value: FactValue): string | undefined {
  const { is, expected } = TYPES[fact.type]
  return typeof value === is ? undefined : `expected ${expected}, got ${quote(value)}`
}
