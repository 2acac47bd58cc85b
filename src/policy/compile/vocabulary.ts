import type { Day } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import type { Path } from '../../values/tree.js'
import { RESERVED_NAMES } from '../conditions/compiler.js'
import type { PolicyDefinition } from '../format/policy.js'
import type { Fact } from '../format/vocabulary.js'
import { accept, byId, type Context } from './context.js'
import type { Findings } from './findings.js'

const FACT_TYPES = { boolean: 'boolean', number: 'number', text: 'string' } as const

/** Each parameter's value on the first day of the year. */
export function parametersOn(
  day: Day,
  definition: PolicyDefinition,
  findings: Findings,
): Map<string, number> {
  const values = definition.parameters.map(({ id, value }, at): [string, number] => {
    if (typeof value === 'number') return [id, value]
    const since = Object.keys(value)
      .filter((from) => from <= day)
      .sort()
      .at(-1)
    if (!since) findings.add(['parameters', at, 'value'], `no value is in force on ${day}`)
    return [id, value[since ?? ''] ?? 0]
  })
  return new Map(values)
}

export function checkVocabulary(context: Context): void {
  const { definition, sourceTypes, findings } = context
  const incomeTypes = byId(definition.income_types)
  for (const [at, { usual_income }] of definition.source_types.entries()) {
    if (usual_income)
      findings.lookUp(['source_types', at, 'usual_income'], usual_income, 'income type', incomeTypes)
  }
  for (const [at, { source_type }] of definition.income_types.entries()) {
    if (source_type)
      findings.lookUp(['income_types', at, 'source_type'], source_type, 'source type', sourceTypes)
  }
  for (const [at, { source_types }] of definition.expense_categories.entries()) {
    findings.lookUpAll(['expense_categories', at, 'source_types'], source_types, 'source type', sourceTypes)
  }
  for (const [at, { reminder_for = [] }] of definition.deadlines.entries()) {
    findings.lookUpAll(['deadlines', at, 'reminder_for'], reminder_for, 'source type', sourceTypes)
  }
  for (const [at, fact] of definition.facts.entries()) checkFact(['facts', at], fact, context)
  checkNames(definition, findings)
}

function checkFact(path: Path, fact: Fact, { sourceTypes, compiler, findings }: Context): void {
  const refuse = (field: keyof Fact, message: string) => findings.add([...path, field], message)
  findings.lookUpAll([...path, 'of'], fact.of, 'source type', sourceTypes)
  if (fact.type && fact.default !== undefined && typeof fact.default !== FACT_TYPES[fact.type]) {
    refuse('default', `expected a default of the fact's type, ${fact.type}, got ${quote(fact.default)}`)
  }
  if (fact.implies_source) {
    findings.lookUp([...path, 'implies_source'], fact.implies_source, 'source type', sourceTypes)
    if (fact.of.length > 0 || fact.type !== 'boolean') {
      refuse('implies_source', 'only a yes/no fact of the taxpayer can imply a source')
    }
  }
  if (fact.derive === undefined) {
    if (fact.question === undefined) refuse('question', 'a fact that is not derived needs a question')
    return
  }
  if (fact.type !== 'boolean') refuse('type', 'a derived fact is yes/no, so its type is boolean')
  if (fact.default !== undefined) refuse('default', 'a derived fact takes no default')
  if (fact.derive) accept([...path, 'derive'], compiler.derivation(fact.id), findings)
}

/** Conditions use facts and parameters by bare name, so the two share one set of names. */
function checkNames(definition: PolicyDefinition, findings: Findings): void {
  const taken = new Map([...RESERVED_NAMES].map((name): [string, string] => [name, 'the condition language']))
  for (const section of ['parameters', 'facts'] as const) {
    for (const [at, { id }] of definition[section].entries()) {
      const owner = taken.get(id)
      if (owner) findings.add([section, at, 'id'], `the name ${quote(id)} is already used by ${owner}`)
      taken.set(id, 'a parameter')
    }
  }
}
