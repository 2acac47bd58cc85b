import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import {
  button,
  expectText,
  hasBrowser,
  requirement,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { asPdf, fileForm, p60 } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const open = await useBrowser()

const CLIENT = '/#/2024-25/clients/T-001'
const LANDLORD = {
  sources: [{ id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' }],
  income: [{ type: 'UKPropertyRent', source: 'flat', amount: 9000 }],
}
const dialogOf = (page: Page) => page.getByRole('dialog')

describe.runIf(hasBrowser)('a review', () => {
  it('shows the page beside what was read, and takes a corrected paper in place of a verified one', async () => {
    const { writer } = await gateway.practice({ ...EMPLOYEE, documents: [P60] })
    const page = await open(writer, `${CLIENT}/coverage`)
    const job = requirement(page, 'P60, Acme Ltd')
    const buffer = Buffer.from(await asPdf(p60({ layout: 'two pages' })))
    await job.locator('input[type=file]').setInputFiles({ name: 'corrected.pdf', mimeType: '', buffer })

    const dialog = dialogOf(page)
    await button(dialog, 'Next page').click()
    const picture = dialog.getByRole('img', { name: 'Page 2' })
    await expect
      .poll(() => picture.evaluate((image) => image.naturalWidth), { timeout: 60_000 })
      .toBeGreaterThan(0)
    expect(await dialog.getByLabel('It replaces').inputValue()).toBe(P60.doc_id)
    expect(await violationsOn(page)).toEqual([])

    const pay = dialog.getByLabel(/^Gross pay/)
    await pay.fill('21.000,00')
    await button(dialog, 'Verify').click()
    await expectText(dialog.getByRole('alert')).toContain('enter an amount in pounds')
    await pay.fill('£21,000.10')
    await button(dialog, 'Verify').click()
    await button(job, 'Show 1 more paper').click()
    await expectText(job).toContain('replaced by the P60 “corrected.pdf”')
    await page.getByRole('link', { name: 'Figures' }).click()
    await expectText(page.getByRole('main')).toContain('£21,000.10')
  })

  it('sorts an unsorted paper, says which days are still lacking, and lets that be corrected', async () => {
    const { writer } = await gateway.practice({ ...LANDLORD, documents: [{ doc_id: 'D', kind: 'Unsorted' }] })
    const page = await open(writer, `${CLIENT}/documents`, 320)
    await button(page, 'Review').click()
    const dialog = dialogOf(page)
    await dialog.getByLabel('Kind of paper').selectOption('LettingAgentStatements')
    await dialog.getByLabel('12 Mill Lane').check()
    await button(dialog, 'All of 2024-25').click()
    await dialog.getByLabel('Covers to').fill('2024-09-30')
    expect(await violationsOn(page)).toEqual([])
    await button(dialog, 'Verify').click()
    await expectText(dialog.getByRole('alert')).toContain('1 October 2024 to 5 April 2025')

    await button(dialog, 'Correct it').click()
    await dialog.getByLabel('Covers to').fill('2025-04-05')
    await button(dialog, 'Verify').click()
    await dialog.waitFor({ state: 'detached' })
    await expectText(page.locator('.line')).toContain('Counted and verified')
  })

  it('rejects with a private note and words for the client, takes that back, and deletes', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    await writer.post(
      '/v1/ingest/upload?tag=P60&taxpayer_id=T-001&tax_year=2024-25',
      fileForm('a,b\n1,2\n', 'odd.csv'),
    )
    const page = await open(writer, `${CLIENT}/documents`)
    const dialog = dialogOf(page)
    await button(page, 'Review').click()
    await button(dialog, 'Reject').click()
    await dialog.getByLabel('Note for the practice').fill('Looks altered')
    await dialog.getByLabel('Words for the client').fill('Please send the original.')
    await button(dialog, 'Reject').click()
    await dialog.waitFor({ state: 'detached' })

    await button(page, 'View').click()
    await expectText(dialog).toMatch(
      /rejected it.*Note: Looks altered.*For the client: Please send the original/s,
    )
    await button(dialog, 'Take back').click()
    await button(dialog, 'Reject').waitFor()
    await button(dialog, 'Delete').click()
    await button(dialog, 'Delete for good').click()
    await page.getByText('No documents yet').waitFor()
  })
})
