import type { IncomingMessage } from 'node:http'
import type { ClientCaller } from '../../service/caller.js'
import { callerOfLink } from '../../service/links/link-caller.js'
import type { Services } from '../../service/services.js'
import { addressesIn } from '../../values/address-ranges.js'
import { clientNetwork } from '../client-address.js'

/** Admits the holder of a client's link. It is in no mode's list of strategies, so a link opens nothing else. */
export function signInByLink(request: IncomingMessage, services: Services): Promise<ClientCaller> {
  const token = request.headers.authorization?.replace(/^Bearer\s+/i, '') ?? ''
  const network = clientNetwork(request, addressesIn(services.settings.trustedProxies))
  return services.linkAttempts.attempt({ network, token, now: services.now() }, () =>
    callerOfLink(services, token),
  )
}
