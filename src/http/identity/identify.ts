import type { IncomingMessage } from 'node:http'
import { GatewayError } from '../../errors.js'
import type { Caller } from '../../service/caller.js'
import type { Services } from '../../service/services.js'
import type { Settings } from '../../service/settings.js'
import { apiKeyStrategy } from './api-key.js'
import { localStrategy } from './local.js'
import { proxyStrategy } from './proxy.js'
import { sessionStrategy } from './session.js'
import type { SignInStrategy } from './strategy.js'

/** Each mode's strategies, in the order in which they are tried. */
const STRATEGIES: Record<Settings['auth'], (services: Services) => SignInStrategy[]> = {
  local: (services) => [apiKeyStrategy(services), localStrategy(services.settings)],
  proxy: (services) => [apiKeyStrategy(services), proxyStrategy(services.settings)],
  oidc: (services) => [apiKeyStrategy(services), sessionStrategy(services)],
}

/** Says who a request is from: the caller that the first strategy to recognise it gives. */
export function createIdentifier(services: Services): (request: IncomingMessage) => Promise<Caller> {
  const strategies = STRATEGIES[services.settings.auth](services)
  return async (request) => {
    for (const strategy of strategies) {
      const caller = await strategy(request)
      if (caller) return caller
    }
    throw new GatewayError('unauthenticated', 'Sign in, or send "Authorization: Bearer <API key>".')
  }
}
