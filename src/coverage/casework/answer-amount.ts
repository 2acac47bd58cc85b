import type { Policy } from '../../policy/policy.js'
import { toPence } from '../../values/money.js'
import type { CaseFile, Expense, Income } from '../case-file/format.js'
import { indexCase } from '../case-index/case-index.js'
import { placeExpenses, placeIncome } from '../case-index/lines.js'
import type { OpenQuestion } from '../report.js'
import { badField } from './refusals.js'

type AmountQuestion = Extract<OpenQuestion, { cause: 'amount_unknown' }>

/** The question asks for the year's total, so the lines with no amount become one, for what the others leave of it. */
export function withAmount(
  policy: Policy,
  file: CaseFile,
  question: AmountQuestion,
  total: number,
): CaseFile {
  const { list, name, source } = question
  const { sources, remarks } = indexCase(policy, file)
  const isAskedAbout = (line: Income | Expense) => {
    const [placed] =
      'type' in line
        ? placeIncome(policy, [line], sources, remarks)
        : placeExpenses(policy, [line], sources, remarks)
    return placed?.name === name && placed.source?.id === source?.id
  }
  const lines: (Income | Expense)[] = file[list]
  const asked = lines.filter(isAskedAbout)
  const knownPence = asked.reduce((sum, { amount = 0 }) => sum + toPence(amount), 0)
  const amount = knownPence === 0 ? total : (toPence(total) - knownPence) / 100
  if (amount < 0 && !(list === 'income' && policy.incomeTypes.get(name)?.may_be_loss)) {
    throw badField('answer', `expected a total of at least ${knownPence / 100}, got ${total}`)
  }

  const unknown = asked.filter((line) => line.amount === undefined)
  // With no line at all, the question is about the usual income of a source.
  const line = unknown[0] ?? { type: name, source: source?.id }
  return { ...file, [list]: [...lines.filter((each) => !unknown.includes(each)), { ...line, amount }] }
}
