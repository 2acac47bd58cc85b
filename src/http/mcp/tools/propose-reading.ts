import { z } from 'zod'
import { proposeReading } from '../../../service/intake/proposed-readings.js'
import { dayField, idField, poundsField, taxYearField } from '../../../values/fields.js'
import { caseFileArguments } from '../formats.js'
import { outstanding, outstandingFormat } from '../outstanding.js'
import { defineTool } from '../tool.js'

export const proposeReadingTool = defineTool({
  name: 'ProposeReading',
  title: 'Propose what a paper is and says',
  description:
    'Gives staff your reading of a paper from ReadPapers: its kind, dates and figures. Give the whole reading, with ' +
    'each figure as it is printed, since one that is not on the page is refused. It writes a proposal: nothing is ' +
    'verified until staff accept it.',
  effect: 'changes',
  input: caseFileArguments.extend({
    doc_id: idField,
    kind: idField.describe('Such as P60.'),
    source_id: idField.optional(),
    date: dayField.optional().describe('When it was issued.'),
    stated_tax_year: taxYearField.optional().describe('The year that it says it is for.'),
    period_start: dayField.optional(),
    period_end: dayField.optional(),
    values: z
      .array(z.strictObject({ box_id: idField, amount: poundsField, page: z.int().min(1).optional() }))
      .optional(),
  }),
  output: outstandingFormat,
  async handle(input, context) {
    const { report } = await proposeReading(context, {
      taxpayerId: input.taxpayer_id,
      taxYear: input.tax_year,
      documentId: input.doc_id,
      kind: input.kind,
      sourceId: input.source_id,
      date: input.date,
      statedTaxYear: input.stated_tax_year,
      periodStart: input.period_start,
      periodEnd: input.period_end,
      values: input.values?.map(({ box_id, amount, page }) => ({ boxId: box_id, amount, page })),
    })
    return outstanding(context, report)
  },
})
