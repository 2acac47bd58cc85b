import { z } from 'zod'
import { WAIVER_GROUNDS } from '../../../coverage/case-file/format.js'
import { requirementId } from '../../../coverage/report.js'
import { proposeWaiver } from '../../../service/casework/waivers.js'
import { dayField } from '../../../values/fields.js'
import { caseFileArguments, gapNameFormat } from '../formats.js'
import { outstanding, outstandingFormat } from '../outstanding.js'
import { defineTool } from '../tool.js'

export const proposeWaiverTool = defineTool({
  name: 'ProposeWaiver',
  title: 'Pass on "this doesn\'t apply" or "I can\'t get it"',
  description:
    "Passes to the practice's staff a client's word that a paper does not apply or cannot be had. Use it for those " +
    'replies, so that AskClient stops asking for the paper. It writes a proposal: the gap stays until staff approve.',
  effect: 'changes',
  input: caseFileArguments.extend({
    gap: gapNameFormat.describe(
      'From CheckDocumentCoverage or AskClient. source_id may be left out if only one source has the gap.',
    ),
    ground: z.enum(WAIVER_GROUNDS),
    reason: z.string().describe("In the client's words."),
    period_start: dayField
      .optional()
      .describe('For statements: the first day to excuse, if not all of them.'),
    period_end: dayField.optional(),
  }),
  output: outstandingFormat,
  async handle({ taxpayer_id, tax_year, gap, ground, reason, period_start, period_end }, context) {
    const { report } = await proposeWaiver(context, {
      taxpayerId: taxpayer_id,
      taxYear: tax_year,
      gapId: requirementId(gap.schedule_id, gap.evidence_id, gap.source_id),
      ground,
      reason,
      start: period_start,
      end: period_end,
    })
    return outstanding(context, report)
  },
})
