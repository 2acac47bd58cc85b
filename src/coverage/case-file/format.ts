import { z } from 'zod'
import { confidenceField, dayField, poundsField, taxYearField } from '../../values/fields.js'
import { ANSWER_FIELDS } from './answers.js'

/** These limits are far above real use. They bound the work that one case file can cause. */
const MOST = { sources: 1_000, lines: 20_000, documents: 20_000, waivers: 2_000 }

const list = <T extends z.ZodType>(item: T, most: number) =>
  z.array(item, 'expected a list').max(most, `expected at most ${most} entries`)

const text = (longest: number) =>
  z
    .string('expected text')
    .trim()
    .min(1, 'expected some text')
    .max(longest, `expected at most ${longest} characters`)
    .regex(/^[^\0\p{Cs}]*$/u, 'expected text with no NUL or broken characters')

/** YAML reads `id: 12` as a number, and the person who typed it meant the text. */
const id = z.preprocess(
  (value) => (Number.isSafeInteger(value) ? String(value) : value),
  text(200).regex(/^\P{Cc}*$/u, 'expected one line of text'),
)

const factValue = z.union([z.boolean(), z.number(), text(500)], 'expected true, false, a number or text')
const facts = z.record(id, factValue, 'expected names with values')
const properties = facts.describe(
  'Values that another system keeps. Those that the policy declares are read as facts; the rest are ignored.',
)
const page = z.int('expected a page number').min(1, 'expected a page number from 1')

const source = z.strictObject({
  id,
  type: id.describe('A source type that the policy declares, such as Employment.'),
  name: text(500).optional(),
  reference: id.optional().describe("The payer's own reference, such as an employer's PAYE reference."),
  start: dayField.optional(),
  end: dayField.optional(),
  continuing: z
    .boolean('expected true or false')
    .optional()
    .describe('True where it has no `end` and is known to outlast the year.'),
  share: z
    .number('expected a number such as 0.5')
    .gt(0, 'expected a share above 0 and at most 1, such as 0.5')
    .max(1, 'expected a share above 0 and at most 1, such as 0.5')
    .optional()
    .describe("The taxpayer's part of it. Its papers give the whole, and its lines give this part."),
  facts: facts.optional(),
  properties: properties.optional(),
})

const account = text(200).describe('Tells apart the loans or accounts of one source, such as "Lender A".')

const line = {
  id: id.optional().describe('Lets a later change or import find this line again.'),
  source: id.optional(),
  amount: poundsField.optional().describe('In pounds. Negative for a loss; left out when not yet known.'),
  previous_amount: poundsField.optional().describe("Last year's amount, set by rolling forward."),
  stated_by: text(200)
    .optional()
    .describe(
      "It is `client` until staff or a verified paper accept the amount. Left out, the amount is staff's.",
    ),
  account: account.optional(),
}
const income = z.strictObject({ type: id, ...line })
const expense = z.strictObject({ category: id, ...line })

const DOCUMENT_PROBLEMS = ['wrong_kind', 'unreadable', 'locked', 'mismatched', 'not_final', 'unsure'] as const

const values = z.record(id, poundsField, 'expected box ids with amounts')
const valuePages = z.record(id, page, 'expected box ids with page numbers')

const proposal = z.strictObject({
  by: text(200),
  kind: id,
  source: id.optional(),
  date: dayField.optional(),
  tax_year: taxYearField.optional(),
  period_start: dayField.optional(),
  period_end: dayField.optional(),
  values: values.optional(),
  value_pages: valuePages.optional(),
})

