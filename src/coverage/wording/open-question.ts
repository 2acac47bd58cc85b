import type { Policy } from '../../policy/policy.js'
import { fill } from '../../policy/template.js'
import type { OpenQuestion } from '../report.js'
import { phrasesOf } from './phrases.js'

export function openQuestionText(policy: Policy, question: OpenQuestion): string {
  const say = phrasesOf(policy)
  const tax_year = policy.taxYear
  const source = say.ofSource(question.source)

  switch (question.cause) {
    case 'fact_unknown': {
      const { fact } = question
      return fill(fact.question ?? fact.label, {
        tax_year,
        source: question.source ? say.sourceName(question.source) : '',
      })
    }
    case 'amount_unknown':
      return say.question('amount_unknown', {
        label: say.lineLabel(question.list, question.name),
        source,
        tax_year,
      })
    case 'expense_source_unknown':
      return say.question('expense_source_unknown', {
        label: say.lineLabel('expenses', question.name),
        tax_year,
      })
    case 'name_unknown':
      return say.question('name_unknown', { name: question.name, field: question.field, tax_year })
    case 'end_unknown':
    case 'nothing_known':
      return say.question(question.cause, { source, tax_year })
  }
}
