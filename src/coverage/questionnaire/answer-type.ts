import type { FactValue } from '../../policy/conditions/value.js'
import { isDay } from '../../values/day.js'
import { quote } from '../../values/faults.js'
import { poundsField } from '../../values/fields.js'
import { badAnswer } from '../casework/refusals.js'
import type { Topic } from './question.js'

export const ANSWER_TYPES = ['yes_no', 'amount', 'number', 'percent', 'date', 'text', 'choice'] as const
export type AnswerType = (typeof ANSWER_TYPES)[number]

const FACT_TYPES = { boolean: 'yes_no', number: 'number', text: 'text' } as const

/** This is the most that a case file keeps of a name or a fact. */
const LONGEST_TEXT = 500

const RULES: Record<AnswerType, { readonly takes: (value: FactValue) => boolean; readonly advice: string }> =
  {
    yes_no: {
      takes: (value) => typeof value === 'boolean',
      advice: 'Please answer yes or no (true or false).',
    },
    amount: {
      takes: (value) => poundsField.safeParse(value).success,
      advice: 'Please give an amount in pounds as a plain number, such as 1250.50.',
    },
    number: { takes: Number.isFinite, advice: 'Please give a plain number, such as 1250.' },
    percent: {
      takes: (value) => typeof value === 'number' && value >= 1 && value <= 100,
      advice: 'Please give a percentage from 1 to 100, such as 50 for a half.',
    },
    date: {
      takes: (value) => value === false || (typeof value === 'string' && isDay(value)),
      advice: 'Please give a real date, such as 2025-06-30, or answer no (false).',
    },
    text: {
      takes: (value) =>
        typeof value === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(value) && value.length <= LONGEST_TEXT,
      advice: `Please give one line of text, of at most ${LONGEST_TEXT} characters.`,
    },
    choice: { takes: (value) => typeof value === 'string', advice: 'Please pick one of the choices.' },
  }

export function answerTypeOf(topic: Topic): AnswerType {
  switch (topic.what) {
    case 'fact':
      return FACT_TYPES[topic.fact.type]
    case 'amount':
      return 'amount'
    case 'share':
      return 'percent'
    case 'start':
    case 'end':
      return 'date'
    case 'name':
      return 'text'
    case 'open':
      return 'choice'
    default:
      return 'yes_no'
  }
}

/** Gives an answer as it is stored. @throws GatewayError `invalid-input` if it is not of the type. */
export function checkedAnswer(type: AnswerType, given: FactValue, field = 'answer'): FactValue {
  const value = typeof given === 'string' ? given.trim() : given
  const { takes, advice } = RULES[type]
  if (!takes(value)) throw badAnswer(`We cannot take ${quote(given)} as the answer. ${advice}`, field)
  return type === 'percent' ? Math.round(Number(value) * 100) / 100 : value
}
