import { z } from 'zod'
import { checkCoverage } from '../../service/checks/check-coverage.js'
import { citeReport } from '../../service/guidance/cite.js'
import { reportFormat } from '../../service/json/formats.js'
import { reportJson } from '../../service/json/report-json.js'
import { idField, taxYearField } from '../../values/fields.js'
import { restRoute } from './rest-route.js'

export const checkRoute = restRoute({
  method: 'POST',
  path: '/v1/coverage/check',
  operationId: 'checkCoverage',
  summary: 'Which schedules a taxpayer needs in a year, and what evidence is held for each.',
  query: z.object({
    detail: z.enum(['full']).optional().describe('Adds requirements, open questions and more.'),
  }),
  body: z.object({ tax_year: taxYearField, taxpayer_id: idField }),
  response: reportFormat,
  async handle({ query, body }, context) {
    const report = await checkCoverage(context, { taxpayerId: body.taxpayer_id, taxYear: body.tax_year })
    return reportJson(report, {
      citationsOf: await citeReport(context, report),
      full: query.detail === 'full',
    })
  },
})
