import type { Database } from '../sql/database.js'

interface Row {
  id: string
  uid_validity: string | null
  last_uid: number | null
  read_at: string | null
  problem: string | null
}

/** How far a mailbox has been read. IMAP's UIDs mean nothing once the mailbox's `uidValidity` changes. */
export interface Cursor {
  readonly uidValidity: string
  readonly lastUid: number
}

export interface MailboxState {
  readonly cursor?: Cursor
  /** When it was last read to its end. */
  readonly readAt?: string
  /** Why the latest attempt to read it failed, if it did. */
  readonly problem?: string
}

/** `mailboxes`: the state of the gateway's IMAP mailbox, which all tenants share. It holds no mail. */
export class Mailboxes {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async get(id: string): Promise<MailboxState> {
    const row = await this.#tables()
      .selectFrom('mailboxes')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst()
    return {
      cursor: row?.uid_validity ? { uidValidity: row.uid_validity, lastUid: row.last_uid ?? 0 } : undefined,
      readAt: row?.read_at ?? undefined,
      problem: row?.problem ?? undefined,
    }
  }

  advance(id: string, { uidValidity, lastUid }: Cursor): Promise<void> {
    return this.#set(id, { uid_validity: uidValidity, last_uid: lastUid })
  }

  markRead(id: string, at: string): Promise<void> {
    return this.#set(id, { read_at: at, problem: null })
  }

  markFailed(id: string, problem: string): Promise<void> {
    return this.#set(id, { problem })
  }

  async #set(id: string, columns: Partial<Row>): Promise<void> {
    await this.#tables()
      .insertInto('mailboxes')
      .values({ id, ...columns })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
      .execute()
  }

  #tables() {
    return this.#database.tables<{ mailboxes: Row }>()
  }
}
