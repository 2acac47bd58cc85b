import { z } from 'zod'
import { name, names, sentence } from './names.js'

const sortFormat = z.strictObject({
  id: name.describe('An income type that has a source type.'),
  label: sentence.describe('What the client picks from a list, such as "A job".'),
  name_question: sentence.describe('Asks what the source is called, such as "Who was the employer?".'),
  with: names.default([]).describe('Further income types that such a source always has.'),
  ask_dates: z.boolean().default(false).describe('Whether the client is asked when it began and ended.'),
})

const gateFormat = z.strictObject({
  id: name,
  title: sentence
    .optional()
    .describe('Heads the section of a gate that is neither `under` nor `per` anything.'),
  question: sentence
    .optional()
    .describe('May use {tax_year} and {source}. With no question, the gate is always open.'),
  other_question: sentence
    .optional()
    .describe(
      'Asked instead when sources that it adds are on file already. May use {listed} and {tax_year}.',
    ),
  help: sentence.optional(),
  under: name.optional().describe('An earlier gate, whose yes opens this one.'),
  per: names.default([]).describe('It is asked of each source of these types. Left out, it is asked once.'),
  adds: z.array(sortFormat).default([]).describe('A yes must add at least one source of these sorts.'),
  facts: names.default([]).describe('A yes asks those that could change the report.'),
  income_types: names.default([]).describe('A yes asks whether there was income of each.'),
  expense_categories: names.default([]).describe('A yes asks whether the source had costs in each.'),
})

export const questionnaireFormat = z.strictObject({ gates: z.array(gateFormat) })

/** These are the questions that belong to no gate or fact, each with the placeholders that it may use. */
export const QUESTIONNAIRE_PLACEHOLDERS = {
  held: ['label', 'source'],
  name: ['label'],
  whole_year: ['source', 'start', 'end'],
  had: ['source', 'tax_year'],
  start: ['source', 'tax_year'],
  share: ['source'],
  has_income: ['label', 'source', 'tax_year'],
  has_expense: ['label', 'source', 'tax_year'],
  added: ['source', 'tax_year'],
  no_income: ['tax_year'],
  year_help: ['start', 'end', 'tax_year'],
  optional_help: [],
  needs_source: [],
  needs_income: [],
  other_title: [],
  confirmation: ['start', 'end'],
} as const

export type Gate = z.output<typeof gateFormat>
export type SourceSort = z.output<typeof sortFormat>
