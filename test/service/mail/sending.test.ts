import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { text } from 'node:stream/consumers'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { mailFreshLink } from '../../../src/service/mail/fresh-link.js'
import { EMPLOYEE, P60 } from '../../kit/case-files.js'
import { casework } from '../../kit/casework.js'
import { eventually } from '../../kit/events.js'
import { STORES } from '../../kit/every-store.js'
import { type GatewayOptions, startGateway } from '../../kit/gateway.js'
import {
  HANDLING_MAIL,
  KEY,
  lastMessage,
  newAddress,
  outboxOf,
  practiceWithClient,
  run,
  setClock,
  succeed,
} from '../../kit/mail.js'
import { serveOnLoopback } from '../../kit/servers/loopback.js'
import { hasMailpit, startMailpit } from '../../kit/servers/mailpit.js'

const HOUR = 60 * 60_000

describe.runIf(hasMailpit)('sending to a real mail server', async () => {
  if (!hasMailpit) return
  const mailpit = await startMailpit()
  afterAll(mailpit.dispose)

  async function start({ env, store }: GatewayOptions = {}, fields?: object) {
    const gateway = await startGateway({ store, env: { ...HANDLING_MAIL, ...mailpit.env, ...env } })
    onTestFinished(gateway.stop)
    onTestFinished(() => mailpit.refuse())
    return { gateway, ...(await practiceWithClient(gateway, fields)) }
  }

  /** Stands between the gateway and Mailpit. `intercept` sees what the gateway says, and returns true to keep it back. */
  async function throughProxy(intercept: (said: string, gateway: Socket) => boolean) {
    const proxy = createServer((gateway) => {
      const server = connect(mailpit.smtpPort, '127.0.0.1')
      for (const socket of [gateway, server]) socket.on('error', () => {})
      server.pipe(gateway)
      gateway.on('data', (said) => intercept(said.toString(), gateway) || server.write(said))
      gateway.on('close', () => server.end())
    })
    await once(proxy.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void proxy.close())
    return `smtp://127.0.0.1:${(proxy.address() as AddressInfo).port}`
  }

  it('sends text and HTML with a link, and no name becomes a header or markup', async () => {
    const name = 'Eve\r\nBcc: spy@else.example\r\n<script>x</script>'
    const { practice, staff, email } = await start(
      {},
      { salutation: undefined, name, sources: [{ id: 'acme', type: 'Employment', name }] },
    )
    await succeed(
      practice.admin,
      'setPractice(input: { name: "Zoë \\"&\\" Co, <spy@else.example>", replyTo: "help@practice.example" })',
    )
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, { status: 'SENT', attempts: 1 })

    const [mail, ...others] = await mailpit.mailTo(email)
    expect(others).toEqual([])
    expect(mail.from).toEqual({ name: 'Zoë "&" Co, <spy@else.example>', address: 'returns@gateway.example' })
    expect([mail.replyTo?.[0].address, mail.bcc, mail.to?.length]).toEqual([
      'help@practice.example',
      undefined,
      1,
    ])
    const [link] = /https:\/\/tax\.example\/c\/#cgl_\w+/.exec(mail.text ?? '') ?? []
    expect(mail.html).toContain(`<a href="${link}">`)
    expect(mail.html).toContain('&#60;script&#62;')
    expect(mail.html).not.toContain('<script>')
  })

  it('says that the server is down, and later asks only for what is still missing', async () => {
    const { gateway, practice, staff, email } = await start()
    await mailpit.stop()
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, {
      status: 'PENDING',
      attempts: 1,
      content: { text: expect.stringContaining('P60') },
    })
    expect((await staff.query('{ mailStatus { problems } }')).mailStatus.problems).toEqual([
      expect.stringContaining('could not be reached'),
    ])

    await practice.seed({ ...EMPLOYEE, email, documents: [P60] })
    await mailpit.start()
    setClock(Date.now() + HOUR, gateway)
    await lastMessage(staff, { status: 'SENT' })
    expect((await mailpit.mailTo(email)).map((mail) => mail.text?.includes('P60'))).toEqual([false])
    expect((await staff.query('{ mailStatus { problems } }')).mailStatus.problems).toEqual([])
  })

  it('gives up on a server that hangs, and tries again later', async () => {
    const { gateway, staff, email } = await start({ env: { MAIL_TIMEOUT_SECONDS: '2' } })
    mailpit.hang()
    onTestFinished(mailpit.resume)
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, { status: 'PENDING', lastOutcome: expect.stringContaining('ETIMEDOUT') })
    mailpit.resume()
    setClock(Date.now() + HOUR, gateway)
    await lastMessage(staff, { status: 'SENT' })
    expect(await mailpit.mailTo(email)).toHaveLength(1)
  })

  it.each([
    ['Recipient', 451, 'PENDING'],
    ['Recipient', 550, 'BOUNCED'],
    ['Sender', 550, 'FAILED'],
  ] as const)(
    'keeps a message whose %s is refused with %i as %s, for staff to retry',
    async (stage, code, status) => {
      const { staff, email } = await start()
      await mailpit.refuse(stage, code)
      await succeed(staff, `sendRequest(${KEY})`)
      const { id } = await lastMessage(staff, { status, lastOutcome: expect.stringContaining(String(code)) })
      await mailpit.refuse()
      await succeed(staff, `retryMessage(id: "${id}")`)
      await lastMessage(staff, { status: 'SENT' })
      expect(await mailpit.mailTo(email)).toHaveLength(1)
    },
  )

  it('warns of a bounced address, until it is corrected', async () => {
    const { staff } = await start()
    await mailpit.refuse('Recipient', 550)
    await succeed(staff, `sendRequest(${KEY})`)
    const { id } = await lastMessage(staff, { status: 'BOUNCED' })
    expect((await run(staff, `cancelMessage(id: "${id}")`)).userErrors[0].message).toContain(
      'Correct or remove',
    )
    await mailpit.refuse()
    expect((await run(staff, `sendRequest(${KEY})`)).userErrors[0].message).toContain('bounced')
    const email = newAddress()
    await casework(staff, 'updateTaxpayer', { email })
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, { status: 'SENT', to: email })
    await succeed(staff, `cancelMessage(id: "${id}")`)
  })

  it.each([
    ['a new request has gone', [`sendRequest(${KEY})`, 'retryMessages(status: FAILED)']],
    ['the older is retried first', ['retryMessage(id: "1")', 'retryMessage(id: "2")']],
    ['both are retried at once', ['retryMessages(status: FAILED)']],
  ])('sends one email for two failed requests when %s', async (_, calls) => {
    const { staff, email } = await start()
    const settled = () =>
      eventually(async () =>
        expect((await outboxOf(staff)).map(({ status }) => status)).not.toContain('PENDING'),
      )
    await mailpit.refuse('Sender', 550)
    for (const id of ['1', '2']) {
      await succeed(staff, `sendRequest(${KEY})`)
      await lastMessage(staff, { id, status: 'FAILED' })
    }
    await mailpit.refuse()
    for (const call of calls) {
      await succeed(staff, call)
      await settled()
    }
    expect(await mailpit.mailTo(email)).toHaveLength(1)
  })

  it('mails a fresh link although an earlier one was held for want of a mail server', async () => {
    const { gateway, practice, staff } = await start()
    const unable = await startGateway({ env: { ...gateway.env, SMTP_URL: '' } })
    onTestFinished(unable.stop)
    const key = { taxpayerId: 'T-001', taxYear: '2024-25' }
    expect(await mailFreshLink(unable.services, practice.tenant, key)).toBe(false)
    setClock(Date.now() + HOUR, gateway)
    expect(await mailFreshLink(gateway.services, practice.tenant, key)).toBe(true)
    await lastMessage(staff, { kind: 'LINK', status: 'SENT' })
  })

  it('does not send again when the answer to a message is lost', async () => {
    const SMTP_URL = await throughProxy((said, gateway) => {
      if (said.endsWith('.\r\n') && /(^|\n)\.\r\n$/.test(said)) gateway.destroy()
      return false
    })
    const { staff, email } = await start({ env: { SMTP_URL } })
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, { status: 'UNCERTAIN' })
    await eventually(async () => expect(await mailpit.mailTo(email)).toHaveLength(1))
    expect((await staff.query('{ outbox { nodes { nextAttemptAt } } }')).outbox.nodes).toEqual([
      { nextAttemptAt: null },
    ])
  })

  it('does not send again when the gateway dies before it can record the answer', async () => {
    const { gateway, staff, email } = await start()
    const record = vi
      .spyOn(gateway.services.ledger.mailOutbox, 'record')
      .mockRejectedValueOnce(new Error('Killed'))
    await succeed(staff, `sendRequest(${KEY})`)
    await eventually(() => expect(record).toHaveBeenCalled())
    setClock(Date.now() + HOUR, gateway)
    await lastMessage(staff, { status: 'UNCERTAIN' })
    expect(await mailpit.mailTo(email)).toHaveLength(1)
  })

  it('sends nothing if staff cancel a message while the server is being reached', async () => {
    const { gateway, staff, email } = await start()
    const record = vi.spyOn(gateway.services.ledger.mailOutbox, 'record')
    const load = vi.spyOn(gateway.services.ledger.mailOutbox, 'claim')
    mailpit.hang()
    onTestFinished(mailpit.resume)
    const { message } = await succeed(staff, `sendRequest(${KEY})`, 'message { id }')
    await eventually(() => expect(load).toHaveResolved())
    await outboxOf(staff)
    await succeed(staff, `cancelMessage(id: "${message.id}")`)
    mailpit.resume()
    await eventually(() => expect(record).toHaveResolvedWith(false))
    expect([(await outboxOf(staff))[0].status, await mailpit.mailTo(email)]).toEqual(['CANCELLED', []])
  })

  it.each(STORES.slice(0, 2))('sends each message once from two replicas on %s', async (store) => {
    const { gateway } = await start({ store })
    const replica = await startGateway({ env: gateway.env })
    onTestFinished(replica.stop)
    const email = newAddress()
    const practice = await gateway.practice(
      ...Array.from({ length: 30 }, (_, nth) => ({ ...EMPLOYEE, taxpayer_id: `T-${nth}`, email })),
    )
    await Promise.all(
      [practice, replica.tenant(practice.tenant)].map(({ writer }) =>
        succeed(writer, 'sendRequests(taxYear: "2024-25")'),
      ),
    )
    await eventually(async () =>
      expect((await outboxOf(practice.writer)).map(({ status }) => status)).toEqual(Array(30).fill('SENT')),
    )
    expect(await mailpit.mailTo(email)).toHaveLength(30)
  })

  it('logs in with a password, and says when it is refused', async () => {
    const guarded = await startMailpit({ login: 'sample:right' })
    onTestFinished(guarded.dispose)
    for (const [SMTP_PASSWORD, expected] of [
      ['wrong', { status: 'PENDING', lastOutcome: expect.stringContaining("refused the gateway's login") }],
      ['right', { status: 'SENT' }],
    ] as const) {
      const { staff } = await start({ env: { ...guarded.env, SMTP_USERNAME: 'sample', SMTP_PASSWORD } })
      await succeed(staff, `sendRequest(${KEY})`)
      await lastMessage(staff, expected)
    }
  })

  it('says nothing in the clear to a server that should have TLS', async () => {
    const { staff, email } = await start({ env: { MAIL_REQUIRE_TLS: 'true' } })
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, {
      status: 'PENDING',
      lastOutcome: expect.stringContaining('no secure connection'),
    })
    expect(await mailpit.mailTo(email)).toEqual([])
  })

  // Mailpit has no XOAUTH2, so the proxy answers that one command. The token endpoint follows RFC 6749.
  it('logs in by OAuth2', async () => {
    const seen: string[] = []
    const { url } = await serveOnLoopback(async (request, response) => {
      seen.push(await text(request))
      response.end(JSON.stringify({ access_token: 'sample-access', token_type: 'Bearer', expires_in: 3600 }))
    })
    const SMTP_URL = await throughProxy((said, gateway) => {
      if (!said.startsWith('AUTH XOAUTH2 ')) return false
      seen.push(atob(said.slice(13).trim()))
      gateway.write('235 2.7.0 Accepted\r\n')
      return true
    })
    const oauth = {
      MAIL_OAUTH_TOKEN_URL: url,
      MAIL_OAUTH_CLIENT_ID: 'sample-id',
      MAIL_OAUTH_REFRESH_TOKEN: 'sample-refresh',
    }
    const { staff } = await start({ env: { SMTP_URL, SMTP_USERNAME: 'sample', ...oauth } })
    await succeed(staff, `sendRequest(${KEY})`)
    await lastMessage(staff, { status: 'SENT' })
    expect(seen).toEqual([
      'grant_type=refresh_token&refresh_token=sample-refresh&client_id=sample-id',
      'user=sample\x01auth=Bearer sample-access\x01\x01',
    ])
  })
})
