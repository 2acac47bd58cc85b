import { setTimeout as sleep } from 'node:timers/promises'
import type { QueryResult } from 'kysely'
import Libsql from 'libsql'
import AsyncLibsql from 'libsql/promise'
import { GatewayError } from '../../errors.js'

/** Inserts of different lengths are different statements, so the cache needs a bound. */
const MOST_PREPARED = 256
const BUSY_PAUSE_MS = 4

/** A held lock is not an outage. Another process is at work, and several imports may be ahead of this one. */
const LOCK_WAIT_MS = 60_000

/** SQLite's primary result codes that mean the store is at fault, and not the statement. */
const BUSY = 5
const OUTAGES: Record<number, string> = {
  [BUSY]: 'another process has held it locked for too long',
  8: 'it is read-only',
  10: 'the disk failed, or is full',
  11: 'it is damaged; restore it from a backup',
  13: 'the disk is full',
  14: 'it cannot be opened',
  26: 'it is not a SQLite database',
}

/** One connection to a SQLite file. It waits for other processes without blocking the event loop. */
export class SqliteFile {
  readonly #db: Libsql.Database
  readonly #prepared = new Map<string, { statement: Libsql.Statement; reads: boolean }>()

  constructor(path: string) {
    this.#db = new Libsql(path)
  }

  query<Row>(sql: string, parameters: readonly unknown[]): Promise<QueryResult<Row>> {
    return this.#whenFree(() => {
      const { statement, reads } = this.#prepared.get(sql) ?? this.#prepare(sql)
      if (reads) return { rows: statement.all(parameters) as Row[] }
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) }
    })
  }

  /** Runs statements that take no parameters and return no rows. */
  async exec(sql: string): Promise<void> {
    await this.#whenFree(() => this.#db.exec(sql))
  }

  /**
   * Waits for the disk on another thread. Only libsql's promise API can, and its other calls would each cost a
   * turn of the event loop, so this one is borrowed. Nothing else may use the connection meanwhile.
   */
  async commit(): Promise<void> {
    await this.#whenFree(() => AsyncLibsql.prototype.exec.call(this.#db, 'commit'))
  }

  /** SQLite rolls back by itself after some errors, a full disk among them. */
  async rollback(): Promise<void> {
    if (this.#db.open && this.#db.inTransaction) await this.exec('rollback')
  }

  close(): void {
    this.#prepared.clear()
    if (this.#db.open) this.#db.close()
  }

  async #whenFree<T>(work: () => T | Promise<T>): Promise<T> {
    const deadline = Date.now() + LOCK_WAIT_MS
    while (this.#db.open) {
      try {
        return await work()
      } catch (error) {
        if (resultCode(error) !== BUSY || Date.now() > deadline) throw explained(error)
      }
      await sleep(Math.random() * BUSY_PAUSE_MS)
    }
    throw new GatewayError('store-unavailable', 'The SQLite store is closed.')
  }

  #prepare(sql: string) {
    if (this.#prepared.size >= MOST_PREPARED) this.#prepared.clear()
    const statement = this.#db.prepare(sql)
    const prepared = { statement, reads: statement.reader }
    this.#prepared.set(sql, prepared)
    return prepared
  }
}

function resultCode(error: unknown): number {
  return Number((error as { rawCode?: number }).rawCode) & 0xff
}

function explained(error: unknown): unknown {
  const outage = OUTAGES[resultCode(error)]
  if (!outage) return error
  return new GatewayError('store-unavailable', `The SQLite store is unavailable: ${outage}.`, {
    cause: error,
  })
}
