import { z } from 'zod'
import { WAYS } from '../../coverage/discrepancies/discrepancy.js'
import { settleDiscrepancy } from '../../service/casework/discrepancies.js'
import { reportFormat } from '../../service/json/formats.js'
import { discrepanciesJson, readinessJson } from '../../service/json/readiness-json.js'
import { idField, taxYearField } from '../../values/fields.js'
import { restRoute } from './rest-route.js'

export const settleRoute = restRoute({
  method: 'POST',
  path: '/v1/coverage/settle',
  operationId: 'settleDiscrepancy',
  summary: 'Settles a discrepancy in one of its ways, and says whose turn it is now.',
  body: z.strictObject({
    taxpayer_id: idField,
    tax_year: taxYearField,
    discrepancy_id: z.string(),
    way: z.enum(WAYS),
    reason: z.string().optional().describe('Needed for `accept`. The client never sees it.'),
    question: z.string().optional().describe("For `ask_client`. Left out, it is in the policy's words."),
    source_name: z.string().optional().describe("For `add_source`. Left out, it is the paper's issuer."),
    by: z.string().optional().describe('A name to record beside the caller.'),
  }),
  response: reportFormat.pick({ readiness: true, discrepancies: true }).required(),
  async handle({ body: { taxpayer_id, tax_year, discrepancy_id, source_name, ...decision } }, context) {
    const { report } = await settleDiscrepancy(context, {
      taxpayerId: taxpayer_id,
      taxYear: tax_year,
      discrepancyId: discrepancy_id,
      sourceName: source_name,
      ...decision,
    })
    return { readiness: readinessJson(report), discrepancies: discrepanciesJson(report) }
  },
})
