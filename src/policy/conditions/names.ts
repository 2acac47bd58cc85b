import type { Fact } from '../format/vocabulary.js'
import type { Environment, Line } from './environment.js'
import { isExact } from './range.js'
import { type Expression, KEYWORDS } from './syntax.js'
import type { FactValue, Value } from './value.js'

export type ValueType = Fact['type']

/** The names that a policy declares for its conditions. */
export interface Vocabulary {
  readonly sourceTypes: readonly string[]
  readonly incomeTypes: readonly string[]
  readonly expenseCategories: readonly string[]
  readonly parameters: ReadonlyMap<string, number>
  readonly facts: ReadonlyMap<string, Fact>
  /** The definitions of the derived facts, less any that does not parse. */
  readonly derivations: ReadonlyMap<string, Expression>
}

export const LINE_ENTITIES: ReadonlyMap<string, Line['list']> = new Map([
  ['IncomeItem', 'income'],
  ['ExpenseItem', 'expenses'],
])

interface BuiltIn {
  readonly type: ValueType
  /** The things that have this attribute. */
  readonly of: readonly ('source' | Line['list'])[]
  read(env: Environment): Value
}

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ['type', { type: 'text', of: ['income'], read: ({ line }) => line?.name }],
  ['category', { type: 'text', of: ['expenses'], read: ({ line }) => line?.name }],
  ['amount', { type: 'number', of: ['income', 'expenses'], read: ({ line }) => line?.amount }],
  [
    'has_amount',
    { type: 'boolean', of: ['income', 'expenses'], read: ({ line }) => line && isExact(line.amount) },
  ],
  [
    'started_in_year',
    { type: 'boolean', of: ['source'], read: ({ source }) => source?.startedInYear ?? false },
  ],
  [
    'ended_in_year',
    { type: 'boolean', of: ['source'], read: ({ source }) => (source ? source.endedInYear : false) },
  ],
])

/** A fact or a parameter may not take one of these. */
export const RESERVED_NAMES: readonly string[] = [...KEYWORDS, ...BUILT_INS.keys()]

/** Whether there is anything here for the fact to be about: a job is never a holiday let. */
export function factApplies(fact: Fact, { source }: Environment): boolean {
  return fact.of.length === 0 || (source !== undefined && fact.of.includes(source.type))
}

/** A source's fact that is stated for the taxpayer holds for each source that does not state its own. */
export function statedValue(fact: Fact, { source, taxpayer }: Environment): FactValue | undefined {
  return (fact.of.length > 0 ? source?.facts.get(fact.id) : undefined) ?? taxpayer.facts.get(fact.id)
}

/** Gives what is stated or else the default, and nothing for a fact that is unknown. */
export function factValue(fact: Fact, env: Environment): FactValue | undefined {
  if (env.taxpayer.isInDoubt?.(fact, fact.of.length > 0 ? env.source : undefined)) return undefined
  return statedValue(fact, env) ?? fact.default
}
