import type { Fact } from '../format/vocabulary.js'
import type { Environment, Line, SourceData } from './environment.js'
import type { Expression } from './syntax.js'
import type { FactValue, Range, Truth } from './value.js'

/** A parsed, type-checked and compiled condition. */
export interface Condition {
  readonly text: string
  readonly syntax: Expression
  test(env: Environment): Truth
  /** This is slower than `test`, so it is called only when the answer is unknown or someone wants the reason. */
  explain(env: Environment): Explanation
}

export interface Explanation {
  /** The clauses that decided the result. */
  readonly clauses: readonly Clause[]
  /** The facts that those clauses read. */
  readonly facts: readonly FactReading[]
  /** What would have to be known for an unknown result to be decided. */
  readonly unknowns: readonly Unknown[]
}

export interface Clause {
  readonly text: string
  readonly result: Truth
  /** For a comparison of numbers, the same with the figures put in: `12000 > 1000`. */
  readonly figures?: string
  /** For a comparison of numbers, the left and right sides in pence. */
  readonly sides?: readonly [Range, Range]
}

export interface FactReading {
  readonly fact: Fact
  readonly source?: SourceData
  readonly value: FactValue
  /** Whether the value is the policy's default. */
  readonly assumed: boolean
}

export type Unknown =
  | { readonly what: 'fact'; readonly fact: Fact; readonly source?: SourceData }
  | { readonly what: 'amount' | 'owner'; readonly line: Line }
  | { readonly what: 'end'; readonly source: SourceData }

/** Something wrong with a condition's text, `offset` characters in. */
export interface ConditionFault {
  readonly message: string
  readonly offset: number
  readonly suggestion?: string
}
