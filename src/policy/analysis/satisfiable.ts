import type { Comparator } from '../conditions/syntax.js'
import { not, type Truth } from '../conditions/value.js'

/** Numbers are whole hundredths. */
export type Constant = boolean | number | string

interface Comparison {
  readonly term: string
  readonly op: Comparator
  readonly value: Constant
  /** The term's own value, when it too is a constant. */
  readonly fixed?: Constant
  readonly isCount?: boolean
}

export type Formula =
  | boolean
  | Comparison
  | { readonly not: Formula }
  | { readonly all: readonly Formula[] }
  | { readonly any: readonly Formula[] }

/** The search can take exponential time. Real conditions need a few dozen steps. */
const MOST_STEPS = 20_000

/** Says whether some values of its terms make a formula true. If the search runs too long, the answer is yes. */
export function isSatisfiable(formula: Formula): boolean {
  const candidates = new Map<string, Set<Constant>>()
  for (const comparison of comparisonsIn(formula)) {
    const known = candidates.get(comparison.term) ?? []
    candidates.set(comparison.term, new Set([...known, ...valuesToTry(comparison)]))
  }
  let steps = 0

  function search(values: ReadonlyMap<string, Constant>): boolean {
    const truth = truthOf(formula, values)
    if (truth !== undefined || ++steps > MOST_STEPS) return truth ?? true
    const term = undecidedTerm(formula, values)
    return [...(candidates.get(term) ?? [])].some((value) => search(new Map(values).set(term, value)))
  }
  return search(new Map())
}

/** A comparison can only change its answer at its constant, so that and its neighbours are enough. */
function valuesToTry({ value, fixed, isCount }: Comparison): Constant[] {
  if (fixed !== undefined) return [fixed]
  if (typeof value === 'boolean') return [true, false]
  if (typeof value === 'string') return [value, '\0 any other text']
  if (!isCount) return [value - 1, value, value + 1]
  const whole = Math.round(value / 100) * 100
  return [0, whole - 100, whole, whole + 100].filter((count) => count >= 0)
}

function partsOf(formula: Exclude<Formula, boolean | Comparison>): readonly Formula[] {
  if ('not' in formula) return [formula.not]
  return 'all' in formula ? formula.all : formula.any
}

function comparisonsIn(formula: Formula): Comparison[] {
  if (typeof formula === 'boolean') return []
  return 'term' in formula ? [formula] : partsOf(formula).flatMap(comparisonsIn)
}

/** Finds a term that can still change the result, skipping the parts that are already decided. */
function undecidedTerm(formula: Formula, values: ReadonlyMap<string, Constant>): string {
  if (typeof formula === 'boolean') return ''
  if ('term' in formula) return formula.term
  return undecidedTerm(partsOf(formula).find((part) => truthOf(part, values) === undefined) ?? false, values)
}

function truthOf(formula: Formula, values: ReadonlyMap<string, Constant>): Truth {
  if (typeof formula === 'boolean') return formula
  if ('not' in formula) return not(truthOf(formula.not, values))
  if ('term' in formula) {
    const actual = values.get(formula.term)
    return actual === undefined ? undefined : holds(actual, formula.op, formula.value)
  }
  const decisive = 'any' in formula
  const truths = partsOf(formula).map((part) => truthOf(part, values))
  if (truths.includes(decisive)) return decisive
  return truths.includes(undefined) ? undefined : !decisive
}

function holds(a: Constant, op: Comparator, b: Constant): boolean {
  return { '=': a === b, '!=': a !== b, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[op]
}
