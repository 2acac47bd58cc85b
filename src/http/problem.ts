import type { OutgoingHttpHeaders } from 'node:http'
import { type ErrorCode, GatewayError, RateLimited } from '../errors.js'
import { errorExtensions } from '../graphql/errors.js'
import { json, type Reply, type Route } from './route.js'

export const PROBLEMS: Record<ErrorCode, { readonly status: number; readonly title: string }> = {
  'invalid-input': { status: 400, title: 'The request is not valid' },
  'not-found': { status: 404, title: 'Not found' },
  'unknown-tax-year': { status: 422, title: 'There is no policy for that tax year' },
  conflict: { status: 409, title: 'That does not fit how things stand' },
  'limit-exceeded': { status: 413, title: 'A limit was passed' },
  'rate-limited': { status: 429, title: 'There have been too many requests' },
  unauthenticated: { status: 401, title: 'Credentials are missing or not valid' },
  forbidden: { status: 403, title: 'The caller may not do that' },
  'read-only': { status: 409, title: 'The store is read-only' },
  'not-configured': { status: 501, title: 'That is not set up on this gateway' },
  'policy-invalid': { status: 500, title: 'The policy is not valid' },
  'policy-reload-failed': { status: 422, title: 'The policy could not be reloaded' },
  'kg-query-failed': { status: 503, title: 'The knowledge graph did not answer' },
  'rag-citation-failed': { status: 502, title: 'Citation search did not answer' },
  'store-unavailable': { status: 503, title: 'The store did not answer' },
  'key-unavailable': { status: 503, title: 'The encryption key is not available' },
  'sign-in-unavailable': { status: 502, title: 'The sign-in provider cannot be used' },
  internal: { status: 500, title: 'Unexpected failure' },
}

/** A refusal for which HTTP has headers, or a more exact status than its code's. */
export class HttpRefusal extends GatewayError {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: OutgoingHttpHeaders = {},
    code: ErrorCode = 'invalid-input',
  ) {
    super(code, message)
  }
}

export function problemType(code: ErrorCode): string {
  return `/errors/${code}`
}

/** Writes a failure as RFC 7807 problem+json or, on a GraphQL route, as a GraphQL error. */
export function failureReply(error: GatewayError, traceId: string, format: Route['errors']): Reply {
  const { code, message, faults } = error
  const { status } = error instanceof HttpRefusal ? error : PROBLEMS[code]
  const headers = {
    ...(error instanceof HttpRefusal && error.headers),
    ...(error instanceof RateLimited && { 'retry-after': String(error.retryAfterSeconds) }),
    ...(code === 'unauthenticated' && { 'www-authenticate': 'Bearer' }),
  }
  if (format === 'graphql') {
    return {
      ...json({ errors: [{ message, extensions: errorExtensions(error, traceId) }] }, status),
      headers,
    }
  }
  const problem = {
    type: problemType(code),
    title: PROBLEMS[code].title,
    status,
    detail: message,
    trace_id: traceId,
    errors: faults.length > 0 ? faults : undefined,
  }
  return { ...json(problem, status), type: 'application/problem+json', headers }
}
