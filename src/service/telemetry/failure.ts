import { type ErrorCode, GatewayError } from '../../errors.js'
import type { Services } from '../services.js'
import { loggable } from './log.js'
import type { Span } from './tracer.js'

/** An operator must act on failures with these codes. The rest are the caller's to mend. */
const OURS: readonly ErrorCode[] = [
  'policy-invalid',
  'kg-query-failed',
  'store-unavailable',
  'key-unavailable',
  'sign-in-unavailable',
  'internal',
]

/** Logs, counts and traces a failure, and gives what the caller may be told of it. */
export function recordFailure(
  { services, span }: { services: Services; span: Span },
  error: unknown,
): GatewayError {
  const failure =
    error instanceof GatewayError
      ? error
      : new GatewayError('internal', 'The gateway failed unexpectedly. Its log has more under this trace id.')
  const ours = OURS.includes(failure.code)
  services.log[ours ? 'error' : 'warn'](
    { trace_id: span.traceId, ...loggable(error) },
    ours ? 'failed' : 'refused',
  )
  services.metrics.errors.inc({ code: failure.code })
  span.annotate({ 'error.type': failure.code })
  if (ours) span.fail(failure.code)
  return failure
}
