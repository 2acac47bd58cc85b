import { z } from 'zod'
import { replyToDiscrepancy } from '../../../service/casework/discrepancies.js'
import { caseFileArguments } from '../formats.js'
import { readinessFormat, readinessOf } from '../readiness.js'
import { defineTool } from '../tool.js'

export const replyToQuery = defineTool({
  name: 'ReplyToQuery',
  title: "Pass on a client's reply to staff's query",
  description:
    "Passes on the client's reply to a question that staff put about figures or papers that do not agree. " +
    'It writes the reply to the case file, and it is then for staff to settle the matter.',
  effect: 'changes',
  input: caseFileArguments.extend({
    discrepancy_id: z.string().describe('From CheckReadiness or AskClient.'),
    answer: z.string().describe("In the client's words."),
  }),
  output: readinessFormat,
  async handle({ taxpayer_id, tax_year, discrepancy_id, answer }, context) {
    const request = { taxpayerId: taxpayer_id, taxYear: tax_year, discrepancyId: discrepancy_id, answer }
    return readinessOf(context, (await replyToDiscrepancy(context, request)).report)
  },
})
