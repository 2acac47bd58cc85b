import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { refusedCsv } from '../../../src/service/intake/import-summary.js'
import { asXlsx } from '../../kit/documents/spreadsheets.js'
import { useGateway } from '../../kit/gateway.js'
import { importInto, storedIn } from '../../kit/importing.js'

const gateway = await useGateway()

const CLIENTS = 'taxpayer_id,name,utr,ni_number'
const ONE = `${CLIENTS}\nT-001,Sample One,1123456789,AB123456C`
const JOB = 'taxpayer_id,source_id,source_type\nT-001,acme,job'
const pay = (...rows: string[]) => ['taxpayer_id,income_type,source_id,amount,account', ...rows].join('\n')
const outcomes = ({ rows }) => rows.map(({ outcome }) => outcome)
const messages = ({ rows }) => rows.flatMap(({ faults }) => faults.map(({ message }) => message)).join('\n')

function edited(workbook: Uint8Array, part: string, from: string, to: string) {
  const parts = unzipSync(workbook)
  return zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) })
}

describe('a mistyped id', () => {
  it.each(['t-001', 'T- 001', 'T-1'])('%s is the listed or stored client, with a note', async (id) => {
    const practice = await gateway.practice()
    const listed = await importInto(practice, [pay(`${id},Pension,,5,`), ONE])
    expect(listed.notes).toEqual([expect.stringContaining(`"${id}" was read as the client "T-001"`)])
    const stored = await importInto(practice, [pay(`${id},UKInterest,,7,`)])
    expect(stored.clients).toEqual([
      { taxpayerId: 'T-001', taxYear: '2024-25', name: 'Sample One', outcome: 'changed' },
    ])
    expect((await storedIn(practice)).income).toHaveLength(2)
  })

  it('is refused if it names another person, or could be two clients', async () => {
    const practice = await gateway.practice()
    const both = 'taxpayer_id,name\n042,Sample One\n42,Sample Two'
    expect(messages(await importInto(practice, [both]))).toContain('nearly the id of Sample One (042)')
    expect(outcomes(await importInto(practice, [both], { confirmedIds: ['42'] }))).toEqual([
      'unchanged',
      'added',
    ])
    expect(outcomes(await importInto(practice, [both]))).toEqual(['unchanged', 'unchanged'])
    expect(messages(await importInto(practice, [pay('0042,Pension,,5,')]))).toContain(
      'could be "042" or "42"',
    )
  })
})

describe("a client's identity", () => {
  it.each([
    ['T-001,Sample Other,2222222222,', 'this id belongs to Sample One (T-001)'],
    ['T-002,Sample Two,1123456789,', 'this UTR belongs to Sample One (T-001)'],
    ['T-002,Sample Two,,ab 12 34 56 c', 'this NI number belongs to Sample One (T-001)'],
  ])('is not taken over by %s in any year, until that is confirmed', async (row, message) => {
    const practice = await gateway.practice()
    await importInto(practice, [ONE])
    const again = (request = {}) =>
      importInto(practice, [`${CLIENTS}\n${row}`], { taxYear: '2025-26', ...request })
    expect(messages(await again())).toContain(message)
    expect(outcomes(await again({ confirmedIds: [row.slice(0, 5)] }))).toEqual(['added'])
    expect(outcomes(await again())).toEqual(['unchanged'])
  })

  it.each(['Sample Married,1123456789,', 'Sample Married,,', 'Sample One,2222222222,'])(
    'is corrected by %s',
    async (row) => {
      const practice = await gateway.practice()
      await importInto(practice, [ONE])
      expect(outcomes(await importInto(practice, [`${CLIENTS}\nT-001,${row}`]))).toEqual(['updated'])
    },
  )
})

describe('a line', () => {
  it('is not doubled when its row gains or loses a source', async () => {
    const practice = await gateway.practice()
    await importInto(practice, [JOB, pay('T-001,pay,,25000,')])
    expect(outcomes(await importInto(practice, [pay('T-001,pay,acme,26000,')]))).toEqual(['refused'])
    await importInto(practice, [pay('T-001,pay,acme,25000,')])
    await importInto(practice, [pay('T-001,pay,,25000,')])
    expect((await storedIn(practice)).income).toEqual([
      { type: 'Employment', source: 'acme', amount: 25_000 },
    ])
  })

  it("is kept apart by its account, and is staff's once they import its amount", async () => {
    const stated = { type: 'UKInterest', amount: 5, stated_by: 'client' }
    const practice = await gateway.practice({
      income: [
        { ...stated, account: 'A' },
        { ...stated, account: 'B' },
      ],
    })
    await importInto(practice, [pay('T-001,interest,,,A', 'T-001,interest,,5,B', 'T-001,interest,,5,C')])
    expect((await storedIn(practice)).income.map(({ account, stated_by }) => [account, stated_by])).toEqual([
      ['A', 'client'],
      ['B', undefined],
      ['C', undefined],
    ])
  })
})

describe('a workbook', () => {
  const sheet = (amount: number) => [
    ['taxpayer_id', 'income_type', 'amount'],
    ['T-001', 'rent', amount],
  ]

  it.each(['hidden', 'veryHidden'])('has a %s sheet left out, with a note', async (state) => {
    const practice = await gateway.practice()
    const book = edited(
      asXlsx({ now: sheet(100), old: sheet(999) }),
      'xl/workbook.xml',
      'name="old"',
      `name="old" state="${state}"`,
    )
    expect((await importInto(practice, [book])).notes).toEqual([
      '1, sheet old: It is hidden, and was left out.',
    ])
    expect((await storedIn(practice)).income).toMatchObject([{ amount: 100 }])
  })

  it.each([
    ['><f>1000*12</f><v />', ['C2']],
    [' t="n"><f t="shared" si="0"/>', ['C2']],
    ['><f>1000*12</f><v>12000</v>', []],
    [' t="str"><f>""</f><v></v>', []],
  ])('has a formula refused only if it has no result: %s', async (cell, refused) => {
    const book = edited(asXlsx({ income: sheet(1) }), 'xl/s0.xml', ' t="n"><v>1</v>', cell)
    const { rows } = await importInto(await gateway.practice(), [book])
    expect(rows[0].faults.map((fault) => fault.cell)).toEqual(refused)
  })
})

it('says what came of each client, and writes refused rows so that no cell runs as a formula', async () => {
  const practice = await gateway.practice()
  await importInto(practice, [pay('A,Pension,,1,', 'B,Pension,,1,')])
  const rows = ['A,Pension,,1,', 'B,interest,,1,', 'B,Pension,,1,', 'C,Pension,,1,', 'D,Pension,,=1+1,']
  const imported = await importInto(practice, [pay(...rows)], { dryRun: true })
  expect(imported.clients.map(({ outcome }) => outcome)).toEqual(['unchanged', 'changed', 'new', 'held_back'])
  expect(refusedCsv(imported.rows).split('\r\n').slice(1)).toEqual([
    expect.stringMatching(/^1,,6,"D6: amount: expected pounds.*,D,Pension,,'=1\+1,$/),
    '',
  ])
})
