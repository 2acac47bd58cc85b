import { createSecretKey, type KeyObject, randomBytes } from 'node:crypto'
import { GatewayError } from '../../errors.js'
import type { Database } from '../sql/database.js'
import { decrypt, encrypt, KEY_BYTES } from './aes-gcm.js'
import { type Codec, SEALED_PREFIX } from './codec.js'
import type { MasterKey } from './master-key.js'

interface Tables {
  data_keys: { id: string; generation: number; wrapped: string; created_at: string }
}

/** Ids are random, so that a value sealed by another installation is told from an altered one. */
const ID_LENGTH = 8
const HEADER_LENGTH = SEALED_PREFIX.length + ID_LENGTH + 1

/** The data keys, unwrapped. It seals under the newest, and opens under any: none is ever deleted. */
export class Keyring implements Codec {
  readonly #database: Database
  readonly #master: MasterKey
  /** Each key is found by the prefix of the values that are sealed under it. */
  readonly #keys = new Map<string, KeyObject>()
  #newest = { generation: 0, prefix: '' }

  private constructor(database: Database, master: MasterKey) {
    this.#database = database
    this.#master = master
  }

  /** @throws GatewayError `key-unavailable`, having written nothing, if `master` is not this store's key. */
  static async open(database: Database, master: MasterKey): Promise<Keyring> {
    const keyring = new Keyring(database, master)
    await keyring.refresh()
    if (keyring.#keys.size === 0) await keyring.addKey()
    return keyring
  }

  seal(tenant: string, field: string, plain: string | Uint8Array): string {
    const { prefix } = this.#newest
    return prefix + encrypt(this.#key(prefix), context(tenant, field), plain)
  }

  async open(tenant: string, field: string, stored: string): Promise<string> {
    return stored.startsWith(SEALED_PREFIX)
      ? (await this.openBytes(tenant, field, stored)).toString()
      : stored
  }

  async openBytes(tenant: string, field: string, stored: string): Promise<Buffer> {
    const prefix = stored.slice(0, HEADER_LENGTH)
    // Another process may have rotated the keys since this one last looked.
    if (!this.#keys.has(prefix)) await this.refresh()
    const plain = decrypt(this.#key(prefix), context(tenant, field), stored.slice(HEADER_LENGTH))
    if (plain) return plain
    throw new GatewayError(
      'key-unavailable',
      `A sealed value (${field}) was altered, or copied from elsewhere.`,
    )
  }

  currentPrefix(): string {
    return this.#newest.prefix
  }

  /** Takes up the keys that other processes have added. */
  async refresh(): Promise<void> {
    for (const { id, generation, wrapped } of await this.#rows()) {
      const prefix = `${SEALED_PREFIX}${id}:`
      if (this.#keys.has(prefix)) continue
      this.#keys.set(prefix, createSecretKey(await this.#unwrap(wrapped)))
      if (generation > this.#newest.generation) this.#newest = { generation, prefix }
    }
  }

  /**
   * Starts the next generation of data key. If processes race to do so, one key is kept and all of them use
   * it.
   */
  async addKey(): Promise<void> {
    const row = {
      id: randomBytes(ID_LENGTH / 2).toString('hex'),
      generation: this.#newest.generation + 1,
      wrapped: await this.#master.wrap(randomBytes(KEY_BYTES)),
      created_at: new Date().toISOString(),
    }
    // A Vault token may be allowed to encrypt and not to decrypt. Find that out before relying on it.
    await this.#unwrap(row.wrapped)
    await this.#database
      .tables<Tables>()
      .insertInto('data_keys')
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .execute()
    await this.refresh()
  }

  /** Wraps every data key afresh, so that an earlier master key is no longer needed. Gives their number. */
  async rewrap(): Promise<number> {
    const rows = await this.#rows()
    for (const row of rows) {
      const wrapped = await this.#master.wrap(await this.#unwrap(row.wrapped))
      await this.#database
        .tables<Tables>()
        .updateTable('data_keys')
        .set({ wrapped })
        .where('id', '=', row.id)
        .execute()
    }
    return rows.length
  }

  #rows(): Promise<Tables['data_keys'][]> {
    return this.#database.tables<Tables>().selectFrom('data_keys').selectAll().execute()
  }

  #key(prefix: string): KeyObject {
    const key = this.#keys.get(prefix)
    if (key) return key
    const message =
      'A value is not sealed under any data key of this ledger. Is it the ledger that the data was written with?'
    throw new GatewayError('key-unavailable', message)
  }

  async #unwrap(wrapped: string): Promise<Buffer> {
    const key = await this.#master.unwrap(wrapped)
    if (key) return key
    const message = `The master key in ${this.#master.origin} is not the one that this store was sealed with. Every replica and command needs that same key. Nothing was changed.`
    throw new GatewayError('key-unavailable', message)
  }
}

function context(tenant: string, field: string): string {
  return JSON.stringify([tenant, field])
}
