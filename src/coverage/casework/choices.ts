import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import type { CaseFile } from '../case-file/format.js'
import type { OpenQuestion } from '../report.js'
import { badAnswer, checkDeclared } from './refusals.js'

export interface Choice {
  readonly value: string
  readonly label: string
}

/** The answers that `withChoice` takes, for a question that is answered with one of a list of names. */
export function choicesFor(policy: Policy, file: CaseFile, question: OpenQuestion): Choice[] {
  switch (question.cause) {
    case 'nothing_known':
      return labelled(policy.incomeTypes.values())
    case 'expense_source_unknown': {
      const types = policy.expenseCategories.get(question.name)?.source_types ?? []
      return file.sources
        .filter(({ type }) => types.includes(type))
        .map(({ id, name }) => ({ value: id, label: name ?? id }))
    }
    case 'name_unknown':
      return labelled(namesFor(policy, question.field))
    default:
      return []
  }
}

/** @throws GatewayError `invalid-input` if the answer is not one of the question's choices. */
export function withChoice(policy: Policy, file: CaseFile, question: OpenQuestion, answer: string): CaseFile {
  if (question.cause === 'name_unknown') return renamed(policy, file, question, answer)
  const choices = choicesFor(policy, file, question).map(({ value }) => value)
  if (!choices.includes(answer)) {
    const advice =
      choices.length > 0
        ? `Please pick one of: ${choices.join(', ')}.`
        : 'Please tell us about the job, business or property first.'
    throw badAnswer(`We cannot take ${quote(answer)} as the answer. ${advice}`)
  }
  if (question.cause !== 'expense_source_unknown')
    return { ...file, income: [...file.income, { type: answer }] }
  const expenses = file.expenses.map((line) =>
    line.category === question.name && line.source === undefined ? { ...line, source: answer } : line,
  )
  return { ...file, expenses }
}

type Declared = Iterable<{ readonly id: string; readonly label: string }>

function namesFor(policy: Policy, field: string): Declared {
  if (field === 'sources.type') return policy.sourceTypes.values()
  if (field === 'income.type') return policy.incomeTypes.values()
  if (field === 'expenses.category') return policy.expenseCategories.values()
  return [...policy.facts.values()].filter(({ derive }) => !derive)
}

function labelled(declared: Declared): Choice[] {
  return Array.from(declared, ({ id, label }) => ({ value: id, label }))
}

function renamed(
  policy: Policy,
  file: CaseFile,
  { field, name }: { field: string; name: string },
  meant: string,
): CaseFile {
  const mend = (given: string) => (given === name ? meant : given)
  const declaredIn = (names: ReadonlyMap<string, unknown>) => checkDeclared('answer', meant, names)
  switch (field) {
    case 'sources.type':
      declaredIn(policy.sourceTypes)
      return { ...file, sources: file.sources.map((source) => ({ ...source, type: mend(source.type) })) }
    case 'income.type':
      declaredIn(policy.incomeTypes)
      return { ...file, income: file.income.map((line) => ({ ...line, type: mend(line.type) })) }
    case 'expenses.category':
      declaredIn(policy.expenseCategories)
      return { ...file, expenses: file.expenses.map((line) => ({ ...line, category: mend(line.category) })) }
    default: {
      declaredIn(policy.facts)
      // What is already stated under the right name stands.
      const mendFacts = ({ [name]: value, ...rest }: CaseFile['facts']) =>
        value === undefined ? rest : { [meant]: value, ...rest }
      const sources = file.sources.map((source) => ({
        ...source,
        facts: source.facts && mendFacts(source.facts),
      }))
      return { ...file, facts: mendFacts(file.facts), sources }
    }
  }
}
