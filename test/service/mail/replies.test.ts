import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { encode } from 'fast-png'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { casework } from '../../kit/casework.js'
import type { Client } from '../../kit/client.js'
import { asPdf, asPng, p60 } from '../../kit/documents/index.js'
import { eventually } from '../../kit/events.js'
import { STORES } from '../../kit/every-store.js'
import { type GatewayOptions, startGateway } from '../../kit/gateway.js'
import {
  HANDLING_MAIL,
  KEY,
  lastMessage,
  newAddress,
  practiceWithClient,
  replyTo,
  succeed,
  writeMail,
} from '../../kit/mail.js'
import { hasDovecot, startDovecot } from '../../kit/servers/dovecot.js'
import { serveOnLoopback } from '../../kit/servers/loopback.js'
import { hasMailpit, startMailpit } from '../../kit/servers/mailpit.js'

const LOGO = {
  filename: 'logo.png',
  cid: 'logo',
  content: Buffer.from(encode({ width: 90, height: 30, data: new Uint8Array(90 * 30 * 4) })),
}
const FIELDS =
  'id status reason taxpayerId from subject text downloadEndpoint attachments { name documentIds problem }'

/** Waits until the inbox matches, oldest first, and gives it. */
function inboxOf(staff: Client, expected: object[]) {
  return expect
    .poll(async () => (await staff.query(`{ inbox { nodes { ${FIELDS} } } }`)).inbox.nodes.reverse(), {
      timeout: 90_000,
    })
    .toMatchObject(expected)
}

const newestIn = async (staff: Client) =>
  (await staff.query(`{ inbox { nodes { ${FIELDS} } } }`)).inbox.nodes[0]
const gapsOf = async (staff: Client) =>
  (await staff.query(`{ coverage(${KEY}) { gaps { id } } }`)).coverage.gaps
const problemsOf = async (staff: Client) =>
  (await staff.query('{ mailStatus { problems } }')).mailStatus.problems

