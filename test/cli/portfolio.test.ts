import { parse } from 'csv-parse/sync'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { AskClientDocument } from '../generated/operations.js'
import { CLIENTELE } from '../kit/clientele.js'
import { runCommand } from '../kit/command.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const portfolio = ({ tenant }, ...args) =>
  runCommand(['portfolio', '--tenant', tenant, '--year', '2024/25', ...args], { env: gateway.env })

afterEach(() => vi.useRealTimers())

describe('the portfolio command', () => {
  it('prints the deadline, the counts and the first of the list', async () => {
    const practice = await gateway.practice(...CLIENTELE)
    vi.setSystemTime('2026-01-30T12:00:00Z')
    await practice.writer.query(AskClientDocument, { taxpayerId: 'A-no-p60' })
    const { code, stdout } = await portfolio(practice, '--limit', '3')
    expect(code).toBe(0)
    expect(stdout).toMatchInlineSnapshot(`
      "Tax year 2024-25. Online return and payment: 2026-01-31 (1 day left).

      Ready: 0. Waiting on the client: 6. Waiting on us: 0.

      SCHEDULE                       TAXPAYERS  BLOCKING  PARTIAL  OK
      Whole return                   6          3         2        1
      SA102 Employment               5          2         1        2
      SA105 UK property              1          1         0        0
      SA110 Tax calculation summary  5          0         0        5

      COMMONEST GAPS                TAXPAYERS  MISSING  CONFLICTING  UNVERIFIED
      SA102/P60                     3          2        0            1
      SA105/LettingAgentStatements  1          1        0            0

      ID          NAME             WAITING ON  STATUS    QUESTIONS  LAST ASKED  GAPS
      A-no-p60    Zoë O'Sample     client      blocking  0          2026-01-30  SA102/P60
      B-two-jobs  -                client      blocking  0          never       SA102/P60
      C-landlord  Sample Landlord  client      blocking  0          never       SA105/LettingAgentStatements

      Showing 3 of 6. --csv gives them all."
    `)
  })

  it('exports all who pass the filter as CSV, however few it would print', async () => {
    const practice = await gateway.practice(...CLIENTELE)
    await practice.writer.query(AskClientDocument, { taxpayerId: 'A-no-p60' })
    const filter = ['--status', 'blocking', 'partial', '--gap', 'SA102/P60', '--not-asked-in', '7']
    const { stdout } = await portfolio(practice, '--csv', '--limit', '1', ...filter)
    expect(`${stdout}\n`.split('\r\n')).toEqual([
      '\uFEFFtaxpayer_id,name,tax_year,status,schedules,gap_count,gaps,open_questions,last_asked,waiver_proposed,ready,waiting_on',
      'B-two-jobs,,2024-25,blocking,SA102 SA110,2,SA102/P60,0,,no,no,client',
      'D-blurred,Sample Employee,2024-25,partial,SA102 SA110,1,SA102/P60,0,,no,no,client',
      '',
    ])
  })

  it('writes no cell that a spreadsheet would run, and keeps other text as it is', async () => {
    const names = {
      '=1+1': "'=1+1",
      '+1': "'+1",
      '-1': "'-1",
      '@SUM(A1)': "'@SUM(A1)",
      'a;=1+1': "a;'=1+1",
      'two\nlines': 'two lines',
      'Zoë "Z" Sample-Smith, Ltd': 'Zoë "Z" Sample-Smith, Ltd',
    }
    const practice = await gateway.practice(
      ...Object.keys(names).map((name, at) => ({ taxpayer_id: `=${at}`, name })),
    )
    const rows = parse(`${(await portfolio(practice, '--csv')).stdout}\n`, { bom: true, columns: true })
    expect(rows.map(({ name }) => name)).toEqual(Object.values(names))
    expect(rows[0].taxpayer_id).toBe("'=0")
  })

  it('says when there is nobody to show, and who was left out', async () => {
    const practice = await gateway.practice()
    const bad = parseCaseFile({ taxpayer_id: 'T-bad', tax_year: '2024-25', facts: { non_resident: 3 } })
    await gateway.services.caseFiles.save(practice.tenant, [bad])
    const { stdout, stderr } = await portfolio(practice)
    expect(stdout).toContain('no taxpayers to show for 2024-25')
    expect(stderr).toMatch(/^T-bad is left out\..*non_resident/)
    await practice.seed(...CLIENTELE)
    expect((await portfolio(practice, '--search', 'nobody')).stdout).toContain(
      'No taxpayer passes the filter.',
    )
  })

  it.each([
    [['--year', '2019-20'], '2024-25, 2025-26'],
    [['--status', 'late'], 'blocking, partial, ok'],
    [['--not-asked-in', 'a week'], 'Expected a whole number'],
    [['--schedule', 'SA15'], 'Did you mean "SA105"'],
  ])('refuses %j', async (args, said) => {
    expect(await portfolio(await gateway.practice(), ...args)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(said),
    })
  })
})
