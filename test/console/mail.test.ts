import { readFile } from 'node:fs/promises'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { takeMail } from '../../src/service/mail/inbox/take-mail.js'
import { button, expectText, hasBrowser, useBrowser, violationsOn } from '../kit/browser/browser.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { casework } from '../kit/casework.js'
import { asPdf, p60 } from '../kit/documents/index.js'
import { useGateway } from '../kit/gateway.js'
import {
  HANDLING_MAIL,
  KEY,
  newAddress,
  outboxOf,
  practiceWithClient,
  succeed,
  writeMail,
} from '../kit/mail.js'

const gateway = await useGateway({ env: HANDLING_MAIL })
const browse = await useBrowser()

const main = (page: Page) => page.locator('main')
const dialog = (page: Page) => page.getByRole('dialog')

describe.runIf(hasBrowser)('mail in the console', () => {
  it('takes an address, previews and queues a request, gives it as a file, and pauses reminders', async () => {
    const { staff } = await practiceWithClient(gateway, { email: undefined })
    const page = await browse(staff, '/#/2024-25/clients/T-001/mail')
    await button(page, 'Email the client').click()
    await page.getByLabel("The client's email address").fill('sample@client.example')
    await button(page, 'Save address').click()
    await expectText(dialog(page)).toMatch(
      /To sample@client\.example.*sends no mail.*Your P60 from Acme Ltd/s,
    )
    expect(await violationsOn(page)).toEqual([])
    await button(page, 'Send').click()

    const message = page.getByRole('article', { name: 'Request to sample@client.example' })
    const saved = page.waitForEvent('download')
    await button(message, 'Download').click()
    expect(await readFile(await (await saved).path(), 'utf8')).toContain('To: sample@client.example')
    await button(message, 'Mark as sent').click()
    await expectText(message).toMatch(/^Sent/)

    await button(page, 'Pause reminders').click()
    await button(page, 'Pause').click()
    await expectText(main(page)).toContain('Paused by sample-writer')
    expect(await violationsOn(page)).toEqual([])
    await button(page, 'Resume reminders').click()
    await expectText(main(page)).toContain('has not turned chasing on')
  })

  it('emails the filtered list, and says on the client list what waits', async () => {
    const client = (taxpayer_id: string, name: string, email?: string) => ({
      ...EMPLOYEE,
      taxpayer_id,
      name,
      email,
    })
    const email = newAddress()
    const { writer } = await gateway.practice(
      client('A', 'Sample Ash', email),
      client('B', 'Sample Ash Two'),
      client('C', 'Sample Elm', newAddress()),
    )
    const page = await browse(writer, '/#/2024-25/clients?search=ash')
    await button(page, 'Email this list').click()
    await expectText(dialog(page)).toContain('1 client left out. They have no email address on file.')
    await button(page, 'Send to 1 client').click()
    await expectText(main(page)).toContain('Waiting for you to send: 1 message')
    expect(await outboxOf(writer)).toMatchObject([{ to: email }])
  })

  it('shows unmatched mail as it arrives, as text, and files it for the client whom staff choose', async () => {
    const { practice, staff } = await practiceWithClient(gateway, { name: 'Sample Taxpayer' })
    const to = newAddress()
    await succeed(practice.admin, `setPractice(input: { replyTo: "${to}" })`)
    const page = await browse(staff, '/#/2024-25/mail', 360)
    await expectText(main(page)).toMatch(/Live.*No email/s)
    const attachments = [{ filename: 'scan.pdf', content: Buffer.from(await asPdf(p60({ pay: 21_000 }))) }]
    const bytes = await writeMail({
      from: 'Sample Taxpayer <other@client.example>',
      to,
      subject: '<b>My P60</b>',
      attachments,
    })
    await takeMail(gateway.services, { bytes, isWhole: true })

    await expectText(page.getByRole('article')).toContain('<b>My P60</b>')
    expect(await violationsOn(page)).toEqual([])
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(360)
    await button(page, 'Assign to a client').click()
    await page.getByRole('radio', { name: /Sample Taxpayer/ }).check()
    await button(page, 'Assign').click()
    await expectText(main(page)).toContain('No email')
    expect((await staff.query(`{ coverage(${KEY}) { gaps { id } } }`)).coverage.gaps).toEqual([])

    const { inbox } = await staff.query('{ inbox { nodes { id } } }')
    await succeed(staff, `restoreMail(id: "${inbox.nodes[0].id}")`)
    await expectText(main(await browse(staff, '/#/2024-25/clients/T-001'))).toContain(
      'Waiting for you to read: 1 email',
    )
  })

  it('shows a change that alters no status, without a reload', async () => {
    const { staff } = await practiceWithClient(gateway)
    const page = await browse(staff, '/#/2024-25/mail/activity')
    await expectText(main(page)).toMatch(/Live.*Import/s)
    await casework(staff, 'updateTaxpayer', { name: 'Sample Renamed' })
    await expectText(main(page)).toMatch(/Update taxpayer\s+Sample Renamed/)
  })

  it("saves the practice's settings, and names the one that is wrong", async () => {
    const { admin } = await gateway.practice()
    const page = await browse(admin, '/#/2024-25/mail/settings')
    await page.getByLabel('Name that clients see').fill('Sample & Co')
    await page.getByLabel('Remind clients automatically').check()
    await page.getByLabel('Days before each reminder').fill('10, 0')
    await button(page, 'Save').click()
    await expectText(page.getByRole('alert')).toContain(
      'Days before each reminder: expected a whole number from 1 to 365',
    )
    expect(await violationsOn(page)).toEqual([])
    await page.getByLabel('Days before each reminder').fill('10, 5')
    await button(page, 'Save').click()
    await expectText(page.locator('.toasts')).toBe('Saved.')
    expect((await admin.query('{ practice { name chase { enabled intervalDays } } }')).practice).toEqual({
      name: 'Sample & Co',
      chase: { enabled: true, intervalDays: [10, 5] },
    })
  })
})
