import type { Policy } from '../../policy/policy.js'
import { fill } from '../../policy/template.js'
import type { Source } from '../case-file/format.js'
import { openQuestionText } from '../wording/open-question.js'
import { phrasesOf } from '../wording/phrases.js'
import type { AnswerSheet } from './answer-sheet.js'
import type { Question } from './question.js'

/** Puts a question into the policy's words. They never hold an amount, so a client's link may show them. */
export function questionText(sheet: AnswerSheet, { id, topic, source }: Question): string {
  const { policy } = sheet
  const say = phrasesOf(policy)
  const templates = policy.definition.questionnaire_templates
  const values = { ...yearValues(policy), source: source ? say.sourceName(source) : '' }
  switch (topic.what) {
    case 'gate': {
      const { question = '', other_question = question } = topic.gate
      const listed = sheet.sourcesUnder(topic.gate).filter((each) => !sheet.isAdded(each))
      if (listed.length === 0) return fill(question, values)
      return fill(other_question, { ...values, listed: say.all(listed.map((each) => say.sourceName(each))) })
    }
    case 'line': {
      const label = say.lineLabel(topic.list, topic.name)
      const template = topic.list === 'income' ? templates.has_income : templates.has_expense
      return fill(template, { ...values, label, source: say.ofSource(source) })
    }
    case 'fact':
      return openQuestionText(policy, { id, source, cause: 'fact_unknown', fact: topic.fact })
    case 'amount':
      return openQuestionText(policy, {
        id,
        source,
        cause: 'amount_unknown',
        list: topic.list,
        name: topic.name,
      })
    case 'end':
      return openQuestionText(policy, { id, source, cause: 'end_unknown' })
    case 'open':
      return openQuestionText(policy, topic.question)
    case 'whole_year':
    case 'had':
    case 'added':
      return fill(templates[topic.what], { ...values, source: source ? heldName(policy, source) : '' })
    case 'name':
      return fill(templates.name, { label: policy.sourceTypes.get(source?.type ?? '')?.label ?? '' })
    case 'start':
      return fill(templates.start, { ...values, source: say.ofSource(source) })
    default:
      return fill(templates[topic.what], values)
  }
}

/** Gives "the job (Acme Ltd)", so that one question suits every type of source. */
function heldName(policy: Policy, source: Source): string {
  const say = phrasesOf(policy)
  const label = policy.sourceTypes.get(source.type)?.label
  if (!source.name || !label) return say.sourceName(source)
  return fill(policy.definition.questionnaire_templates.held, { label, source: source.name })
}

export function questionHelp(policy: Policy, { topic, required, needsSource }: Question): string | undefined {
  const templates = policy.definition.questionnaire_templates
  if (needsSource) return topic.what === 'gate' ? templates.needs_source : templates.needs_income
  if (topic.what === 'gate') return topic.gate.help
  if (topic.what === 'start' || topic.what === 'end') return fill(templates.year_help, yearValues(policy))
  return required ? undefined : templates.optional_help
}

export function confirmationText(policy: Policy): string {
  return fill(policy.definition.questionnaire_templates.confirmation, yearValues(policy))
}

function yearValues(policy: Policy): Record<'tax_year' | 'start' | 'end', string> {
  const { day } = phrasesOf(policy)
  return { tax_year: policy.taxYear, start: day(policy.year.start), end: day(policy.year.end) }
}
