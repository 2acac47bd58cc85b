import { z } from 'zod'
import { confidenceField } from '../../values/fields.js'
import { explainedBy, issuedBy } from './comparison.js'
import { condition, name, sentence } from './names.js'

export const FILE_FORMATS = ['pdf', 'csv', 'xlsx', 'png', 'jpeg'] as const

export const documentKindFormat = z.strictObject({
  id: name,
  label: sentence.describe('Reads after "your", such as "letting agent statements".'),
  plural: z.boolean().default(false).describe('Whether the label takes "are", as "statements" does.'),
  help: sentence
    .optional()
    .describe(
      'A sentence for the client: what it is and where to get it. It may use {start_year} and {end_year}.',
    ),
  formats: z.array(z.enum(FILE_FORMATS)).min(1),
  window: name.describe('From `validity.windows`: the issue dates that place it in the year.'),
  last_days: z
    .int()
    .min(1)
    .optional()
    .describe(
      'For a paper that must be the last of a run, as a final payslip must. One dated more than this many ' +
        "days before the end of its source's time in the year is unverified.",
    ),
  adds_up: z
    .enum(['never', 'across_periods', 'always'])
    .default('never')
    .describe(
      'How the figures of two of them combine. never: each states the whole (a P60). ' +
        'across_periods: they add unless they state the same period (statements). always: they add (vouchers).',
    ),
  permanent: z
    .boolean()
    .optional()
    .describe('A verified one is kept when a case file is rolled forward, as a deed is.'),
  serves_all_sources: z
    .boolean()
    .optional()
    .describe("One document meets every source's requirement, as last year's return does."),
  issued_by: issuedBy,
  explained_by: explainedBy,
  counts_when: condition
    .optional()
    .describe(
      'A condition on the source. False: the document is not counted. Unknown: it is, as an assumption. ' +
        'True: this kind is the one to ask for.',
    ),
})

/** Captures the anchor, and the signed number of days after it. */
export const WINDOW_EDGE = /^(start|end)(?: ([+-] \d{1,4}) days?)?$/

const edge = z.string().regex(WINDOW_EDGE, 'expected "start" or "end", or such as "end + 60 days"')

export const validityFormat = z.strictObject({
  max_hole_days: z.int().min(0).describe('The longest run of days that statements may leave uncovered.'),
  windows: z.array(
    z.strictObject({
      id: name,
      from: edge
        .optional()
        .describe("From the tax year's start or end. Left out, a document may be of any age."),
      to: edge.optional(),
    }),
  ),
})

export const statusClassifierFormat = z.strictObject({
  min_ocr_confidence: confidenceField,
  min_extract_confidence: confidenceField,
})

export const conflictRulesFormat = z.strictObject({
  tolerance: z.number().min(0).describe('Figures this many pounds apart, or less, agree.'),
  ranks: z
    .record(name, z.int())
    .default({})
    .describe('By document kind; 0 if not listed. The higher rank wins.'),
})
