import type { Policy } from '../../policy/policy.js'
import { toPence } from '../../values/money.js'
import type { Respondent } from '../case-file/answers.js'
import { type CaseFile, CLIENT, type Expense, type Income, type Source } from '../case-file/format.js'
import { impliedSourceId } from '../case-file/implied-source.js'
import type { CaseIndex } from '../case-index/case-index.js'
import { badAnswer } from './refusals.js'

/** One sort of income or one category of expense. */
interface LineSort {
  readonly list: 'income' | 'expenses'
  readonly name: string
}

/** Gives the id of the source that a line belongs to, whether or not the line names it. */
export function ownerOf(policy: Policy, { sources }: CaseIndex, line: Income | Expense): string | undefined {
  if (line.source !== undefined) return sources.find(line.source)?.id ?? line.source
  if ('type' in line) {
    const type = policy.incomeTypes.get(line.type)?.source_type
    return type && sources.find(impliedSourceId(type))?.id
  }
  const types = policy.expenseCategories.get(line.category)?.source_types ?? []
  const owners = types.map((type) => sources.ofType(type)).find((ofType) => ofType.length > 0)
  return owners?.length === 1 ? owners[0]?.id : undefined
}

export function linesAbout(
  policy: Policy,
  file: CaseFile,
  index: CaseIndex,
  { list, name }: LineSort,
  source: Source | undefined,
): (Income | Expense)[] {
  const lines: (Income | Expense)[] = file[list]
  return lines.filter(
    (line) =>
      ('type' in line ? line.type : line.category) === name && ownerOf(policy, index, line) === source?.id,
  )
}

/** Gives the sum of some amounts to the penny, or nothing if there are none or one is not known. */
export function totalOf(amounts: readonly (number | undefined)[]): number | undefined {
  if (amounts.length === 0 || amounts.includes(undefined)) return undefined
  return amounts.reduce((pence: number, amount = 0) => pence + toPence(amount), 0) / 100
}

/**
 * Makes the lines of one sort add up to the year's total. The lines with no amount become one, which takes
 * what the others leave. If every line has an amount, the client's own is corrected, or else the last.
 */
export function withTotal(
  policy: Policy,
  file: CaseFile,
  index: CaseIndex,
  sort: LineSort,
  source: Source | undefined,
  total: number,
  by: Respondent,
): CaseFile {
  const { list, name } = sort
  const about = linesAbout(policy, file, index, sort, source)
  const unknown = about.filter(({ amount }) => amount === undefined)
  const target = unknown[0] ?? about.find(({ stated_by }) => stated_by === CLIENT) ?? about.at(-1)
  const restPence = about.reduce((sum, line) => sum + (line === target ? 0 : toPence(line.amount ?? 0)), 0)
  const amount = (toPence(total) - restPence) / 100
  if (amount < 0 && !(list === 'income' && policy.incomeTypes.get(name)?.may_be_loss)) {
    // The figure on file is not quoted, since a client's link may not see amounts.
    const why =
      restPence > 0 ? 'is less than the part of it that we already have on record' : 'cannot be below zero'
    throw badAnswer(`The total for the year ${why}. Please check the amount.`)
  }

  const stated = { amount, stated_by: by === 'client' ? CLIENT : undefined }
  const lines: (Income | Expense)[] = file[list]
  // With no line at all, the question is about the usual income of a source.
  if (!target) return { ...file, [list]: [...lines, { type: name, source: source?.id, ...stated }] }
  const changed = lines.flatMap((line) => {
    if (line === target) return { ...line, ...stated }
    if (!unknown.includes(line)) return line
    // A line that names another account stays, because that account needs its own papers.
    return line.account === target.account ? [] : { ...line, ...stated, amount: 0 }
  })
  return { ...file, [list]: changed }
}
