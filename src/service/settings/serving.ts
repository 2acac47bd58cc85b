import { baseUrl, listOf, origin, type Setting, text, wholeNumber } from './setting.js'

export const SERVING_SETTINGS = {
  host: { env: 'GATEWAY_HOST', format: text.default('127.0.0.1'), about: 'The address to listen on.' },
  port: {
    env: 'PORT',
    format: wholeNumber(0, 65_535).default(8000),
    about: 'The port to listen on. 0 takes any free one.',
  },
  basePath: {
    env: 'GATEWAY_BASE_PATH',
    format: text
      .regex(/^(\/[\w-]+)*\/?$/, 'expected a path such as /coverage')
      .transform((path) => path.replace(/\/$/, ''))
      .default(''),
    about: 'A prefix that every route also answers under, such as `/coverage`.',
  },
  publicUrl: {
    env: 'GATEWAY_PUBLIC_URL',
    format: baseUrl.optional(),
    about:
      "Where clients reach the gateway, with any base path. Links start with it. Without it, local mode uses the gateway's own address, and other modes make no links.",
  },
  linkDays: {
    env: 'GATEWAY_LINK_DAYS',
    format: wholeNumber(1, 365).default(30),
    about: "How many days a client's link works for.",
  },
  corsOrigins: {
    env: 'GATEWAY_CORS_ORIGINS',
    format: listOf(origin).default([]),
    about: "The origins, other than the gateway's own, whose pages may call it.",
  },
  maxBodyBytes: {
    env: 'GATEWAY_MAX_BODY_BYTES',
    format: wholeNumber(1024, 2 ** 28).default(2 ** 21),
    about: 'The largest JSON request.',
  },

  stopSeconds: {
    env: 'GATEWAY_STOP_SECONDS',
    format: wholeNumber(0, 3600).default(20),
    about: 'How long a stop waits for requests in flight.',
  },
} as const satisfies Record<string, Setting>
