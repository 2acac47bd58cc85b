import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import {
  button,
  clientNames,
  dropFiles,
  expectText,
  hasBrowser,
  LIVE,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway({ env: LIVE })
const open = await useBrowser()

describe.runIf(hasBrowser)('the portfolio', () => {
  it('opens on the year that most clients have, with counts that lead to their lists', async () => {
    const page = await open((await gateway.demo()).reader)
    await page.getByRole('link', { name: /^Waiting on us/ }).click()
    await expectText(clientNames(page)).toMatch(/Sample Nurse/)
    await expectText(clientNames(page)).not.toMatch(/Sample New Client/)
    expect(new URL(page.url()).hash).toBe('#/2024-25/clients?turn=WAITING_ON_STAFF')
    await expectText(page.getByRole('region', { name: 'Deadline' })).toContain('31 Jan 2026')

    await page.getByRole('link', { name: 'P60 SA102 1' }).click()
    await expectText(clientNames(page)).toBe('Sample Director')

    await page.getByLabel('Tax year').selectOption('2025-26')
    await expectText(page.getByRole('region', { name: 'Readiness' })).toContain('2 clients')
  })

  it('says that a deadline has passed, and leads to the year that is due next', async () => {
    const { reader } = await gateway.demo()
    const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(new Date('2027-01-01T09:00Z'))
    onTestFinished(() => clock.mockRestore())
    const page = await open(reader)
    const deadline = page.getByRole('region', { name: 'Deadline' })
    await expectText(deadline).toContain('Passed 335 days ago')
    await page.getByRole('link', { name: '2025-26 is due in 30 days' }).click()
    await expectText(deadline).toContain('30 days left')
  })

  it('says so when it has rechecked everyone', async () => {
    const page = await open((await gateway.demo()).reader)
    await button(page, 'Recheck all').click()
    await page.getByText('Rechecked 12 clients.').waitFor()
  })

  it('keeps a search and its filters in the address', async () => {
    const page = await open((await gateway.demo()).reader)
    await page.getByLabel('Schedule', { exact: true }).selectOption('SA105')
    await page.getByLabel('Search clients').pressSequentially('sample land')
    await expectText(clientNames(page)).toBe('Sample Landlord')
    await page.reload()
    await expectText(clientNames(page)).toBe('Sample Landlord')
    expect(await page.getByLabel('Search clients').inputValue()).toBe('sample land')

    await page.getByLabel('Evidence status').selectOption('OK')
    await page.getByRole('link', { name: 'Clear the search and filters' }).click()
    await expectText(page.getByRole('region', { name: 'Client list' }).getByRole('status')).toBe('12 clients')
  })

  it('holds one page of a long list, and follows changes to it', async () => {
    const ids = Array.from({ length: 60 }, (_, at) => `T-${100 + at}`)
    const practice = await gateway.practice(
      ...ids.map((id) => ({ ...EMPLOYEE, taxpayer_id: id, name: undefined })),
    )
    const page = await open(practice.reader)
    await expectText(clientNames(page)).toBe(ids.slice(0, 50).join('\n'))
    await page.getByRole('link', { name: 'Next page' }).click()
    await expectText(clientNames(page)).toBe(ids.slice(50).join('\n'))

    await practice.seed({ ...EMPLOYEE_WITH_P60, confirmed_by: 'client', taxpayer_id: 'T-159' })
    await expectText(page.getByRole('row', { name: 'T-159' })).toContain('Ready')
    await page.getByRole('link', { name: /^Ready.* 1$/ }).waitFor()
  })

  it('names a case file that cannot be checked, and lists the rest', async () => {
    const { reader, tenant } = await gateway.practice(EMPLOYEE)
    const bad = parseCaseFile({
      taxpayer_id: 'T-000',
      tax_year: '2024-25',
      facts: { non_resident: 'perhaps' },
    })
    await gateway.services.caseFiles.save(tenant, [bad])
    const page = await open(reader)
    await page.getByText('1 case file could not be checked').click()
    await expectText(page.getByRole('group')).toMatch(/T-000.*perhaps/s)
    await expectText(clientNames(page)).toBe('Sample Employee')
  })

  it('lets an empty practice import, after a dry run that names each bad cell', async () => {
    const { writer } = await gateway.practice()
    const page = await open(writer)
    await page.getByText(/^No clients for .* yet$/).waitFor()
    const [template] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('clients.csv').click(),
    ])
    expect(template.suggestedFilename()).toBe('clients.csv')

    const dropZone = page.getByText('Drop CSV or XLSX files here')
    await dropFiles(dropZone, { 'notes.csv': '' })
    await expectText(page.getByRole('alert')).toContain('notes.csv')

    await dropFiles(dropZone, {
      'clients.csv': 'taxpayer_id,name\nT-1,Sample One\nT-2,Sample Two\n',
      'income.csv': 'taxpayer_id,income_type,amount\nT-1,Employment,100\nT-2,Employment,lots\n',
    })
    await expectText(page.getByRole('row', { name: 'income.csv, row 3' })).toMatch(/C3.*lots/s)
    expect(await violationsOn(page)).toEqual([])
    expect((await writer.query('{ taxpayers { nodes { id } } }')).taxpayers.nodes).toEqual([])

    await button(page, 'Import 2 rows').click()
    await expectText(clientNames(page)).toBe('Sample One')
  })
})
