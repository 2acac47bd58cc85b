import type { IncomingMessage, ServerResponse } from 'node:http'
import { createContext } from '../service/context.js'
import type { Services } from '../service/services.js'
import { recordFailure } from '../service/telemetry/failure.js'
import { clientRoutes } from './client-routes.js'
import { answerPreflight, guardHost, guardOrigin } from './cross-origin.js'
import { createIdentifier } from './identity/identify.js'
import { failureReply, problemType } from './problem.js'
import { headerOf, type Reply, type Route } from './route.js'
import { createRouter } from './router.js'
import { createRoutes } from './routes.js'

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** A listener serves everyone, or has the routes of the client's page and no other. */
export type Audience = 'everyone' | 'clients'

/** The gateway as a node:http listener. A request is guarded, routed, identified, answered and logged. */
export function createHandler(services: Services, audience: Audience): Handler {
  const { settings, log, metrics, tracer } = services
  const findRoute = createRouter(audience === 'clients' ? clientRoutes() : createRoutes(services))
  const identify = createIdentifier(services)

  return async (request, response) => {
    const started = performance.now()
    const { method = 'GET' } = request
    const span = tracer.start(method, headerOf(request, 'traceparent'))
    response.setHeader('x-trace-id', span.traceId)
    response.setHeader('x-content-type-options', 'nosniff')
    response.setHeader('cache-control', 'no-store')
    response.setHeader('referrer-policy', 'no-referrer')

    let route: Route | undefined
    let tenant: string | undefined
    try {
      if (audience === 'everyone') guardHost(request, settings)
      guardOrigin(request, response, settings)
      const { path, search } = splitUrl(request.url ?? '/', settings.basePath)
      if (method === 'OPTIONS') return answerPreflight(request, response)
      // Pages link to their assets relatively, which works only if the URL ends in a slash.
      if (path === '') return void response.writeHead(308, { location: `${settings.basePath}/` }).end()

      const match = findRoute(method, path)
      route = match.route
      const exchange = { request, response, params: match.params, query: new URLSearchParams(search), span }
      if (route.open) return send(response, await route.handle(exchange, services))

      const context = createContext(services, await (route.signIn ?? identify)(request, services), span)
      tenant = context.caller.tenant
      const reply = await route.handle(exchange, context)
      if (reply && context.warnings.size > 0) {
        response.setHeader('x-warning', Array.from(context.warnings.keys(), problemType))
      }
      send(response, reply)
    } catch (error) {
      const failure = recordFailure({ services, span }, error)
      if (response.headersSent) response.destroy()
      else send(response, failureReply(failure, span.traceId, route?.errors))
    } finally {
      // Telemetry gets the route's pattern, never the URL, which may hold personal data and is unbounded.
      const { path = 'none', open } = route ?? {}
      const { statusCode: status } = response
      const ms = Math.round((performance.now() - started) * 10) / 10
      metrics.requests.observe({ route: path, status }, ms / 1000)
      log[open ? 'debug' : 'info'](
        { trace_id: span.traceId, method, route: path, status, ms, tenant },
        'request',
      )
      span.annotate({
        'http.request.method': method,
        'http.route': path,
        'http.response.status_code': status,
      })
      span.end(route ? `${method} ${path}` : method)
    }
  }
}

/** The base path is optional, so that probes and a proxy that strips it both work. */
function splitUrl(url: string, basePath: string): { path: string; search: string } {
  const end = url.includes('?') ? url.indexOf('?') : url.length
  const path = url.slice(0, end)
  const underBase = path === basePath || path.startsWith(`${basePath}/`)
  return { path: underBase ? path.slice(basePath.length) : path, search: url.slice(end) }
}

function send(response: ServerResponse, reply: Reply | undefined): void {
  if (!reply) return
  const { status = 200, type, body, headers } = reply
  const bytes = typeof body === 'string' ? Buffer.from(body) : body
  response.writeHead(status, { 'content-type': type, 'content-length': bytes.length, ...headers })
  response.end(bytes)
}
