import { json } from 'node:stream/consumers'
import { describe, expect, it } from 'vitest'
import { serveOnLoopback } from '../../kit/servers/loopback.js'
import { hasVault, startVault } from '../../kit/servers/vault.js'
import { placeForTest } from '../../kit/stores.js'
import { newKey, open, refusal, seal } from './kit.js'

type Vault = Awaited<ReturnType<typeof startVault>>

describe.runIf(hasVault)("a master key in Vault's transit engine", () => {
  it('unwraps the data keys at start, and is not needed for a value', async () => {
    const [place, vault] = [await placeForTest(), await startVault()]
    const sealed = seal(await place.open(vault.settings))
    const restarted = await place.open(vault.settings)
    await vault.stop()

    expect(await open(restarted, sealed)).toBe('Sample')
    expect(await open(restarted, seal(restarted))).toBe('Sample')
  })

  it('takes over from a local key, and then from its own earlier version', async () => {
    const [place, vault, masterKey] = [await placeForTest(), await startVault(), newKey()]
    const sealed = seal(await place.open({ masterKey }))
    await (await place.open({ ...vault.settings, previousMasterKey: masterKey })).rotateKeys()
    await vault.operate('transit/keys/coverage/rotate')
    await (await place.open(vault.settings)).rotateKeys()
    await vault.operate('transit/keys/coverage/config', { min_decryption_version: 2 })

    expect(await open(await place.open(vault.settings), sealed)).toBe('Sample')
  })

  it('stops start-up when its version is retired too soon, and opens again once it is back', async () => {
    const [place, vault] = [await placeForTest(), await startVault()]
    const sealed = seal(await place.open(vault.settings))
    await vault.operate('transit/keys/coverage/rotate')
    await vault.operate('transit/keys/coverage/config', { min_decryption_version: 2 })
    await expect(place.open(vault.settings)).rejects.toMatchObject(refusal(/too old/))

    await vault.operate('transit/keys/coverage/config', { min_decryption_version: 1 })
    expect(await open(await place.open(vault.settings), sealed)).toBe('Sample')
  })

  it.each<[string, (vault: Vault) => Promise<object | undefined>, RegExp]>([
    ['is sealed', async (vault) => void (await vault.operate('sys/seal')), /503 \(Vault is sealed\)/],
    ['is down', async (vault) => void (await vault.stop()), /cannot be reached/],
    ['will not decrypt', (vault) => vault.settingsThatMay('encrypt'), /asked to decrypt, Vault answered 403/],
    ['has no such key', async () => ({ vaultKey: 'transit/other' }), /transit\/other .* answered 403/],
    [
      'knows no such token',
      async () => ({ vaultToken: 'expired' }),
      /403 \(permission denied; invalid token\)\.$/,
    ],
  ])('stops start-up with one line, and stores no key, when Vault %s', async (_, spoil, message) => {
    const [place, vault] = [await placeForTest(), await startVault()]
    const opening = place.open({ ...vault.settings, ...(await spoil(vault)) })

    await expect(opening).rejects.toMatchObject(refusal(message))
    await expect(opening).rejects.toMatchObject(refusal(/^.+$/))
    await expect(place.open({ masterKey: newKey() })).resolves.toBeDefined()
  })
})

// A lone Vault of the free edition has no namespaces and never redirects, so this one is a mock.
describe('a mock of Vault', () => {
  async function mockVault({ redirects = false } = {}) {
    const requests: { path?: string; namespace?: unknown }[] = []
    const { url } = await serveOnLoopback(async (request, response) => {
      requests.push({ path: request.url, namespace: request.headers['x-vault-namespace'] })
      if (redirects) return response.writeHead(307, { location: '/elsewhere' }).end()
      const { plaintext, ciphertext } = (await json(request)) as Record<string, string>
      const data = plaintext
        ? { ciphertext: `vault:${plaintext}` }
        : { plaintext: ciphertext.replace('vault:', '') }
      return response.end(JSON.stringify({ data }))
    })
    const settings = {
      vaultAddress: url,
      vaultToken: 'sample-token',
      vaultKey: 'transit/coverage',
      vaultNamespace: 'practice',
    }
    return { requests, settings }
  }

  it('is asked once at start, in the namespace', async () => {
    const [place, vault] = [await placeForTest(), await mockVault()]
    const sealed = seal(await place.open(vault.settings))
    vault.requests.length = 0

    expect(await open(await place.open(vault.settings), sealed)).toBe('Sample')
    expect(vault.requests).toEqual([{ path: '/v1/transit/decrypt/coverage', namespace: 'practice' }])
  })

  it('that redirects is not followed, and no key is stored', async () => {
    const [place, vault] = [await placeForTest(), await mockVault({ redirects: true })]
    await expect(place.open(vault.settings)).rejects.toMatchObject(refusal(/answered 307/))
    expect(vault.requests).toEqual([{ path: '/v1/transit/encrypt/coverage', namespace: 'practice' }])
    await expect(place.open({ masterKey: newKey() })).resolves.toBeDefined()
  })
})
