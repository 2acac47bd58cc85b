import type { Comparator, Expression, ExpressionOf } from '../conditions/syntax.js'
import type { Policy } from '../policy.js'

const COMPARISONS: Record<Comparator, string> = {
  '=': 'is',
  '!=': 'is not',
  '<': 'is under',
  '<=': 'is at most',
  '>': 'is over',
  '>=': 'is at least',
}

const BUILT_IN_NAMES = new Map([
  ['type', 'the type'],
  ['category', 'the category'],
  ['amount', 'the amount'],
  ['has_amount', '“has a known amount”'],
  ['started_in_year', '“started in the year”'],
  ['ended_in_year', '“ended in the year”'],
])

const LINES = new Map([
  ['IncomeItem', 'income'],
  ['ExpenseItem', 'expense'],
])

/** Reads a whole condition out in English, with the policy's labels for its names and each parameter's value. */
export function describeCondition(policy: Policy, expression: Expression): string {
  const say = (part: Expression) => describeCondition(policy, part)
  const grouped = (part: Expression) =>
    part.node === 'and' || part.node === 'or' ? `(${say(part)})` : say(part)

  switch (expression.node) {
    case 'literal':
      return describeLiteral(policy, expression.value)
    case 'name':
      return describeName(policy, expression.name)
    case 'not': {
      const { operand } = expression
      if (operand.node === 'aggregate') return `there is no ${describeRange(policy, operand)}`
      if (operand.node === 'in')
        return `${say(operand.left)} is none of ${operand.options.map(say).join(', ')}`
      return operand.node === 'name' ? `not ${say(operand)}` : `not (${say(operand)})`
    }
    case 'and':
    case 'or':
      return expression.operands.map(grouped).join(` ${expression.node} `)
    case 'compare':
      return `${grouped(expression.left)} ${COMPARISONS[expression.op]} ${grouped(expression.right)}`
    case 'in':
      return `${say(expression.left)} is one of ${expression.options.map(say).join(', ')}`
    case 'arithmetic':
      return `(${say(expression.left)} ${expression.op === '+' ? 'plus' : 'minus'} ${say(expression.right)})`
    case 'aggregate': {
      const opening = { exists: 'there is any', count: 'the count of every', sum: 'the total of every' }
      return `${opening[expression.fn]} ${describeRange(policy, expression)}`
    }
    case 'wrap':
      return `${grouped(expression.operand)} ${expression.fn === 'overall' ? 'across all sources' : 'scaled to a full year'}`
  }
}

function describeRange(policy: Policy, { entity, filters, at }: ExpressionOf<'aggregate'>): string {
  const noun = LINES.get(entity) ?? policy.sourceTypes.get(entity)?.label ?? entity
  const [first, second] = filters
  if (!first) return noun
  return `${noun} (where ${describeCondition(policy, second ? { node: 'and', operands: filters, at } : first)})`
}

function describeName(policy: Policy, name: string): string {
  const parameter = policy.definition.parameters.find(({ id }) => id === name)
  const value = policy.parameters.get(name)
  if (parameter && value !== undefined) return `${describeLiteral(policy, value)} (${parameter.label})`
  return BUILT_IN_NAMES.get(name) ?? `“${policy.facts.get(name)?.label ?? name}”`
}

function describeLiteral(policy: Policy, value: boolean | number | string): string {
  if (typeof value === 'boolean') return String(value)
  if (typeof value === 'number') return value.toLocaleString('en-GB', { maximumFractionDigits: 20 })
  return `“${(policy.incomeTypes.get(value) ?? policy.expenseCategories.get(value))?.label ?? value}”`
}
