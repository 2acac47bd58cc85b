import { setTimeout as sleep } from 'node:timers/promises'
import neo4j, { type QueryResult, type Session } from 'neo4j-driver'
import { GatewayError } from '../../errors.js'

export interface GraphSettings {
  readonly uri: string
  readonly username: string
  readonly password: string
  readonly database?: string
  readonly readOnly?: boolean
  /** How long a read may take. */
  readonly timeoutMs?: number
}

/** Runs one statement. A row is its columns, in order. */
export type Run = <Row extends unknown[]>(cypher: string, parameters?: object) => Promise<Row[]>

/** A Neo4j database. Every failure of it, a hang included, rejects as `kg-query-failed`. */
export interface Graph {
  readonly readOnly: boolean
  /** Sees every write that was made through this object. */
  readonly read: Run
  /** As `read`, with the driver's whole result, and for longer than usual if `timeoutMs` says so. */
  query(cypher: string, parameters?: object, timeoutMs?: number): Promise<QueryResult>
  /** One transaction. `work` runs again after a deadlock, so must have no other effect. */
  write<T>(work: (run: Run) => Promise<T>, timeoutMs?: number): Promise<T>
  close(): Promise<void>
}

/** This deadline leaves time to answer with an error inside the five seconds that a check is allowed. */
const TIMEOUT_MS = 4_000
/** This deadline applies to each statement of a write, which may carry a whole import. */
const WRITE_TIMEOUT_MS = 60_000
const MOST_ATTEMPTS = 8

/** Connects on first use, and again after an outage. */
export function connectGraph(settings: GraphSettings): Graph {
  const { database = 'neo4j', readOnly = false, timeoutMs = TIMEOUT_MS } = settings
  const driver = neo4j.driver(settings.uri, neo4j.auth.basic(settings.username, settings.password), {
    disableLosslessIntegers: true,
    connectionTimeout: timeoutMs,
    connectionAcquisitionTimeout: timeoutMs,
    maxTransactionRetryTime: 0,
    telemetryDisabled: true,
    notificationFilter: { minimumSeverityLevel: 'OFF' },
  })
  const bookmarkManager = neo4j.bookmarkManager()

  async function inSession<T>(mode: 'READ' | 'WRITE', work: (session: Session) => Promise<T>): Promise<T> {
    const session = driver.session({ database, bookmarkManager, defaultAccessMode: mode, fetchSize: -1 })
    try {
      return await work(session)
    } finally {
      // Closing rolls back what is not committed. It is not awaited, because a hung server would never
      // answer.
      session.close().catch(() => {})
    }
  }

  const query: Graph['query'] = (cypher, parameters, timeout = timeoutMs) =>
    inSession('READ', (session) => within(timeout, session.run(cypher, parameters, { timeout })))

  const writeOnce = <T>(work: (run: Run) => Promise<T>, limit: number) =>
    inSession('WRITE', async (session) => {
      const transaction = await within(timeoutMs, session.beginTransaction())
      const result = await work((cypher, parameters) =>
        within(limit, transaction.run(cypher, parameters)).then(rowsOf<never>),
      )
      await within(limit, transaction.commit())
      return result
    })

  return {
    readOnly,
    query,
    read: (cypher, parameters) => query(cypher, parameters).then(rowsOf<never>),
    async write(work, limit = WRITE_TIMEOUT_MS) {
      if (readOnly) {
        throw new GatewayError(
          'read-only',
          'The graph is read-only here (NEO4J_READ_ONLY). Nothing was changed.',
        )
      }
      for (let attempt = 1; ; attempt++) {
        try {
          return await writeOnce(work, limit)
        } catch (error) {
          if (!isDeadlock(error) || attempt === MOST_ATTEMPTS) throw error
          await sleep(Math.random() * 10 * 2 ** attempt)
        }
      }
    },
    close: () => within(timeoutMs, driver.close()).catch(() => {}),
  }
}

function rowsOf<Row>({ records }: { records: { values(): Iterable<unknown> }[] }): Row[] {
  return records.map((record) => [...record.values()] as Row)
}

/** The driver's own timeouts rely on a server that still answers. */
function within<T>(limitMs: number, work: PromiseLike<T>): Promise<T> {
  let timer: NodeJS.Timeout
  return new Promise<T>((resolve, reject) => {
    timer = setTimeout(() => reject(failure(`no answer in ${limitMs / 1000} seconds`)), limitMs)
    work.then(resolve, (cause) => reject(failure(reasonOf(cause), cause)))
  }).finally(() => clearTimeout(timer))
}

function failure(reason: string, cause?: unknown): GatewayError {
  return new GatewayError('kg-query-failed', `The Neo4j query failed: ${reason}.`, { cause })
}

/** The driver's messages can quote stored data and internal addresses, so only its code is passed on. */
function reasonOf(cause: unknown): string {
  const code = codeOf(cause)
  if (code === 'Neo.ClientError.Security.Unauthorized') return 'it refused NEO4J_USERNAME and NEO4J_PASSWORD'
  if (code === 'Neo.ClientError.Database.DatabaseNotFound') return 'it has no such database as NEO4J_DATABASE'
  return code?.startsWith('Neo.') ? code : 'the server at NEO4J_URI cannot be reached'
}

/** Whether a failure was the fault of the statement or its parameters. */
export function isRefusedStatement(error: unknown): boolean {
  return error instanceof Error && !!codeOf(error.cause)?.startsWith('Neo.ClientError.Statement.')
}

function isDeadlock(error: unknown): boolean {
  return error instanceof Error && codeOf(error.cause) === 'Neo.TransientError.Transaction.DeadlockDetected'
}

function codeOf(error: unknown): string | undefined {
  return error instanceof neo4j.Neo4jError ? error.code : undefined
}
