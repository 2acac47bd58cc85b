import type { AnswerType, ClientQuestionFragment } from '../generated/operations.js'
import type { Choice } from '../ui/choices.js'
import { textOf } from '../ui/form.js'
import { dayText } from '../ui/format.js'

type Value = NonNullable<ClientQuestionFragment['answer']>

export interface Answer {
  readonly value?: Value
  readonly notSure?: boolean
}

/** The gateway never gives an amount back to a link, so the page remembers those that were typed into it. */
export const justEntered = new Map<string, Value | undefined>()

/** These types are answered by typing. The rest are answered by picking. */
export const TYPED: Partial<
  Record<AnswerType, { label: string; keyboard: 'decimal' | 'text'; advice: string }>
> = {
  // An amount may be a loss, and a phone's decimal keypad has no minus sign.
  AMOUNT: { label: 'Amount in pounds (£)', keyboard: 'text', advice: 'Enter an amount, such as 1,250.50' },
  NUMBER: { label: 'Number', keyboard: 'decimal', advice: 'Enter a number, such as 1,250' },
  PERCENT: { label: 'Percentage (%)', keyboard: 'decimal', advice: 'Enter a percentage, such as 50' },
  TEXT: { label: 'Your answer', keyboard: 'text', advice: 'Enter your answer' },
}

/** No id in a policy or a case file starts with a space, so this cannot be the value of another choice. */
export const NOT_SURE: Choice = { value: ' not sure', label: "I'm not sure" }

const YES_OR_NO: readonly Choice[] = [
  { value: 'yes', label: 'Yes' },
  { value: 'no', label: 'No' },
]

export function choicesOf({ answerType, choices }: ClientQuestionFragment): readonly Choice[] {
  return answerType === 'CHOICE' ? choices : YES_OR_NO
}

export function pickedIn({ answerType, answer, notSure }: ClientQuestionFragment): string | undefined {
  if (notSure) return NOT_SURE.value
  if (answer === null) return undefined
  if (answerType === 'CHOICE') return String(answer)
  return answer ? 'yes' : 'no'
}

/** Reads a question's form. @throws Error with a message that says what to enter. */
export function readAnswer({ answerType }: ClientQuestionFragment, values: FormData): Answer {
  const typed = TYPED[answerType]
  if (typed) {
    const text = textOf(values, 'value')
    const value = answerType === 'TEXT' ? text || undefined : readNumber(text)
    if (value === undefined) throw new Error(typed.advice)
    return { value }
  }
  const choice = values.get('choice')
  if (typeof choice !== 'string') throw new Error('Select an answer')
  if (choice === NOT_SURE.value) return { notSure: true }
  if (answerType === 'CHOICE') return { value: choice }
  return { value: choice === 'yes' && (answerType !== 'DATE' || readDay(values)) }
}

/** Commas must part thousands, so that `12,50` is refused, and not taken for 1,250. */
function readNumber(text: string): number | undefined {
  const bare = text.replace(/[£%\s]/g, '')
  return /^-?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$/.test(bare) ? Number(bare.replaceAll(',', '')) : undefined
}

function readDay(values: FormData): string {
  const day = ['Year', 'Month', 'Day'].map((name) => textOf(values, name).padStart(2, '0')).join('-')
  // A date such as 31 February is read as one in March, so it does not come back the same.
  if (/^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day)) return day
  throw new Error('Enter a real date with all four digits of the year, such as 27 3 2025')
}

export function answerText(question: ClientQuestionFragment): string {
  const { id, answerType, answered, notSure, required, choices } = question
  if (notSure) return 'Not sure'
  if (!answered) return required ? 'Not answered yet' : 'Not given (optional)'
  const answer = question.answer ?? justEntered.get(id)
  if (answer === undefined) return 'We have this'
  if (typeof answer === 'boolean') return answer ? 'Yes' : 'No'
  if (typeof answer === 'string') {
    return answerType === 'DATE'
      ? dayText(answer)
      : (choices.find(({ value }) => value === answer)?.label ?? answer)
  }
  if (answerType === 'AMOUNT') return answer.toLocaleString('en-GB', { style: 'currency', currency: 'GBP' })
  return answer.toLocaleString('en-GB') + (answerType === 'PERCENT' ? '%' : '')
}
