import { createHash, timingSafeEqual } from 'node:crypto'
import { GatewayError } from '../../errors.js'
import { scopesOf } from '../../service/sessions/groups.js'
import type { Settings } from '../../service/settings.js'
import { addressesIn } from '../../values/address-ranges.js'
import { tenantField } from '../../values/tenant.js'
import { headerOf } from '../route.js'
import type { SignInStrategy } from './strategy.js'

/** Takes the caller from the headers of a trusted proxy, such as Traefik with Authentik. */
export function proxyStrategy(settings: Settings): SignInStrategy {
  const { proxySecret, proxySecretHeader, userHeader, groupsHeader, tenantHeader } = settings
  const isProxy = addressesIn(settings.trustedProxies)

  return (request) => {
    const trusted =
      isProxy(request.socket.remoteAddress) &&
      (!proxySecret || sameSecret(headerOf(request, proxySecretHeader) ?? '', proxySecret))
    if (!trusted)
      throw unauthenticated('Sign in through the proxy, or send "Authorization: Bearer <API key>".')

    const user = headerOf(request, userHeader)
    if (!user) throw unauthenticated(`The proxy named nobody in ${userHeader}.`)
    const tenant = tenantField.safeParse(tenantHeader ? headerOf(request, tenantHeader) : settings.tenant)
    if (!tenant.success) throw unauthenticated(`The proxy named no valid tenant in ${tenantHeader}.`)

    const groups = (headerOf(request, groupsHeader) ?? '').split(/[,|]/).map((group) => group.trim())
    const scopes = scopesOf(groups, settings)
    // Node reads a header as Latin-1, and proxies send names in UTF-8.
    return {
      kind: 'staff',
      tenant: tenant.data,
      scopes,
      who: `user:${Buffer.from(user, 'latin1').toString()}`,
    }
  }
}

function unauthenticated(message: string): GatewayError {
  return new GatewayError('unauthenticated', message)
}

/** Digests are of one length, so the time taken tells nothing of the secret. */
function sameSecret(given: string, secret: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(secret))
}
