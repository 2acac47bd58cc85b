import type { Fact } from '../format/vocabulary.js'
import { count, exists, rowsOf, sum } from './aggregates.js'
import type { Environment } from './environment.js'
import { BUILT_INS, factValue, LINE_ENTITIES, type Vocabulary } from './names.js'
import { ANY_NUMBER, combine, compare, exactly } from './range.js'
import type { Comparator, Expression, ExpressionOf } from './syntax.js'
import { not, type Range, type Truth, type Value } from './value.js'

type Evaluator<Result extends Value = Value> = (env: Environment) => Result

/** What a fact comes to where there is nothing for it to be about. */
const NOTHING = { boolean: false, number: exactly(0), text: '' } as const

/** Turns type-checked syntax into closures, once for each node. */
export class Evaluators {
  readonly vocabulary: Vocabulary
  readonly #built = new WeakMap<Expression, Evaluator>()

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary
  }

  value(expression: Expression): Evaluator {
    let evaluator = this.#built.get(expression)
    if (!evaluator) {
      evaluator = this.#build(expression)
      this.#built.set(expression, evaluator)
    }
    return evaluator
  }

  // The type checker has seen to it that these two casts hold.
  truth(expression: Expression): Evaluator<Truth> {
    return this.value(expression) as Evaluator<Truth>
  }

  #range(expression: Expression): Evaluator<Range> {
    return this.value(expression) as Evaluator<Range>
  }

  /** Kleene's `and` and `or`: one operand that is `decisive` settles it, whatever is unknown. */
  junction(decisive: boolean, expressions: readonly Expression[]): Evaluator<Truth> {
    return junction(
      decisive,
      expressions.map((expression) => this.truth(expression)),
    )
  }

  #build(expression: Expression): Evaluator {
    switch (expression.node) {
      case 'literal': {
        const value = typeof expression.value === 'number' ? exactly(expression.value) : expression.value
        return () => value
      }
      case 'name':
        return this.#name(expression.name)
      case 'not': {
        const operand = this.truth(expression.operand)
        return (env) => not(operand(env))
      }
      case 'and':
      case 'or':
        return this.junction(expression.node === 'or', expression.operands)
      case 'compare':
        return this.#comparison(expression.op, expression.left, expression.right)
      case 'in':
        return junction(
          true,
          expression.options.map((option) => this.#comparison('=', expression.left, option)),
        )
      case 'arithmetic': {
        const [left, right] = [this.#range(expression.left), this.#range(expression.right)]
        return (env) => combine(expression.op, left(env), right(env))
      }
      case 'aggregate':
        return this.#aggregate(expression)
      case 'wrap':
        return expression.fn === 'overall'
          ? onceForTaxpayer(this.value(expression.operand))
          : annualised(this.#range(expression.operand))
    }
  }

  #comparison(op: Comparator, leftSide: Expression, rightSide: Expression): Evaluator<Truth> {
    const [left, right] = [this.value(leftSide), this.value(rightSide)]
    return (env) => {
      const a = left(env)
      const b = right(env)
      if (typeof a === 'object' && typeof b === 'object') return compare(op, a, b)
      return a === undefined || b === undefined ? undefined : (a === b) === (op === '=')
    }
  }

  #aggregate({ fn, entity, filters }: ExpressionOf<'aggregate'>): Evaluator {
    const filter = this.junction(false, filters)
    const fold = { exists, count, sum }[fn]
    const evaluator: Evaluator = (env) => fold(rowsOf(entity, env), filter)
    return LINE_ENTITIES.has(entity) ? evaluator : onceForTaxpayer(evaluator)
  }

  #name(name: string): Evaluator {
    const builtIn = BUILT_INS.get(name)
    if (builtIn) return builtIn.read
    const fact = this.vocabulary.facts.get(name)
    if (fact) return this.#fact(fact)
    const parameter = exactly(this.vocabulary.parameters.get(name) ?? Number.NaN)
    return () => parameter
  }

  #fact(fact: Fact): Evaluator {
    const derivation = this.vocabulary.derivations.get(fact.id)
    const read = derivation ? this.value(derivation) : stated(fact)
    if (fact.of.length === 0) return derivation ? onceForTaxpayer(read) : read
    const [types, nothing] = [[...fact.of], NOTHING[fact.type]]
    return (env) => (env.source && types.includes(env.source.type) ? read(env) : nothing)
  }
}

function stated(fact: Fact): Evaluator {
  const unknown = fact.type === 'number' ? ANY_NUMBER : undefined
  return (env) => {
    const value = factValue(fact, env)
    return typeof value === 'number' ? exactly(value) : (value ?? unknown)
  }
}

function junction(decisive: boolean, operands: readonly Evaluator<Truth>[]): Evaluator<Truth> {
  if (operands.length === 1 && operands[0]) return operands[0]
  return (env) => {
    let result: Truth = !decisive
    for (const operand of operands) {
      const truth = operand(env)
      if (truth === decisive) return decisive
      if (truth === undefined) result = undefined
    }
    return result
  }
}

function onceForTaxpayer(evaluator: Evaluator): Evaluator {
  return ({ taxpayer }) => {
    const known = taxpayer.memo.get(evaluator)
    if (known !== undefined || taxpayer.memo.has(evaluator)) return known
    const value = evaluator({ taxpayer })
    taxpayer.memo.set(evaluator, value)
    return value
  }
}

function annualised(operand: Evaluator<Range>): Evaluator<Range> {
  return (env) => {
    const { low, high } = operand(env)
    const share = env.source?.shareOfYear ?? 1
    return { low: Math.round(low / share), high: Math.round(high / share) }
  }
}
