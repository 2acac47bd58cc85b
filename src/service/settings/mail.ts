import { emailField } from '../../values/fields.js'
import { httpUrl, type Setting, text, wholeNumber, yesOrNo } from './setting.js'

const serverUrl = (scheme: string, pattern: RegExp) =>
  text
    .refine(
      (given) => pattern.test(given) && URL.canParse(given),
      `expected an ${scheme}:// or ${scheme}s:// URL with no login in it`,
    )
    .optional()

export const MAIL_SETTINGS = {
  mailFrom: {
    env: 'MAIL_FROM',
    format: emailField.optional(),
    about: "The address that mail to clients comes from. It is shown under each practice's name.",
  },
  smtpUrl: {
    env: 'SMTP_URL',
    format: serverUrl('smtp', /^smtps?:\/\/[^@\s/]+\/?$/),
    secret: true,
    about: 'The server that sends mail, such as `smtp://mail.example.com:587`. Without it, nothing leaves.',
  },
  smtpUsername: { env: 'SMTP_USERNAME', format: text.optional(), about: 'Its user, if it needs a login.' },
  smtpPassword: {
    env: 'SMTP_PASSWORD',
    format: text.optional(),
    secret: true,
    about: 'Its password. Without one, the login is by OAuth2.',
  },
  smtpPerMinute: {
    env: 'SMTP_PER_MINUTE',
    format: wholeNumber(1, 60_000).default(600),
    about: "The most messages that one replica sends in a minute. Keep it under the mail provider's limit.",
  },
  imapUrl: {
    env: 'IMAP_URL',
    format: serverUrl('imap', /^imaps?:\/\/[^@\s/]+(\/([^\s%?#]|%20)*)?$/),
    secret: true,
    about: 'The mailbox that replies arrive in, such as `imaps://mail.example.com/INBOX`.',
  },
  imapUsername: { env: 'IMAP_USERNAME', format: text.optional(), about: 'Its user.' },
  imapPassword: {
    env: 'IMAP_PASSWORD',
    format: text.optional(),
    secret: true,
    about: 'Its password. Without one, the login is by OAuth2.',
  },
  imapPollSeconds: {
    env: 'IMAP_POLL_SECONDS',
    format: wholeNumber(1, 3_600).default(30),
    about: 'The pause between readings of the mailbox.',
  },
  mailPlusAddressing: {
    env: 'MAIL_PLUS_ADDRESSING',
    format: yesOrNo.default(true),
    about:
      'Whether the mailbox takes mail for `name+anything@`. If not, replies are matched by their thread alone.',
  },
  mailRequireTls: {
    env: 'MAIL_REQUIRE_TLS',
    format: yesOrNo.optional(),
    defaultText: 'true, except on loopback',
    about: 'Whether `smtp://` and `imap://` refuse a server that does not offer STARTTLS.',
  },
  mailTimeoutSeconds: {
    env: 'MAIL_TIMEOUT_SECONDS',
    format: wholeNumber(1, 60).default(30),
    about: 'How long a mail server has for each answer.',
  },
  mailOauthTokenUrl: {
    env: 'MAIL_OAUTH_TOKEN_URL',
    format: httpUrl.optional(),
    about: 'The OAuth2 token endpoint, for SMTP and IMAP.',
  },
  mailOauthClientId: {
    env: 'MAIL_OAUTH_CLIENT_ID',
    format: text.optional(),
    about: "The OAuth2 client's id.",
  },
  mailOauthClientSecret: {
    env: 'MAIL_OAUTH_CLIENT_SECRET',
    format: text.optional(),
    secret: true,
    about: 'Its secret.',
  },
  mailOauthRefreshToken: {
    env: 'MAIL_OAUTH_REFRESH_TOKEN',
    format: text.optional(),
    secret: true,
    about: "The mailbox's refresh token. Without one, the client credentials grant is used.",
  },
  mailOauthScope: {
    env: 'MAIL_OAUTH_SCOPE',
    format: text.optional(),
    about: 'The scope to ask for, if the provider needs one.',
  },
  chaseSeconds: {
    env: 'GATEWAY_CHASE_SECONDS',
    format: wholeNumber(1, 3_600).default(300),
    about: 'The pause between searches for clients who are due a reminder or thanks.',
  },
} as const satisfies Record<string, Setting>
