import { GatewayError } from '../../errors.js'
import type { Settings } from '../../service/settings.js'
import type { Person } from '../../store/ledger/staff-sessions.js'
import { tenantField } from '../../values/tenant.js'

/** What the provider says of a person. */
export type Claims = { readonly sub: string } & Readonly<Record<string, unknown>>

/** A verified email address and its `@domain` count as groups, since some providers send no others. */
export function personOf(claims: Claims, groupsClaim: string, isGoogle: boolean): Person {
  const email = claims.email_verified === true ? textOf(claims.email)?.toLowerCase() : undefined
  // Anyone who once had mail at a domain may hold a Google account in it. Only `hd` proves membership.
  const domain = isGoogle ? textOf(claims.hd)?.toLowerCase() : email?.split('@').at(-1)
  const groups = [[claims[groupsClaim]].flat(), email, domain && `@${domain}`].flat()
  return {
    name: email ?? textOf(claims.preferred_username) ?? claims.sub,
    groups: groups.flatMap((group) => textOf(group) ?? []),
  }
}

export function tenantOf(claims: Claims, { oidcTenantClaim, tenant }: Settings): string {
  if (!oidcTenantClaim) return tenant
  const named = tenantField.safeParse(claims[oidcTenantClaim])
  if (named.success) return named.data
  throw new GatewayError('forbidden', `The provider named no valid tenant in the claim ${oidcTenantClaim}.`)
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined
}
