import { suggest } from '../../values/suggest.js'
import type { ConditionFault } from './condition.js'
import type { Line } from './environment.js'
import { BUILT_INS, LINE_ENTITIES, type ValueType, type Vocabulary } from './names.js'
import { printCondition } from './print.js'
import type { Expression, ExpressionOf } from './syntax.js'

/** What is in reach of an expression. */
interface Reach {
  /** The types that the source may have; empty for the taxpayer. */
  readonly per: readonly string[]
  readonly list?: Line['list']
}

const TYPE_NAMES = { boolean: 'true or false', number: 'a number', text: 'text' } as const

/** Every unknown name and type error in a condition that is evaluated `per` these source types. */
export function typeFaults(
  syntax: Expression,
  per: readonly string[],
  vocabulary: Vocabulary,
): ConditionFault[] {
  const checker = new TypeChecker(vocabulary)
  checker.expect('boolean', syntax, { per })
  return checker.faults
}

class TypeChecker {
  readonly faults: ConditionFault[] = []
  readonly #vocabulary: Vocabulary

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary
  }

  /** A type of `undefined` follows a fault that is already reported, and so fits anything. */
  expect(wanted: ValueType | undefined, expression: Expression, reach: Reach): void {
    const type = this.#typeOf(expression, reach)
    if (!wanted || !type || type === wanted) return
    this.#report(
      expression,
      `expected ${TYPE_NAMES[wanted]}, but ${printCondition(expression)} is ${TYPE_NAMES[type]}`,
    )
  }

  #typeOf(expression: Expression, reach: Reach): ValueType | undefined {
    switch (expression.node) {
      case 'literal':
        if (typeof expression.value === 'string') return 'text'
        return typeof expression.value === 'number' ? 'number' : 'boolean'
      case 'name':
        return this.#typeOfName(expression, reach)
      case 'not':
        return this.#all('boolean', [expression.operand], reach)
      case 'and':
      case 'or':
        return this.#all('boolean', expression.operands, reach)
      case 'arithmetic':
        return this.#all('number', [expression.left, expression.right], reach)
      case 'compare':
        if (expression.op === '=' || expression.op === '!=')
          this.#alike(expression.left, [expression.right], reach)
        else this.#all('number', [expression.left, expression.right], reach)
        return 'boolean'
      case 'in':
        this.#alike(expression.left, expression.options, reach)
        return 'boolean'
      case 'aggregate':
        this.#checkAggregate(expression, reach)
        return expression.fn === 'exists' ? 'boolean' : 'number'
      case 'wrap':
        if (expression.fn === 'overall') return this.#typeOf(expression.operand, { per: [] })
        if (reach.per.length === 0)
          this.#report(expression, 'annualised() needs a source, and there is none here')
        return this.#all('number', [expression.operand], reach)
    }
  }

  #all(type: ValueType, expressions: readonly Expression[], reach: Reach): ValueType {
    for (const expression of expressions) this.expect(type, expression, reach)
    return type
  }

  #alike(left: Expression, others: readonly Expression[], reach: Reach): void {
    const type = this.#typeOf(left, reach)
    for (const other of others) {
      this.expect(type, other, reach)
      this.#checkDeclared(left, other)
      this.#checkDeclared(other, left)
    }
  }

  /** A misspelt income type would otherwise make a condition that is quietly never true. */
  #checkDeclared(attribute: Expression, literal: Expression): void {
    if (attribute.node !== 'name' || literal.node !== 'literal' || typeof literal.value !== 'string') return
    if (attribute.name !== 'type' && attribute.name !== 'category') return
    const { incomeTypes, expenseCategories } = this.#vocabulary
    const [what, known] =
      attribute.name === 'type' ? ['income type', incomeTypes] : ['expense category', expenseCategories]
    if (known.includes(literal.value)) return
    this.#report(literal, `unknown ${what} "${literal.value}"`, suggest(literal.value, known))
  }

  #checkAggregate(aggregate: ExpressionOf<'aggregate'>, reach: Reach): void {
    const { entity, fn, filters } = aggregate
    const { sourceTypes } = this.#vocabulary
    const list = LINE_ENTITIES.get(entity)
    if (list) {
      this.#all('boolean', filters, { per: reach.per.length > 0 ? reach.per : sourceTypes, list })
    } else if (sourceTypes.includes(entity)) {
      if (fn === 'sum') this.#report(aggregate, `sum() takes IncomeItem or ExpenseItem, not ${entity}`)
      this.#all('boolean', filters, { per: [entity] })
    } else {
      this.#report(
        aggregate,
        `unknown entity "${entity}"`,
        suggest(entity, [...LINE_ENTITIES.keys(), ...sourceTypes]),
      )
    }
  }

  #typeOfName(expression: ExpressionOf<'name'>, { per, list }: Reach): ValueType | undefined {
    const { name } = expression
    const { facts, parameters } = this.#vocabulary
    const builtIn = BUILT_INS.get(name)
    if (builtIn) {
      if (!builtIn.of.some((owner) => (owner === 'source' ? per.length > 0 : owner === list))) {
        this.#report(
          expression,
          `"${name}" is an attribute of ${builtIn.of.join(' or ')}, and there is none here`,
        )
      }
      return builtIn.type
    }
    if (parameters.has(name)) return 'number'
    const fact = facts.get(name)
    if (!fact) {
      const suggestion = suggest(name, [...facts.keys(), ...parameters.keys(), ...BUILT_INS.keys()])
      this.#report(expression, `unknown name "${name}"`, suggestion)
    } else if (fact.of.length > 0 && !fact.of.some((type) => per.includes(type))) {
      const message = `"${name}" is a fact of ${fact.of.join(' or ')}, and there is none here`
      this.#report(
        expression,
        message,
        fact.type === 'boolean' ? `exists(${fact.of[0]}[${name}])` : undefined,
      )
    }
    return fact?.type
  }

  #report({ at }: Expression, message: string, suggestion?: string): void {
    this.faults.push({ message, offset: at, suggestion })
  }
}
