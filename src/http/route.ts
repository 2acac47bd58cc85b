import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Caller } from '../service/caller.js'
import type { Context } from '../service/context.js'
import type { Services } from '../service/services.js'
import type { Span } from '../service/telemetry/tracer.js'

export interface Exchange {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  /** The parts of the path that the route's `{names}` matched, decoded. */
  readonly params: Readonly<Record<string, string>>
  readonly query: URLSearchParams
  readonly span: Span
}

export interface Reply {
  readonly status?: number
  readonly type: string
  readonly body: string | Uint8Array
  readonly headers?: OutgoingHttpHeaders
}

/** A handler gives a reply, or nothing once it has written the whole response itself. */
type Answer = Reply | undefined | Promise<Reply | undefined>

interface Address {
  /** A GET route answers HEAD too. */
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE'
  /** The path leaves out the base path. `{name}` matches one segment. */
  readonly path: string
  /** How a failure is written. The default is problem+json. */
  readonly errors?: 'graphql'
  /** Its Operation Object, for a route that is in the OpenAPI document. */
  readonly openApi?: () => Record<string, unknown>
}

/** Only an identified caller reaches this route. The use case decides what they may do. */
interface CallerRoute extends Address {
  readonly open?: false
  /** A route that has this takes no other way of signing in. */
  signIn?(request: IncomingMessage, services: Services): Promise<Caller>
  handle(exchange: Exchange, context: Context): Answer
}

/** An open route needs no identity, and so has no context with which to call a use case. */
interface OpenRoute extends Address {
  readonly open: true
  handle(exchange: Exchange, services: Services): Answer
}

export type Route = CallerRoute | OpenRoute

export function json(value: unknown, status = 200): Reply {
  return { status, type: 'application/json; charset=utf-8', body: JSON.stringify(value) }
}

/** Node joins most repeated headers with commas, and gives a list only for cookies. */
export function headerOf(request: IncomingMessage, name: string): string | undefined {
  return request.headers[name]?.toString()
}
