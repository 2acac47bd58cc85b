import type { Database } from '../sql/database.js'

export interface UploadSize {
  readonly at: string
  readonly files: number
  readonly bytes: number
}

interface Tables {
  client_uploads: { tenant_id: string; taxpayer_id: string } & UploadSize
}

/** `client_uploads`: how much each client has sent lately, which their limits are checked against. */
export class ClientUploads {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /**
   * Adds an upload, unless `check` throws. It is given the client's uploads after `since`, oldest first, and
   * older ones are deleted. A client's uploads take turns here, even on different replicas.
   */
  add(
    { tenant, taxpayerId }: { tenant: string; taxpayerId: string },
    upload: UploadSize,
    since: string,
    check: (earlier: readonly UploadSize[]) => void,
  ): Promise<void> {
    return this.#database.transaction(async (transaction) => {
      await transaction.lock(`client_uploads ${tenant} ${taxpayerId}`)
      const db = transaction.tables<Tables>()
      const client = { tenant_id: tenant, taxpayer_id: taxpayerId }
      await db
        .deleteFrom('client_uploads')
        .where((row) => row.and(client))
        .where('at', '<=', since)
        .execute()
      const earlier = db.selectFrom('client_uploads').select(['at', 'files', 'bytes'])
      check(
        await earlier
          .where((row) => row.and(client))
          .orderBy('at')
          .execute(),
      )
      await db
        .insertInto('client_uploads')
        .values({ ...client, ...upload })
        .execute()
    })
  }
}
