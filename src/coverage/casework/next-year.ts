import type { Policy } from '../../policy/policy.js'
import { addDays } from '../../values/day.js'
import type { CaseFile, Document, Expense, Income, Source } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import { readFacts } from '../case-index/facts.js'
import { Remarks } from '../case-index/remarks.js'
import { PAPERS, withAmounts } from '../discrepancies/supply.js'
import { evaluate } from '../evaluate.js'
import { lastYearOf } from '../questionnaire/last-year.js'
import type { Report } from '../report.js'
import { totalOf } from './lines.js'

/**
 * How a case file starts under the next year's policy: the same person and continuing sources, the same
 * sorts of income and expense with last year's amounts beside them, and the verified papers that are
 * permanent. Other papers, waivers, answers, the confirmation, and whatever that policy drops or calls
 * `one_off` stay behind.
 *
 * @param last is the policy of the file's own year. If that year no longer has one, `next` stands in for it.
 */
export function nextYearOf(stated: CaseFile, next: Policy, last?: Policy): CaseFile {
  const report = evaluate(last ?? { ...next, taxYear: stated.tax_year, year: yearBefore(next) }, stated)
  const file = withAmounts(stated, report.suppliedAmounts, PAPERS)
  const recurs = (declared: { one_off?: boolean } | undefined) => declared !== undefined && !declared.one_off
  const factsOf = (holder: Pick<Source, 'facts' | 'properties'> & { type?: string }) =>
    Object.fromEntries(
      [...readFacts(next, holder, '', new Remarks())].filter(([id, value]) => {
        const fact = next.facts.get(id)
        // A stated default would keep the report from asking when `ask_when` next holds.
        return recurs(fact) && !(fact?.ask_when && value === fact.default)
      }),
    )

  // An account that only ever paid a one-off would otherwise be taken to pay its usual income.
  const hadOnlyOneOffs = ({ id }: Source) => {
    const own = file.income.filter(({ source }) => source === id)
    return own.length > 0 && own.every(({ type }) => next.incomeTypes.get(type)?.one_off)
  }
  const continuing = file.sources
    .filter((source) => recurs(next.sourceTypes.get(source.type)) && !hadOnlyOneOffs(source))
    .filter(({ end }) => end === undefined || end >= next.year.start)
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
  const { taxpayer_id, name, utr, ni_number, address, email, phone, salutation } = file
  const rolled: CaseFile = {
    ...{ taxpayer_id, tax_year: next.taxYear, name, utr, ni_number, address, email, phone, salutation },
    facts: factsOf(file),
    sources: continuing.map((source) => ({
      ...source,
      facts: factsOf(source),
      properties: undefined,
      continuing: undefined,
    })),
    income: carriedLines(income, ({ type, source, account }) => ({ type, source, account })),
    expenses: carriedLines(expenses, ({ category, source, account }) => ({ category, source, account })),
    documents: [],
    waivers: [],
  }
  return {
    ...rolled,
    documents: permanentPapers(report, next, (id) => ids.has(id) || isImpliedSourceId(id)),
    last_year: lastYearOf(report, rolled, next),
  }
}

function yearBefore({ year }: Policy): Policy['year'] {
  return {
    start: `${Number(year.start.slice(0, 4)) - 1}${year.start.slice(4)}`,
    end: addDays(year.start, -1),
  }
}

/** The lines of one sort, source and account become one. It has their total only if each had an amount. */
function carriedLines<Line extends Income | Expense>(
  lines: readonly Line[],
  sortOf: (line: Line) => Line,
): Line[] {
  const groups = new Map<string, { line: Line; amounts: (number | undefined)[] }>()
  for (const line of lines) {
    const key = JSON.stringify(sortOf(line))
    const group = groups.get(key) ?? { line: sortOf(line), amounts: [] }
    group.amounts.push(line.amount)
    groups.set(key, group)
  }
  return Array.from(groups.values(), ({ line, amounts }) => ({ ...line, previous_amount: totalOf(amounts) }))
}

/** A paper goes on for the sources that it was verified for, and without whatever tied it to its year. */
function permanentPapers(
  { requirements }: Report,
  next: Policy,
  goesOn: (sourceId: string) => boolean,
): Document[] {
  const served = new Map<Document, Set<string>>()
  for (const { source, findings } of requirements) {
    if (source && !goesOn(source.id)) continue
    for (const { document, cause } of findings) {
      if (cause !== 'verified' || !next.kinds.get(document.kind)?.permanent) continue
      served.set(document, new Set([...(served.get(document) ?? []), ...(source ? [source.id] : [])]))
    }
  }
  return Array.from(served, ([document, sourceIds]) => {
    const { tax_year, period_start, period_end, periods, values, value_pages, supersedes, ...lasting } =
      document
    const [only, ...others] = sourceIds
    return {
      ...lasting,
      source: others.length === 0 ? only : undefined,
      sources: others.length > 0 ? [...sourceIds] : undefined,
    }
  })
}
