import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'

/** Every label has a few known values: never a tenant, a taxpayer, or anything else that a caller chooses. */
export function createMetrics() {
  const registry = new Registry()
  const registers = [registry]
  return {
    registry,
    /** Adds metrics of memory, CPU and the event loop. Call it only if the gateway has the process to itself. */
    includeProcess: () => collectDefaultMetrics({ register: registry }),
    requests: new Histogram({
      name: 'coverage_http_request_duration_seconds',
      help: 'Time to answer a request.',
      labelNames: ['route', 'status'],
      buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
      registers,
    }),
    checks: new Counter({
      name: 'coverage_checks_total',
      help: 'Reports handed to callers, by overall status.',
      labelNames: ['status'],
      registers,
    }),
    policyRefusals: new Counter({
      name: 'coverage_policy_refusals_total',
      help: 'Times that a changed policy file was refused.',
      registers,
    }),
    policyFaults: new Gauge({
      name: 'coverage_policy_faults',
      help: 'How many of the shared policy files (as one) and the tenant overlays are broken now.',
      registers,
    }),
    webhookAttempts: new Counter({
      name: 'coverage_webhook_attempts_total',
      help: 'Attempts to send a webhook, by the status that each left its delivery in.',
      labelNames: ['status'],
      registers,
    }),
    mailAttempts: new Counter({
      name: 'coverage_mail_attempts_total',
      help: 'Attempts to send an email, by the status that each left its message in.',
      labelNames: ['status'],
      registers,
    }),
    errors: new Counter({
      name: 'coverage_errors_total',
      help: 'Refusals, failures and warnings, by error code.',
      labelNames: ['code'],
      registers,
    }),
  }
}

export type Metrics = ReturnType<typeof createMetrics>
