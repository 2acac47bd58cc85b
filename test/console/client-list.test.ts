import { readFile } from 'node:fs/promises'
import { describe, expect, it } from 'vitest'
import { button, clientNames, expectText, hasBrowser, useBrowser } from '../kit/browser/browser.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { CLIENTELE } from '../kit/clientele.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const open = await useBrowser()

describe.runIf(hasBrowser)('the client list', () => {
  it('counts as missed only the papers that have not come', async () => {
    const page = await open((await gateway.practice(...CLIENTELE)).reader)
    await page.getByRole('link', { name: 'P60 SA102 2' }).click()
    await expectText(clientNames(page)).toBe("Zoë O'Sample\nB-two-jobs")
    await page.getByLabel('Outstanding document').selectOption('P60 (SA102), missing or in doubt')
    await expectText(page.getByRole('region', { name: 'Client list' }).getByRole('status')).toBe('3 clients')
  })

  it('sorts, exports and pages back, and returns to the place where the list was left', async () => {
    const names = Array.from({ length: 55 }, (_, at) => `Sample ${55 - at}`)
    const clients = names.map((name, at) => ({ ...EMPLOYEE, taxpayer_id: `T-${at}`, name }))
    const { reader } = await gateway.practice(...clients, { taxpayer_id: 'Other' })
    const page = await open(reader, '/#/2024-25/clients?search=sample')
    await expectText(clientNames(page)).toBe(names.slice(0, 50).join('\n'))
    await page.getByLabel('Sort').selectOption('Name, A to Z')
    const sorted = names.toReversed()
    await expectText(clientNames(page)).toBe(sorted.slice(0, 50).join('\n'))
    await page.getByRole('link', { name: 'Next page' }).click()
    await page.getByText('51 to 55 of 55').waitFor()

    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Export CSV').click()])
    const rows = (await readFile(await file.path(), 'utf8')).trimEnd().split('\r\n')
    expect(rows.map((row) => row.split(',')[1])).toEqual(['name', ...sorted])

    await page.getByRole('link', { name: 'Previous page' }).click()
    const client = page.getByRole('link', { name: 'Sample 40' })
    await client.scrollIntoViewIfNeeded()
    const place = () => page.evaluate(() => [location.hash, scrollY > 1_000 && Math.round(scrollY)])
    const left = await place()
    expect(left).toEqual(['#/2024-25/clients?search=sample&sort=name', expect.any(Number)])
    const clientsLink = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Clients' })
    for (const goBack of [() => page.goBack(), () => clientsLink.click()]) {
      await client.click()
      await page.getByRole('heading', { name: 'Sample 40' }).waitFor()
      await goBack()
      await expect.poll(place, { timeout: 30_000 }).toEqual(left)
    }
  })
})
