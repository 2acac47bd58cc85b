import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { GatewayError } from '../../src/errors.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway({
  env: { GATEWAY_LINK_ATTEMPTS: '3', GATEWAY_PUBLIC_URL: 'https://coverage.example' },
})
const practice = await gateway.practice(EMPLOYEE)
const WRONG = { headers: { authorization: 'Bearer cgl_wrong' } }

/** The test stands in for the trusted proxy, which says whom it forwards for. */
const tryFrom = (address: string, { headers }) =>
  gateway.anonymous
    .with({ ...headers, 'x-forwarded-for': address })
    .post('/c/graphql', { query: '{ __typename }' })

async function statuses(address: string, ...links) {
  const answers = []
  for (const link of links) answers.push((await tryFrom(address, link)).status)
  return answers
}

describe('links that do not work', () => {
  it('hold up their address alone, for ten minutes', async () => {
    const start = Date.now()
    const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(new Date(start))
    onTestFinished(() => clock.mockRestore())
    const unused = await practice.link()
    expect(await statuses('192.0.2.1', WRONG, WRONG, WRONG, WRONG, unused)).toEqual([401, 401, 401, 429, 429])
    expect(await statuses('192.0.2.2', WRONG)).toEqual([401])

    clock.mockReturnValue(new Date(start + 8 * 60_000))
    const { headers, body } = await tryFrom('192.0.2.1', unused)
    expect(headers.get('retry-after')).toBe('120')
    expect(body.errors).toMatchObject([
      { message: expect.stringContaining('Try again in 2 minutes.'), extensions: { code: 'rate-limited' } },
    ])
    clock.mockReturnValue(new Date(start + 10 * 60_000))
    expect(await statuses('192.0.2.1', unused)).toEqual([200])
  })

  it('are counted even when they come at once', async () => {
    const answers = await Promise.all(Array.from({ length: 8 }, () => tryFrom('192.0.2.3', WRONG)))
    expect(answers.filter(({ status }) => status === 401)).toHaveLength(3)
  })

  it('do not hold up a neighbour whose link has worked, until it is revoked', async () => {
    const own = await gateway.practice(EMPLOYEE)
    const link = await own.link()
    expect(await statuses('192.0.2.4', link, WRONG, WRONG, WRONG, WRONG, link)).toEqual([
      200, 401, 401, 401, 429, 200,
    ])
    await gateway.services.ledger.links.revoke(own.tenant, [link.linkId], new Date().toISOString())
    expect(await statuses('192.0.2.4', link, link)).toEqual([401, 429])
  })

  it('are not confused with links that work, or with an outage', async () => {
    const link = await practice.link()
    const down = new GatewayError('store-unavailable', 'Down.')
    const find = vi.spyOn(gateway.services.ledger.links, 'findByHash').mockRejectedValue(down)
    expect(await statuses('192.0.2.5', link, link, link, link)).toEqual([503, 503, 503, 503])
    find.mockRestore()
    const links = await Promise.all([1, 2, 3, 4].map(() => practice.link()))
    expect(await statuses('192.0.2.5', ...links)).toEqual([200, 200, 200, 200])
  })
})
