import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { OVERALL_STATUSES, STATUSES } from '../../src/coverage/report.js'
import { packagePath } from '../../src/package-path.js'
import { loadPolicies } from '../../src/policy/load.js'

const policies = await loadPolicies(packagePath('policy'))
const samples = readdirSync(packagePath('samples'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => {
    const text = readFileSync(packagePath(`samples/${file}`), 'utf8')
    const caseFile = parseCaseFile(parse(text))
    return { file, text, report: evaluate(policies.policyFor('default', caseFile.tax_year), caseFile) }
  })
const reports = samples.map(({ report }) => report)

test.each(samples)(
  '$file is plainly a sample, and has the status that its comment gives',
  ({ text, report }) => {
    expect(report.caseFile.name).toMatch(/^Sample /)
    expect(report.status).toBe(text.match(/^# (\w+)\./)?.[1]?.toLowerCase())
  },
)

test('the samples show every status', () => {
  expect(new Set(reports.map(({ status }) => status))).toEqual(new Set(OVERALL_STATUSES))
  const requirements = reports.flatMap((report) => report.requirements)
  expect(new Set(requirements.map(({ status }) => status))).toEqual(new Set(STATUSES))
})

test('the samples show the main reasons for which a document is or is not counted', () => {
  expect(reports.flatMap(({ findings }) => findings.map(({ cause }) => cause))).toEqual(
    expect.arrayContaining([
      'verified',
      'low_ocr_confidence',
      'low_extract_confidence',
      'locked',
      'undated',
      'unassigned',
      'superseded',
      'duplicate',
      'wrong_kind',
      'wrong_year',
    ]),
  )
})

test('every figure in a sample is for a box of that year', () => {
  for (const { policy, caseFile } of reports) {
    const boxIds = caseFile.documents.flatMap(({ values = {} }) => Object.keys(values))
    expect(boxIds.filter((id) => !policy.boxes.has(id))).toEqual([])
  }
})

test('T-001 lacks only a record of the rent and a P60 that can be relied on', () => {
  const report = samples.find(({ file }) => file === 'T-001.yaml')?.report
  const needed = report?.requirements.filter(({ item }) => item.role !== 'OPTIONAL')
  expect(report?.schedules.map(({ schedule }) => schedule.id)).toEqual(['SA102', 'SA105', 'SA110'])
  expect(needed?.map(({ id, status }) => [id, status])).toEqual([
    ['SA102/P60@acme', 'present_unverified'],
    ['SA105/LettingAgentStatements@flat', 'missing'],
  ])
  expect(report?.openQuestions).toEqual([])
})

test('T-001 is ok once a ledger arrives and a person checks the P60', () => {
  const caseFile = parseCaseFile(parse(readFileSync(packagePath('samples/T-001.yaml'), 'utf8')))
  const ledger = { doc_id: 'D1', kind: 'TenancyLedger', tax_year: '2024-25', ocr_confidence: 1 }
  const checked = caseFile.documents.map((document) => ({ ...document, verified_by: 'sample-reviewer' }))
  const statusWith = (documents: typeof caseFile.documents) =>
    evaluate(policies.policyFor('default', '2024-25'), { ...caseFile, documents }).status
  expect(statusWith([...caseFile.documents, ledger])).toBe('partial')
  expect(statusWith([...checked, ledger])).toBe('ok')
})
