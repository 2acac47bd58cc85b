import { readFile } from 'node:fs/promises'
import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { importCaseFiles } from '../../src/service/intake/import-case-files.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { folderWith, runCommand } from '../kit/command.js'
import { asPdf, p60 } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'
import { storedIn } from '../kit/importing.js'

const CASE_FILE = { taxpayer_id: 'T-001', tax_year: '2024-25', ...EMPLOYEE }
const WHOSE = ['--taxpayer', 'T-001', '--year', '2024/25']

async function inFolder(files: Parameters<typeof folderWith>[0]) {
  const path = await folderWith(files)
  return { path, run: (...args: string[]) => runCommand([...args, '--data', path('data')]) }
}

describe('upload and download', () => {
  it('say what was read and what to ask, and give the same bytes back', async () => {
    const pdf = await asPdf(p60({ employer: 'Other Ltd' }))
    const { path, run } = await inFolder({ 'case.json': CASE_FILE, 'p60.pdf': pdf })
    await run('import', path('case.json'))
    const { stdout } = await run('upload', path('p60.pdf'), '--kind', 'P60', ...WHOSE)
    expect(stdout).toMatch(
      /SA102_b1: 42000\.00 \(page 1\).*Doubt: unknown source.*Ask: To complete.*now blocking/s,
    )

    const download = () =>
      run('download', /DOC-\w+/.exec(stdout)?.[0] ?? '', '--out', path('copy.pdf'), ...WHOSE)
    await download()
    expect(new Uint8Array(await readFile(path('copy.pdf')))).toEqual(pdf)
    expect(await download()).toMatchObject({ code: 1, stderr: expect.stringContaining('it exists already') })
  })
})

describe('import', async () => {
  const gateway = await useGateway()

  it('takes a filled-in template, names each bad cell, and exits with 1 if there is one', async () => {
    const { path, run } = await inFolder({})
    await runCommand(['template', 'income.csv', '--out', path('empty.csv')])
    const rows = 'T-001,,Pension,,100,\nT-002,,Pension,,lots,\nT-002,,UKInterest,,5,\n'
    const filled = await folderWith({ 'income.csv': (await readFile(path('empty.csv'), 'utf8')) + rows })
    const { code, stdout } = await run('import', filled('income.csv'), '--year', '2024-25')
    expect([code, ...stdout.split('\n').slice(0, 2)]).toEqual([
      1,
      'income.csv, row 3, cell E3 (amount): expected pounds, such as 1,234.50, got "lots"',
      'Rows: 1 added, 0 updated, 0 unchanged, 1 refused, 1 held back. New case files: 1.',
    ])
  })

  it('stores no case file in a dry run', async () => {
    const { path, run } = await inFolder({ 'case.json': CASE_FILE })
    expect((await run('import', path('case.json'), '--dry-run')).stdout).toBe('Would import 1 case file.')
    expect((await run('download', 'any', '--out', path('any'), ...WHOSE)).stderr).toContain(
      '"T-001" was not found',
    )
  })

  it('stores a whole case file with its identifiers in their one spelling, and refuses a bad one', async () => {
    const practice = await gateway.practice()
    const importing = (fields: object) =>
      importCaseFiles(practice.context(), [parseCaseFile({ ...CASE_FILE, ...fields })])
    await importing({ utr: '11234 56789K', ni_number: 'ab 12 34 56 c' })
    await expect(importing({ utr: '9123456789' })).rejects.toThrow(/T-001.*utr.*check digit.*9123456789/s)
    expect(await storedIn(practice)).toMatchObject({ utr: '1123456789', ni_number: 'AB123456C' })
  })

  it.each([
    ['{\n  "name": "a//b",\n  // mine\n  "tax_year": "2024-25"\n}', 'line 3: JSON allows no comments'],
    ['{\n  "income": [1,\n]}', 'line 2: JSON allows no comma after the last entry'],
    ['{\n  "name": "a"\n  "utr": "b"\n}', "line 3: Expected ',' or '}'"],
  ])("says in JSON's terms what is wrong with %j", async (text, message) => {
    const { path, run } = await inFolder({ 'case.json': text })
    expect((await run('import', path('case.json'))).stderr).toContain(message)
  })

  it('refuses case files and spreadsheets together', async () => {
    expect((await runCommand(['import', 'a.json', 'b.csv'])).stderr).toContain('imported on their own')
  })
})
