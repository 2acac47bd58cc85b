import { GatewayError } from '../errors.js'
import type { Services } from '../service/services.js'
import { addressesIn } from '../values/address-ranges.js'
import { headerOf, json, type Route } from './route.js'

/** These routes serve orchestrators and monitors, which have no identity. None reveals a tenant's data. */
export function operationsRoutes({ settings, metrics }: Services): Route[] {
  const isInternal = addressesIn(settings.metricsNetworks)
  return [
    { method: 'GET', path: '/healthz', open: true, handle: () => json({ status: 'live' }) },
    {
      method: 'GET',
      path: '/readyz',
      open: true,
      async handle(_, services) {
        await services.ping()
        return json({ status: 'ready' })
      },
    },
    {
      method: 'GET',
      path: '/metrics',
      open: true,
      async handle({ request }) {
        // A proxy's own address is internal, so the addresses that it forwards for are checked too.
        const forwardedFor = headerOf(request, 'x-forwarded-for')?.split(',') ?? []
        if (
          ![request.socket.remoteAddress, ...forwardedFor].every((address) => isInternal(address?.trim()))
        ) {
          throw new GatewayError('forbidden', 'Metrics are for internal addresses only.')
        }
        return { type: metrics.registry.contentType, body: await metrics.registry.metrics() }
      },
    },
  ]
}
