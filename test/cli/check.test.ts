import { describe, expect, it } from 'vitest'
import { packagePath } from '../../src/package-path.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60, P60 } from '../kit/case-files.js'
import { folderWith, runCommand } from '../kit/command.js'

const T001 = packagePath('samples/T-001.yaml')
const KEY = { taxpayer_id: 'T-001', tax_year: '2024-25' }

async function check(content: string | object, ...flags: string[]) {
  const at = await folderWith({ 'case.yaml': content })
  return runCommand(['check', at('case.yaml'), ...flags])
}

describe('check', () => {
  it('prints the matrix, what to ask for and what was assumed', async () => {
    const { code, stdout } = await runCommand(['check', T001])
    expect(code).toBe(0)
    expect(stdout).toMatch(/^T-001 \(Sample Taxpayer\), 2024-25: BLOCKING\n/)
    expect(stdout).toMatch(/unverified +P60, Acme Ltd\n +P60 DOC-123/)
    expect(stdout).toMatch(/missing +LettingAgentStatements, 12 Mill Lane/)
    expect(stdout).toMatch(/What to ask for\n {2}- To complete/)
    expect(stdout).toMatch(/Taken to be false for Acme Ltd: .*BenefitInKind/)
  })

  it('says in words that a source is not listed', async () => {
    const { stdout } = await check({ ...KEY, income: [{ type: 'Employment', amount: 1 }] })
    expect(stdout).toMatch(/missing +P60, an unlisted job\n/)
  })

  it('prints the full REST shape with --json', async () => {
    const report = JSON.parse((await runCommand(['check', T001, '--json'])).stdout)
    expect(report).toMatchObject({ ...KEY, overall_status: 'blocking', open_questions: [] })
    expect(report.coverage[0].evidence[0].requirements[0]).toMatchObject({ source_id: 'acme' })
  })

  it.each([
    ['blocking', 'blocking', 2, EMPLOYEE],
    ['blocking', 'partial', 2, EMPLOYEE],
    ['partial', 'blocking', 0, { ...EMPLOYEE, documents: [{ ...P60, ocr_confidence: 0.5 }] }],
    ['partial', 'partial', 2, { ...EMPLOYEE, documents: [{ ...P60, ocr_confidence: 0.5 }] }],
    ['ok', 'partial', 0, EMPLOYEE_WITH_P60],
  ])('on a report that is %s, with --fail-on %s, exits %i', async (_, failOn, code, caseFile) => {
    expect((await check({ ...KEY, ...caseFile }, '--fail-on', failOn)).code).toBe(code)
  })

  it("keeps a name's control characters off the terminal", async () => {
    const { stdout } = await check({ ...KEY, ...EMPLOYEE, name: 'Sample\u001b[2J\nEmployee' })
    expect(stdout).toContain('(Sample [2J Employee)')
  })

  it('reads a file that Notepad saved as UTF-16', async () => {
    const text = `\uFEFF${JSON.stringify({ ...KEY, ...EMPLOYEE }, null, 2).replaceAll('\n', '\r\n')}`
    expect(await check(Buffer.from(text, 'utf16le'))).toEqual(await check({ ...KEY, ...EMPLOYEE }))
  })

  it.each([
    ['malformed YAML', 'taxpayer_id: [T-001\ntax_year: x', /case\.yaml.*line \d/s],
    ['an empty file', '', /the file is empty/],
    [
      'an impossible date',
      { ...KEY, documents: [{ doc_id: 'D', kind: 'P60', date: '2025-02-30' }] },
      /documents\[0\]\.date: .*"2025-02-30"/,
    ],
    ['an unknown source', { ...KEY, documents: [P60] }, /documents\[0\]\.source: .*"acme"/],
    ['a duplicate id', { ...KEY, ...EMPLOYEE, documents: [P60, P60] }, /documents\[1\]\.doc_id: .*"DOC-1"/],
    ['an unknown year', { ...KEY, tax_year: '2019-20' }, /"2019-20".*2024-25, 2025-26/],
    ['a mistyped field', { ...KEY, documnets: [] }, /documnets: .*"documents"/],
    ['a list', [KEY, KEY], /expected one case file, got a list of 2/],
  ])('refuses %s by name, with no stack trace', async (_, content, said) => {
    const { code, stdout, stderr } = await check(content)
    expect([code, stdout]).toEqual([1, ''])
    expect(stderr).toMatch(said)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  it('points a paper to `upload`', async () => {
    const path = await folderWith({ 'p60.PDF': '%PDF-1.7' })
    const refused = await runCommand(['check', path('p60.PDF')])
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('use `upload`') })
  })

  it('says why a file cannot be read, and what a mistyped command was', async () => {
    expect((await runCommand(['check', 'absent.yaml'])).stderr).toBe(
      'absent.yaml cannot be read: there is no such file.',
    )
    expect(await runCommand(['chek'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Did you mean check'),
    })
  })
})
