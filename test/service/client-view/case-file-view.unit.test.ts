import fc from 'fast-check'
import { expect, test } from 'vitest'
import { evaluate } from '../../../src/coverage/evaluate.js'
import { caseFileView } from '../../../src/service/client-view/case-file-view.js'
import { caseFiles } from '../../coverage/properties/case-files.js'
import { reportOn, shipped, uk } from '../../kit/reports.js'

const context = { caller: { kind: 'client', tenant: 'default', who: 'key:1' }, policies: shipped }

const verdict = fc.record(
  {
    rejected_by: fc.constant('A reviewer'),
    verified_by: fc.constant('A reviewer'),
    problem: fc.constant('mismatched'),
    file_hash: fc.constantFrom('a', 'b', 'c'),
  },
  { requiredKeys: [] },
)

const outcome = ({ status, requirements }) => ({
  status,
  requirements: requirements.map(({ id, status, missingPeriods }) => ({ id, status, missingPeriods })),
})

test("a client's view of a case file evaluates as the case file does", () => {
  const property = fc.property(caseFiles([undefined]), fc.array(verdict), (file, verdicts) => {
    const documents = file.documents.map((document, at) => ({ ...document, ...verdicts[at] }))
    const report = reportOn({ ...file, documents })
    expect(outcome(evaluate(uk, caseFileView(context, report.caseFile)))).toEqual(outcome(report))
  })
  fc.assert(property, { seed: 20_250_131, numRuns: 2000 })
})
