import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { readSettings, SETTINGS } from '../../src/service/settings.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'
import { deployed, services, servicesWith } from './compose-file.js'

const { middlewares } = parse(deployed('traefik.yaml')).http
const { environment, labels } = services['svc-coverage']
const settings = readSettings(environment)

const VARIABLES = Object.values(SETTINGS).map(({ env }) => env)

/** Traefik, the volumes and the networks rely on these, so `.env` cannot change them. */
const FIXED = [
  'GATEWAY_BASE_PATH',
  'GATEWAY_CLIENT_HOST',
  'GATEWAY_CLIENT_PORT',
  'GATEWAY_GROUPS_HEADER',
  'GATEWAY_HOST',
  'GATEWAY_POLICY_DIR',
  'GATEWAY_TRUSTED_PROXIES',
  'GATEWAY_USER_HEADER',
  'PORT',
]

/** The headers that a middleware overwrites or removes. */
function replacedBy(name: string): string[] {
  const { chain, forwardAuth, headers } = middlewares[name.replace('@file', '')]
  if (chain) return chain.middlewares.flatMap(replacedBy)
  return forwardAuth?.authResponseHeaders ?? Object.keys(headers?.customRequestHeaders ?? {})
}

describe('the Compose file', () => {
  it('sets only settings that exist', () => {
    const set = Object.keys(parse(deployed('compose.yaml'))['x-gateway'].environment)
    const suggested = deployed('env.example').match(/\bGATEWAY_(?!DOMAIN)\w+/g)
    expect(VARIABLES).toEqual(expect.arrayContaining([...set, ...suggested]))
  })

  it.each(['svc-coverage', 'load-graph', 'index-guidance'])(
    'passes every other setting of .env to %s',
    (name) => {
      const dotEnv = Object.fromEntries(VARIABLES.map((variable) => [variable, `chosen-${variable}`]))
      const passed = servicesWith(dotEnv)[name].environment
      expect(VARIABLES.filter((variable) => passed[variable] !== dotEnv[variable]).sort()).toEqual(FIXED)
    },
  )

  it('leaves the master key out when it is in Vault', () => {
    const { environment } = servicesWith({ GATEWAY_MASTER_KEY: '', VAULT_TRANSIT_KEY: 'transit/coverage' })[
      'svc-coverage'
    ]
    expect(readSettings(environment)).toMatchObject({ masterKey: undefined, vaultKey: 'transit/coverage' })
  })

  it('makes links at its own domain', () => {
    expect(settings.publicUrl).toBe('https://127.0.0.1/coverage')
  })

  it('trusts Traefik alone, and publishes no port but its', () => {
    expect(settings.trustedProxies).toEqual([services.traefik.networks.edge.ipv4_address])
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['traefik'])
  })

  it.each(['proxy', 'oidc'])("lets no client's identity header through any router, in %s mode", (mode) => {
    const { labels } = servicesWith({ GATEWAY_AUTH: mode })['svc-coverage']
    const chains = labels.flatMap((label: string) => /\.middlewares=(.*)/.exec(label)?.[1] ?? [])
    expect(chains).toHaveLength(labels.filter((label: string) => label.includes('.rule=')).length)
    for (const chain of chains) {
      const replaced = chain.split(',').flatMap(replacedBy)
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
