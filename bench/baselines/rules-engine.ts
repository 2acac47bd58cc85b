import { Engine, type TopLevelCondition } from 'json-rules-engine'
import type { CaseIndex } from '../../src/coverage/case-index/case-index.js'
import { requirementId } from '../../src/coverage/report.js'
import type { Environment } from '../../src/policy/conditions/environment.js'
import { Evaluators } from '../../src/policy/conditions/evaluators.js'
import { parseCondition } from '../../src/policy/conditions/parse.js'
import { printCondition } from '../../src/policy/conditions/print.js'
import type { Expression } from '../../src/policy/conditions/syntax.js'
import type { EvidenceItem, Policy, Schedule } from '../../src/policy/policy.js'

// json-rules-engine has no sums and no sources, so each comparison, aggregate and derived fact is a
// fact computed by the product's own code. The engine is left the "and" and "or", and sees no documents.

/** The source type of the rules that are decided once, for the taxpayer. */
const TAXPAYER = ''

const typesOf = (per: readonly string[]) => (per.length > 0 ? per : [TAXPAYER])

/** Gives the ids of the requirements whose triggers and conditions hold. */
export function rulesEngine(policy: Policy): (scope: CaseIndex) => Promise<string[]> {
  const rules = new Rules(policy)
  for (const { id, trigger, items } of policy.schedules) {
    for (const type of typesOf(trigger.per)) {
      if (trigger.when) rules.add(type, `when ${id}`, trigger.when.syntax)
      if (trigger.unless) rules.add(type, `unless ${id}`, trigger.unless.syntax)
    }
    for (const { id: name, per, condition, unless } of items) {
      if (unless) for (const type of typesOf(per)) rules.add(`${id} ${type}`, `unless ${name}`, unless.syntax)
      if (condition) for (const type of typesOf(per)) rules.add(`${id} ${type}`, name, condition.syntax)
    }
  }

  return async ({ taxpayer, sources }) => {
    const subjects: Environment[] = [{ taxpayer }, ...sources.active.map((source) => ({ taxpayer, source }))]
    const typeOf = ({ source }: Environment) => source?.type ?? TAXPAYER
    const fired = new Map<Environment, Set<string>>()
    for (const subject of subjects) fired.set(subject, await rules.run(typeOf(subject), subject))

    const needsOf = async ({ id, trigger, items }: Schedule) => {
      const isFor = (per: readonly string[], subject: Environment) => typesOf(per).includes(typeOf(subject))
      const triggers = (subject: Environment) =>
        (!trigger.when || fired.get(subject)?.has(`when ${id}`)) && !fired.get(subject)?.has(`unless ${id}`)
      const tried = subjects.filter((subject) => isFor(trigger.per, subject))
      if (!tried.some(triggers)) return []
      const needs: { item: EvidenceItem; subject: Environment }[] = []
      for (const subject of subjects) {
        if (subject.source && tried.includes(subject) && !triggers(subject)) continue
        const held = await rules.run(`${id} ${typeOf(subject)}`, subject)
        for (const item of items) {
          if (held.has(`unless ${item.id}`)) continue
          if (isFor(item.per, subject) && (!item.condition || held.has(item.id)))
            needs.push({ item, subject })
        }
      }
      if (trigger.onlyWithEvidence && needs.every(({ item }) => item.role === 'OPTIONAL')) return []
      return needs.map(({ item, subject }) => requirementId(id, item.id, subject.source?.id))
    }
    const ids: string[] = []
    for (const schedule of policy.schedules) ids.push(...(await needsOf(schedule)))
    return ids
  }
}

/** An engine for each group of rules, built once, so that a run tries no rule that is not its subject's. */
class Rules {
  readonly #engines = new Map<string, Engine>()
  readonly #evaluators: Evaluators

  constructor({ facts, parameters }: Policy) {
    const derived = [...facts.values()].flatMap(({ id, derive }) =>
      derive ? [[id, parseCondition(derive)] as const] : [],
    )
    const names = { sourceTypes: [], incomeTypes: [], expenseCategories: [] }
    this.#evaluators = new Evaluators({ ...names, facts, parameters, derivations: new Map(derived) })
  }

  add(group: string, name: string, syntax: Expression): void {
    const engine = this.#engines.get(group) ?? new Engine()
    this.#engines.set(group, engine)
    const condition = this.#translate(engine, syntax, true)
    const conditions = ('fact' in condition ? { all: [condition] } : condition) as TopLevelCondition
    engine.addRule({ conditions, event: { type: name } })
  }

  /** The names of the group's rules that hold. */
  async run(group: string, subject: Environment): Promise<Set<string>> {
    const result = await this.#engines.get(group)?.run({ subject })
    return new Set(result?.events.map(({ type }) => type))
  }

  /** "Not" goes down to the facts, so that an unknown one makes a rule neither true nor false. */
  #translate(engine: Engine, syntax: Expression, wanted: boolean): object {
    if (syntax.node === 'not') return this.#translate(engine, syntax.operand, !wanted)
    if (syntax.node === 'and' || syntax.node === 'or') {
      const operands = syntax.operands.map((operand) => this.#translate(engine, operand, wanted))
      return (syntax.node === 'and') === wanted ? { all: operands } : { any: operands }
    }
    const [fact, test] = [printCondition(syntax), this.#evaluators.truth(syntax)]
    engine.addFact(fact, async (_, almanac) => test(await almanac.factValue<Environment>('subject')), {
      cache: false,
    })
    return { fact, operator: 'equal', value: wanted }
  }
}
