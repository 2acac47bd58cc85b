import { describe, expect, it } from 'vitest'
import { describeCondition } from '../../src/policy/analysis/describe-condition.js'
import { parseCondition } from '../../src/policy/conditions/parse.js'
import { validateFolder } from '../../src/service/policy/validate-folder.js'
import { ocrOverlay, policyFolder, policyWith, save } from '../kit/policy-folder.js'
import { gatewayOn, UNWATCHED } from '../kit/policy-gateway.js'

const SPARE = 'parameters: [{ id: spare, label: Spare, value: 1 }]'

it.each([
  ['sum(IncomeItem) < floor', 'the total of every income is under 100 (Least pay)'],
  ['not exists(Employment[perks])', 'there is no job (where “has perks”)'],
  ['not (perks and ended_in_year)', 'not (“has perks” and “ended in the year”)'],
  [
    "exists(IncomeItem[type = 'Employment', amount > 1000 or not has_amount])",
    'there is any income (where the type is “pay” and (the amount is over 1,000 or not “has a known amount”))',
  ],
  [
    'overall(count(Employment)) - 1 >= 2',
    '(the count of every job across all sources minus 1) is at least 2',
  ],
])('reads %s out in words', async (condition, words) => {
  expect(describeCondition(await policyWith('{}'), parseCondition(condition))).toBe(words)
})

it('notes an unused parameter without adding a warning, which would fail a strict validation', async () => {
  const plain = await validateFolder(policyFolder())
  const { notes, warnings } = await validateFolder(policyFolder({ 'coverage.UK.2024-25.yaml': SPARE }))
  expect(notes.map(({ message }) => message)).toEqual(['no rule uses the parameter spare'])
  expect([plain.notes, warnings]).toEqual([[], plain.warnings])
})

describe('policyStatus', () => {
  async function practice() {
    const dir = policyFolder()
    const { admin, tenant } = await (await gatewayOn(dir, UNWATCHED)).practice()
    const statusAfter = async (files) => {
      save(dir, files)
      await admin.query('mutation { reloadPolicy { userErrors { code } } }')
      return (await admin.query('{ policyStatus { loadedAt errors { text } warnings { text } } }'))
        .policyStatus
    }
    return { tenant, statusAfter }
  }

  it("warns of an unread file and an unused parameter, but not of another tenant's", async () => {
    const { tenant, statusAfter } = await practice()
    const { warnings } = await statusAfter({
      [`overrides/${tenant}.yml`]: ocrOverlay(0.9),
      [`overrides/${tenant}.yaml`]: SPARE,
      'overrides/other.yml': ocrOverlay(0.9),
    })
    expect(warnings.map(({ text }) => text)).toEqual([
      expect.stringContaining('no rule uses the parameter spare'),
      expect.stringMatching(new RegExp(`${tenant}\\.yml.*nothing reads this file`)),
    ])
  })

  it('moves loadedAt only when the policy in force changes', async () => {
    const { tenant, statusAfter } = await practice()
    const overlay = `overrides/${tenant}.yaml`
    const { loadedAt } = await statusAfter({ [overlay]: ocrOverlay(0.9) })
    expect(await statusAfter({ [overlay]: 'shedules: []' })).toMatchObject({ loadedAt, errors: [{}] })
    expect(await statusAfter({ [overlay]: ocrOverlay(0.9) })).toMatchObject({ loadedAt, errors: [] })
    expect(await statusAfter({ 'overrides/other.yaml': ocrOverlay(0.7) })).toMatchObject({ loadedAt })
    expect((await statusAfter({ [overlay]: ocrOverlay(0.95) })).loadedAt > loadedAt).toBe(true)
  })
})
