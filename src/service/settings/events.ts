import { addressRange, listOf, type Setting, wholeNumber, yesOrNo } from './setting.js'

export const EVENTS_SETTINGS = {
  makeEvents: {
    env: 'GATEWAY_MAKE_EVENTS',
    format: yesOrNo.default(true),
    about:
      'Whether this replica takes part in making events, sending webhooks and handling mail. At least one must.',
  },
  recheckSeconds: {
    env: 'GATEWAY_RECHECK_SECONDS',
    format: wholeNumber(1, 7 * 86_400).default(900),
    about: 'The pause between re-checks of the graph, which give events for what other services wrote.',
  },
  webhookNetworks: {
    env: 'GATEWAY_WEBHOOK_NETWORKS',
    format: listOf(addressRange).default([]),
    about: 'The private or loopback addresses or ranges that webhooks may be sent to, by plain http too.',
  },
  webhookTimeoutSeconds: {
    env: 'GATEWAY_WEBHOOK_TIMEOUT_SECONDS',
    format: wholeNumber(1, 30).default(15),
    about: "How long a webhook's receiver has to answer.",
  },
} as const satisfies Record<string, Setting>
