import { describe, expect, it } from 'vitest'
import { ocrOverlay, policyFolder } from '../../kit/policy-folder.js'
import { EVENTUALLY, gatewayOn, thresholdOf } from '../../kit/policy-gateway.js'
import { serveOnLoopback } from '../../kit/servers/loopback.js'

const FLAGGED = { 'flags/sharp-scans.yaml': ocrOverlay(0.95) }
const TOKEN = 'sample-token'

/** Unleash's server does not run on Node 20. This answers as `clientFeaturesSchema` in its OpenAPI document describes. */
async function mockUnleash(tenants: string[]) {
  const unleash = { tenants, down: false }
  const { url } = await serveOnLoopback((request, response) => {
    if (unleash.down) {
      return response.writeHead(503).end()
    }
    if (request.headers.authorization !== TOKEN) return response.writeHead(401).end()
    if (request.url !== '/api/client/features') return response.writeHead(404).end()
    const constraints = [{ contextName: 'tenant', operator: 'IN', values: unleash.tenants }]
    const features = [{ name: 'sharp-scans', enabled: true, strategies: [{ name: 'default', constraints }] }]
    return response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify({ version: 2, features }))
  })
  return Object.assign(unleash, {
    env: { UNLEASH_URL: `${url}/api`, UNLEASH_API_TOKEN: TOKEN, UNLEASH_REFRESH_SECONDS: '1' },
  })
}

describe('a feature flag', () => {
  it("from the settings is on for its tenant alone, and is in that policy's hash and sources", async () => {
    const gateway = await gatewayOn(policyFolder(FLAGGED), {
      env: { GATEWAY_POLICY_FLAGS: 'acme:sharp-scans' },
    })
    const query = '{ policyStatus { flags } policy(taxYear: "2024-25") { hash sourceFiles } }'
    const [on, off] = await Promise.all(['acme', 'birch'].map((id) => gateway.tenant(id).reader.query(query)))

    expect([on.policyStatus.flags, off.policyStatus.flags]).toEqual([['sharp-scans'], []])
    expect(on.policy.sourceFiles).toEqual([...off.policy.sourceFiles, 'flags/sharp-scans.yaml'])
    expect(on.policy.hash).not.toBe(off.policy.hash)
  })

  it('with no tenant is on for all, and wins over an overlay', async () => {
    const dir = policyFolder({ ...FLAGGED, 'overrides/acme.yaml': ocrOverlay(0.9) })
    const gateway = await gatewayOn(dir, { env: { GATEWAY_POLICY_FLAGS: 'sharp-scans' } })
    for (const id of ['acme', 'birch']) expect(await thresholdOf(gateway.tenant(id).reader)).toBe(0.95)
  })

  it('from Unleash follows it, and holds while it is down, even through a restart', async () => {
    const unleash = await mockUnleash(['acme'])
    const dir = policyFolder(FLAGGED)
    const gateway = await gatewayOn(dir, unleash)
    const thresholds = ({ tenant } = gateway) =>
      Promise.all(['acme', 'birch'].map((id) => thresholdOf(tenant(id).reader)))
    expect(await thresholds()).toEqual([0.95, 0.82])

    unleash.tenants = ['birch']
    await expect.poll(thresholds, EVENTUALLY).toEqual([0.82, 0.95])

    unleash.down = true
    await expect.poll(() => gateway.logs.join(), EVENTUALLY).toContain('the last known flags hold')
    expect(await thresholds()).toEqual([0.82, 0.95])
    expect(await thresholds(await gatewayOn(dir, { env: gateway.env }))).toEqual([0.82, 0.95])
  })
})
