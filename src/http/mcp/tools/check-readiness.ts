import { checkCoverage } from '../../../service/checks/check-coverage.js'
import { caseFileArguments } from '../formats.js'
import { readinessFormat, readinessOf } from '../readiness.js'
import { defineTool } from '../tool.js'

export const checkReadiness = defineTool({
  name: 'CheckReadiness',
  title: 'Say whose turn it is',
  description:
    'Says whether a taxpayer is ready to file and, if not, lists each task that is left once, with its owner and ' +
    'what you need to act on it. Use it first for one taxpayer, and again after an upload. It changes nothing, ' +
    'though the check is audited.',
  effect: 'reads',
  input: caseFileArguments,
  output: readinessFormat,
  async handle({ taxpayer_id, tax_year }, context) {
    return readinessOf(context, await checkCoverage(context, { taxpayerId: taxpayer_id, taxYear: tax_year }))
  },
})
