import { checkCoverage } from '../../../service/checks/check-coverage.js'
import { citeReport } from '../../../service/guidance/cite.js'
import { evidenceFormat, reportFormat } from '../../../service/json/formats.js'
import { reportJson } from '../../../service/json/report-json.js'
import { caseFileArguments } from '../formats.js'
import { outstanding, outstandingFormat } from '../outstanding.js'
import { defineTool } from '../tool.js'

const { coverage } = reportFormat.shape

export const checkDocumentCoverage = defineTool({
  name: 'CheckDocumentCoverage',
  title: "Check one taxpayer's evidence",
  description:
    'Says which schedules a taxpayer needs in a tax year, the status of each piece of evidence with citations, ' +
    'the gaps and open questions, and whose turn it is. It is long: to learn only what is left, use CheckReadiness. ' +
    'It changes nothing, though the check is audited.',
  effect: 'reads',
  input: caseFileArguments,
  output: reportFormat
    .pick({ tax_year: true, taxpayer_id: true, schedules_required: true, blocking_items: true })
    .extend({
      coverage: coverage.element
        .extend({ evidence: evidenceFormat.omit({ requirements: true }).array() })
        .array(),
      ...outstandingFormat.shape,
    }),
  async handle({ taxpayer_id, tax_year }, context) {
    const report = await checkCoverage(context, { taxpayerId: taxpayer_id, taxYear: tax_year })
    const matrix = reportJson(report, { citationsOf: await citeReport(context, report), full: false })
    return { ...matrix, ...(await outstanding(context, report)) }
  },
})
