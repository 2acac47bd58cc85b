import { GatewayError } from '../../errors.js'
import { sha256 } from '../../values/hash.js'
import type { Codec } from '../encryption/codec.js'
import type { Database } from '../sql/database.js'

interface Tables {
  files: { tenant_id: string; taxpayer_id: string; hash: string; bytes: string; pages: string }
}

export interface UploadedFile {
  readonly bytes: Uint8Array
  /** The text that was read from each page. */
  readonly pages: readonly string[]
}

/** What a document's `file_hash` holds, and a stored file is found by. */
export function fileHash(bytes: Uint8Array): string {
  return sha256(bytes)
}

/**
 * `files`: what was uploaded, and its text, both sealed. A file belongs to one taxpayer, so that
 * knowing its hash opens nothing to another.
 */
export class Files {
  readonly #database: Database
  readonly #codec: Codec

  constructor(database: Database, codec: Codec) {
    this.#database = database
    this.#codec = codec
  }

  /** Storing the same bytes again keeps one copy, with the newer text. */
  async put(tenant: string, taxpayerId: string, { bytes, pages }: UploadedFile): Promise<void> {
    const row = {
      tenant_id: tenant,
      taxpayer_id: taxpayerId,
      hash: fileHash(bytes),
      bytes: this.#codec.seal(tenant, 'files.bytes', bytes),
      pages: this.#codec.seal(tenant, 'files.pages', JSON.stringify(pages)),
    }
    await this.#database
      .tables<Tables>()
      .insertInto('files')
      .values(row)
      .onConflict((conflict) =>
        conflict.columns(['tenant_id', 'taxpayer_id', 'hash']).doUpdateSet({ pages: row.pages }),
      )
      .execute()
  }

  async erase(tenant: string, taxpayerId: string, hash: string): Promise<void> {
    await this.#database
      .tables<Tables>()
      .deleteFrom('files')
      .where('tenant_id', '=', tenant)
      .where('taxpayer_id', '=', taxpayerId)
      .where('hash', '=', hash)
      .execute()
  }

  async bytes(tenant: string, taxpayerId: string, hash: string): Promise<Buffer | undefined> {
    const bytes = await this.#open('bytes', tenant, taxpayerId, hash)
    if (!bytes || fileHash(bytes) === hash) return bytes
    throw new GatewayError('key-unavailable', 'A stored file cannot be read: its row holds another file.')
  }

  async pages(tenant: string, taxpayerId: string, hash: string): Promise<string[] | undefined> {
    const json = await this.#open('pages', tenant, taxpayerId, hash)
    return json && JSON.parse(json.toString())
  }

  async #open(column: 'bytes' | 'pages', tenant: string, taxpayerId: string, hash: string) {
    const row = await this.#database
      .tables<Tables>()
      .selectFrom('files')
      .select(column)
      .where('tenant_id', '=', tenant)
      .where(this.#database.isAmong('taxpayer_id', [taxpayerId]))
      .where(this.#database.isAmong('hash', [hash]))
      .executeTakeFirst()
    return row && this.#codec.openBytes(tenant, `files.${column}`, row[column])
  }
}
