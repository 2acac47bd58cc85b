import { periodOfYear, type TaxYear } from '../../values/tax-year.js'
import { ConditionCompiler } from '../conditions/compiler.js'
import type { PolicyDefinition } from '../format/policy.js'
import type { FormBox, Policy } from '../policy.js'
import { compileComparisons } from './comparisons.js'
import { byId } from './context.js'
import { compileFactRules } from './facts.js'
import type { Findings } from './findings.js'
import { compileKinds } from './kinds.js'
import { checkQuestionnaire } from './questionnaire.js'
import { checkReading } from './reading.js'
import { compileSchedules } from './schedules.js'
import { withShippedWording } from './shipped-wording.js'
import { checkTables } from './tables.js'
import { checkVocabulary, parametersOn } from './vocabulary.js'
import { checkWording } from './wording.js'

/** A policy, less where it came from. */
type Rules = Omit<Policy, 'hash' | 'sourceFiles' | 'flags' | 'originOf'>

/** Resolves every name and compiles every condition. The result is whole only if there are no findings. */
export function compileRules(
  written: PolicyDefinition,
  taxYear: TaxYear,
  boxes: ReadonlyMap<string, FormBox>,
  findings: Findings,
): Rules {
  const definition = withShippedWording(written)
  // A malformed start is already a finding; any day will do to check the rest.
  const year = periodOfYear(taxYear, definition.year_starts || '12-28')
  const parameters = parametersOn(year.start, definition, findings)
  const sourceTypes = byId(definition.source_types)
  const compiler = new ConditionCompiler(definition, parameters)
  const context = { definition, taxYear, sourceTypes, compiler, findings }
  checkVocabulary(context)
  checkQuestionnaire(context)
  checkWording(definition, findings)
  const kinds = compileKinds(year, context)
  checkReading(definition, kinds, boxes, findings)
  checkTables(definition, kinds, boxes, findings)
  return {
    definition,
    taxYear,
    year,
    parameters,
    sourceTypes,
    incomeTypes: byId(definition.income_types),
    expenseCategories: byId(definition.expense_categories),
    facts: byId(definition.facts),
    ...compileFactRules(context, kinds, boxes),
    kinds,
    boxes,
    comparisons: compileComparisons(context, boxes),
    schedules: compileSchedules({ ...context, kinds, boxes, guidance: byId(definition.guidance) }),
  }
}
