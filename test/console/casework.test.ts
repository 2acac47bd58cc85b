import { describe, expect, it } from 'vitest'
import {
  button,
  clientNames,
  expectText,
  hasBrowser,
  LIVE,
  overallStatus,
  useBrowser,
} from '../kit/browser/browser.js'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'
import { itemOverlay, policyFolder } from '../kit/policy-folder.js'
import { gatewayOn } from '../kit/policy-gateway.js'

const gateway = await useGateway({ env: LIVE })
const open = await useBrowser()

describe.runIf(hasBrowser)("a practice's own moves", () => {
  it('is led from the client list to a waiver that was proposed, as it is proposed', async () => {
    const practice = await gateway.practice(EMPLOYEE, { taxpayer_id: 'T-002' })
    const page = await open(practice.writer)
    await expectText(page.getByRole('row', { name: 'T-001' })).toContain('Missing: P60')
    await practice.seed({ ...EMPLOYEE, waivers: [{ evidence: 'P60', proposed: true }] })
    await page.getByRole('link', { name: /^Waiting on us.* 1$/ }).click()
    await expectText(clientNames(page)).toBe('Sample Employee')

    await clientNames(page).click()
    await expectText(page.getByRole('region', { name: 'Request to the client' })).not.toContain('P60')
    await button(page, 'Decline').click()
    await page.getByText('1. Your P60 from Acme Ltd').waitFor()
  })

  it('records the day that a job ended, or that it did not', async () => {
    const overlay = itemOverlay('id: P11D, condition: ended_in_year')
    const asking = await gatewayOn(policyFolder({ 'coverage.UK.2024-25.yaml': overlay }))
    const { writer } = await asking.practice(EMPLOYEE, { ...EMPLOYEE, taxpayer_id: 'T-002' })
    const page = await open(writer, '/#/2024-25/clients/T-001')
    await page
      .getByLabel(/stop during 2024-25/)
      .locator('input')
      .fill('2024-09-30')
    await button(page, 'Save answer').click()
    await page.getByRole('heading', { name: /P11D/ }).waitFor()
    const { taxpayer } = await writer.query(
      '{ taxpayer(id: "T-001") { caseFile(taxYear: "2024-25") { sources { end } } } }',
    )
    expect(taxpayer.caseFile.sources).toEqual([{ end: '2024-09-30' }])

    await page.goto(`${writer.url}/#/2024-25/clients/T-002`)
    await button(page, 'It did not').click()
    await button(page, 'It did not').waitFor({ state: 'detached' })
    await expectText(page.getByRole('main')).not.toContain('P11D')
  })

  it('shows who changed what', async () => {
    const { writer } = await gateway.practice({ ...EMPLOYEE, documents: [{ ...P60, ocr_confidence: 0.75 }] })
    const page = await open(writer, '/#/2024-25/clients/T-001')
    await button(page, 'Review').click()
    await button(page, 'Verify').click()
    await expectText(overallStatus(page)).toBe('OK')
    await page.getByRole('link', { name: 'History' }).click()
    await expectText(page.getByRole('main')).toContain('sample-writer checked and verified the P60.')
  })
})
