import type { IncomingMessage } from 'node:http'
import type { ClientCaller } from '../../service/caller.js'
import { callerOfLink } from '../../service/links/link-caller.js'
import type { Services } from '../../service/services.js'

/** Admits the holder of a client's link. It is in no mode's list of strategies, so a link opens nothing else. */
export function signInByLink({ headers }: IncomingMessage, services: Services): Promise<ClientCaller> {
  return callerOfLink(services, headers.authorization?.replace(/^Bearer\s+/i, '') ?? '')
}
