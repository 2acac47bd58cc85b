import type { CaseFile, Expense, Income } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import type { CaseLine } from '../case-index/sources.js'

/** While a report is made, this is the `stated_by` of an amount that the papers supplied. It is never stored. */
export const PAPERS = 'papers'

/**
 * Gives the case file with new amounts on some lines. Without `stated_by`, they are staff's.
 * Lines keep their places, and a line that was only assumed is added at the end.
 */
export function withAmounts(
  file: CaseFile,
  changes: readonly { line: CaseLine; amount: number }[],
  stated_by?: string,
): CaseFile {
  const income = [...file.income]
  const expenses = [...file.expenses]
  const change = <Entry extends Income | Expense>(list: Entry[], at: number, amount: number) => {
    const entry = list[at]
    if (entry) list[at] = { ...entry, amount, stated_by }
    return entry !== undefined
  }
  for (const { line, amount } of changes) {
    if (line.list === 'expenses') change(expenses, line.at ?? -1, amount)
    else if (!change(income, line.at !== undefined && line.at < file.income.length ? line.at : -1, amount)) {
      const source = line.source && !isImpliedSourceId(line.source.id) ? line.source.id : undefined
      income.push({ type: line.name, source, amount, stated_by })
    }
  }
  return { ...file, income, expenses }
}
