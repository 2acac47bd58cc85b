import type { Policy } from '../../policy/policy.js'
import type { CaseFile, Source } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import { readFacts } from '../case-index/facts.js'
import { Remarks } from '../case-index/remarks.js'

/**
 * How a case file starts under the next year's policy: the same person and continuing sources,
 * and the same sorts of income and expense with no amounts. Papers, waivers, and whatever that
 * policy drops or calls `one_off` stay behind.
 */
export function nextYearOf(file: CaseFile, next: Policy): CaseFile {
  const recurs = (declared: { one_off?: boolean } | undefined) => declared !== undefined && !declared.one_off
  const factsOf = (holder: Pick<Source, 'facts' | 'properties'> & { type?: string }) =>
    Object.fromEntries(
      [...readFacts(next, holder, '', new Remarks())].filter(([id]) => recurs(next.facts.get(id))),
    )

  const continuing = file.sources.filter(
    ({ type, end }) => recurs(next.sourceTypes.get(type)) && (end === undefined || end >= next.year.start),
  )
  const ids = new Set(continuing.map(({ id }) => id))
  /** A line that names no source goes on unless every source that it could belong to has ended. */
  const goesOn = (source: string | undefined, types: readonly (string | undefined)[]) => {
    if (source !== undefined && !isImpliedSourceId(source)) return ids.has(source)
    const owners = file.sources.filter(({ type }) => types.includes(type))
    return owners.length === 0 || owners.some(({ id }) => ids.has(id))
  }

  const income = file.income.filter(({ type, source }) => {
    const declared = next.incomeTypes.get(type)
    return recurs(declared) && goesOn(source, [declared?.source_type])
  })
  const expenses = file.expenses.filter(({ category, source }) => {
    const declared = next.expenseCategories.get(category)
    return recurs(declared) && goesOn(source, declared?.source_types ?? [])
  })
  const { taxpayer_id, name, utr, ni_number, address } = file
  return {
    ...{ taxpayer_id, tax_year: next.taxYear, name, utr, ni_number, address },
    facts: factsOf(file),
    sources: continuing.map((source) => ({
      ...source,
      facts: factsOf(source),
      properties: undefined,
      continuing: undefined,
    })),
    income: distinct(income.map(({ type, source }) => ({ type, source }))),
    expenses: distinct(expenses.map(({ category, source }) => ({ category, source }))),
    documents: [],
    waivers: [],
  }
}

function distinct<Line>(lines: readonly Line[]): Line[] {
  return [...new Map(lines.map((line) => [JSON.stringify(line), line])).values()]
}
