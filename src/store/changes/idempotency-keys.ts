import { GatewayError } from '../../errors.js'
import { quote } from '../../values/faults.js'
import { sha256 } from '../../values/hash.js'
import { type KeyColumns, keyColumns } from '../case-file-key.js'
import type { Codec } from '../encryption/codec.js'
import type { Database } from '../sql/database.js'
import type { Author, Change } from './change.js'

type Row = KeyColumns & { key_hash: string; request_hash: string }

/** The hash is sealed, because a request that holds only a UTR could be guessed from it. */
const FIELD = 'idempotency_keys.request_hash'

/** `idempotency_keys`, for one transaction that holds the locks of its changes' case files. */
export class IdempotencyKeys {
  readonly #transaction: Database
  readonly #codec: Codec
  readonly #author: Author

  constructor(transaction: Database, codec: Codec, author: Author) {
    this.#transaction = transaction
    this.#codec = codec
    this.#author = author
  }

  /** Whether this change was made before, or a `conflict` if its key was used for another. */
  async isRepeat(change: Change<unknown>): Promise<boolean | GatewayError> {
    if (!change.idempotency) return false
    const { tenant } = this.#author
    const row = await this.#transaction
      .tables<{ idempotency_keys: Row }>()
      .selectFrom('idempotency_keys')
      .select('request_hash')
      .where('tenant_id', '=', tenant)
      .where('key_hash', '=', this.#keyHash(change))
      .executeTakeFirst()
    if (!row) return false
    if ((await this.#codec.open(tenant, FIELD, row.request_hash)) === requestHash(change)) return true
    const message = `The idempotency key ${quote(change.idempotency.key)} was used for a different change. Give each change its own.`
    return new GatewayError('conflict', message)
  }

  async remember(change: Change<unknown>): Promise<void> {
    if (!change.idempotency) return
    const { tenant } = this.#author
    const row: Row = {
      ...keyColumns(tenant, change.key),
      key_hash: this.#keyHash(change),
      request_hash: this.#codec.seal(tenant, FIELD, requestHash(change)),
    }
    await this.#transaction.insert('idempotency_keys', [row])
  }

  #keyHash({ key, idempotency }: Change<unknown>): string {
    return hashOf([this.#author.who, key.taxpayerId, key.taxYear, idempotency?.key])
  }
}

function requestHash({ action, idempotency }: Change<unknown>): string {
  return hashOf([action, idempotency?.request])
}

/** Hashes a value with its keys sorted, so that their order makes no difference. */
function hashOf(value: unknown): string {
  const inOrder = (_: string, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part
  return sha256(JSON.stringify(value, inOrder))
}
