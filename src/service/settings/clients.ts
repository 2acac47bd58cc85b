import { type Setting, text, wholeNumber } from './setting.js'

export const CLIENT_SETTINGS = {
  clientPort: {
    env: 'GATEWAY_CLIENT_PORT',
    format: wholeNumber(0, 65_535).optional(),
    about: "If set, a second listener on this port serves the client's page and nothing else.",
  },
  clientHost: {
    env: 'GATEWAY_CLIENT_HOST',
    format: text.optional(),
    about:
      'The address of that listener, if it is not `GATEWAY_HOST`. It may be beyond loopback in any mode.',
  },
  linkAttempts: {
    env: 'GATEWAY_LINK_ATTEMPTS',
    format: wholeNumber(1, 1_000_000).default(30),
    about: 'How many links that do not work may be tried from one address in ten minutes.',
  },
  clientFilesPerHour: {
    env: 'GATEWAY_CLIENT_FILES_PER_HOUR',
    format: wholeNumber(1, 1_000_000).default(300),
    about: 'How many files one client may upload in an hour.',
  },
  clientQuotaMib: {
    env: 'GATEWAY_CLIENT_QUOTA_MIB',
    format: wholeNumber(1, 1_000_000).default(1024),
    about: 'How many mebibytes one client may upload in 30 days.',
  },
} as const satisfies Record<string, Setting>
