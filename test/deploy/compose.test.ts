import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { readSettings, SETTINGS } from '../../src/service/settings.js'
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
