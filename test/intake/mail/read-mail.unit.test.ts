import { describe, expect, it } from 'vitest'
import { ownWords } from '../../../src/intake/mail/own-words.js'
import { readMail } from '../../../src/intake/mail/read-mail.js'

const mail = (headers: string, body = 'Hello') =>
  Buffer.from(`${headers}\nSubject: Sample\n\n${body}\n`.replaceAll('\n', '\r\n'))
const report = (action: string) =>
  mail(
    'Content-Type: multipart/report; report-type=delivery-status; boundary=b',
    `--b\nContent-Type: message/delivery-status\n\nAction: ${action}\nStatus: 5.1.1\n--b--`,
  )
const WITH_FILE =
  '--b\nContent-Type: application/pdf\nContent-Disposition: attachment; filename=scan.pdf\n\n%PDF\n--b--'

describe('reading an email', () => {
  it.each([
    ['a person', mail('From: a@client.example'), 'written'],
    ['a person whose program says that it is not automatic', mail('Auto-Submitted: no'), 'written'],
    ['an out-of-office reply', mail('Auto-Submitted: auto-replied'), 'automatic'],
    ['an older out-of-office reply', mail('X-Autoreply: yes'), 'automatic'],
    ['a newsletter', mail('Precedence: bulk'), 'automatic'],
    [
      'a scanner',
      mail('Auto-Submitted: auto-generated\nContent-Type: multipart/mixed; boundary=b', WITH_FILE),
      'written',
    ],
    ['a report of a failure', report('failed'), 'bounce'],
    ['a report of a delay', report('delayed'), 'automatic'],
    ['a bounce in plain text', mail('From: MAILER-DAEMON@client.example'), 'bounce'],
  ])('knows %s', async (_, bytes, sort) => {
    expect((await readMail(bytes)).sort).toBe(sort)
  })

  it('gives two deliveries of one email the same fingerprint, and another email with its id a different one', async () => {
    const prints = await Promise.all(
      [
        mail('Message-ID: <1@x>'),
        mail('Received: by relay\nMessage-ID: <1@x>'),
        mail('Message-ID: <1@x>', 'Other'),
      ].map(async (bytes) => (await readMail(bytes)).fingerprint),
    )
    expect([prints[1] === prints[0], prints[2] === prints[0]]).toEqual([true, false])
  })

  it.each([
    [
      'marked lines',
      'Here it is.\n\nOn Mon, 2 Jun 2025, Sample & Co <\nx@y.example> wrote:\n> Dear Sam,\n>\n> 1. P60',
      'Here it is.',
    ],
    [
      "Outlook's header",
      'Here it is.\r\n\r\nFrom: Sample & Co\r\nSent: 2 June 2025\r\n\r\nDear Sam',
      'Here it is.',
    ],
    [
      'all but the lines that were answered',
      '> Dear Sam,\n> 1. P60\nI never had one.\n> 2. P11D',
      '> 1. P60\nI never had one.',
    ],
  ])('cuts out a quotation: %s', (_, text, words) => {
    expect(ownWords(text)).toBe(words)
  })
})
