import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto'
import type { Codec } from '../encryption/codec.js'
import type { Database } from '../sql/database.js'
import { EVERY_TENANT } from './snapshots.js'

interface Tables {
  signing_keys: { id: string; tenant_id: string; private_key: string }
}

const FIELD = 'signing_keys.private_key'
const PACKS = 'packs'

/** `signing_keys`: the gateway's own private keys, sealed, which every replica shares. */
export class SigningKeys {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /**
   * The key is Ed25519, and is made on first use. If replicas race to make it, one key is kept and all of
   * them use it.
   */
  async forPacks(): Promise<KeyObject> {
    const db = this.#database.tables<Tables>()
    const row = await db.selectFrom('signing_keys').selectAll().where('id', '=', PACKS).executeTakeFirst()
    if (row) return createPrivateKey(await this.#codec.openBytes(EVERY_TENANT, FIELD, row.private_key))
    const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' })
    await db
      .insertInto('signing_keys')
      .values({ id: PACKS, tenant_id: EVERY_TENANT, private_key: this.#codec.seal(EVERY_TENANT, FIELD, pem) })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
    return this.forPacks()
  }
}
