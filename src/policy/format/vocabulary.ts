import { z } from 'zod'
import { dayField } from '../../values/fields.js'
import { comparedBoxes } from './comparison.js'
import { condition, name, names, sentence } from './names.js'

const oneOff = z
  .boolean()
  .optional()
  .describe('Left behind when a case file is rolled forward to the next year.')

export const sourceTypeFormat = z.strictObject({
  id: name,
  label: sentence.describe('Such as "job".'),
  unnamed: sentence.describe('What a question calls a source that has no name, such as "your employer".'),
  preposition: sentence.optional().describe('Joins a document to its source: "from", for "P60 from Acme".'),
  usual_income: name
    .optional()
    .describe('A source with no income recorded is assumed to have income of this type, amount unknown.'),
  expense_total_boxes: comparedBoxes.describe(
    'The boxes that are compared with the sum of all its expenses.',
  ),
  one_off: oneOff,
})

export const incomeTypeFormat = z.strictObject({
  id: name,
  label: sentence.describe('Reads inside a sentence, such as "rent".'),
  source_type: name.optional().describe('Left out for income of the taxpayer at large.'),
  may_be_loss: z.boolean().default(false).describe('Whether an unknown amount could be below zero.'),
  boxes: comparedBoxes,
  one_off: oneOff,
})

export const expenseCategoryFormat = z.strictObject({
  id: name,
  label: sentence,
  source_types: names.describe(
    'An expense that names no source belongs to the first of these types that the taxpayer has.',
  ),
  boxes: comparedBoxes,
  one_off: oneOff,
})

export const factFormat = z.strictObject({
  id: name,
  of: names.default([]).describe('The source types it is a fact of. Empty for a fact of the taxpayer.'),
  type: z.enum(['boolean', 'number', 'text']).default('boolean'),
  label: sentence.describe('A short phrase for staff, such as "has benefits in kind".'),
  question: sentence.optional().describe('Asks the client. May use {source} and {tax_year}.'),
  default: z
    .union([z.boolean(), z.number(), z.string()])
    .optional()
    .describe('Assumed, and listed as an assumption, when the case file is silent. Without it, we ask.'),
  derive: condition.optional().describe('Works a yes/no fact out, so that it is never asked or stated.'),
  ask_when: condition
    .optional()
    .describe('Unless this is false, the default is too risky to rely on, and the report asks the question.'),
  shown_by: z
    .strictObject({
      boxes: z.array(sentence).min(1, 'expected at least one box'),
      kinds: names.optional().describe('Left out, a document of any kind can show it.'),
    })
    .optional()
    .describe('A verified document with a figure above zero in one of these boxes makes the fact true.'),
  implies_source: name
    .optional()
    .describe('When this fact of the taxpayer is true and there is no source of this type, one is implied.'),
  one_off: oneOff,
})

export const parameterFormat = z.strictObject({
  id: name,
  label: sentence,
  value: z
    .union([z.number(), z.record(dayField, z.number())], 'expected a number, or dates with numbers')
    .describe(
      'A number, or numbers by the day they took effect: a year takes the one in force on its first day.',
    ),
  basis: sentence.optional().describe('Where the figure comes from.'),
})

export type SourceType = z.output<typeof sourceTypeFormat>
export type IncomeType = z.output<typeof incomeTypeFormat>
export type ExpenseCategory = z.output<typeof expenseCategoryFormat>
export type Fact = z.output<typeof factFormat>
