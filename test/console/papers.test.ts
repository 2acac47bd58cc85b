import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import {
  button,
  dropFiles,
  expectText,
  hasBrowser,
  readiness,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { agentStatement, asPdf, asPng, fileForm, gasBill, letter, p60 } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const open = await useBrowser()

const CLIENT = '/#/2024-25/clients/T-001'
const SAMPLE = {
  name: 'Sample Taxpayer',
  confirmed_by: 'client',
  sources: EMPLOYEE.sources,
  income: [{ type: 'Employment', source: 'acme', amount: 42_000 }],
}

describe.runIf(hasBrowser)('papers that are dropped unsorted', () => {
  it('sort themselves, and one that cannot be placed or taken says so', async () => {
    const { writer } = await gateway.practice({
      ...SAMPLE,
      sources: [...SAMPLE.sources, { id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' }],
    })
    const page = await open(writer, CLIENT)
    const zone = page.getByRole('region', { name: 'Add papers' })
    await dropFiles(zone, {
      'empty.pdf': '',
      'scan1.pdf': await asPdf(p60()),
      'scan2.pdf': await asPdf(agentStatement()),
      'scan3.pdf': await asPdf(letter('Lemon drizzle cake', [['Butter', '225 g']])),
    })
    await expectText(zone).toMatch(
      /empty\.pdf was not added.*scan1\.pdf P60 · Acme Ltd.*scan2\.pdf Letting agent statements · 12 Mill Lane.*scan3\.pdf\s+It has not been sorted/s,
    )
    expect(await violationsOn(page)).toEqual([])
    await button(zone, 'Clear this list').click()
    await expectText(zone).not.toContain('scan1')
  })

  it('asks whether photos are one paper, and shows them as its pages', async () => {
    const page = await open((await gateway.practice(SAMPLE)).writer, `${CLIENT}/documents`)
    const zone = page.getByRole('region', { name: 'Add papers' })
    const photo = (paper) => asPng(paper, { dpi: 72 })
    await dropFiles(zone, {
      'one.png': await photo(gasBill()),
      'two.png': await photo(letter('Page two', [])),
    })
    await button(page, 'They are pages of one paper').click()
    await zone.getByRole('button', { name: /Review|View/ }).click()
    await button(page, 'Next page').click()
    const picture = page.getByRole('img', { name: 'Page 2' })
    await expect
      .poll(() => picture.evaluate((image) => image.naturalWidth), { timeout: 60_000 })
      .toBeGreaterThan(0)
  })

  it('opens a locked PDF with its password', async () => {
    const page = await open((await gateway.practice(SAMPLE)).writer, CLIENT)
    const zone = page.getByRole('region', { name: 'Add papers' })
    await dropFiles(zone, {
      'locked.pdf': readFileSync(new URL('../intake/files/locked.pdf', import.meta.url)),
    })
    await button(zone, 'Enter password').click()
    await page.getByLabel('Password').fill('wrong')
    await button(page, 'Open it').click()
    await expectText(page.getByRole('alert')).toContain('does not open it')
    await page.getByLabel('Password').fill('sésame')
    await button(page, 'Open it').click()
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await button(page.getByRole('region', { name: 'For us to do' }), 'Review').click()
    await expectText(page.getByRole('region', { name: 'The paper' })).toContain('Sample paper, locked')
  })

  it("accepts an agent's proposed reading in one step", async () => {
    const { writer } = await gateway.practice(SAMPLE)
    const odd = await asPdf(letter('Your year with us', [['We paid you', '£42,000.00']]))
    const { body } = await writer.post(
      '/v1/ingest/upload?taxpayer_id=T-001&tax_year=2024-25',
      fileForm(odd, 'odd.pdf'),
    )
    await writer.query(`mutation { proposeReading(input: { taxpayerId: "T-001", taxYear: "2024-25",
      documentId: "${body.document.doc_id}", kind: "P60", values: [{ boxId: "SA102_b1", amount: 42000 }] }) { changed } }`)
    const page = await open(writer, CLIENT)
    await button(page, 'Review').click()
    await expectText(page.getByRole('region', { name: 'Proposed reading' })).toContain(
      '£42,000.00, on page 1',
    )
    await button(page, 'Accept and verify').click()
    await expectText(readiness(page)).toBe('Ready')
  })
})
