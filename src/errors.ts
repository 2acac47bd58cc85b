/** Every way the gateway refuses or fails. REST shows a code as the problem type `/errors/<code>`. */
export const ERROR_CODES = [
  'invalid-input',
  'not-found',
  'unknown-tax-year',
  'conflict',
  'limit-exceeded',
  'rate-limited',
  'unauthenticated',
  'forbidden',
  'read-only',
  'not-configured',
  'policy-invalid',
  'policy-reload-failed',
  'kg-query-failed',
  'rag-citation-failed',
  'store-unavailable',
  'key-unavailable',
  'sign-in-unavailable',
  'internal',
] as const

export type ErrorCode = (typeof ERROR_CODES)[number]

/** One thing wrong with an input. `field` is a path such as `documents[2].source`. */
export interface Fault {
  readonly field: string
  readonly message: string
}

/**
 * A failure with a message written for the caller. The message may quote what the caller sent,
 * which may be personal data: logs, traces and metrics take the code alone.
 */
export class GatewayError extends Error {
  override readonly name: string = 'GatewayError'
  readonly code: ErrorCode
  readonly faults: readonly Fault[]

  constructor(code: ErrorCode, message: string, options: ErrorOptions & { faults?: readonly Fault[] } = {}) {
    super(message, options)
    this.code = code
    this.faults = options.faults ?? []
  }
}

/** Enough to mend a file in one go, without one systematic slip filling the screen. */
const MOST_FAULTS_SHOWN = 20

/** Refuses an input, naming every fault in it. `subject` reads as the start of a sentence. */
export function invalidInput(subject: string, faults: readonly Fault[]): GatewayError {
  const lines = faults
    .slice(0, MOST_FAULTS_SHOWN)
    .map(({ field, message }) => (field ? `${field}: ${message}` : message))
  if (faults.length > lines.length) lines.push(`and ${faults.length - lines.length} more`)
  return new GatewayError('invalid-input', `${subject} is not valid:\n  ${lines.join('\n  ')}`, { faults })
}

/** A refusal that waiting will end. Its message says for how long. */
export class RateLimited extends GatewayError {
  readonly retryAfterSeconds: number

  constructor(reason: string, waitMs: number) {
    const minutes = Math.ceil(waitMs / 60_000)
    super('rate-limited', `${reason} Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}.`)
    this.retryAfterSeconds = Math.ceil(waitMs / 1000)
  }
}
