import type { AnswerType } from '../coverage/questionnaire/answer-type.js'
import type { QuestionnaireView, QuestionView } from '../coverage/questionnaire/describe.js'
import type { FactValue } from '../policy/conditions/value.js'

const TAKES: Record<AnswerType, string> = {
  yes_no: 'yes or no',
  amount: 'an amount',
  number: 'a number',
  percent: 'a percentage',
  date: 'a date, or no',
  text: 'text',
  choice: 'one of',
}

export function questionnaireText(view: QuestionnaireView): string {
  const sections = view.sections.map(({ title, sourceId, questions }) =>
    [sourceId ? `${title} [${sourceId}]` : title, ...questions.flatMap(questionLines)].join('\n'),
  )
  const left = `Left to answer: ${view.unansweredCount}.`
  const confirmation = view.confirmed ? 'The year is confirmed.' : 'The year is not confirmed.'
  return [...sections, `${left} ${confirmation}`].join('\n\n')
}

function questionLines(question: QuestionView): string[] {
  const { id, text, help, answer, answered, lastYear, choices, adds } = question
  const takes = [TAKES[question.answerType], ...choices.map(({ value }) => value)].join(' ')
  const given = question.notSure ? 'not sure' : answer === undefined ? `(${takes})` : inWords(answer)
  return [
    `${answered || !question.required ? ' ' : '*'} ${text}`,
    ...(help && !answered ? [`    ${help}`] : []),
    `    ${id} = ${given}${lastYear === undefined ? '' : `   Last year: ${inWords(lastYear)}`}`,
    ...(answer === true && adds.length > 0
      ? [`    add: ${adds.map((sort) => sort.incomeType).join(', ')}`]
      : []),
  ]
}

function inWords(value: FactValue): string {
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value)
}

/** Reads what was typed as the type that its question takes. Anything else is passed on, to be refused. */
export function typedAnswer(
  text: string,
  type: AnswerType | undefined,
): { value?: FactValue; notSure?: boolean } {
  const word = text.trim().toLowerCase()
  if (/^not[ _-]sure$/.test(word)) return { notSure: true }
  if (type === 'text' || type === 'choice') return { value: text }
  if (word === 'yes' || word === 'no') return { value: word === 'yes' }
  const isNumber = /^-?\p{Sc}?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?%?$/u.test(word)
  return { value: isNumber ? Number(word.replace(/[^\d.-]/g, '')) : text }
}
