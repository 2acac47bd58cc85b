import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely'
import pg from 'pg'
import { GatewayError } from '../../errors.js'
import { Database, STORE_DEADLINE_MS } from './database.js'

/** This timeout frees the locks of a replica that froze or vanished in the middle of a transaction. */
const ABANDONED_AFTER_MS = 60_000

/** A lock may be held by another replica for as long as the graph takes to save an import's run. */
const LOCK_DEADLINE_MS = 60_000

const { INT8, JSONB, TIMESTAMPTZ } = pg.types.builtins
const readTime = pg.types.getTypeParser(TIMESTAMPTZ)

/** The SQLSTATE for text that is not valid UTF-8. With this driver, only a NUL character can cause it. */
const NUL_IN_TEXT = '22021'

/** SQLSTATE codes and classes that mean the server is at fault, and not the statement. */
const OUTAGES: [prefix: string, reason: string][] = [
  ['53100', 'its disk is full'],
  ['25006', 'it is read-only'],
  ['28', 'it refused the user name or password in DATABASE_URL'],
  ['3D', 'the database named in DATABASE_URL does not exist'],
  ['42501', 'the user in DATABASE_URL lacks a privilege'],
  ['53', 'it is out of connections or memory'],
  ...['08', '25P03', '40', '55P03', '57', '58'].map((prefix): [string, string] => [
    prefix,
    'it gave up on the request',
  ]),
]

/** Connects on first use, and again after an outage. `queryDeadlineMs` bounds each statement. */
export function openPostgres(url: string, queryDeadlineMs = STORE_DEADLINE_MS): Database {
  const types = new pg.TypeOverrides()
  types.setTypeParser(INT8, Number)
  types.setTypeParser(JSONB, String)
  types.setTypeParser(TIMESTAMPTZ, (text) => readTime(text).toISOString())
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'coverage-gateway',
    types,
    keepAlive: true,
    allowExitOnIdle: true,
    connectionTimeoutMillis: STORE_DEADLINE_MS,
    idle_in_transaction_session_timeout: ABANDONED_AFTER_MS,
  })
  // A dropped connection is announced by an event, which unheard would end the process.
  // The pool discards it, and any query on it rejects.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))
  const dialect = new PostgresDialect({
    pool: { connect: () => borrow(pool, queryDeadlineMs), end: () => pool.end() },
  })
  return new Database('postgres', new Kysely({ dialect }))
}

/**
 * After one outage this client is discarded and its queries fail at once, so a rollback does not wait a
 * second time.
 */
async function borrow(pool: pg.Pool, deadlineMs: number): Promise<PostgresPoolClient> {
  const client = await pool.connect().catch((error) => {
    throw outageOf(error) ?? error
  })
  let outage: GatewayError | undefined
  const query = async (text: string, values: unknown[]) => {
    if (outage) throw outage
    const waitsForLock = text.startsWith('select pg_advisory_xact_lock')
    const config = { text, values, query_timeout: Math.max(deadlineMs, waitsForLock ? LOCK_DEADLINE_MS : 0) }
    return client.query(config).catch((error) => {
      if (error.code === NUL_IN_TEXT)
        throw new GatewayError('invalid-input', 'Text may not hold a NUL character.')
      outage = outageOf(error)
      throw outage ?? error
    })
  }
  return { query, release: () => client.release(outage) } as unknown as PostgresPoolClient
}

function outageOf(cause: unknown): GatewayError | undefined {
  const reason =
    cause instanceof pg.DatabaseError
      ? OUTAGES.find(([prefix]) => cause.code?.startsWith(prefix))?.[1]
      : 'the server at DATABASE_URL cannot be reached, or did not answer in time'
  if (!reason) return undefined
  return new GatewayError('store-unavailable', `Postgres is unavailable: ${reason}.`, { cause })
}
