import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import PostalMime from 'postal-mime'
import { describe, expect, it, onTestFinished } from 'vitest'
import { mailFreshLink } from '../../../src/service/mail/fresh-link.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60, P60 } from '../../kit/case-files.js'
import { casework } from '../../kit/casework.js'
import { STORES } from '../../kit/every-store.js'
import { startGateway, useGateway } from '../../kit/gateway.js'
import {
  HANDLING_MAIL,
  KEY,
  newAddress,
  outboxOf,
  practiceWithClient,
  run,
  setClock,
  succeed,
} from '../../kit/mail.js'
import { freePort } from '../../kit/servers/server-process.js'

const CONFIRMED = { confirmed_by: 'client', confirmed_on: '2025-06-01' }
const key = { taxpayerId: 'T-001', taxYear: '2024-25' }

describe.each(STORES)('mail with no mail server, on %s', async (store) => {
  const gateway = await useGateway({ store, env: HANDLING_MAIL })
  const linksOf = async (staff) =>
    (await staff.query('{ clientLinks(taxpayerId: "T-001") { id } }')).clientLinks

  it('previews a request without making a link or a message', async () => {
    const { practice, email, staff } = await practiceWithClient(gateway)
    const { requestPreview } = await practice.reader.query(
      `{ requestPreview(${KEY}) { to obstacle canSend content { text } } }`,
    )
    expect(requestPreview).toMatchObject({ to: email, obstacle: null, canSend: true })
    expect(requestPreview.content.text).toMatch(
      /P60 from Acme Ltd.*https:\/\/tax\.example\/c\/#….*Sample & Co$/s,
    )
    expect([await linksOf(staff), await outboxOf(staff)]).toEqual([[], []])
  })

  it('holds a message, gives it as a file with a real link, and records it as asked once staff have sent it', async () => {
    const { email, staff } = await practiceWithClient(gateway)
    const lastAsked = async () =>
      (await staff.query('{ portfolio(taxYear: "2024-25") { clients { nodes { lastAskedAt } } } }')).portfolio
        .clients.nodes[0].lastAskedAt
    const { message } = await succeed(staff, `sendRequest(${KEY})`, 'message { id status }')
    expect([message.status, await lastAsked()]).toEqual(['HELD', null])

    const { file } = await succeed(staff, `downloadMessage(id: "${message.id}")`, 'file { eml }')
    const mail = await PostalMime.parse(file.eml)
    expect(mail.to).toEqual([{ address: email, name: '' }])
    expect(mail.text).toMatch(/\/c\/#cgl_[0-9a-f]{40}/)
    expect(JSON.stringify(await outboxOf(staff))).not.toContain('cgl_')

    await succeed(staff, `markMessageSent(id: "${message.id}")`)
    expect(await lastAsked()).not.toBeNull()
    expect((await run(staff, `cancelMessage(id: "${message.id}")`)).userErrors).toMatchObject([
      { message: 'That message is already sent.' },
    ])
  })

  it('queues one message when the same request comes several times at once', async () => {
    const { staff } = await practiceWithClient(gateway)
    const answers = await Promise.all([1, 2, 3, 4].map(() => run(staff, `sendRequest(${KEY})`)))
    expect(answers.filter(({ userErrors }) => userErrors.length === 0)).toHaveLength(1)
    expect(await outboxOf(staff)).toHaveLength(1)
  })

  it('writes to a filtered list, says who is left out and why, and writes to nobody twice', async () => {
    const client = (taxpayer_id: string, fields: object = {}) => ({
      ...EMPLOYEE,
      ...CONFIRMED,
      taxpayer_id,
      email: newAddress(),
      ...fields,
    })
    const { writer } = await gateway.practice(
      client('A'),
      client('B', { email: undefined }),
      client('C', EMPLOYEE_WITH_P60),
      client('D', { documents: [{ ...P60, problem: 'unsure', ocr_confidence: undefined }] }),
      client('E'),
      client('G', { documents: [{ doc_id: 'D1', kind: 'Unsorted' }] }),
      client('F', { name: 'Someone Else' }),
    )
    await succeed(writer, 'pauseChase(taxpayerId: "E", taxYear: "2024-25")')
    const list = 'taxYear: "2024-25", filter: { search: "employee" }'
    const fields = 'count skipped { obstacle examples { taxpayerId } }'
    const skipped = (obstacle: string, ...ids: string[]) => ({
      obstacle,
      examples: ids.map((taxpayerId) => ({ taxpayerId })),
    })
    const expected = {
      count: 1,
      skipped: [
        skipped('NO_ADDRESS', 'B'),
        skipped('NOTHING_TO_ASK', 'C', 'D'),
        skipped('PAUSED', 'E'),
        skipped('FILE_WAITING', 'G'),
      ],
    }

    expect((await writer.query(`{ mailingPreview(${list}) { ${fields} } }`)).mailingPreview).toEqual(expected)
    expect(await outboxOf(writer)).toEqual([])
    expect((await succeed(writer, `sendRequests(${list})`, `mailing { ${fields} }`)).mailing).toEqual(
      expected,
    )
    expect((await succeed(writer, `sendRequests(${list})`, `mailing { ${fields} }`)).mailing).toMatchObject({
      count: 0,
      skipped: expect.arrayContaining([skipped('ALREADY_QUEUED', 'A')]),
    })
  })

  it("keeps one practice's messages from another", async () => {
    const [ours, theirs] = [await practiceWithClient(gateway), await practiceWithClient(gateway)]
    const { message } = await succeed(ours.staff, `sendRequest(${KEY})`, 'message { id }')
    expect(await outboxOf(theirs.staff)).toEqual([])
    expect((await run(theirs.staff, `downloadMessage(id: "${message.id}")`)).userErrors).toMatchObject([
      { code: 'not-found' },
    ])
  })
})

describe('the outbox', async () => {
  const gateway = await useGateway({ env: HANDLING_MAIL })

  it('asks for a second word before it writes twice in a day', async () => {
    const { staff } = await practiceWithClient(gateway)
    const { message } = await succeed(staff, `sendRequest(${KEY})`, 'message { id }')
    await succeed(staff, `markMessageSent(id: "${message.id}")`)
    expect((await run(staff, `sendRequest(${KEY})`)).userErrors[0].message).toContain('in the last 24 hours')
    await succeed(staff, `sendRequest(${KEY}, anyway: true)`)
  })

  it('names the missing address, and sends once staff have added one', async () => {
    const { staff } = await practiceWithClient(gateway, { email: undefined })
    expect((await run(staff, `sendRequest(${KEY}, anyway: true)`)).userErrors[0].message).toContain(
      'no email address',
    )
    expect(
      (await casework(staff, 'updateTaxpayer', { email: 'one@client.example, two@client.example' }))
        .userErrors,
    ).toMatchObject([{ field: 'email' }])
    await casework(staff, 'updateTaxpayer', { email: 'one@client.example' })
    expect((await succeed(staff, `sendRequest(${KEY})`, 'message { to }')).message.to).toBe(
      'one@client.example',
    )
  })

  it('will not give a file that asks for what has since come', async () => {
    const { practice, email, staff } = await practiceWithClient(gateway)
    const { message } = await succeed(staff, `sendRequest(${KEY})`, 'message { id }')
    await practice.seed({ ...EMPLOYEE_WITH_P60, ...CONFIRMED, email })
    expect((await run(staff, `downloadMessage(id: "${message.id}")`)).userErrors[0].message).toContain(
      'no longer needed',
    )
  })

  it('mails a fresh link at most once in a quarter of an hour, and three times a day', async () => {
    const { practice, staff } = await practiceWithClient(gateway)
    const counts: number[] = []
    const start = Date.now()
    for (const minutes of [0, 5, 20, 40, 60, 25 * 60]) {
      setClock(start + minutes * 60_000, gateway)
      await mailFreshLink(gateway.services, practice.tenant, key)
      const messages = await outboxOf(staff)
      await run(staff, `markMessageSent(id: "${messages.at(-1).id}")`)
      counts.push(messages.length)
    }
    expect(counts).toEqual([1, 1, 2, 3, 3, 4])
  })

  it("checks a practice's settings, and keeps those that a change leaves out", async () => {
    const { admin } = (await practiceWithClient(gateway)).practice
    const refused = await run(
      admin,
      'setPractice(input: { name: "A\\r\\nBcc: x@y.example", replyTo: "none", chase: { intervalDays: [0], endHour: 30 } })',
    )
    expect(refused.userErrors.map(({ field }) => field)).toEqual([
      'name',
      'replyTo',
      'chase.intervalDays[0]',
      'chase.endHour',
    ])
    expect((await run(admin, 'setPractice(input: { chase: { startHour: 18 } })')).userErrors).toMatchObject([
      { field: 'chase.endHour' },
    ])
    const { practice } = await succeed(
      admin,
      'setPractice(input: { chase: { enabled: true } })',
      'practice { name chase { enabled startHour } }',
    )
    expect(practice).toEqual({ name: 'Sample & Co', chase: { enabled: true, startHour: 9 } })
  })

  it('leaves no address, name or wording in the data folder or the log', async () => {
    const { staff, email } = await practiceWithClient(gateway)
    await succeed(staff, `sendRequest(${KEY})`)
    const { dataDir } = gateway.services.settings
    const files = await Promise.all(
      (await readdir(dataDir)).map((name) => readFile(join(dataDir, name), 'latin1')),
    )
    const raw = files.join() + gateway.logs.join()
    expect(raw).toContain('message_queued')
    expect([email, 'Sample & Co', 'Acme', 'tax return'].filter((secret) => raw.includes(secret))).toEqual([])
  })
})

it('never sends from the demo, whatever the settings say', async () => {
  const gateway = await startGateway({
    env: {
      ...HANDLING_MAIL,
      SMTP_URL: `smtp://127.0.0.1:${await freePort()}`,
      MAIL_FROM: 'returns@gateway.example',
    },
  })
  onTestFinished(gateway.stop)
  await gateway.demo()
  const { staff } = await practiceWithClient(gateway)
  expect((await succeed(staff, `sendRequest(${KEY})`, 'message { status }')).message.status).toBe('HELD')
  expect((await run(staff, 'retryMessages(status: HELD)')).userErrors).toMatchObject([{ code: 'conflict' }])
})

it('refuses to start with half of a mail server, naming what is missing', async () => {
  const env = { ...HANDLING_MAIL, SMTP_URL: `smtp://127.0.0.1:${await freePort()}`, SMTP_USERNAME: 'sample' }
  await expect(startGateway({ env })).rejects.toThrow(/MAIL_FROM: it is needed with SMTP_URL\s+SMTP_PASSWORD/)
})
