import type { IncomingMessage, ServerResponse } from 'node:http'
import { GatewayError } from '../errors.js'
import type { Settings } from '../service/settings.js'
import { quote } from '../values/faults.js'
import { isLoopback } from './addresses.js'
import { headerOf } from './route.js'

/** Stops DNS rebinding in local mode, where whoever reaches the gateway is an admin. */
export function guardHost({ headers: { host = '' } }: IncomingMessage, settings: Settings): void {
  // A page can point its own name at 127.0.0.1, and then it is the same origin. Its Host gives it away.
  if (settings.auth === 'local' && !isLoopback(host)) {
    throw new GatewayError('forbidden', `In local mode the Host must be localhost, not ${quote(host)}.`)
  }
}

/**
 * Refuses what another site's page made a browser send, which closes CSRF without asking curl or
 * an agent for any header, and grants CORS to the origins on the allow-list.
 */
export function guardOrigin(request: IncomingMessage, response: ServerResponse, settings: Settings): void {
  const { origin } = request.headers
  if (origin !== undefined && settings.corsOrigins.includes(origin)) {
    response.setHeader('access-control-allow-origin', origin)
    response.setHeader('access-control-allow-credentials', 'true')
    response.setHeader('access-control-expose-headers', 'x-trace-id, x-warning, content-disposition')
    response.setHeader('vary', 'origin')
  } else if (!isOwn(request)) {
    const from = origin === undefined ? 'another site' : quote(origin)
    throw new GatewayError(
      'forbidden',
      `Pages of ${from} may not call this gateway. See GATEWAY_CORS_ORIGINS.`,
    )
  }
}

/** Answers a preflight that `guardOrigin` has let through. */
export function answerPreflight(request: IncomingMessage, response: ServerResponse): void {
  response
    .writeHead(204, {
      'access-control-allow-methods': 'GET, POST, PUT, DELETE',
      'access-control-allow-headers': headerOf(request, 'access-control-request-headers') ?? '',
      'access-control-max-age': '600',
    })
    .end()
}

function isOwn(request: IncomingMessage): boolean {
  const { origin, host } = request.headers
  const site = headerOf(request, 'sec-fetch-site')
  // Sec-Fetch-Site comes from the browser, so it holds even behind a proxy that rewrites Host.
  if (site === 'same-origin') return true
  if (origin !== undefined) return site === undefined && URL.parse(origin)?.host === host
  if (site === undefined || site === 'none') return true
  // Another site may link here. It may not load an image or a script, which would fill the user's audit.
  return request.method === 'GET' && headerOf(request, 'sec-fetch-dest') === 'document'
}
