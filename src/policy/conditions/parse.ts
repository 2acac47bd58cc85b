import { suggest } from '../../values/suggest.js'
import { AGGREGATES, COMPARATORS, type Expression, KEYWORDS, WRAPPERS } from './syntax.js'
import { ConditionSyntaxError, type Token, tokenise } from './tokens.js'

/** Both limits are far above any real rule, and keep every walk of the tree clear of the stack's limit. */
const LONGEST = 4_000
const DEEPEST = 50

/** Numbers are held in hundredths, which a double keeps exact up to this many digits. */
const NUMBER = /^\d{1,13}(\.\d{1,2})?$/

/**
 * Parses a condition. The operators bind, from loosest to tightest: `or`, `and`, `not`, comparisons and `in`, `+` and `-`.
 *
 * @throws ConditionSyntaxError
 */
export function parseCondition(text: string): Expression {
  if (text.length > LONGEST) {
    throw new ConditionSyntaxError(`a condition may have at most ${LONGEST} characters`, 0)
  }
  return new Parser(text).whole()
}

class Parser {
  readonly #tokens: Token[]
  readonly #end: Token
  #position = 0
  #depth = 0

  constructor(text: string) {
    this.#tokens = tokenise(text)
    this.#end = { type: 'end', text: '', at: text.length }
  }

  whole(): Expression {
    const expression = this.#or()
    if (this.#next.type !== 'end')
      this.#fail('"and", "or" or the end', suggest(this.#next.text, ['and', 'or']))
    return expression
  }

  #or(): Expression {
    return this.#nested(() => this.#chain('or', () => this.#chain('and', () => this.#not())))
  }

  #chain(node: 'and' | 'or', operand: () => Expression): Expression {
    const first = operand()
    const operands = [first]
    while (this.#take(node)) operands.push(operand())
    return operands.length === 1 ? first : { node, operands, at: first.at }
  }

  #not(): Expression {
    const { at } = this.#next
    return this.#take('not')
      ? { node: 'not', operand: this.#nested(() => this.#not()), at }
      : this.#comparison()
  }

  #comparison(): Expression {
    const left = this.#arithmetic()
    const op = this.#take(...COMPARATORS)
    if (op) return { node: 'compare', op, left, right: this.#arithmetic(), at: left.at }
    if (!this.#take('in')) return left
    this.#expect('(')
    return { node: 'in', left, options: this.#listUntil(')', () => this.#literal()), at: left.at }
  }

  #arithmetic(left = this.#primary()): Expression {
    const op = this.#take('+', '-')
    if (!op) return left
    const right = this.#primary()
    return this.#nested(() => this.#arithmetic({ node: 'arithmetic', op, left, right, at: left.at }))
  }

  #primary(): Expression {
    const { type, text, at } = this.#next
    if (this.#take('(')) return this.#closed(this.#or())
    if (type !== 'word' || KEYWORDS.includes(text)) return this.#literal()
    this.#position += 1
    return this.#take('(') ? this.#closed(this.#call(text, at)) : { node: 'name', name: text, at }
  }

  #call(name: string, at: number): Expression {
    const wrapper = WRAPPERS.find((known) => known === name)
    if (wrapper) return { node: 'wrap', fn: wrapper, operand: this.#or(), at }
    const fn = AGGREGATES.find((known) => known === name)
    if (!fn) {
      const suggestion = suggest(name, [...AGGREGATES, ...WRAPPERS])
      throw new ConditionSyntaxError(`unknown function "${name}"`, at, suggestion)
    }
    const entity = this.#next
    if (entity.type !== 'word') this.#fail('IncomeItem, ExpenseItem or a source type')
    this.#position += 1
    const filters = this.#take('[') ? this.#listUntil(']', () => this.#or()) : []
    return { node: 'aggregate', fn, entity: entity.text, filters, at: entity.at }
  }

  #literal(): Expression {
    const { at } = this.#next
    const truth = this.#take('true', 'false')
    if (truth) return { node: 'literal', value: truth === 'true', at }
    const negative = this.#take('-')
    const { type, text } = this.#next
    if (type !== 'number' && (negative || type !== 'text')) this.#fail(negative ? 'a number' : 'a value')
    if (type === 'number' && !NUMBER.test(text)) this.#fail('at most 13 digits and 2 decimal places')
    this.#position += 1
    if (type === 'text') return { node: 'literal', value: text.slice(1, -1), at }
    return { node: 'literal', value: negative ? 0 - Number(text) : Number(text), at }
  }

  #listUntil(close: string, entry: () => Expression): Expression[] {
    const entries = [entry()]
    while (this.#take(',')) entries.push(entry())
    this.#expect(close)
    return entries
  }

  #closed(expression: Expression): Expression {
    this.#expect(')')
    return expression
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > DEEPEST) throw new ConditionSyntaxError('this is nested too deeply', this.#next.at)
    const expression = parse()
    this.#depth -= 1
    return expression
  }

  get #next(): Token {
    return this.#tokens[this.#position] ?? this.#end
  }

  #take<Text extends string>(...texts: Text[]): Text | undefined {
    const taken = texts.find((text) => text === this.#next.text)
    if (taken) this.#position += 1
    return taken
  }

  #expect(text: string): void {
    if (!this.#take(text)) this.#fail(`"${text}"`)
  }

  #fail(expected: string, suggestion?: string): never {
    const { type, text, at } = this.#next
    const got = type === 'end' ? 'the end' : `"${text}"`
    throw new ConditionSyntaxError(`expected ${expected}, got ${got}`, at, suggestion)
  }
}
