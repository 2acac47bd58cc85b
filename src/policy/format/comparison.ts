import { z } from 'zod'
import { confidenceField } from '../../values/fields.js'
import { name, names, sentence } from './names.js'

export const readinessFormat = z.strictObject({
  tolerance: z
    .number()
    .min(0)
    .describe('Papers and a stated amount agree if this many pounds apart, or less.'),
  tolerance_percent: z
    .number()
    .min(0)
    .describe('They also agree if this far apart, as a part of the larger.'),
  least_part_of_last_year: z
    .number()
    .min(0)
    .max(1)
    .describe("A client's amount that is under this part of last year's waits for staff."),
  legible_from: confidenceField.describe(
    'Below this OCR confidence the client is asked for a clearer copy. From it, staff read the paper.',
  ),
  joint_ownership: z
    .strictObject({
      fact: name.describe('The fact of a source which says that it is owned with someone else.'),
      usual_share: z.number().gt(0).max(1),
    })
    .optional()
    .describe('Where such a source states no share, a stated amount may be the whole or the usual share.'),
})

export const comparedBoxes = z
  .array(sentence)
  .optional()
  .describe("The boxes that hold it. A paper's figures in them are compared with the stated amount.")

export const issuedBy = z
  .strictObject({
    source_type: name,
    always: z
      .boolean()
      .default(true)
      .describe('False where a source may hold papers that others issue, as a portfolio holds vouchers.'),
  })
  .optional()
  .describe('The source issues it, so one whose `issuer` matches no source points to an unlisted one.')

export const explainedBy = names
  .optional()
  .describe(
    'Set for a paper that shows income. If nothing calls for one once the year is confirmed, staff are ' +
      'asked about it, unless there is income of one of these types.',
  )

export const perAccount = name
  .optional()
  .describe('An income type or expense category. Each account that its lines name needs its own papers.')

export type ReadinessRules = z.output<typeof readinessFormat>
