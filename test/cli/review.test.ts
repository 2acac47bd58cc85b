import { expect, it } from 'vitest'
import { folderWith, runCommand } from '../kit/command.js'

it('reviews, rejects and reopens a document', async () => {
  const key = { taxpayer_id: 'T-001', tax_year: '2024-25' }
  const at = await folderWith({
    'case.json': {
      ...key,
      sources: [{ id: 'flat', type: 'PropertyAsset' }],
      income: [{ type: 'UKPropertyRent', amount: 9000 }],
      documents: [{ doc_id: 'D', kind: 'Unsorted' }],
    },
  })
  await runCommand(['import', at('case.json'), '--data', at('data')])
  const run = (verb: string, ...flags: string[]) =>
    runCommand([verb, 'D', '--taxpayer', 'T-001', '--year', '2024-25', '--data', at('data'), ...flags])

  const half = await run('review', '--kind', 'TenancyLedger', '--from', '2024-04-06', '--to', '2024-09-30')
  expect(half.stdout).toMatch(/Still lacking: .*1\s+October\s+2024/s)
  expect((await run('review', '--value', 'SA105_b20=9,000')).stderr).toContain('such as SA102_b1=42000.50')
  const whole = await run('review', '--from', '2024-04-06', '--to', '2025-04-05', '--value', 'SA105_b20=9000')
  expect(whole.stdout).toBe('Verified D.\nThe case file is now ok.')
  expect((await run('reject', '--reason', 'A draft')).stdout).toContain('now blocking')
  expect(JSON.parse((await run('reopen', '--json')).stdout).overall_status).toBe('partial')
})
