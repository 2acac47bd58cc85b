import { once } from 'node:events'
import { request } from 'node:http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { clientRoutes } from '../../src/http/client-routes.js'
import { createRoutes } from '../../src/http/routes.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { Client } from '../kit/client.js'
import { startGateway, useGateway } from '../kit/gateway.js'
import { serveOnLoopback } from '../kit/servers/loopback.js'

// In local mode, any staff route that this listener had would take a test for an admin.
const gateway = await useGateway({
  env: {
    GATEWAY_AUTH: 'local',
    GATEWAY_CLIENT_PORT: '0',
    GATEWAY_BASE_PATH: '/coverage',
    LOG_LEVEL: 'debug',
  },
})
const practice = await gateway.practice(EMPLOYEE)
const link = await practice.link()
const outside = new Client(gateway.clientUrl)
const OPEN = { query: 'mutation { openLink { expired } }' }

/** Unlike `fetch`, this sends its path and its Host as they are given. */
async function statusOf(path: string, headers: object = {}): Promise<number> {
  const { hostname, port } = new URL(gateway.clientUrl)
  const all = { 'content-type': 'application/json', ...headers }
  const [response] = await once(
    request({ hostname, port, path, method: 'POST', headers: all }).end(JSON.stringify(OPEN)),
    'response',
  )
  return response.resume().statusCode
}

describe("the clients' own listener", () => {
  it('serves a link, under whatever name it is published', async () => {
    expect((await outside.with(link.headers).post('/c/graphql', OPEN)).body.data).toEqual({
      openLink: { expired: false },
    })
    expect(await statusOf('/coverage/c/graphql', { ...link.headers, host: 'clients.example' })).toBe(200)
  })

  it('has no other route, even for an admin key', async () => {
    const admin = outside.with((await practice.key('admin')).headers)
    const own = clientRoutes().map(({ path }) => path)
    expect(own.filter((path) => !path.startsWith('/c/'))).toEqual([])
    const others = createRoutes(gateway.services).filter(({ path }) => !own.includes(path))
    expect(others.length).toBeGreaterThan(20)
    for (const { method, path } of others) expect((await admin.send(path, { method })).status, path).toBe(404)
    for (const caller of [outside, admin]) expect((await caller.post('/c/graphql', OPEN)).status).toBe(401)
  })

  it.each(['/c/../graphql', '/c/%2e%2e/graphql', '/c//../graphql', '//graphql'])(
    'has nothing at %s',
    async (path) => {
      expect(await statusOf(`/coverage${path}`, link.headers)).toBe(404)
    },
  )

  it('keeps a token out of the log and the Referer, even one that is sent in the wrong place', async () => {
    const token = link.path.split('#')[1]
    for (const answer of [
      await outside.with(link.headers).post('/c/graphql', OPEN),
      await outside.with({ authorization: `Bearer ${token}0` }).post('/c/graphql', OPEN),
      await outside.get(`/c/%23${token}`),
      await outside.get(`/c/?${token}`),
    ])
      expect(answer.headers.get('referrer-policy')).toBe('no-referrer')
    expect(gateway.logs.join('')).toContain('/c/graphql')
    expect(gateway.logs.join('')).not.toContain(token)
  })

  it('closes with the gateway', async () => {
    const { clientUrl, stop } = await startGateway({ env: { GATEWAY_CLIENT_PORT: '0' } })
    onTestFinished(stop)
    expect((await fetch(`${clientUrl}/healthz`)).status).toBe(404)
    await stop()
    await expect(fetch(`${clientUrl}/healthz`)).rejects.toThrow('fetch failed')
  })

  it('names its setting when its port is taken', async () => {
    const env = { GATEWAY_CLIENT_PORT: String((await serveOnLoopback()).port) }
    await expect(startGateway({ env })).rejects.toThrow('in use. Choose another with GATEWAY_CLIENT_PORT')
  })
})
