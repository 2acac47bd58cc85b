import { randomUUID } from 'node:crypto'
import MailComposer from 'nodemailer/lib/mail-composer'
import type { Email } from 'postal-mime'
import { expect, onTestFinished } from 'vitest'
import { EMPLOYEE } from './case-files.js'
import type { Client } from './client.js'
import { eventually, MAKING_EVENTS } from './events.js'
import type { Gateway } from './gateway.js'

/** The settings of a gateway that handles mail. Its tests run the chase themselves, when they choose. */
export const HANDLING_MAIL = {
  ...MAKING_EVENTS,
  GATEWAY_PUBLIC_URL: 'https://tax.example',
  GATEWAY_CHASE_SECONDS: '3600',
  SMTP_PER_MINUTE: '60000',
}

export const KEY = 'taxpayerId: "T-001", taxYear: "2024-25"'

export const newAddress = () => `${randomUUID()}@client.example`

/** A new practice whose one client owes a P60, and has an address that no other test uses. */
export async function practiceWithClient(gateway: Gateway, fields: object = {}) {
  const email = newAddress()
  const practice = await gateway.practice({ ...EMPLOYEE, email, ...fields })
  await practice.admin.query('mutation { setPractice(input: { name: "Sample & Co" }) { practice { name } } }')
  return { practice, email, staff: practice.writer }
}

/** Runs one mutation, and gives its payload. */
export async function run(client: Client, call: string, selection = '') {
  return (
    await client.query(`mutation { payload: ${call} { ${selection} userErrors { code field message } } }`)
  ).payload
}

/** Runs a mutation that must succeed. */
export async function succeed(client: Client, call: string, selection = '') {
  const payload = await run(client, call, selection)
  expect(payload.userErrors).toEqual([])
  return payload
}

/** Lists the practice's messages, oldest first. */
export async function outboxOf(client: Client) {
  const { outbox } = await client.query(
    '{ outbox(first: 500) { nodes { id kind status to attempts lastOutcome content { subject text html } } } }',
  )
  return outbox.nodes.reverse()
}

/** Waits until the newest message matches, and gives it. */
export function lastMessage(client: Client, expected: object) {
  return eventually(async () => {
    const last = (await outboxOf(client)).at(-1)
    expect(last).toMatchObject(expected)
    return last
  })
}

/** Sets these gateways' clocks, which then run on, for the rest of one test. */
export function setClock(time: string | number, ...gateways: Gateway[]): void {
  const offset = new Date(time).getTime() - Date.now()
  for (const { services } of gateways) {
    Object.assign(services, { now: () => new Date(Date.now() + offset) })
    onTestFinished(() => void Object.assign(services, { now: () => new Date() }))
  }
}

type MailOptions = ConstructorParameters<typeof MailComposer>[0]

export function writeMail(options: MailOptions): Promise<Buffer> {
  return new MailComposer({
    from: 'Sample Sender <sender@client.example>',
    to: 'returns@gateway.example',
    ...options,
  })
    .compile()
    .build()
}

/** Writes what a mail program would when its user presses Reply. */
export function replyTo(original: Email, options: MailOptions = {}): Promise<Buffer> {
  const quoted = `On Monday, Sample & Co wrote:\n${original.text?.replace(/^/gm, '> ')}`
  return writeMail({
    from: original.to?.[0].address,
    to: original.replyTo?.[0].address,
    inReplyTo: original.messageId,
    subject: `Re: ${original.subject}`,
    ...options,
    text: `${options.text ?? ''}\n\n${quoted}`,
  })
}
