import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs'
import { dirname } from 'node:path'
import { Mutex } from 'async-mutex'
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely'
import { GatewayError } from '../../errors.js'
import { Database } from './database.js'
import { SqliteFile } from './sqlite-file.js'

/**
 * SQLite has no queue: other processes poll for the write lock, and would never find it free between
 * an import's transactions. So one this long is followed by a gap that is longer than their poll.
 */
const LONG_TRANSACTION_MS = 50
const GAP_MS = 6

/** Opens the file, and makes it if need be. Other processes may have it open too. */
export async function openSqlite(path: string): Promise<Database> {
  const { reader, writer } = connect(path)
  // With FULL, a commit is on the disk before it is acknowledged.
  await writer.exec('pragma journal_mode = wal; pragma synchronous = full; pragma secure_delete = fast')
  const kysely = new Kysely<object>({
    dialect: {
      createDriver: () => createDriver(reader, { file: writer, mutex: new Mutex() }),
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  })
  return new Database('sqlite', kysely)
}

function connect(path: string): { reader: SqliteFile; writer: SqliteFile } {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
    // Closing a descriptor drops this process's locks on the file, so never touch one that exists.
    if (!existsSync(path)) closeSync(openSync(path, 'a', 0o600))
    return { reader: new SqliteFile(path), writer: new SqliteFile(path) }
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code || 'cannot be opened'
    const message = `The store ${path} is unavailable (${reason}). The data folder must be a folder that you can write to.`
    throw new GatewayError('store-unavailable', message, { cause })
  }
}

/**
 * Kysely's own driver has one connection, so reads would queue behind writes, and it begins
 * transactions without the write lock, so they would fail whenever another process wrote first.
 */
function createDriver(reader: SqliteFile, writer: Writer): Driver {
  return {
    init: async () => {},
    acquireConnection: async () => new Session(reader, writer),
    beginTransaction: (session: Session) => session.begin(),
    commitTransaction: (session: Session) => session.commit(),
    rollbackTransaction: (session: Session) => session.rollback(),
    releaseConnection: async () => {},
    destroy: async () => {
      await writer.mutex.runExclusive(() => {})
      reader.close()
      writer.file.close()
    },
  }
}

/** The one connection that writes. Its mutex lends it to one transaction at a time. */
interface Writer {
  readonly file: SqliteFile
  readonly mutex: Mutex
}

class Session implements DatabaseConnection {
  readonly #reader: SqliteFile
  readonly #writer: Writer
  #release?: () => void
  #lockedAt?: number

  constructor(reader: SqliteFile, writer: Writer) {
    this.#reader = reader
    this.#writer = writer
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.#release) return this.#writer.file.query(query.sql, query.parameters)
    if (query.sql.startsWith('select')) return this.#reader.query(query.sql, query.parameters)
    await this.begin()
    try {
      const result = await this.executeQuery<Row>(query)
      await this.commit()
      return result
    } catch (error) {
      await this.rollback()
      throw error
    }
  }

  streamQuery(): never {
    throw new Error('Read in pages: a stream would hold back checkpoints.')
  }

  async begin(): Promise<void> {
    this.#release = await this.#writer.mutex.acquire()
    await this.#writer.file.exec('begin immediate').catch((error) => {
      this.#finish()
      throw error
    })
    this.#lockedAt = performance.now()
  }

  async commit(): Promise<void> {
    await this.#writer.file.commit()
    this.#finish()
  }

  async rollback(): Promise<void> {
    if (this.#release) await this.#writer.file.rollback().finally(() => this.#finish())
  }

  #finish(): void {
    const wasLong = this.#lockedAt !== undefined && performance.now() - this.#lockedAt > LONG_TRANSACTION_MS
    if (wasLong && this.#release) setTimeout(this.#release, GAP_MS)
    else this.#release?.()
    this.#release = undefined
    this.#lockedAt = undefined
  }
}