const document = z.strictObject({
  doc_id: id,
  kind: id,
  source: id.optional(),
  sources: list(id, MOST.sources).optional().describe('For one paper that covers several sources.'),
  issuer: text(500).optional().describe('Who the paper says that it is from.'),
  account: account.optional(),
  date: dayField.optional().describe('When it was issued.'),
  tax_year: taxYearField.optional().describe('The year it says it is for.'),
  period_start: dayField.optional(),
  period_end: dayField.optional(),
  periods: list(z.strictObject({ start: dayField, end: dayField }), 400)
    .optional()
    .describe('The days it covers, where they have holes.'),
  ocr_confidence: confidenceField.optional(),
  extract_confidence: confidenceField.optional(),
  problem: z.enum(DOCUMENT_PROBLEMS).optional().describe('What was found wrong on reading the file.'),
  verified_by: text(200).optional().describe('The person who checked it.'),
  rejected_by: text(200).optional().describe('The person who turned it down.'),
  rejection_reason: text(2000).optional().describe("Staff's private note of why."),
  rejection_message: text(2000).optional().describe('What the client is told in the next request.'),
  pages: list(page, 5_000).optional(),
  supersedes: id.optional().describe('The doc_id of the document that this one replaces.'),
  values: values.optional(),
  value_pages: valuePages.optional(),
  remarks: list(text(500), 20).optional().describe('What the reader noticed, for staff.'),
  proposal: proposal
    .optional()
    .describe("An agent's reading, which counts for nothing until staff accept it."),
  part: z
    .int('expected a whole number')
    .min(2, 'expected 2 or more')
    .optional()
    .describe('Which paper of its file it is, if it is not the first.'),
  file_hash: id.optional().describe('SHA-256 of the file, in hex.'),
  file_name: text(500).optional(),
  media_type: id.optional(),
})

export const WAIVER_GROUNDS = ['does_not_apply', 'cannot_be_obtained'] as const

const waiver = z.strictObject({
  id: id.optional(),
  evidence: id,
  schedule: id.optional(),
  source: id.optional().describe('May be left out where only one source needs the item.'),
  period_start: dayField.optional(),
  period_end: dayField.optional(),
  ground: z.enum(WAIVER_GROUNDS).optional(),
  reason: text(2000).optional(),
  by: text(200).optional(),
  proposed: z
    .boolean('expected true or false')
    .optional()
    .describe('Awaiting staff; it excuses nothing yet.'),
})

const settlement = z.strictObject({
  discrepancy: text(500).describe("The discrepancy's id."),
  outcome: z.enum(['accepted', 'asked']),
  stated: poundsField.optional().describe('The figures that staff saw. It lapses if either changes.'),
  compared: poundsField.optional(),
  reason: text(2000).optional().describe("Staff's private reason for accepting it."),
  question: text(2000).optional().describe('What the client was asked.'),
  answer: text(2000).optional().describe('What the client replied.'),
  by: text(200).optional(),
})

export const caseFileFormat = z.strictObject({
  taxpayer_id: id,
  tax_year: taxYearField,
  name: text(500).optional(),
  utr: id.optional(),
  ni_number: id.optional(),
  address: text(2000).optional(),
  email: text(320)
    .regex(
      /^[^\s@<>,;"]+@[^\s@<>,;"]+\.[^\s@<>,;"]+$/u,
      'expected one email address, such as sample@example.com',
    )
    .optional(),
  phone: id.optional(),
  salutation: id.optional().describe('What messages call the client, such as "Alex".'),
  confirmed_by: text(200)
    .optional()
    .describe('Who said that the answers are the whole year: `client`, or a member of staff.'),
  confirmed_on: dayField.optional(),
  archived: z.boolean('expected true or false').optional(),
  ...ANSWER_FIELDS,
  facts: facts.default({}),
  properties: properties.optional(),
  sources: list(source, MOST.sources).default([]),
  income: list(income, MOST.lines).default([]),
  expenses: list(expense, MOST.lines).default([]),
  documents: list(document, MOST.documents).default([]),
  waivers: list(waiver, MOST.waivers).default([]),
  settlements: list(settlement, MOST.waivers).optional().describe('What staff decided about discrepancies.'),
})

/** This is what `stated_by` and `confirmed_by` hold when the word is the client's own. */
export const CLIENT = 'client'

/** This is the kind of a document that nobody has placed yet. No evidence item accepts it. */
export const UNSORTED = 'Unsorted'

/** All that is known of one taxpayer in one tax year. Plain JSON, spelt as in the file. */
export type CaseFile = z.output<typeof caseFileFormat>
export type Source = z.output<typeof source>
export type Income = z.output<typeof income>
export type Expense = z.output<typeof expense>
export type Document = z.output<typeof document>
export type Waiver = z.output<typeof waiver>
export type Settlement = z.output<typeof settlement>
