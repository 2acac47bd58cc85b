import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import {
  button,
  expectText,
  hasBrowser,
  readiness,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway({ env: { GATEWAY_PUBLIC_URL: 'https://papers.example.com' } })
const open = await useBrowser()

const CLIENT = '/#/2024-25/clients/T-001'
const CONFIRMED = { ...EMPLOYEE, confirmed_by: 'client' }
const tasksFor = (page: Page, party: 'us' | 'the client') =>
  page.getByRole('region', { name: `For ${party} to do` })
const openCase = async (caseFile: object) => open((await gateway.practice(caseFile)).writer, CLIENT)

describe.runIf(hasBrowser)('a discrepancy', () => {
  const SHORT = { ...CONFIRMED, documents: [{ ...P60, file_name: 'p60.pdf', values: { SA102_b1: 2100 } }] }

  it("shows both figures and the paper, and is settled by taking the paper's", async () => {
    const page = await openCase(SHORT)
    await expectText(readiness(page)).toBe('Waiting on us')
    await expectText(tasksFor(page, 'us')).toMatch(
      /Stated\s+£21,000\.00\s+On the papers\s+£2,100\.00.*p60\.pdf/s,
    )
    expect(await violationsOn(page)).toEqual([])
    await button(page, "Take the paper's figure").click()
    await expectText(readiness(page)).toBe('Ready')
  })

  it('is put to the client, answered, accepted, and opened again', async () => {
    const page = await openCase(SHORT)
    const dialog = page.getByRole('dialog')
    await button(page, 'Ask the client').click()
    await dialog.getByRole('textbox').fill('Did you leave Acme early?')
    await button(dialog, 'Ask the client').click()
    await expectText(readiness(page)).toBe('Waiting on the client')
    await expectText(page.locator('.letter')).toContain('Did you leave Acme early?')

    await button(page, 'Record their reply').click()
    await dialog.getByRole('textbox').fill('The rest was paid abroad')
    await button(dialog, 'Save').click()
    await expectText(tasksFor(page, 'us')).toContain('The rest was paid abroad')
    await button(page, 'Accept it').click()
    await dialog.getByRole('textbox').fill('Seconded overseas')
    await button(dialog, 'Accept it').click()
    await expectText(readiness(page)).toBe('Ready')

    await button(page, 'Take back').click()
    await expectText(readiness(page)).toBe('Waiting on us')
    await page.getByRole('link', { name: 'History' }).click()
    await expectText(page.getByRole('main')).toMatch(
      /the reason “Seconded overseas”.*The reply was “The rest/s,
    )
  })

  it('adds the employer that a paper reveals', async () => {
    const other = { doc_id: 'D', kind: 'P60', tax_year: '2024-25', verified_by: 'x', issuer: 'Birch Works' }
    const page = await openCase({ ...CONFIRMED, documents: [P60, other] })
    await button(page, 'Add the source').click()
    await button(page.getByRole('dialog'), 'Add the source').click()
    await page.getByText('Source added.').waitFor()
    await page.getByRole('link', { name: 'Coverage', exact: true }).last().click()
    await expectText(page.getByRole('listitem', { name: 'P60, Birch Works' })).toContain('Verified')
  })
})

describe.runIf(hasBrowser)("the client's link", () => {
  it('is made, copied and revoked', async () => {
    const page = await openCase(EMPLOYEE)
    const card = page.getByRole('region', { name: "The client's link" })
    await button(card, 'Make a link').click()
    await button(card, 'Copy link').click()
    await page.getByText('Link copied.').waitFor()
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
      /^https:\/\/papers\.example\.com\/c\/#./,
    )
    await expectText(card).toContain('Not opened yet')
    await button(card, 'Revoke').click()
    await expectText(card).toContain('No link is active')
    expect(await card.getByRole('textbox').count()).toBe(0)
  })
})
