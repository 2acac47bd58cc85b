import { describe, expect, it, onTestFinished } from 'vitest'
import { chase } from '../../src/service/mail/chase/run.js'
import { dropFiles, expectText, hasBrowser, useBrowser } from '../kit/browser/browser.js'
import {
  answer,
  answerTheRest,
  carryOn,
  PHONE_WIDTH,
  press,
  sentFiles,
  visitor,
  wantedPaper,
} from '../kit/browser/client-page.js'
import { asPdf, p60 } from '../kit/documents/index.js'
import { MAKING_EVENTS } from '../kit/events.js'
import { startGateway } from '../kit/gateway.js'
import { KEY, outboxOf, replyTo, setClock, succeed } from '../kit/mail.js'
import { hasDovecot, startDovecot } from '../kit/servers/dovecot.js'
import { hasMailpit, startMailpit } from '../kit/servers/mailpit.js'

const browse = await useBrowser()

const EMAIL = 'sample@client.example'
const DAY = 24 * 60 * 60_000
const ALL_WEEK =
  'weekdays: [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY], startHour: 0, endHour: 24'

describe.runIf(hasBrowser && hasMailpit && hasDovecot)('a client who is only a name and an address', () => {
  it('becomes ready by their link and a reply, with nothing typed by staff, and is thanked and left alone', async () => {
    const [mailpit, dovecot] = await Promise.all([startMailpit(), startDovecot()])
    for (const server of [mailpit, dovecot]) onTestFinished(server.dispose)
    const gateway = await startGateway({
      env: {
        ...MAKING_EVENTS,
        ...mailpit.env,
        ...dovecot.env,
        GATEWAY_AUTH: 'local',
        GATEWAY_CHASE_SECONDS: '1',
      },
    })
    onTestFinished(gateway.stop)
    const staff = gateway.anonymous
    const subjects = () =>
      expect.poll(async () => (await mailpit.mailTo(EMAIL)).map(({ subject }) => subject), {
        timeout: 90_000,
      })

    await succeed(
      staff,
      `setPractice(input: { name: "Sample & Co", chase: { enabled: true, firstRequestYears: ["2024-25"], ${ALL_WEEK} } })`,
    )
    await succeed(staff, `addTaxpayer(input: { ${KEY}, name: "Sample Taxpayer", email: "${EMAIL}" })`)
    await subjects().toHaveLength(1)
    const [request] = await mailpit.mailTo(EMAIL)
    const [link = ''] = /http:\S+/.exec(request.text ?? '') ?? []
    expect(link.startsWith(`${gateway.url}/c/#`)).toBe(true)

    const page = await browse(visitor(gateway.url), link.slice(gateway.url.length), PHONE_WIDTH)
    await expectText(page.locator('body')).toContain('Sample & Co')
    await press(page, 'Answer the questions')
    await answer(page, 'Yes')
    for (const employer of ['Acme Ltd', 'Birch Works']) {
      if (employer === 'Birch Works') await press(page, 'Add another')
      await page.getByRole('textbox').fill(employer)
      await carryOn(page)
      await answerTheRest(page)
    }
    await press(page, /^Confirm$/)
    await wantedPaper(page, 'Your P60 from Acme Ltd').waitFor()
    await dropFiles(page.locator('main'), { 'scan.pdf': await asPdf(p60()) })
    await expectText(sentFiles(page)).toContain('Got it: your P60 from Acme Ltd.')
    await expectText(page.getByRole('status')).toBe('1 thing left to do')

    const lastPaper = await asPdf(
      p60({ employer: 'Birch Works', reference: '475/BW100', pay: 9000, tax: 1800 }),
    )
    await dovecot.deliver(
      await replyTo(request, {
        attachments: [{ filename: 'IMG_0001.pdf', content: Buffer.from(lastPaper) }],
      }),
    )
    await subjects().toEqual([request.subject, 'We have everything for your 2024-25 tax return'])
    const { coverage } = await staff.query(`{ coverage(${KEY}) { readiness { ready } } }`)
    expect(coverage.readiness.ready).toBe(true)
    const { activity } = await staff.query(`{ activity(${KEY}, first: 200) { nodes { kind } } }`)
    expect(activity.nodes.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['MESSAGE_SENT', 'LINK_OPENED', 'CASE_FILE_CHANGED', 'MAIL_RECEIVED']),
    )

    await expect.poll(async () => (await outboxOf(staff)).at(-1).status, { timeout: 60_000 }).toBe('SENT')
    setClock(Date.now() + 30 * DAY, gateway)
    await chase(gateway.services)
    expect((await outboxOf(staff)).map(({ kind }) => kind)).toEqual(['REQUEST', 'THANKS'])
  }, 400_000)
})
