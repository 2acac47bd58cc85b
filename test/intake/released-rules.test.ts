import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { packagePath } from '../../src/package-path.js'
import { loadPolicy } from '../../src/policy/load.js'
import { folderWith } from '../kit/command.js'
import {
  agentStatement,
  asCsv,
  asPdf,
  asXlsx,
  gasBill,
  letter,
  p45,
  p60,
  payslip,
  tenancyLedger,
} from '../kit/documents/index.js'
import { upload } from '../kit/reading.js'

const CASE = {
  sources: [
    { id: 'acme', type: 'Employment', name: 'Acme Ltd' },
    { id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' },
  ],
  income: [{ type: 'UKPropertyRent', source: 'flat', amount: 11_400 }],
}

/** Loads the shipped policy with the `reading` keys of 0.1.0, in place of its own or as a practice's overlay. */
async function withReleasedRules(as: 'baseline' | 'overlay') {
  const dir = (await folderWith({}))('policy')
  cpSync(packagePath('policy'), dir, { recursive: true })
  cpSync(
    new URL('reading-0.1.0.yaml', import.meta.url),
    `${dir}/${as === 'overlay' ? 'overrides/old' : 'reading'}.yaml`,
  )
  if (as === 'baseline') {
    const main = readFileSync(`${dir}/coverage.yaml`, 'utf8')
    writeFileSync(
      `${dir}/coverage.yaml`,
      main.replace('reading/common', 'reading').replace(/^ {2}- (reading\/|tables).*\n/gm, ''),
    )
  }
  return loadPolicy({ dir, taxYear: '2024-25', tenant: 'old' })
}

describe.each(['baseline', 'overlay'] as const)('the reading rules of 0.1.0, as the %s,', (as) => {
  it('read what they did', async () => {
    const using = await withReleasedRules(as)
    const pay = { values: { SA102_b1: 42_000, SA102_b2: 5886 }, source: 'acme' }
    for (const [kindId, file, document] of [
      ['P60', asPdf(p60()), pay],
      ['FinalPayslipYTD', asPdf(payslip()), pay],
      ['P45', asPdf(p45()), { date: '2024-09-30' }],
      ['TenancyLedger', asCsv(tenancyLedger()), { source: 'flat' }],
      ['LettingAgentStatements', asPdf(agentStatement()), { period_end: '2025-04-05' }],
    ]) {
      expect(await upload(CASE, file, { kindId, using })).toMatchObject({
        doubts: [],
        document: { kind: kindId, ...document },
      })
    }
    expect((await upload(CASE, asPdf(p60()), { using })).document.kind).toBe('P60')
    expect((await upload(CASE, asPdf(gasBill()), { kindId: 'P60', using })).document.kind).not.toBe('P60')
  })
})

it("leaves to a person a kind that the rules of 0.1.0 do not list, and a format that a kind's list lacks", async () => {
  const using = await withReleasedRules('baseline')
  const sale = await upload(CASE, asPdf(letter('Contract note', [['Sold', '£5.00']])), {
    kindId: 'SaleContract',
    using,
  })
  const text = asXlsx({
    Pay: [
      ['P60'],
      ['Tax year to 5 April 2025'],
      ['Acme Ltd'],
      ['Total pay', '9.00'],
      ['Tax deducted', '1.00'],
    ],
  })
  expect([sale.doubts, (await upload(CASE, text, { kindId: 'P60', using })).doubts]).toEqual([
    ['no_patterns'],
    expect.arrayContaining(['other_format']),
  ])
})
