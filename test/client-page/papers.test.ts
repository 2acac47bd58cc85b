import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { dropFiles, expectText, hasBrowser, useBrowser } from '../kit/browser/browser.js'
import {
  chooseFiles,
  expectScreen,
  PHONE_WIDTH,
  press,
  sentFiles,
  visitor,
  wantedPaper,
} from '../kit/browser/client-page.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { asPdf, p60 } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway({ env: { GATEWAY_BASE_PATH: '/coverage' } })
const browse = await useBrowser()

const CLIENT = { ...EMPLOYEE, name: 'Sample Taxpayer', confirmed_by: 'client' }
const P60 = await asPdf(p60({ pay: 21_000, tax: 1686 }))
const COVERAGE = 'coverage(taxpayerId: "T-001", taxYear: "2024-25")'

async function open(fields = {}) {
  const practice = await gateway.practice({ ...CLIENT, ...fields })
  const page = await browse(visitor(gateway.url), (await practice.link()).path, PHONE_WIDTH)
  await expectText(page.getByRole('status')).toBe('1 thing left to do')
  const read = async (selection: string) =>
    (await practice.reader.query(`{ ${COVERAGE} { ${selection} } }`)).coverage
  return { page, read, practice }
}

describe.runIf(hasBrowser)("the papers on the client's page", () => {
  it("says which file is last year's and which will do, and the list shrinks", async () => {
    const { page, read } = await open()
    await expectScreen(page, 'Your 2024-25 tax return')

    await chooseFiles(page, { 'scan.pdf': await asPdf(p60({ yearEnds: 2024 })) })
    await expectText(sentFiles(page)).toContain("That is last year's P60.")
    await expectScreen(page, 'Your 2024-25 tax return')

    await dropFiles(page.locator('main'), { 'scan 2.pdf': P60 })
    await expectText(sentFiles(page)).toContain('Got it: your P60 from Acme Ltd.')
    await expectText(page.getByRole('status')).toContain('That is everything for now')
    expect(await wantedPaper(page, /P60/).count()).toBe(0)
    await expectScreen(page, 'Your 2024-25 tax return')
    expect(await read('overallStatus')).toEqual({ overallStatus: 'OK' })
  })

  it('sends a file by itself once a dropped connection comes back', async () => {
    const { page } = await open()
    await page.context().setOffline(true)
    await chooseFiles(page, { 'p60.pdf': P60 }, wantedPaper(page, /P60/))
    await expectText(sentFiles(page)).toContain('The connection dropped')
    await page.context().setOffline(false)
    await expectText(sentFiles(page)).toContain('Got it')
  })

  it('keeps one document when the file arrived and only the answer was lost', async () => {
    const { page, read, practice } = await open()
    const send = 'mutation ($file: Upload!) { sendPaper(files: [$file]) { receipts { outcome } } }'
    await page.route(
      '**/c/graphql',
      async (route) => {
        await (await practice.link()).query(send, { file: { base64: Buffer.from(P60).toString('base64') } })
        await route.abort('connectionreset')
      },
      { times: 1 },
    )
    await chooseFiles(page, { 'p60.pdf': P60 })
    await expectText(page.getByRole('status')).toContain('That is everything for now')
    expect((await read('caseFile { documents { nodes { id } } }')).caseFile.documents.nodes).toHaveLength(1)
  })

  it('keeps each error beside later successes, and through a reload, until it is hidden', async () => {
    const { page } = await open()
    await chooseFiles(page, { 'empty.pdf': '', 'huge.pdf': new Uint8Array(21 * 2 ** 20), 'p60.pdf': P60 })
    await expectText(sentFiles(page)).toContain('Got it')
    await page.reload()
    await expectText(sentFiles(page)).toMatch(
      /empty.pdf\s+Not sent.*empty[\s\S]*huge.pdf\s+Not sent.*larger than 20 MB/,
    )
    await expectScreen(page, 'Your 2024-25 tax return')
    await press(page, /Hide ?: huge.pdf/)
    await expectText(sentFiles(page)).not.toContain('huge.pdf')
  })

  it('says so when a reload interrupted a file', async () => {
    const { page } = await open()
    await page.route('**/c/graphql', () => {}, { times: 1 })
    const sending = page.waitForRequest('**/c/graphql')
    await chooseFiles(page, { 'p60.pdf': P60 })
    await sending
    page.on('dialog', (dialog) => dialog.accept())
    await page.reload()
    await expectText(sentFiles(page)).toMatch(/p60.pdf\s+Not sent.*Choose it again/)
  })

  it('asks for the password of a locked file, and again if it is wrong', async () => {
    const { page } = await open()
    const locked = { 'p60.pdf': readFileSync(new URL('../intake/files/locked.pdf', import.meta.url)) }
    await chooseFiles(page, locked)
    await expectText(sentFiles(page)).toContain('protected by a password')
    await page.reload()
    await expectText(sentFiles(page)).toContain('Choose the file again')
    await chooseFiles(page, locked)
    await page.getByLabel("The file's password").waitFor()
    await expectScreen(page, 'Your 2024-25 tax return')
    await page.getByLabel("The file's password").fill('not the password')
    const sending = page.waitForResponse('**/c/graphql')
    await press(page, 'Open it')
    await sending
    await expectText(sentFiles(page)).toContain('That password did not open it')
    await page.getByLabel("The file's password").fill('sésame')
    await press(page, 'Open it')
    await expectText(sentFiles(page)).toContain('Got it')
  })

  it("shows staff's message about a rejected file that was never sorted, and not their reason", async () => {
    const verdict = {
      rejected_by: 'Backstage',
      rejection_reason: 'Backstage',
      rejection_message: 'It is a recipe.',
    }
    const { page } = await open({ documents: [{ doc_id: 'D1', kind: 'Unsorted', ...verdict }] })
    await expectText(page.locator('main')).toContain('one of the files that you sent: It is a recipe.')
    await expectText(page.locator('main')).not.toContain('Backstage')
    await expectScreen(page, 'Your 2024-25 tax return')
  })

  it('passes "I can\'t get this" to staff with its reason, and lets the client undo it', async () => {
    const { page, read } = await open()
    await press(wantedPaper(page, /P60/), "I can't get this")
    await press(page, 'Send')
    await expectText(page.getByRole('alert')).toContain('Tell us why')
    await expectScreen(page, 'Why can you not get this?')
    await page.getByRole('textbox').fill('The firm <b>closed</b>')
    await press(page, 'Send')
    await expectText(page.getByRole('status')).toContain('That is everything for now')
    expect((await read('caseFile { waivers { ground reason proposed } }')).caseFile.waivers).toEqual([
      { ground: 'CANNOT_BE_OBTAINED', reason: 'The firm <b>closed</b>', proposed: true },
    ])

    await press(page, 'Undo')
    await expectText(page.getByRole('status')).toBe('1 thing left to do')
    expect((await read('caseFile { waivers { id } }')).caseFile.waivers).toEqual([])
  })
})