describe.runIf(hasMailpit && hasDovecot)('replies in a real mailbox', { timeout: 180_000 }, async () => {
  if (!hasMailpit || !hasDovecot) return
  const mailpit = await startMailpit()
  afterAll(mailpit.dispose)
  const P60_FILE = { filename: 'scan.pdf', content: Buffer.from(await asPdf(p60({ pay: 21_000 }))) }

  async function start({ store, env }: GatewayOptions = {}) {
    const dovecot = await startDovecot()
    onTestFinished(dovecot.dispose)
    const gateway = await startGateway({
      store,
      env: { ...HANDLING_MAIL, ...mailpit.env, ...dovecot.env, ...env },
    })
    onTestFinished(gateway.stop)
    const client = await practiceWithClient(gateway, { name: 'Sample Taxpayer' })
    await succeed(client.practice.admin, 'setPractice(input: { replyTo: "help@practice.example" })')
    await succeed(client.staff, `sendRequest(${KEY})`)
    await lastMessage(client.staff, { status: 'SENT' })
    const [request] = await mailpit.mailTo(client.email)
    return { ...client, gateway, dovecot, request }
  }

  it.each(STORES.slice(0, 2))(
    'files attachments, keeps the note, takes each mail once and changes nothing in the mailbox, on %s',
    async (store) => {
      const { gateway, dovecot, request, staff } = await start({ store })
      const replica = await startGateway({ env: gateway.env })
      onTestFinished(replica.stop)
      const reply = await replyTo(request, {
        text: 'Here it is, from Wombat Way.',
        inReplyTo: undefined,
        attachments: [LOGO, P60_FILE],
      })
      await dovecot.deliver(reply)
      await dovecot.deliver(Buffer.concat([Buffer.from('Received: by another relay\r\n'), reply]))
      await dovecot.deliver(
        await replyTo(request, { text: 'I am away.', headers: { 'Auto-Submitted': 'auto-replied' } }),
      )

      await inboxOf(staff, [
        {
          status: 'WAITING',
          reason: 'NOTE_WITH_FILES',
          taxpayerId: 'T-001',
          text: 'Here it is, from Wombat Way.',
          attachments: [{ name: 'scan.pdf', documentIds: [expect.any(String)], problem: null }],
        },
        { status: 'IGNORED', reason: 'AUTOMATIC' },
      ])
      expect(await gapsOf(staff)).toEqual([])
      expect(
        await dovecot.connected((imap) => imap.status('INBOX', { messages: true, unseen: true })),
      ).toMatchObject({ messages: 3, unseen: 3 })
      const { dataDir } = gateway.services.settings
      const files = await Promise.all(
        (await readdir(dataDir)).map((name) => readFile(join(dataDir, name), 'latin1')),
      )
      expect(files.join() + gateway.logs.join()).not.toMatch(/Wombat|client\.example|scan\.pdf/)
    },
  )

  it("keeps mail from the client's address with no token for staff, who can dismiss, restore and assign it", async () => {
    const { gateway, dovecot, staff, email } = await start()
    await dovecot.deliver(
      await writeMail({ subject: 'From last year' }),
      new Date(Date.now() - 30 * 86_400_000),
    )
    const mail = await writeMail({ from: email, to: 'help@practice.example', attachments: [P60_FILE] })
    await dovecot.deliver(mail)
    await dovecot.deliver(await writeMail({ subject: 'For the gateway itself' }))
    await inboxOf(gateway.tenant('default').writer, [{ subject: 'For the gateway itself' }])
    await inboxOf(staff, [{ status: 'WAITING', reason: 'UNMATCHED', taxpayerId: null, from: email }])
    expect(await gapsOf(staff)).toHaveLength(1)

    const { id, downloadEndpoint } = await newestIn(staff)
    expect((await staff.get(downloadEndpoint)).body.trim()).toBe(mail.toString().trim())
    expect((await gateway.tenant('default').writer.get(downloadEndpoint)).status).toBe(404)
    expect((await succeed(staff, `dismissMail(id: "${id}")`, 'mail { status }')).mail.status).toBe('DONE')
    expect((await succeed(staff, `restoreMail(id: "${id}")`, 'mail { status }')).mail.status).toBe('WAITING')
    await succeed(staff, `assignMail(id: "${id}", ${KEY})`)
    await inboxOf(staff, [{ status: 'DONE', taxpayerId: 'T-001' }])
    expect(await gapsOf(staff)).toEqual([])
  })

  it('matches by the thread alone, says why a file was not taken, and holds the chase meanwhile', async () => {
    const { practice, dovecot, request, staff } = await start()
    await succeed(practice.admin, 'setPractice(input: { chase: { enabled: true } })')
    const program = { filename: 'p60.exe', content: Buffer.from([0x4d, 0x5a, 0, 1, 2, 0, 0, 255]) }
    await dovecot.deliver(
      await replyTo(request, {
        to: 'help@practice.example',
        text: `My link is ${/https\S+/.exec(request.text ?? '')}`,
        attachments: [program],
      }),
    )
    await inboxOf(staff, [
      {
        reason: 'NOT_FILED',
        text: 'My link is https://tax.example/c/#…',
        attachments: [{ documentIds: [], problem: expect.any(String) }],
      },
    ])
    const state = async () => (await staff.query(`{ chase(${KEY}) { state } }`)).chase.state
    expect(await state()).toBe('REPLY_WAITING')
    await succeed(staff, `dismissMail(id: "${(await newestIn(staff)).id}")`)
    expect(await state()).toBe('SCHEDULED')
  })

  it('files photos that a phone has set in the text', async () => {
    const { dovecot, request, staff } = await start()
    const photo = {
      filename: 'IMG_1.png',
      cid: 'photo',
      content: Buffer.from(await asPng(p60({ pay: 21_000 }))),
    }
    await dovecot.deliver(await replyTo(request, { attachments: [photo, LOGO] }))
    await inboxOf(staff, [
      { status: 'DONE', attachments: [{ name: 'IMG_1.png', documentIds: [expect.any(String)] }] },
    ])
  })

  it('files nothing from an address that staff have since corrected', async () => {
    const { dovecot, request, staff } = await start()
    await casework(staff, 'updateTaxpayer', { email: newAddress() })
    await dovecot.deliver(await replyTo(request, { attachments: [P60_FILE] }))
    await inboxOf(staff, [{ status: 'WAITING', reason: 'DOUBTFUL_MATCH', taxpayerId: 'T-001' }])
    expect(await gapsOf(staff)).toHaveLength(1)
  })

  it('marks a message that comes back as bounced, and stops the chase', async () => {
    const { dovecot, request, staff, email } = await start()
    const lines = [
      'From: MAILER-DAEMON@client.example',
      'Content-Type: multipart/report; report-type=delivery-status; boundary=b',
      ...[
        '',
        '--b',
        'Content-Type: message/delivery-status',
        '',
        `Final-Recipient: rfc822; ${email}`,
        'Action: failed',
        'Status: 5.1.1',
      ],
      ...['--b', 'Content-Type: text/rfc822-headers', '', `Message-ID: ${request.messageId}`, '--b--', ''],
    ]
    await dovecot.deliver(lines.join('\r\n'))
    await inboxOf(staff, [{ reason: 'BOUNCE' }])
    await lastMessage(staff, { status: 'BOUNCED', lastOutcome: 'It came back undelivered (5.1.1).' })
    expect((await staff.query(`{ chase(${KEY}) { state } }`)).chase.state).toBe('BOUNCED')
  })

  it('says when the mailbox is down, and reads on afterwards, logging in by OAuth2', async () => {
    const { url } = await serveOnLoopback((_, response) =>
      response.end(JSON.stringify({ access_token: 'sample-secret', token_type: 'Bearer' })),
    )
    const { dovecot, request, staff } = await start({
      env: { IMAP_PASSWORD: undefined, MAIL_OAUTH_TOKEN_URL: url, MAIL_OAUTH_CLIENT_ID: 'sample-id' },
    })
    await dovecot.stop()
    await eventually(async () =>
      expect(await problemsOf(staff)).toEqual([expect.stringContaining('Replies are not being read')]),
    )
    await dovecot.start()
    await dovecot.deliver(await replyTo(request, { text: "1. This doesn't apply." }))
    await inboxOf(staff, [{ reason: 'NOTE', text: "1. This doesn't apply." }])
    await eventually(async () => expect(await problemsOf(staff)).toEqual([]))
  })

  it('says when its login is refused', async () => {
    const { staff } = await start({ env: { IMAP_PASSWORD: 'wrong' } })
    await eventually(async () =>
      expect(await problemsOf(staff)).toEqual([expect.stringContaining("refused the gateway's login")]),
    )
  })
})
