import { gzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { revokeLinks } from '../../src/service/links/manage-links.js'
import { DAY_MS } from '../../src/values/day.js'
import { expectText, hasBrowser, useBrowser } from '../kit/browser/browser.js'
import { expectScreen, PHONE_WIDTH, press, visitor } from '../kit/browser/client-page.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { casework } from '../kit/casework.js'
import { startGateway, useGateway } from '../kit/gateway.js'
import { HANDLING_MAIL, practiceWithClient, setClock } from '../kit/mail.js'
import { p60 } from '../kit/reports.js'
import { hasMailpit, startMailpit } from '../kit/servers/mailpit.js'

const gateway = await useGateway()
const browse = await useBrowser()
const open = (path: string) => browse(visitor(gateway.url), path, PHONE_WIDTH)

it("keeps the client's page under 60 KB of compressed script", async () => {
  const { body: html } = await gateway.anonymous.get('/c/')
  const scripts = Array.from(html.matchAll(/<script[^>]* src="([^"]+)"/g), ([, path]) => path)
  expect(scripts).toEqual(['assets/main.js'])
  const { status, body } = await gateway.anonymous.get('/c/assets/main.js')
  expect(status).toBe(200)
  expect(body).not.toMatch(/\bimport\s*[("{]/)
  expect(gzipSync(body).length).toBeLessThan(60_000)
})

describe.runIf(hasBrowser)("a link to the client's page", () => {
  it("shows the practice's name, and puts its token in no URL or Referer", async () => {
    const practice = await gateway.practice(EMPLOYEE)
    await practice.admin.query(
      'mutation { setPractice(input: { name: "Sample & <Co>" }) { userErrors { code } } }',
    )
    const page = await open('/c/')
    await expectScreen(page, 'This link does not work')

    const sent: string[] = []
    page.on('request', (request) =>
      sent.push(`${request.url().replace(/#.*/, '')} ${request.headers().referer}`),
    )
    // A mail program has taken the sentence's full stop for part of the link.
    await page.evaluate(`location.href = ${JSON.stringify(`${(await practice.link()).path}.`)}`)
    await expectText(page.getByRole('banner')).toBe('Sample & <Co>')
    expect(sent.join()).toContain('/c/graphql')
    expect(sent.join()).not.toContain('cgl_')
  })

  it('says that it does not work if it is revoked while the page is open', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const page = await open((await practice.link()).path)
    await press(page, 'Answer the questions')
    await revokeLinks(practice.context(), { taxpayerId: 'T-001' })
    await page.getByRole('radio', { name: 'Yes' }).check()
    await press(page, 'Continue')
    await expectScreen(page, 'This link does not work')
  })

  it('shows nothing once it has expired, and says so when no new link can be mailed', async () => {
    const link = await (await gateway.practice(EMPLOYEE)).link()
    setClock(Date.now() + 31 * DAY_MS, gateway)
    const page = await open(link.path)
    await expectScreen(page, 'This link has expired')
    expect(await page.locator('body').innerText()).not.toMatch(/Sample Employee|Acme/)
    await press(page, 'Email me a new link')
    await expectScreen(page, 'We could not email you a new link')
  })

  it.runIf(hasMailpit)('mails a link that works to the address on file, once it has expired', async () => {
    const mailpit = await startMailpit()
    onTestFinished(mailpit.dispose)
    const mailing = await startGateway({ env: { ...HANDLING_MAIL, ...mailpit.env } })
    onTestFinished(mailing.stop)
    const { practice, email } = await practiceWithClient(mailing)
    const link = await practice.link()
    expect((await link.graphql('mutation { renewLink }')).errors?.[0]?.extensions.code).toBe('conflict')

    setClock(Date.now() + 31 * DAY_MS, mailing)
    const page = await browse(visitor(mailing.url), link.path, PHONE_WIDTH)
    await press(page, 'Email me a new link')
    await expectScreen(page, 'Check your email')
    const { text } = await vi.waitUntil(async () => (await mailpit.mailTo(email))[0], {
      timeout: 60_000,
      interval: 200,
    })
    await page.evaluate(`location.hash = ${JSON.stringify(/cgl_\w+/.exec(text)?.[0])}`)
    await expectScreen(page, 'Your 2024-25 tax return')
  })

  it("takes a reply to staff's question", async () => {
    const documents = [{ ...p60({ values: { SA102_b1: 30_000 } }), doc_id: 'D1' }]
    const practice = await gateway.practice({ ...EMPLOYEE, confirmed_by: 'client', documents })
    const discrepancy = async () =>
      (
        await practice.reader.query(
          '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { discrepancies { id answer } } }',
        )
      ).coverage.discrepancies[0]
    await casework(practice.writer, 'settleDiscrepancy', {
      discrepancyId: (await discrepancy()).id,
      way: 'ASK_CLIENT',
    })

    const page = await open((await practice.link()).path)
    await press(page, 'Reply')
    await expectScreen(page, 'A question from us')
    await page.getByLabel('Your reply').fill('I had a bonus')
    await press(page, 'Send')
    await expectText(page.getByRole('status')).toContain('That is everything for now')
    expect(await discrepancy()).toMatchObject({ answer: 'I had a bonus' })
  })
})
