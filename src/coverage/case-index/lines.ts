import { ANY_NUMBER, exactly, ZERO_OR_MORE } from '../../policy/conditions/range.js'
import type { IncomeType } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { Expense, Income } from '../case-file/format.js'
import type { Remarks } from './remarks.js'
import type { ActiveSource, CaseLine, Sources } from './sources.js'

/** Gives each line of income to its source, and returns those that belong to the year. */
export function placeIncome(
  policy: Policy,
  income: readonly Income[],
  sources: Sources,
  remarks: Remarks,
): CaseLine[] {
  const lines: CaseLine[] = []
  for (const [at, entry] of income.entries()) {
    const { type: name, source: id } = entry
    if (id !== undefined && sources.isOutsideYear(id)) continue
    const type = policy.incomeTypes.get(name)
    if (!type) remarks.unknownName('income.type', name, suggest(name, policy.incomeTypes.keys()))
    const named = id === undefined ? undefined : sources.find(id)
    const wanted = type?.source_type
    if (named && wanted && named.type !== wanted && policy.sourceTypes.has(named.type)) {
      const message = `expected a source of type ${wanted} for ${name}, got ${quote(id)} of type ${named.type}`
      remarks.faults.push({ field: `income[${at}].source`, message })
    }
    lines.push(
      incomeLine(name, type, named ?? (wanted ? sources.onlyOrImplied(wanted) : undefined), entry, at),
    )
  }
  return lines
}

/** A source with no income on record has not been shown to have had none. */
export function assumeUsualIncome(policy: Policy, sources: Sources, remarks: Remarks): CaseLine[] {
  const lines: CaseLine[] = []
  for (const active of sources.active) {
    const usual = policy.sourceTypes.get(active.type)?.usual_income
    const type = usual && active.income.length === 0 ? policy.incomeTypes.get(usual) : undefined
    if (!type) continue
    remarks.assumptions.push({ cause: 'usual_income', source: active.source, label: type.label })
    lines.push(incomeLine(type.id, type, active))
  }
  return lines
}

function incomeLine(
  name: string,
  type?: IncomeType,
  source?: ActiveSource,
  entry?: Income,
  at?: number,
): CaseLine {
  const pounds = entry?.amount
  const unknown = type?.may_be_loss ? ANY_NUMBER : ZERO_OR_MORE
  const line: CaseLine = {
    list: 'income',
    name,
    amount: pounds === undefined ? unknown : exactly(pounds),
    source,
    entry,
    at,
  }
  source?.income.push(line)
  return line
}

/** Gives each expense to its source, or to every source that it could belong to. */
export function placeExpenses(
  policy: Policy,
  expenses: readonly Expense[],
  sources: Sources,
  remarks: Remarks,
): CaseLine[] {
  const lines: CaseLine[] = []
  for (const [at, entry] of expenses.entries()) {
    const { category: name, source: id, amount } = entry
    if (id !== undefined && sources.isOutsideYear(id)) continue
    const named = id === undefined ? undefined : sources.find(id)
    if (!policy.expenseCategories.has(name)) {
      remarks.unknownName('expenses.category', name, suggest(name, policy.expenseCategories.keys()))
    }
    const owners = named ? [named] : likelyOwners(policy, name, sources, remarks)
    const line: CaseLine = {
      list: 'expenses',
      name,
      amount: amount === undefined ? ZERO_OR_MORE : exactly(amount),
      source: owners.length === 1 ? owners[0] : undefined,
      entry,
      at,
    }
    for (const owner of owners) owner.expenses.push(line)
    lines.push(line)
  }
  return lines
}

function likelyOwners(
  policy: Policy,
  name: string,
  sources: Sources,
  remarks: Remarks,
): readonly ActiveSource[] {
  const category = policy.expenseCategories.get(name)
  if (!category || category.source_types.length === 0) return []
  const [owners = [], ...passedOver] = category.source_types
    .map((type) => sources.ofType(type))
    .filter((ofType) => ofType.length > 0)
  if (owners.length === 0) {
    // An expense with nothing to set it against points to a source that the case file lacks.
    remarks.questions.push({ id: `owner:${name}`, cause: 'expense_source_unknown', name })
  } else if (owners.length === 1 && passedOver.length > 0) {
    remarks.assumptions.push({ cause: 'expense_source', source: owners[0]?.source, label: category.label })
  }
  return owners
}
