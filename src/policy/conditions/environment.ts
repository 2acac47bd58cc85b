import type { Fact } from '../format/vocabulary.js'
import type { FactValue, Range, Value } from './value.js'

// What a condition can see. The evaluator builds it once from a case file.

/** One line of income or expense. */
export interface Line {
  readonly list: 'income' | 'expenses'
  /** Its income type or expense category. */
  readonly name: string
  /** In pence; a single value unless the case file gives no amount. */
  readonly amount: Range
  /** Absent when it is the taxpayer's at large, or could belong to any of several sources. */
  readonly source?: SourceData
}

interface Holder {
  /** A Map, since a fact may be called anything, `constructor` included. */
  readonly facts: ReadonlyMap<string, FactValue>
  readonly income: readonly Line[]
  readonly expenses: readonly Line[]
}

export interface SourceData extends Holder {
  readonly id: string
  readonly type: string
  /** The share of the year's days on which it existed: above 0, and at most 1. */
  readonly shareOfYear: number
  readonly startedInYear: boolean
  /** Unknown when the source gives no end. */
  readonly endedInYear: boolean | undefined
}

export interface TaxpayerData extends Holder {
  readonly sources: readonly SourceData[]
  /** Results that are the same for every source, kept so that work grows in step with the sources. */
  readonly memo: Map<object, Value>
  /** Makes a fact unknown, whatever is stated or assumed, to find out whether it is worth asking about. */
  readonly isInDoubt?: (fact: Fact, source: SourceData | undefined) => boolean
}

/** Where a condition is evaluated: for the taxpayer, for one source, or inside a filter for one line. */
export interface Environment {
  readonly taxpayer: TaxpayerData
  readonly source?: SourceData
  readonly line?: Line
}
