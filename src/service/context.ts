import type { ErrorCode, GatewayError } from '../errors.js'
import type { PolicyGeneration } from '../policy/live/generation.js'
import type { Caller } from './caller.js'
import type { Services } from './services.js'
import { type Span, unrecordedSpan } from './telemetry/tracer.js'

/** Every use case is given a context. There is one for each request or command. */
export interface Context {
  readonly services: Services
  readonly caller: Caller
  /** The policies in force when the request began, so that a reload never gives a mixed answer. */
  readonly policies: PolicyGeneration
  readonly span: Span
  readonly traceId: string
  readonly now: () => Date
  /** Failures that did not stop the answer. Each interface passes them on in its own way. */
  readonly warnings: Map<ErrorCode, GatewayError>
}

export function createContext(services: Services, caller: Caller, span: Span = unrecordedSpan()): Context {
  const policies = services.policies.current()
  return { services, caller, policies, span, traceId: span.traceId, now: services.now, warnings: new Map() }
}
