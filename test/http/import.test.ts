import { describe, expect, it } from 'vitest'
import { fileForm, inlineFile } from '../kit/documents/forms.js'
import { useGateway } from '../kit/gateway.js'
import { importInto, storedIn } from '../kit/importing.js'

const gateway = await useGateway()
const CSV = 'taxpayer_id,income_type,amount\nT-001,Pension,100\nT-002,Pension,lots'
const IMPORT = '/v1/ingest/import?tax_year=2024-25'

describe('importing over REST', () => {
  it('gives a result for each row, and stores nothing in a dry run', async () => {
    const practice = await gateway.practice()
    const { body } = await practice.writer.post(`${IMPORT}&dry_run=true`, fileForm(CSV, 'income.csv'))
    expect(body).toMatchObject({
      dry_run: true,
      counts: { added: 1, refused: 1 },
      rows: [
        { file: 'income.csv', row: 2, table: 'income', taxpayer_id: 'T-001', outcome: 'added' },
        { row: 3, outcome: 'refused', faults: [{ cell: 'C3', column: 'amount' }] },
      ],
    })
    expect(await storedIn(practice)).toBeUndefined()
  })

  it('takes a doubted row once its id is confirmed', async () => {
    const { writer } = await gateway.practice()
    const twins = 'taxpayer_id,utr\nA,1123456789\nB,1123456789\nC,1123456789'
    const { body } = await writer.post(`${IMPORT}&dry_run=true`, fileForm(twins))
    expect(body.rows.map((row) => row.needs_confirmation)).toEqual([false, true, true])
    const confirmed = await writer.post(`${IMPORT}&confirm_id=B&confirm_id=C`, fileForm(twins))
    expect(confirmed.body.clients.map(({ outcome }) => outcome)).toEqual(['new', 'new', 'new'])
  })

  it('refuses a misspelt dry_run, which would otherwise import', async () => {
    const { body } = await (await gateway.practice()).writer.post(`${IMPORT}&dryrun=true`, fileForm(CSV))
    expect(body.detail).toContain('Did you mean "dry_run"?')
  })

  it('sends progress before the result, to a client that takes JSON lines', async () => {
    const { writer } = await gateway.practice()
    const init = { method: 'POST', body: fileForm(CSV), headers: { accept: 'application/x-ndjson' } }
    const lines = (await (await writer.fetch(IMPORT, init)).text()).trim().split('\n')
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { progress: { done: 2, total: 2 } },
      { new_case_files: 1 },
    ])
  })
})

describe('importing over GraphQL', () => {
  it('stores the good rows, and lists the refused ones', async () => {
    const practice = await gateway.practice()
    const { importRecords } = await practice.writer.query(
      `mutation ($files: [Upload!]!) {
        importRecords(input: { files: $files, taxYear: "2024/25" }) {
          result { added heldBack rows(outcomes: [REFUSED]) { row table faults { cell } } }
        }
      }`,
      { files: [inlineFile(CSV)] },
    )
    expect(importRecords.result).toEqual({
      added: 1,
      heldBack: 0,
      rows: [{ row: 3, table: 'INCOME', faults: [{ cell: 'C3' }] }],
    })
    expect(await storedIn(practice)).toMatchObject({ income: [{ amount: 100 }] })
  })

  it('takes its whole input as a variable, with no dryRun', async () => {
    const { importRecords } = await (await gateway.practice()).writer.query(
      'mutation ($input: ImportRecordsInput!) { importRecords(input: $input) { result { dryRun clients { outcome } } } }',
      { input: { files: [inlineFile(CSV)], taxYear: '2024-25' } },
    )
    expect(importRecords.result).toEqual({
      dryRun: false,
      clients: [{ outcome: 'NEW' }, { outcome: 'HELD_BACK' }],
    })
  })

  it('offers templates whose every heading the import knows', async () => {
    const practice = await gateway.practice()
    const { importTemplates } = await practice.reader.query('{ importTemplates { name downloadEndpoint } }')
    expect(importTemplates).toHaveLength(6)
    for (const { downloadEndpoint } of importTemplates) {
      const bytes = new Uint8Array(await (await practice.reader.fetch(downloadEndpoint)).arrayBuffer())
      expect(await importInto(practice, [bytes])).toMatchObject({ rows: [], notes: [] })
    }
  })
})
