import { readFile } from 'node:fs/promises'
import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import {
  button,
  dropFiles,
  expectText,
  hasBrowser,
  LIVE,
  overallStatus,
  requirement,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { EMPLOYEE, P60 } from '../kit/case-files.js'
import { asCsv, asPdf, p60, tenancyLedger } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway({ env: { ...LIVE, GATEWAY_BASE_PATH: '/coverage' } })
const open = await useBrowser()

const at = (id: string, tab = 'coverage') => `/#/2024-25/clients/${id}/${tab}`
const KEY = 'taxpayerId: "T-001", taxYear: "2024-25"'

describe.runIf(hasBrowser)("a taxpayer's page, under a base path", () => {
  it('takes T-001 from blocking to ok, and hands over the evidence pack', async () => {
    const page = await open((await gateway.demo()).writer, '')
    await page.getByRole('link', { name: 'Sample Taxpayer' }).click()
    await expectText(overallStatus(page)).toBe('Blocking')

    await page.getByLabel('Case file').getByRole('link', { name: 'Coverage' }).click()
    const rent = requirement(page, 'Letting agent statements, 12 Mill Lane')
    await dropFiles(rent, { 'rent.csv': asCsv(tenancyLedger()) })
    await expectText(overallStatus(page)).toBe('Partial')
    expect(await rent.getByRole('img').getAttribute('aria-label')).toBe('Covered: 6 Apr 2024 to 5 Apr 2025.')

    await button(requirement(page, 'P60, Acme Ltd'), 'Review').click()
    await button(page, 'Verify').click()
    await page.getByRole('link', { name: 'To do' }).click()
    await button(page, "Take the paper's figure").click()
    await expectText(overallStatus(page)).toBe('OK')

    const [pack] = await Promise.all([page.waitForEvent('download'), page.getByText('Evidence pack').click()])
    const files = Object.values(unzipSync(await readFile(await pack.path())))
    expect(files).toContainEqual(new Uint8Array(asCsv(tenancyLedger())))
  })

  it('can be worked by keyboard alone', async () => {
    const page = await open((await gateway.practice({ ...EMPLOYEE, name: 'Sample Taxpayer' })).writer)
    const tabTo = async (name: string) => {
      await page.getByText(name, { exact: true }).waitFor()
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press('Tab')
        if ((await page.locator(':focus').allInnerTexts()).join() === name) return
      }
      throw new Error(`Tab never reaches ${name}`)
    }
    await tabTo('Sample Taxpayer')
    await page.keyboard.press('Enter')
    await expectText(page.locator('h1:focus')).toBe('Sample Taxpayer')

    await tabTo('Waive')
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').waitFor()
    await page.keyboard.press('Escape')
    await expectText(page.locator('button:focus')).toBe('Waive')

    // Well before the key press: Playwright takes a moment to start listening.
    const chooser = page.waitForEvent('filechooser')
    await page.keyboard.press('Shift+Tab')
    await expectText(page.locator('button:focus')).toBe('Upload')
    await page.keyboard.press('Enter')
    await (await chooser).setFiles({
      name: 'p60.pdf',
      mimeType: '',
      buffer: Buffer.from(await asPdf(p60({ pay: 21_000, tax: 1686 }))),
    })
    await expectText(overallStatus(page)).toBe('OK')
  })

  it('shows each change that someone else makes, with no reload', async () => {
    const { reader, writer } = await gateway.practice({ ...EMPLOYEE, documents: [P60] })
    const page = await open(reader, at('T-001'))
    await page.getByText('Live', { exact: true }).waitFor()
    // No step undoes the one before it: a change that is undone at once may make no event.
    for (const [field, input, status] of [
      ['rejectDocument', 'documentId: "DOC-1", reason: "Not theirs"', 'Blocking'],
      ['setDocument', 'documentId: "DOC-2", kind: "P60", date: "2025-05-20"', 'Partial'],
      ['verifyDocument', 'documentId: "DOC-2"', 'OK'],
    ]) {
      await writer.query(`mutation { ${field}(input: { ${KEY}, ${input} }) { changed } }`)
      await expectText(overallStatus(page)).toBe(status)
    }
  })

  it('draws the months covered, explains a line, and waives only the missing days', async () => {
    const page = await open((await gateway.demo()).writer, at('T-003'))
    const rent = requirement(page, 'Letting agent statements, 3 Sample Quay')
    const bar = rent.getByRole('img')
    expect(await bar.getAttribute('aria-label')).toContain('Missing: 1 Jul 2024 to 31 Jul 2024.')
    const [hole, july] = [
      await bar.locator('.days .missing').boundingBox(),
      await bar.getByText('Jul').boundingBox(),
    ]
    expect([hole?.x, hole?.width]).toEqual([july?.x, july?.width])

    await button(rent, 'Why').click()
    await expectText(rent).toContain('Gross rents')
    expect(await rent.getByRole('link').first().getAttribute('href')).toMatch(/^https:\/\/www\.gov\.uk\//)

    await button(rent, 'Waive').click()
    await page.getByLabel('Reason').fill('Empty between tenants')
    expect(await violationsOn(page)).toEqual([])
    await button(page.getByRole('dialog'), 'Waive').click()
    await expectText(rent).toMatch(/Verified.*Waived from 1 Jul 2024 to 31 Jul 2024.*sample-writer/s)

    await button(rent, 'Remove').click()
    await expectText(rent).toContain('No letting agent statements')
  })

  it('settles a conflict when one of the documents is rejected', async () => {
    const page = await open((await gateway.demo()).writer, at('T-004', 'tasks'))
    const job = page.getByRole('region', { name: 'For us to do' })
    await expectText(job).toMatch(/35,000.*36,500/s)
    await button(job, 'View').first().click()
    await button(page, 'Reject').click()
    await page.getByLabel('Note for the practice').fill('A draft')
    await button(page.getByRole('dialog'), 'Reject').click()
    await expectText(overallStatus(page)).toBe('OK')
    await page.getByRole('link', { name: 'Figures' }).click()
    await expectText(page.getByRole('row', { name: 'Sample Hospital' }).locator('.amount')).toBe('£36,500.00')
  })

  it('assigns a document that names no source', async () => {
    const jobs = [...EMPLOYEE.sources, { id: 'other', type: 'Employment', name: 'Sample Ltd' }]
    const { writer } = await gateway.practice({
      ...EMPLOYEE,
      sources: jobs,
      documents: [{ ...P60, source: undefined }],
    })
    const page = await open(writer, at('T-001'))
    await button(requirement(page, 'P60, Acme Ltd'), 'Review').click()
    await button(page, 'Verify').click()
    await expectText(requirement(page, 'P60, Acme Ltd')).toContain('Verified')
  })

  it('approves a waiver that the client proposed', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const proposal = `${KEY}, gapId: "SA102/P60@acme", ground: CANNOT_BE_OBTAINED, reason: "The firm closed"`
    await (await practice.key('write', 'T-001')).query(
      `mutation { proposeWaiver(input: { ${proposal} }) { changed } }`,
    )
    const page = await open(practice.writer, at('T-001', 'tasks'))
    await button(page, 'Approve').click()
    await expectText(overallStatus(page)).toBe('OK')
  })

  it('asks what was meant by a name that the policy does not know', async () => {
    const { writer } = await gateway.practice({ ...EMPLOYEE, income: [{ type: 'Employmnt', amount: 100 }] })
    const page = await open(writer, at('T-001', 'tasks'))
    const ours = page.getByRole('region', { name: 'For us to do' })
    await ours.getByRole('combobox').selectOption('Employment')
    await button(ours, 'Save answer').click()
    await ours.waitFor({ state: 'detached' })
  })

  it('copies the combined request, and records that it was asked', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const page = await open(writer, at('T-001', 'tasks'))
    await button(page, 'Copy and mark as asked').click()
    await page.getByText('Message copied.').waitFor()
    expect(await page.evaluate('navigator.clipboard.readText()')).toContain('P60 from Acme Ltd')
    await expectText(page.getByRole('region', { name: 'Request to the client' })).toMatch(/Asked \d/)
  })

  it('says why a file cannot be downloaded', async () => {
    const { reader } = await gateway.practice({
      ...EMPLOYEE,
      documents: [{ ...P60, file_hash: 'a'.repeat(64) }],
    })
    const page = await open(reader, at('T-001', 'documents'))
    await button(page, 'View').click()
    await button(page, 'Download').click()
    await expectText(page.getByRole('alert')).toContain('No file was uploaded')
  })

  it('offers a reader nothing that would be refused', async () => {
    const page = await open((await gateway.demo()).reader, at('T-001', 'tasks'))
    await overallStatus(page).waitFor()
    const offered = await page.getByRole('main').getByRole('button').allInnerTexts()
    expect(new Set(offered)).toEqual(new Set(['Evidence pack', 'View', 'Copy message']))
  })

  it('shows names and file names as text', async () => {
    const name = '<img src=x onerror=alert(1)> & "Sons"'
    const { writer } = await gateway.practice({
      ...EMPLOYEE,
      name,
      sources: [{ ...EMPLOYEE.sources[0], name }],
    })
    const page = await open(writer)
    await page.getByRole('link', { name }).click()
    await expectText(page.locator('h1')).toBe(name)
    await dropFiles(page.getByRole('region', { name: 'Add papers' }), { '<b>bold.csv': 'a,b\n1,2\n' })
    await expectText(page.locator('.line')).toContain('bold.csv')
    await expectText(page.locator('.letter')).toContain(name)
    expect(await page.getByRole('main').locator('img, b').count()).toBe(0)
  })
})
