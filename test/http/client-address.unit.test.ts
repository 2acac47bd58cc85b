import { expect, it } from 'vitest'
import { clientNetwork } from '../../src/http/client-address.js'
import { addressesIn } from '../../src/values/address-ranges.js'

const networkOf = (remoteAddress: string, forwardedFor?: string) =>
  clientNetwork(
    { socket: { remoteAddress }, headers: { 'x-forwarded-for': forwardedFor } },
    addressesIn(['10.0.0.0/8']),
  )

it.each([
  ['a direct caller, whatever they claim', '192.0.2.1', '198.51.100.1'],
  ['a dual-stack socket', '::ffff:192.0.2.1', undefined],
  ['a trusted proxy, whatever came before', '10.0.0.1', '198.51.100.1, 192.0.2.1'],
  ['two trusted proxies', '10.0.0.1', '192.0.2.1, 10.0.0.2'],
  ['a proxy that adds the port', '10.0.0.1', '192.0.2.1:50123'],
])('finds the address of %s', (_, socket, forwardedFor) => {
  expect(networkOf(socket, forwardedFor)).toBe('192.0.2.1')
})

it('takes the addresses of one IPv6 /64 as one', () => {
  const same = ['2001:db8::1', '2001:DB8:0:0:1:2:3:4', '[2001:0db8::ff:1]:443']
  expect(new Set(same.map((address) => networkOf('10.0.0.1', address))).size).toBe(1)
  expect(networkOf('2001:db8:0:1::1')).not.toBe(networkOf('2001:db8::1'))
})
