import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { caseFileFormat } from '../../../src/coverage/case-file/format.js'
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
    issuer: fc.constantFrom('Acme Ltd', 'Birch Works'),
    account: fc.constantFrom('A', 'B'),
    proposal: fc.constant({ by: 'An agent', kind: 'P60' }),
    file_hash: fc.constantFrom('a', 'b', 'c'),
  },
  { requiredKeys: [] },
)

const outcome = ({ status, requirements, readiness: { ready, waitingOn, tasks } }) => ({
  status,
  ready,
  waitingOn,
  ownTasks: tasks.filter(({ owner }) => owner === 'client').map(({ id }) => id),
  requirements: requirements.map(({ id, status, missingPeriods }) => ({ id, status, missingPeriods })),
})

test("a client's view of a case file evaluates as the case file does", () => {
  const property = fc.property(caseFiles([undefined]), fc.array(verdict), (file, verdicts) => {
    const sources = file.sources.map((source) => ({ ...source, name: 'Acme Ltd' }))
    const documents = file.documents.map((document, at) => ({ ...document, ...verdicts[at] }))
    const report = reportOn({ ...file, sources, documents })
    expect(outcome(evaluate(uk, caseFileView(context, report.caseFile)))).toEqual(outcome(report))
  })
  fc.assert(property, { seed: 20_250_131, numRuns: 2000 })
})

/** When this fails, decide whether a client may see the new field, hide it in `caseFileView` if not, and list it here. */
test("every field of a case file has been considered for the client's view", () => {
  const { properties } = z.toJSONSchema(caseFileFormat, { io: 'input' })
  const fields = Object.entries(properties).flatMap(([name, { items }]) =>
    items?.properties ? `${name}: ${Object.keys(items.properties).join(' ')}` : name,
  )
  expect(fields).toMatchInlineSnapshot(`
    [
      "taxpayer_id",
      "tax_year",
      "name",
      "utr",
      "ni_number",
      "address",
      "email",
      "phone",
      "salutation",
      "confirmed_by",
      "confirmed_on",
      "archived",
      "answers",
      "held_answers",
      "last_year",
      "facts",
      "properties",
      "sources: id type name reference start end continuing share facts properties",
      "income: type id source amount previous_amount stated_by account",
      "expenses: category id source amount previous_amount stated_by account",
      "documents: doc_id kind source sources issuer account date tax_year period_start period_end periods ocr_confidence extract_confidence problem verified_by rejected_by rejection_reason rejection_message pages supersedes values value_pages remarks proposal part file_hash file_name media_type",
      "waivers: id evidence schedule source period_start period_end ground reason by proposed",
      "settlements: discrepancy outcome stated compared reason question answer by",
    ]
  `)
})
