import { CompiledQuery, type Expression, type Kysely, type SqlBool, sql } from 'kysely'
import { chunks } from '../../values/chunks.js'

type Dialect = 'sqlite' | 'postgres'

/** How long a store may keep a caller waiting. A check must fail within 5 seconds of an outage. */
export const STORE_DEADLINE_MS = 4_000

/** Both dialects allow about 32,000 parameters in a statement, and no table has 30 columns. */
export const ROWS_PER_INSERT = 500

/**
 * SQLite or Postgres, or one transaction on either. On both, times are ISO strings and JSON is text.
 * An outage rejects with `store-unavailable`.
 */
export class Database {
  readonly dialect: Dialect
  readonly #kysely: Kysely<object>

  constructor(dialect: Dialect, kysely: Kysely<object>) {
    this.dialect = dialect
    this.#kysely = kysely
  }

  /** The query builder, typed for the tables that the calling module owns. */
  tables<Tables>(): Kysely<Tables> {
    return this.#kysely as unknown as Kysely<Tables>
  }

  /** Commits all of `work` or none of it. Inside a transaction, it joins that one. */
  transaction<T>(work: (transaction: Database) => Promise<T>): Promise<T> {
    if (this.#kysely.isTransaction) return work(this)
    return this.#kysely.transaction().execute((kysely) => work(new Database(this.dialect, kysely)))
  }

  /** Holds named locks, against every replica, until this transaction ends. */
  async lock(...names: string[]): Promise<void> {
    // A SQLite transaction already shuts out every other writer.
    if (this.dialect === 'sqlite') return
    // Everyone takes locks in the same order, so that two holders cannot deadlock.
    const inOrder = [...new Set(names)].sort()
    await sql`select pg_advisory_xact_lock(hashtextextended(name, 0)) from unnest(${inOrder}::text[]) as name`.execute(
      this.#kysely,
    )
  }

  /** `column in (...)` with one parameter, so that the statement is the same for any number of values. */
  isAmong(column: string, values: readonly string[]): Expression<SqlBool> {
    // No stored text holds a NUL, and Postgres would fail the whole batch for one.
    const storable = values.filter((value) => !value.includes('\0'))
    return this.dialect === 'postgres'
      ? sql`${sql.ref(column)} = any(${storable})`
      : sql`${sql.ref(column)} in (select value from json_each(${JSON.stringify(storable)}))`
  }

  /**
   * Any number of rows with the same columns, in as many statements as it takes. For all or none, call it on a
   * transaction. The text is written here, since Kysely takes longer to write it than the database to run it.
   */
  async insert<Row extends object>(table: string, rows: readonly Row[]): Promise<void> {
    const columns = Object.keys(rows[0] ?? {}) as (keyof Row & string)[]
    const head = `insert into "${table}" ("${columns.join('", "')}") values `
    for (const run of chunks(rows, ROWS_PER_INSERT)) {
      const parameters: unknown[] = []
      const tuples = run.map((row) =>
        columns.map((column) => this.#mark(parameters.push(row[column] ?? null))),
      )
      await this.#kysely.executeQuery(CompiledQuery.raw(`${head}(${tuples.join('), (')})`, parameters))
    }
  }

  #mark(nth: number): string {
    return this.dialect === 'postgres' ? `$${nth}` : '?'
  }

  async ping(): Promise<void> {
    await sql`select 1`.execute(this.#kysely)
  }

  close(): Promise<void> {
    return this.#kysely.destroy()
  }
}
