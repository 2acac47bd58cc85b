import { z } from 'zod'

// The questionnaire's part of a case file. What an answer states goes in the facts, sources and lines,
// which are all that the evaluator reads. These records say who said it, and what staff have yet to see.

/** A question's id may end in a source's, which has up to 200 characters. */
const questionId = z.string('expected text').min(1).max(500)
const value = z.union(
  [z.boolean(), z.number(), z.string().max(500)],
  'expected true, false, a number or text',
)
const flag = z.boolean('expected true or false').optional()
const needs = z.array(questionId, 'expected a list').max(20_000)

const answer = z.strictObject({
  by: z.enum(['client', 'staff']),
  value: value.optional().describe('With `not_sure`, what the case file said at the time.'),
  not_sure: flag,
})

const heldAnswer = z.strictObject({
  question: z.string('expected text').max(5_000).describe('As it was put to the client.'),
  from: value.optional(),
  to: value.optional(),
  after_confirming: flag,
  overrides_staff: flag,
  removes: needs.optional().describe("The entries of last year's `needs` that it made unnecessary."),
})

const lastYear = z.strictObject({
  answers: z.record(questionId, value, 'expected question ids with answers'),
  needs: needs.describe('Its schedules, and its needed papers as `P60@acme`.'),
})

export const ANSWER_FIELDS = {
  answers: z
    .record(questionId, answer, 'expected question ids with answers')
    .optional()
    .describe('Who answered each question of the questionnaire. The gateway keeps this.'),
  held_answers: z
    .record(questionId, heldAnswer, 'expected question ids with changes')
    .optional()
    .describe("The client's answers that staff have yet to accept."),
  last_year: lastYear.optional().describe('What the year before said and needed, set by rolling forward.'),
}

export type Answer = z.output<typeof answer>
export type Respondent = Answer['by']
export type HeldAnswer = z.output<typeof heldAnswer>
export type LastYear = z.output<typeof lastYear>

export function saysNoIncome({ answers }: { readonly answers?: Readonly<Record<string, Answer>> }): boolean {
  return answers?.no_income?.value === true && !answers.no_income.not_sure
}
