import type { Fact } from '../format/vocabulary.js'
import { isOwnerUnknown, rowsOf, takes } from './aggregates.js'
import type { Clause, Explanation, FactReading, Unknown } from './condition.js'
import type { Environment, TaxpayerData } from './environment.js'
import type { Evaluators } from './evaluators.js'
import { factApplies, factValue, LINE_ENTITIES, statedValue } from './names.js'
import { printCondition } from './print.js'
import { isExact, printRange } from './range.js'
import { childrenOf, type Expression, type ExpressionOf } from './syntax.js'
import type { Value } from './value.js'

interface Path {
  readonly env: Environment
  /** Every enclosing expression is undecided, so an unknown found here could change the result. */
  readonly open: boolean
  /** The walk is inside a clause that is already listed, so its parts are not listed again. */
  readonly inside: boolean
}

/** Follows the parts of a condition that decided its result, and no others. */
export function explain(syntax: Expression, env: Environment, evaluators: Evaluators): Explanation {
  const explainer = new Explainer(evaluators)
  explainer.visit(syntax, { env, open: true, inside: false })
  const { clauses, facts, unknowns } = explainer.found
  return { clauses, facts: [...facts], unknowns: [...unknowns] }
}

/** A taxpayer-wide aggregate is explained alike for every source, so its rows are visited once for them all. */
type Visits = WeakMap<TaxpayerData, Map<Expression, Explainer>>
const visitsWhileOpen: Visits = new WeakMap()
const visitsOnceDecided: Visits = new WeakMap()

class Explainer {
  readonly found = { clauses: [] as Clause[], facts: new Set<FactReading>(), unknowns: new Set<Unknown>() }
  readonly #evaluators: Evaluators
  /** Maps each taxpayer-wide aggregate that was followed to whether the result was still undecided then. */
  readonly #followed = new Map<Expression, boolean>()

  constructor(evaluators: Evaluators) {
    this.#evaluators = evaluators
  }

  visit(expression: Expression, above: Path): void {
    const value = this.#evaluators.value(expression)(above.env)
    const path = { ...above, open: above.open && !isKnown(value) }
    if (expression.node === 'and' || expression.node === 'or') {
      this.#visitJunction(expression.node === 'or', expression.operands, path)
    } else if (expression.node === 'not') {
      this.visit(expression.operand, path)
    } else if (expression.node === 'wrap' && expression.fn === 'overall') {
      this.visit(expression.operand, { ...path, env: { taxpayer: path.env.taxpayer } })
    } else {
      if (!path.inside) this.#listClause(expression, path.env)
      this.#visitParts(expression, path)
    }
  }

  #visitJunction(decisive: boolean, operands: readonly Expression[], path: Path): void {
    const decider = operands.find((operand) => this.#evaluators.truth(operand)(path.env) === decisive)
    for (const operand of decider ? [decider] : operands) this.visit(operand, path)
  }

  #visitParts(expression: Expression, path: Path): void {
    if (expression.node === 'name') {
      const fact = this.#evaluators.vocabulary.facts.get(expression.name)
      if (fact) this.#visitFact(fact, path)
      else if (path.open && path.env.line && expression.name === 'amount') {
        this.found.unknowns.add({ what: 'amount', line: path.env.line })
      } else if (path.open && path.env.source) {
        this.found.unknowns.add({ what: 'end', source: path.env.source })
      }
    } else if (expression.node === 'aggregate') {
      if (path.env.source && LINE_ENTITIES.has(expression.entity)) this.#visitRows(expression, path)
      else if (!this.#isRepeat(expression, path)) this.#visitRowsOnce(expression, path)
    } else {
      for (const child of childrenOf(expression)) this.visit(child, { ...path, inside: true })
    }
  }

  #visitFact(fact: Fact, path: Path): void {
    if (!factApplies(fact, path.env)) return
    const source = fact.of.length > 0 ? path.env.source : undefined
    const derivation = this.#evaluators.vocabulary.derivations.get(fact.id)
    if (derivation) {
      this.visit(derivation, { ...path, env: { taxpayer: path.env.taxpayer, source } })
      return
    }
    const stated = statedValue(fact, path.env)
    const value = factValue(fact, path.env)
    if (value !== undefined) this.found.facts.add({ fact, source, value, assumed: stated === undefined })
    else if (path.open) this.found.unknowns.add({ what: 'fact', fact, source })
  }

  /** The taxpayer's rows are the same from anywhere, so inside a filter they are followed once and not for each row. */
  #isRepeat(aggregate: ExpressionOf<'aggregate'>, { open }: Path): boolean {
    const wasOpen = this.#followed.get(aggregate)
    this.#followed.set(aggregate, wasOpen || open)
    return wasOpen === true || wasOpen === open
  }

  #visitRowsOnce(aggregate: ExpressionOf<'aggregate'>, path: Path): void {
    const { taxpayer } = path.env
    const visits = path.open ? visitsWhileOpen : visitsOnceDecided
    const known = visits.get(taxpayer) ?? new Map<Expression, Explainer>()
    const rows = known.get(aggregate) ?? new Explainer(this.#evaluators)
    if (!known.has(aggregate)) {
      visits.set(taxpayer, known.set(aggregate, rows))
      rows.#visitRows(aggregate, path)
    }
    for (const fact of rows.found.facts) this.found.facts.add(fact)
    for (const unknown of rows.found.unknowns) this.found.unknowns.add(unknown)
  }

  #visitRows({ fn, entity, filters }: ExpressionOf<'aggregate'>, path: Path): void {
    const filter = this.#evaluators.junction(false, filters)
    const rows = rowsOf(entity, path.env)
    const witness = fn === 'exists' && rows.find((row) => takes(filter, row))
    for (const row of witness ? [witness] : rows) {
      const open = path.open && takes(filter, row) !== false
      this.#visitJunction(false, filters, { env: row, open, inside: true })
      if (!open || !row.line) continue
      if (isOwnerUnknown(row)) this.found.unknowns.add({ what: 'owner', line: row.line })
      if (fn === 'sum' && !isExact(row.line.amount))
        this.found.unknowns.add({ what: 'amount', line: row.line })
    }
  }

  #listClause(expression: Expression, env: Environment): void {
    const result = this.#evaluators.truth(expression)(env)
    this.found.clauses.push({
      text: printCondition(expression),
      result,
      ...this.#figures(expression, env),
    })
  }

  #figures(expression: Expression, env: Environment): Pick<Clause, 'figures' | 'sides'> {
    if (expression.node !== 'compare') return {}
    const [left, right] = childrenOf(expression).map((side) => this.#evaluators.value(side)(env))
    if (typeof left !== 'object' || typeof right !== 'object') return {}
    return { figures: `${printRange(left)} ${expression.op} ${printRange(right)}`, sides: [left, right] }
  }
}

function isKnown(value: Value): boolean {
  return typeof value === 'object' ? isExact(value) : value !== undefined
}
