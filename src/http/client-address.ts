import type { IncomingMessage } from 'node:http'
import { isIPv6 } from 'node:net'
import { headerOf } from './route.js'

/**
 * Names the network that a request came from, for a rate limit. Each trusted proxy adds its peer to
 * X-Forwarded-For, so the last address that is not a proxy's is the first that the sender could not choose.
 */
export function clientNetwork(request: IncomingMessage, isProxy: (address: string) => boolean): string {
  const forwarded = headerOf(request, 'x-forwarded-for')?.split(',') ?? []
  const hops = [...forwarded, request.socket.remoteAddress ?? ''].map(bareAddress)
  const address = hops.findLast((hop) => !isProxy(hop)) ?? hops[0] ?? ''
  return isIPv6(address) ? prefixOf(address) : address
}

/** Some proxies add the port, and a dual-stack socket writes an IPv4 address as an IPv6 one. */
function bareAddress(hop: string): string {
  return hop
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?(\d+(?:\.\d+){3})(:\d+)?$/i, '$1')
}

/** One household has a whole /64 of IPv6 addresses, and could otherwise use a new one for each attempt. */
function prefixOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':')
}
