import { toPence } from '../../values/money.js'
import { parseCondition } from '../conditions/parse.js'
import { printCondition } from '../conditions/print.js'
import type { Comparator, Expression, ExpressionOf } from '../conditions/syntax.js'
import type { Policy } from '../policy.js'
import { type Constant, type Formula, isSatisfiable } from './satisfiable.js'

const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const

/** Text, functions and entities are matched whole, since a fact may be called `count` or `Business` too. */
const WORD = /'[^']*'|"[^"]*"|(?:exists|count|sum)\(\w+|\w+\(?/g

/**
 * A condition as plain logic, with parameters and derived facts put in, so that conditions can be
 * compared across policies. What a sum or a filter means is not looked into: it is a term, named by
 * its text. So a formula may seem satisfiable when it is not, but never the reverse.
 *
 * @param scope sets apart the terms that are read for the taxpayer from those read for a source.
 */
export function formulaOf(expression: Expression, policy: Policy, scope = ''): Formula {
  const inner = (operand: Expression) => formulaOf(operand, policy, scope)
  const atom = (text: string): Formula => ({ term: scope + text, op: '=', value: true })
  switch (expression.node) {
    case 'literal':
      return expression.value === true
    case 'not':
      return { not: inner(expression.operand) }
    case 'and':
      return { all: expression.operands.map(inner) }
    case 'or':
      return { any: expression.operands.map(inner) }
    case 'compare':
      return comparison(expression.op, expression.left, expression.right, policy, scope)
    case 'in':
      return {
        any: expression.options.map((option) => comparison('=', expression.left, option, policy, scope)),
      }
    case 'wrap':
      return formulaOf(expression.operand, policy, 'overall ')
    case 'aggregate':
      return isSatisfiable({ all: expression.filters.map(inner) }) && atom(textOf(expression, policy))
    case 'name': {
      const fact = policy.facts.get(expression.name)
      if (!fact?.derive) return atom(expression.name)
      const derivation = parseCondition(fact.derive)
      if (fact.of.length === 0) return formulaOf(derivation, policy, 'overall ')
      return { all: [atom(`the source is ${fact.of}`), inner(derivation)] }
    }
    case 'arithmetic':
      return atom(textOf(expression, policy))
  }
}

function comparison(
  op: Comparator,
  left: Expression,
  right: Expression,
  policy: Policy,
  scope: string,
): Formula {
  const [a, b] = [constantOf(left, policy), constantOf(right, policy)]
  if (a !== undefined && b === undefined) return comparison(MIRRORED[op], right, left, policy, scope)
  if (b === undefined) {
    return { term: `${scope}${textOf(left, policy)} ${op} ${textOf(right, policy)}`, op: '=', value: true }
  }
  if (typeof b === 'boolean') {
    const formula = formulaOf(left, policy, scope)
    return b === (op === '=') ? formula : { not: formula }
  }
  const isCount = left.node === 'aggregate' && left.fn === 'count'
  return { term: scope + textOf(left, policy), op, value: b, fixed: a, isCount }
}

/** Numbers are in hundredths. */
function constantOf(expression: Expression, policy: Policy): Constant | undefined {
  if (expression.node === 'arithmetic') return sumOf(expression, policy)
  const { node } = expression
  const value =
    node === 'literal'
      ? expression.value
      : node === 'name'
        ? policy.parameters.get(expression.name)
        : undefined
  return typeof value === 'number' ? toPence(value) : value
}

function sumOf({ op, left, right }: ExpressionOf<'arithmetic'>, policy: Policy): number | undefined {
  const [a, b] = [constantOf(left, policy), constantOf(right, policy)]
  if (typeof a !== 'number' || typeof b !== 'number') return undefined
  return op === '+' ? a + b : a - b
}

/** The text includes each parameter's value and each derived fact's definition, which an overlay may have changed. */
function textOf(expression: Expression, policy: Policy): string {
  return printCondition(expression).replace(WORD, (word) => {
    const derive = policy.facts.get(word)?.derive
    return derive
      ? `${word}(${textOf(parseCondition(derive), policy)})`
      : String(policy.parameters.get(word) ?? word)
  })
}
