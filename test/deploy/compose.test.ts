import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { readSettings, SETTINGS } from '../../src/service/settings.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'
import { deployed, services } from './compose-file.js'

const { middlewares } = parse(deployed('traefik.yaml')).http
const { environment, labels } = services['svc-coverage']
const settings = readSettings(environment)

describe('the Compose file', () => {
  it('sets only settings that exist', () => {
    expect(Object.values(SETTINGS).map(({ env }) => env)).toEqual(
      expect.arrayContaining(Object.keys(environment)),
    )
  })

  it('trusts Traefik alone, and publishes no port but its', () => {
    expect(settings.trustedProxies).toEqual([services.traefik.networks.edge.ipv4_address])
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['traefik'])
  })

  it("lets no client's identity header through any router", () => {
    const chains = labels.flatMap((label: string) => /\.middlewares=(.*)/.exec(label)?.[1] ?? [])
    expect(chains).toHaveLength(labels.filter((label: string) => label.includes('.rule=')).length)
    for (const chain of chains) {
      const replaced = chain.split(',').flatMap((name: string) => {
        const { forwardAuth, headers } = middlewares[name.replace('@file', '')]
        return forwardAuth?.authResponseHeaders ?? Object.keys(headers?.customRequestHeaders ?? {})
      })
      expect(replaced.map((name: string) => name.toLowerCase())).toEqual(
        expect.arrayContaining([settings.userHeader, settings.groupsHeader]),
      )
    }
  })
})

describe("a gateway with the Compose file's path and headers", async () => {
  const { GATEWAY_BASE_PATH, GATEWAY_USER_HEADER, GATEWAY_GROUPS_HEADER } = environment
  const gateway = await useGateway({ env: { GATEWAY_BASE_PATH, GATEWAY_USER_HEADER, GATEWAY_GROUPS_HEADER } })
  const practice = await gateway.practice(EMPLOYEE)
  const check = ['/v1/coverage/check', { taxpayer_id: 'T-001', tax_year: '2024-25' }] as const

  it('answers a person whom Authentik has named', async () => {
    expect(gateway.url).toMatch(/\/coverage$/)
    const named = {
      'x-tenant': practice.tenant,
      'X-authentik-username': 'sample',
      'X-authentik-groups': 'a|readers',
    }
    expect((await gateway.anonymous.with(named).post(...check)).body.overall_status).toBe('blocking')
  })

  it('issues keys that the router for keys matches', async () => {
    const holder = await practice.key('read')
    const pattern = /HeaderRegexp\(`Authorization`, `(.*)`\)/.exec(labels.join('\n'))?.[1] ?? 'no such router'
    expect(holder.headers.authorization).toMatch(new RegExp(pattern))
    expect((await holder.post(...check)).status).toBe(200)
  })
})
