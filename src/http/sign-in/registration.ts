import { type Fault, invalidInput } from '../../errors.js'
import { SETTINGS, type Settings } from '../../service/settings.js'
import { isLoopback } from '../addresses.js'

/** How the gateway is registered with its OpenID Connect provider. */
export interface Registration {
  readonly issuer: URL
  readonly clientId: string
  readonly clientSecret: string
  /** Where staff reach the gateway. It has no slash at the end. */
  readonly staffUrl: string
  readonly isGoogle: boolean
}

/** @throws GatewayError `invalid-input`, naming each setting that OpenID Connect lacks or cannot use. */
export function registrationOf(settings: Settings): Registration {
  const { oidcIssuer = '', oidcClientId = '', oidcClientSecret = '', signInGroups } = settings
  const staffUrl = settings.staffUrl ?? settings.publicUrl ?? ''
  const faults: Fault[] = []
  const expect = (holds: unknown, name: keyof Settings, what: string) => {
    if (!holds)
      faults.push({ field: SETTINGS[name].env, message: `expected ${what}, since GATEWAY_AUTH is oidc` })
  }
  const issuer = URL.parse(oidcIssuer)
  const isGoogle = issuer?.hostname === 'accounts.google.com'
  expect(isPrivate(issuer), 'oidcIssuer', "the provider's https URL")
  expect(oidcClientId, 'oidcClientId', 'the id that the provider gave')
  expect(oidcClientSecret, 'oidcClientSecret', 'the secret that the provider gave')
  expect(
    isPrivate(URL.parse(staffUrl)),
    settings.staffUrl ? 'staffUrl' : 'publicUrl',
    "the gateway's https URL",
  )
  expect(signInGroups.length > 0, 'signInGroups', 'the groups, addresses or @domains that may sign in')
  expect(
    !isGoogle || !signInGroups.includes('*'),
    'signInGroups',
    'no *, which would be every Google account',
  )
  if (!issuer || faults.length > 0) throw invalidInput('The configuration', faults)
  return { issuer, clientId: oidcClientId, clientSecret: oidcClientSecret, staffUrl, isGoogle }
}

/** Codes, secrets and cookies travel to these URLs, so plain HTTP is for loopback alone. */
function isPrivate(url: URL | null): boolean {
  return url !== null && (url.protocol === 'https:' || isLoopback(url.host))
}
