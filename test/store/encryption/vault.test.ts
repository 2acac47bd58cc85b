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
it('names its namespace to Vault, and does not follow a redirect', async () => {
  const requests: unknown[] = []
  const server = await serveOnLoopback(({ url, headers }, response) => {
    requests.push([url, headers['x-vault-namespace']])
    response.writeHead(307, { location: '/elsewhere' }).end()
  })

  const opening = (await placeForTest()).open({
    vaultAddress: server.url,
    vaultToken: 'sample-token',
    vaultKey: 'transit/coverage',
    vaultNamespace: 'practice',
  })
  await expect(opening).rejects.toMatchObject(refusal(/answered 307/))
  expect(requests).toEqual([['/v1/transit/encrypt/coverage', 'practice']])
})
