import { Readable } from 'node:stream'
import SMTPConnection from 'nodemailer/lib/smtp-connection'
import XOAuth2 from 'nodemailer/lib/xoauth2'
import type { Settings } from '../../settings.js'
import { AccessTokens } from './access-tokens.js'
import { type MailServer, MailServerError, mailServer } from './servers.js'

export interface Outcome {
  /** `retry` means that the server surely did not take the message, and `uncertain` that it may have. */
  readonly result: 'sent' | 'retry' | 'uncertain' | 'failed' | 'bounced'
  readonly text: string
}

interface SmtpError extends Error {
  code?: string
  command?: string
  responseCode?: number
  response?: string
}

/** A connection is reused for this long after a message. Servers drop idle ones after a minute or more. */
const IDLE_MS = 5_000

/**
 * Sends one message at a time over one connection. It uses nodemailer's connection and not its
 * transport, because only the connection shows whether a failure came before or after the text left.
 */
export class SmtpClient {
  readonly #settings: Settings
  readonly #server: MailServer
  readonly #tokens: AccessTokens
  #connection?: SMTPConnection
  #idle?: NodeJS.Timeout

  constructor(settings: Settings, url: string) {
    this.#settings = settings
    this.#server = mailServer(settings, url)
    this.#tokens = new AccessTokens(settings)
  }

  /** `write` is called only once the server has accepted the recipient. If it rejects, nothing is sent, and so does this. */
  async send(envelope: { from: string; to: string }, write: () => Promise<Buffer>): Promise<Outcome> {
    clearTimeout(this.#idle)
    let writing: Promise<Buffer> | undefined
    async function* text() {
      writing = write()
      yield await writing
    }
    try {
      const connection = await this.#connect()
      const to = [{ address: envelope.to }]
      await step(connection, (done) =>
        connection.send({ from: envelope.from, to }, Readable.from(text()), done),
      )
      this.#idle = setTimeout(() => this.close(), IDLE_MS).unref()
      return { result: 'sent', text: 'The mail server took it.' }
    } catch (error) {
      // Closing without the final dot makes the server drop whatever part of the text it has.
      this.#connection?.close()
      this.#connection = undefined
      await writing
      return outcomeOf(error as SmtpError, writing !== undefined)
    }
  }

  close(): void {
    clearTimeout(this.#idle)
    if (!this.#connection?.destroyed) this.#connection?.quit()
    this.#connection = undefined
  }

  async #connect(): Promise<SMTPConnection> {
    if (this.#connection && !this.#connection.destroyed) return this.#connection
    const { host, port, secure, requireTls, timeoutMs: ms } = this.#server
    const auth = await this.#credentials()
    const timeouts = { dnsTimeout: ms, connectionTimeout: ms, greetingTimeout: ms, socketTimeout: ms }
    const connection = new SMTPConnection({ host, port, secure, requireTLS: requireTls, ...timeouts })
    // An error on an idle connection would otherwise end the process. The next message opens another.
    connection.on('error', () => {})
    this.#connection = connection
    await step(connection, (done) => connection.connect(done))
    if (auth) {
      await step(connection, (done) => connection.login(auth, done)).catch((error) => {
        this.#tokens.forget()
        throw error
      })
    }
    return connection
  }

  async #credentials(): Promise<Parameters<SMTPConnection['login']>[0]> {
    const { smtpUsername: user, smtpPassword: pass } = this.#settings
    if (!user) return undefined
    return pass
      ? { user, pass }
      : { user, oauth2: new XOAuth2({ user, accessToken: await this.#tokens.get() }) }
  }
}

/** nodemailer reports some failures to the callback, and others only as events. */
function step(
  connection: SMTPConnection,
  begin: (done: (error?: Error | null) => void) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const ended = () => done(Object.assign(new Error('The connection closed.'), { code: 'ECONNECTION' }))
    const done = (error?: Error | null) => {
      connection.off('error', done).off('end', ended)
      if (error) reject(error)
      else resolve()
    }
    connection.on('error', done).on('end', ended)
    begin(done)
  })
}

function outcomeOf(error: SmtpError, textHasLeft: boolean): Outcome {
  if (error instanceof MailServerError) return { result: 'retry', text: error.message }
  const { code = 'no reason given', command, responseCode, response = '' } = error
  const detail = /^\d{3}[ -]([45]\.\d{1,3}\.\d{1,3})/.exec(response)?.[1]
  const codes = responseCode ? [responseCode, detail].filter(Boolean).join(' ') : code
  if (code === 'EAUTH')
    return { result: 'retry', text: `The mail server refused the gateway's login (${codes}).` }
  if (code === 'ETLS')
    return { result: 'retry', text: `The mail server gave no secure connection (${codes}).` }
  if (!responseCode) {
    if (textHasLeft)
      return { result: 'uncertain', text: `The mail server was given it, but never answered (${codes}).` }
    if (code === 'EENVELOPE')
      return { result: 'bounced', text: 'The address is not one that mail can be sent to.' }
    return { result: 'retry', text: `The mail server could not be reached, or did not answer (${codes}).` }
  }
  const isAboutThisMessage = code === 'EENVELOPE' || code === 'EMESSAGE'
  if (responseCode < 500 || !isAboutThisMessage)
    return { result: 'retry', text: `The mail server refused it for now (${codes}).` }
  // A 5.7 or a 530 is about the gateway's right to send, and says nothing of the client's address.
  const isAboutAddress = command === 'RCPT TO' && responseCode !== 530 && !detail?.startsWith('5.7')
  return isAboutAddress
    ? { result: 'bounced', text: `The mail server refused the address (${codes}).` }
    : { result: 'failed', text: `The mail server refused it (${codes}).` }
}
