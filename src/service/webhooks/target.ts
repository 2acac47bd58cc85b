import { lookup } from 'node:dns/promises'
import { isIP } from 'node:net'
import { addressesIn } from '../../values/address-ranges.js'
import { quote } from '../../values/faults.js'

/** Gives every address of a host name. */
export type ResolveHost = (name: string) => Promise<readonly string[]>

export const resolveBySystem: ResolveHost = async (name) =>
  (await lookup(name, { all: true })).map(({ address }) => address)

/** IANA's special-purpose ranges that are not reachable across the internet, and multicast. */
const isSpecial = addressesIn([
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
  '2001::/23',
  '2001:db8::/32',
  '2002::/16',
  '3fff::/20',
])

/** Loopback, local and multicast addresses lie outside this range, as do the forms that wrap an IPv4 address. */
const isGlobalIpv6 = addressesIn(['2000::/3'])

export function isPublic(address: string): boolean {
  return (isIP(address) === 4 || isGlobalIpv6(address)) && !isSpecial(address)
}

/**
 * The addresses that a webhook's URL may be sent to, or why it may not be. A connection must use
 * these and look nothing up itself: the owner of a name can repoint it between two look-ups.
 */
export async function checkTarget(
  url: URL,
  { resolveHost, allowed }: { resolveHost: ResolveHost; allowed: readonly string[] },
): Promise<{ addresses: readonly string[]; refusal?: undefined } | { refusal: string }> {
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const addresses = isIP(host) ? [host] : await resolveHost(host).catch(() => [])
  const isAllowed = addressesIn(allowed)
  const others = addresses.filter((address) => !isAllowed(address))
  // An unknown name and a private address get the same answer, so that a tenant cannot learn which names the
  // operator's network has.
  if (addresses.length === 0 || !others.every(isPublic)) {
    return {
      refusal: `${quote(host)} is not found, or is a private or loopback address that GATEWAY_WEBHOOK_NETWORKS does not list`,
    }
  }
  if (url.protocol !== 'https:' && others.length > 0) {
    return {
      refusal: 'expected https, since plain http is only for the addresses in GATEWAY_WEBHOOK_NETWORKS',
    }
  }
  return { addresses }
}
