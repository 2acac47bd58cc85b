import { quote } from '../../values/faults.js'
import type { Path } from '../../values/tree.js'
import type { Comparison, FormBox } from '../policy.js'
import { byId, type Context } from './context.js'

/** Gathers each sort of income or expense that has boxes, and checks the names that comparing relies on. */
export function compileComparisons(
  context: Context,
  registry: ReadonlyMap<string, FormBox>,
): Map<string, Comparison> {
  const { definition, findings } = context
  checkNames(context)
  const comparisons = new Map<string, Comparison>()
  const add = (path: Path, ids: readonly string[] = [], comparison: Omit<Comparison, 'boxes'>) => {
    const boxes = findings.lookUpAll(path, ids, 'box', registry)
    const { list, name, sourceType } = comparison
    const compiled = { list, name, sourceType, boxes }
    for (const { id } of boxes) {
      if (comparisons.has(id))
        findings.add(path, `the box ${quote(id)} is already compared with something else`)
      comparisons.set(id, compiled)
    }
  }
  for (const [at, { id, boxes }] of definition.income_types.entries()) {
    add(['income_types', at, 'boxes'], boxes, { list: 'income', name: id })
  }
  for (const [at, { id, boxes }] of definition.expense_categories.entries()) {
    add(['expense_categories', at, 'boxes'], boxes, { list: 'expenses', name: id })
  }
  for (const [at, { id, expense_total_boxes }] of definition.source_types.entries()) {
    add(['source_types', at, 'expense_total_boxes'], expense_total_boxes, {
      list: 'expenses',
      sourceType: id,
    })
  }
  return comparisons
}

function checkNames({ definition, sourceTypes, findings }: Context): void {
  const incomeTypes = byId(definition.income_types)
  for (const [at, { issued_by, explained_by = [] }] of definition.document_kinds.entries()) {
    const path = ['document_kinds', at]
    if (issued_by) {
      findings.lookUp(
        [...path, 'issued_by', 'source_type'],
        issued_by.source_type,
        'source type',
        sourceTypes,
      )
    }
    findings.lookUpAll([...path, 'explained_by'], explained_by, 'income type', incomeTypes)
  }
  const lineNames = byId([...definition.income_types, ...definition.expense_categories])
  for (const [at, { evidence }] of definition.schedules.entries()) {
    for (const [nth, { per_account }] of evidence.entries()) {
      const path = ['schedules', at, 'evidence', nth, 'per_account']
      if (per_account) findings.lookUp(path, per_account, 'income type or expense category', lineNames)
    }
  }
  const joint = definition.readiness?.joint_ownership
  if (joint)
    findings.lookUp(['readiness', 'joint_ownership', 'fact'], joint.fact, 'fact', byId(definition.facts))
}
