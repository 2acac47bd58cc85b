import { z } from 'zod'
import { dayField } from '../../values/fields.js'
import { readinessFormat } from './comparison.js'
import {
  conflictRulesFormat,
  documentKindFormat,
  statusClassifierFormat,
  validityFormat,
} from './documents.js'
import { importingFormat } from './importing.js'
import { name, sentence } from './names.js'
import { questionnaireFormat } from './questionnaire.js'
import { readingFormat } from './reading.js'
import { scheduleFormat, triggerFormat } from './schedules.js'
import { tablesFormat } from './tables.js'
import {
  expenseCategoryFormat,
  factFormat,
  incomeTypeFormat,
  parameterFormat,
  sourceTypeFormat,
} from './vocabulary.js'
import {
  mailTemplatesFormat,
  questionnaireTemplatesFormat,
  questionTemplatesFormat,
  reasonTemplatesFormat,
  receiptTemplatesFormat,
  requestTemplatesFormat,
  reviewTemplatesFormat,
  taskTemplatesFormat,
} from './wording.js'

const guidanceFormat = z.strictObject({
  id: sentence,
  doc_id: sentence.describe('The publication, such as SA105-2025.'),
  title: sentence,
  url: z.url({ protocol: /^https?$/ }),
  locator: sentence.describe('A heading or page code, as printed.'),
  summary: sentence.describe('What the passage says, in our own words. Citation search runs over it.'),
})

const deadlineFormat = z.strictObject({
  id: name,
  label: sentence,
  date: dayField,
  filing: z.boolean().default(false).describe('Marks the deadline that clients are chased against.'),
  cut_off: z.boolean().optional().describe("Marks the practice's own last day for clients' papers."),
  reminder: sentence
    .optional()
    .describe('A sentence that requests include while the date is still ahead. It may use {date}.'),
  reminder_for: z
    .array(name)
    .optional()
    .describe('Only clients with a source of one of these types get the reminder.'),
})

/** A whole policy: the baseline with its overlays merged in. */
export const policyFormat = z.strictObject({
  version: sentence,
  jurisdiction: name,
  locale: sentence.describe('For dates, amounts and lists in questions, such as en-GB.'),
  currency: z.string().regex(/^[A-Z]{3}$/, 'expected a currency code such as GBP'),
  year_starts: z
    .string()
    .regex(/^(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/, 'expected a month and day such as 04-06'),
  parameters: z.array(parameterFormat).default([]),
  deadlines: z.array(deadlineFormat).default([]),
  validity: validityFormat,
  status_classifier: statusClassifierFormat,
  conflict_rules: conflictRulesFormat,
  readiness: readinessFormat
    .optional()
    .describe('Without it, no amount is compared with papers or last year.'),
  source_types: z.array(sourceTypeFormat),
  income_types: z.array(incomeTypeFormat),
  expense_categories: z.array(expenseCategoryFormat).default([]),
  facts: z.array(factFormat).default([]),
  document_kinds: z.array(documentKindFormat),
  triggers: z.array(triggerFormat),
  schedules: z.array(scheduleFormat),
  guidance: z.array(guidanceFormat).default([]),
  reading: readingFormat.optional().describe('Without it, every upload is left to a person.'),
  tables: tablesFormat.optional().describe('Without it, a list is dated by its entries and gives no totals.'),
  importing: importingFormat
    .optional()
    .describe('Without it, a spreadsheet must use ids, labels and the usual headings.'),
  questionnaire: questionnaireFormat
    .optional()
    .describe('Without it, a client answers the open questions and confirms.'),
  questionnaire_templates: questionnaireTemplatesFormat,
  question_templates: questionTemplatesFormat,
  request_templates: requestTemplatesFormat,
  reason_templates: reasonTemplatesFormat,
  review_templates: reviewTemplatesFormat,
  receipt_templates: receiptTemplatesFormat,
  task_templates: taskTemplatesFormat,
  mail_templates: mailTemplatesFormat,
})

export type PolicyDefinition = z.output<typeof policyFormat>
export type Guidance = z.output<typeof guidanceFormat>
export type Deadline = z.output<typeof deadlineFormat>
