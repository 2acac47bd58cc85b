import { isIP } from 'node:net'
import { type Fault, invalidInput } from '../../../errors.js'
import { addressesIn } from '../../../values/address-ranges.js'
import type { Settings } from '../../settings.js'

export interface MailServer {
  readonly host: string
  readonly port: number
  /** Whether the connection starts in TLS. */
  readonly secure: boolean
  /** Whether one that does not start in TLS must change to it before anything is said. */
  readonly requireTls: boolean
  readonly timeoutMs: number
}

const PORTS: Record<string, number> = { 'smtp:': 587, 'smtps:': 465, 'imap:': 143, 'imaps:': 993 }

const isLoopback = addressesIn(['127.0.0.0/8', '::1'])

export function mailServer(settings: Settings, url: string): MailServer {
  const { protocol, hostname, port } = new URL(url)
  const host = hostname.replace(/^\[|\]$/g, '')
  return {
    host,
    port: Number(port || PORTS[protocol]),
    secure: protocol.endsWith('s:'),
    requireTls: settings.mailRequireTls ?? !(isIP(host) ? isLoopback(host) : host === 'localhost'),
    timeoutMs: settings.mailTimeoutSeconds * 1000,
  }
}

/** @throws GatewayError `invalid-input`, naming each variable that the others make necessary. */
export function checkMailSettings(settings: Settings): void {
  const { smtpUrl, smtpUsername, smtpPassword, imapUrl, imapUsername, imapPassword, mailOauthTokenUrl } =
    settings
  const faults: Fault[] = []
  const need = (field: string, given: string | undefined, because: string) => {
    if (!given) faults.push({ field, message: `it is needed with ${because}` })
  }
  if (smtpUrl) need('MAIL_FROM', settings.mailFrom, 'SMTP_URL')
  if (smtpPassword) need('SMTP_USERNAME', smtpUsername, 'SMTP_PASSWORD')
  if (smtpUsername)
    need(
      'SMTP_PASSWORD',
      smtpPassword ?? mailOauthTokenUrl,
      'SMTP_USERNAME, unless MAIL_OAUTH_TOKEN_URL is set',
    )
  if (imapUrl) need('IMAP_USERNAME', imapUsername, 'IMAP_URL')
  if (imapUrl)
    need('IMAP_PASSWORD', imapPassword ?? mailOauthTokenUrl, 'IMAP_URL, unless MAIL_OAUTH_TOKEN_URL is set')
  if (mailOauthTokenUrl) need('MAIL_OAUTH_CLIENT_ID', settings.mailOauthClientId, 'MAIL_OAUTH_TOKEN_URL')
  if (faults.length > 0) throw invalidInput('The configuration', faults)
}

/** A failure of a mail server or its login, in words that are fit for staff and hold nothing personal. */
export class MailServerError extends Error {
  override readonly name = 'MailServerError'
}
