import { z } from 'zod'
import { addressRange, httpUrl, listOf, type Setting } from './setting.js'

export const TELEMETRY_SETTINGS = {
  logLevel: {
    env: 'LOG_LEVEL',
    format: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    about: '`debug`, `info`, `warn`, `error` or `silent`. Logs are JSON lines on standard error.',
  },
  metricsNetworks: {
    env: 'GATEWAY_METRICS_NETWORKS',
    format: listOf(addressRange).default([
      '127.0.0.0/8',
      '::1',
      '10.0.0.0/8',
      '172.16.0.0/12',
      '192.168.0.0/16',
      'fc00::/7',
    ]),
    about: 'The addresses or ranges that may read /metrics.',
  },
  otlpEndpoint: {
    env: 'OTEL_EXPORTER_OTLP_ENDPOINT',
    format: httpUrl.optional(),
    secret: true,
    about: 'An OpenTelemetry collector (OTLP over HTTP) to send traces to.',
  },
} as const satisfies Record<string, Setting>
