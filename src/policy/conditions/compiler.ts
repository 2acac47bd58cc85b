import type { PolicyDefinition } from '../format/policy.js'
import type { Condition, ConditionFault } from './condition.js'
import { Evaluators } from './evaluators.js'
import { explain } from './explain.js'
import { extentFault } from './extent.js'
import type { Vocabulary } from './names.js'
import { parseCondition } from './parse.js'
import type { Expression } from './syntax.js'
import { ConditionSyntaxError } from './tokens.js'
import { typeFaults } from './type-check.js'

export { RESERVED_NAMES } from './names.js'

type Declarations = Pick<PolicyDefinition, 'source_types' | 'income_types' | 'expense_categories' | 'facts'>

/** Compiles the conditions of one policy against the names that it declares. */
export class ConditionCompiler {
  readonly #vocabulary: Vocabulary
  readonly #evaluators: Evaluators
  readonly #derived = new Map<string, Expression | ConditionFault[]>()

  constructor(declarations: Declarations, parameters: ReadonlyMap<string, number>) {
    const derivations = new Map<string, Expression>()
    this.#vocabulary = {
      sourceTypes: declarations.source_types.map(({ id }) => id),
      incomeTypes: declarations.income_types.map(({ id }) => id),
      expenseCategories: declarations.expense_categories.map(({ id }) => id),
      facts: new Map(declarations.facts.map((fact) => [fact.id, fact])),
      parameters,
      derivations,
    }
    this.#evaluators = new Evaluators(this.#vocabulary)

    for (const { id, derive, of } of declarations.facts) {
      if (derive === undefined) continue
      const checked = this.#check(derive, of)
      this.#derived.set(id, checked)
      if (!Array.isArray(checked)) derivations.set(id, checked)
    }
    const faults = [...derivations].map(([id, syntax]) => [id, extentFault(syntax, derivations, id)] as const)
    for (const [id, message] of faults) {
      if (!message) continue
      this.#derived.set(id, [{ message, offset: 0 }])
      derivations.delete(id)
    }
  }

  /** `per` holds the source types that it is evaluated for; none means the taxpayer. */
  compile(text: string, per: readonly string[]): Condition | ConditionFault[] {
    const checked = this.#check(text, per)
    const message = !Array.isArray(checked) && extentFault(checked, this.#vocabulary.derivations)
    return message ? [{ message, offset: 0 }] : this.#finish(text, checked)
  }

  /** The definition of a fact that has `derive`. */
  derivation(factId: string): Condition | ConditionFault[] {
    const text = this.#vocabulary.facts.get(factId)?.derive ?? ''
    return this.#finish(
      text,
      this.#derived.get(factId) ?? [{ message: `"${factId}" is not derived`, offset: 0 }],
    )
  }

  #check(text: string, per: readonly string[]): Expression | ConditionFault[] {
    try {
      const syntax = parseCondition(text)
      const faults = typeFaults(syntax, per, this.#vocabulary)
      return faults.length > 0 ? faults : syntax
    } catch (error) {
      if (!(error instanceof ConditionSyntaxError)) throw error
      return [{ message: error.message, offset: error.offset, suggestion: error.suggestion }]
    }
  }

  #finish(text: string, syntax: Expression | ConditionFault[]): Condition | ConditionFault[] {
    if (Array.isArray(syntax)) return syntax
    const evaluators = this.#evaluators
    return {
      text,
      syntax,
      test: evaluators.truth(syntax),
      explain: (env) => explain(syntax, env, evaluators),
    }
  }
}
