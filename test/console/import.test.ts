import { readFile, writeFile } from 'node:fs/promises'
import { describe, expect, it } from 'vitest'
import {
  button,
  clientNames,
  dropFiles,
  expectText,
  hasBrowser,
  LIVE,
  useBrowser,
} from '../kit/browser/browser.js'
import { folderWith } from '../kit/command.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway({ env: LIVE })
const open = await useBrowser()

describe.runIf(hasBrowser)('importing', () => {
  it('asks again for a file that changed, lets a doubted row be confirmed, and leads to the year imported', async () => {
    const page = await open((await gateway.practice()).writer)
    const csv = 'taxpayer_id,tax_year,name,utr\nT-1,2025-26,Sample One,1123456789\n'
    const path = (await folderWith({ 'clients.csv': csv }))('clients.csv')
    const choose = () => page.locator('input[type=file]').setInputFiles(path)
    await choose()
    await button(page, 'Import 1 row').waitFor()
    await writeFile(path, `${csv}T-2,2025-26,Sample Two,1123456789\n`)
    await button(page, 'Import 1 row').click()
    await expectText(page.getByRole('alert')).toContain('clients.csv has changed')

    await choose()
    await page.getByText('Sample Two (T-2)').waitFor()
    const [refused] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download 1 refused row').click(),
    ])
    expect(await readFile(await refused.path(), 'utf8')).toMatch(/clients.csv,,3,.*T-2,2025-26,Sample Two/)
    await button(page, 'Confirm T-2 as written').click()
    await button(page, 'Import 2 rows').click()
    await page.getByRole('heading', { name: 'Imported' }).waitFor()
    await page.getByRole('link', { name: 'See the clients of 2025-26' }).click()
    await expectText(clientNames(page)).toMatch(/Sample Two/)
  })

  it('keeps the outcome on screen when the first clients appear', async () => {
    const page = await open((await gateway.practice()).writer)
    await dropFiles(page.getByText('Drop CSV or XLSX files here'), {
      'clients.csv': 'taxpayer_id,name\nT-1,Sample One\n',
    })
    await button(page, 'Import 1 row').click()
    await expectText(clientNames(page)).toBe('Sample One')
    await page.getByRole('heading', { name: 'Imported' }).waitFor()
  })
})
