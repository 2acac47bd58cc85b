import { existsSync } from 'node:fs'
import { readFile, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { placeForTest } from '../../kit/stores.js'
import { newKey, open, refusal, seal } from './kit.js'

describe('a sealed value', () => {
  it('opens only for its own tenant and field, in its own ledger, and unaltered', async () => {
    const stores = await (await placeForTest()).open()
    const sealed = seal(stores)
    const altered = `${sealed.slice(0, 36)}${sealed[36] === 'A' ? 'B' : 'A'}${sealed.slice(37)}`

    expect(await open(stores, sealed)).toBe('Sample')
    expect(seal(stores)).not.toBe(sealed)
    await expect(stores.codec.open('b', 'name', sealed)).rejects.toMatchObject(
      refusal(/copied from elsewhere/),
    )
    await expect(stores.codec.open('a', 'utr', sealed)).rejects.toMatchObject(
      refusal(/copied from elsewhere/),
    )
    for (const bad of [altered, sealed.slice(0, 24)])
      await expect(open(stores, bad)).rejects.toMatchObject(refusal(/altered/))
    await expect(open(await (await placeForTest()).open(), sealed)).rejects.toMatchObject(
      refusal(/this ledger/),
    )
  })
})

describe('a master key in a file', () => {
  it('is made on first run, for its owner alone', async () => {
    const place = await placeForTest()
    const sealed = seal(await place.open())
    for (const name of ['master.key', 'gateway.db']) {
      expect((await stat(join(place.settings.dataDir, name))).mode & 0o777).toBe(0o600)
    }
    expect(await open(await place.open(), sealed)).toBe('Sample')
  })

  it('stops start-up when lost, wrong or mangled, and all opens again once it is back', async () => {
    const place = await placeForTest()
    const sealed = seal(await place.open())
    const path = join(place.settings.dataDir, 'master.key')
    const key = await readFile(path, 'utf8')

    await rm(path)
    await expect(place.open()).rejects.toMatchObject(refusal(/master.key is missing/))
    expect(existsSync(path)).toBe(false)
    await writeFile(path, newKey())
    await expect(place.open()).rejects.toMatchObject(refusal(/not the one that this store was sealed with/))
    await writeFile(path, '')
    await expect(place.open()).rejects.toMatchObject(refusal(/expected 32 bytes/))
    await writeFile(path, `${key.trim()}\r\n`)
    expect(await open(await place.open(), sealed)).toBe('Sample')
  })
})

describe('a master key from the environment', () => {
  it('leaves no key file, and is replaced by naming the old one until a rotation', async () => {
    const place = await placeForTest()
    const [old, masterKey] = [newKey('hex'), newKey()]
    const sealed = seal(await place.open({ masterKey: old }))
    expect(existsSync(join(place.settings.dataDir, 'master.key'))).toBe(false)

    await expect(place.open({ masterKey })).rejects.toMatchObject(
      refusal(/GATEWAY_MASTER_KEY is not the one/),
    )
    await (await place.open({ masterKey, previousMasterKey: old })).rotateKeys()
    expect(await open(await place.open({ masterKey }), sealed)).toBe('Sample')
    await expect(place.open({ masterKey: old })).rejects.toMatchObject(refusal(/not the one/))
  })

  it.each([
    [{ masterKey: 'a password' }, refusal(/^(?!.*a password).*expected 32 bytes/)],
    [{ masterKey: newKey(), masterKeyFile: 'key' }, refusal(/only one of/, 'invalid-input')],
    [{ vaultKey: 'transit/coverage' }, refusal(/needs VAULT_ADDR/, 'invalid-input')],
  ])('is refused when the settings make no sense (%#)', async (settings, error) => {
    await expect((await placeForTest()).open(settings)).rejects.toMatchObject(error)
  })
})
