import { GatewayError } from '../../errors.js'
import { localCaller } from '../../service/caller.js'
import type { Settings } from '../../service/settings.js'
import { isLoopback } from '../addresses.js'
import type { SignInStrategy } from './strategy.js'

/** Admits a request from this machine as an admin, unless a proxy says that it forwarded the request. */
export function localStrategy({ tenant }: Settings): SignInStrategy {
  return ({ socket, headers }) => {
    const isForwarded = headers['x-forwarded-for'] || headers.forwarded
    if (isLoopback(socket.remoteAddress ?? '') && !isForwarded) return localCaller(tenant)
    throw new GatewayError(
      'unauthenticated',
      'Local mode lets in only this machine, and not through a proxy. Send an API key, or set GATEWAY_AUTH=proxy.',
    )
  }
}
