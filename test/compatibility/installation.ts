import { createHash } from 'node:crypto'
import { startServer } from '../../src/http/server.js'
import { openServices } from '../../src/service/services.js'
import { readSettings } from '../../src/service/settings.js'
import type { Database } from '../../src/store/sql/database.js'
import { openDatabase } from '../../src/store/sql/open-database.js'
import { Client } from '../kit/client.js'
import type { Neo4jAddress } from '../kit/servers/neo4j.js'

/** The settings that say where a gateway's stores are. */
export type Installation = {
  readonly GATEWAY_DATA_DIR: string
  readonly DATABASE_URL?: string
} & Partial<ReturnType<typeof graphSettings>>

export function graphSettings({ uri, username, password }: Neo4jAddress) {
  return { NEO4J_URI: uri, NEO4J_USERNAME: username, NEO4J_PASSWORD: password, NEO4J_TIMEOUT_SECONDS: '60' }
}

/** A request, and what it was answered when the stores were recorded. */
export interface Reading {
  readonly path?: string
  readonly query?: string
  readonly token?: string
  readonly answer?: unknown
}

/** This is saved with the stores, so that a later release is asked what their own release was. */
export interface Contents {
  readonly rows: Record<string, number>
  readonly readings: Record<string, Reading>
}

/** The case file that each recording holds in `pending_changes`. */
export const PENDING = { taxpayerId: 'T-PENDING', taxYear: '2024-25' }

/** Serves an installation in local mode, on a free loopback port, while `work` runs. */
export async function serving<T>(env: Installation, work): Promise<T> {
  const services = await openServices(
    readSettings({
      PORT: '0',
      LOG_LEVEL: 'silent',
      GATEWAY_MAKE_EVENTS: 'false',
      ...env,
    }),
  )
  try {
    // A graph is owed the pending change, which a gateway would otherwise make at some moment during `work`.
    await services.catchUp()
    const { url, stop } = await startServer(services)
    return await work(new Client(url), services).finally(stop)
  } finally {
    await services.close()
  }
}

/** An operation's data, or the hash of a route's bytes. */
export async function answerTo(admin: Client, { path, query, token }: Reading): Promise<unknown> {
  const client = token ? admin.with({ authorization: `Bearer ${token}` }) : admin
  if (query) return client.query(query)
  const response = await client.fetch(path)
  if (!response.ok) throw new Error(`${path} failed: ${await response.text()}`)
  return createHash('sha256')
    .update(Buffer.from(await response.arrayBuffer()))
    .digest('hex')
}

/** Opens the ledger's database, which migrates it, while `work` runs. */
export async function withDatabase<T>(
  of: Installation,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(of.GATEWAY_DATA_DIR, of.DATABASE_URL)
  return work(database).finally(() => database.close())
}

export function countRows(installation: Installation): Promise<Record<string, number>> {
  return withDatabase(installation, async (database) => {
    const db = database.tables()
    const counts = {}
    for (const { name } of await db.introspection.getTables()) {
      counts[name] = (await db.selectFrom(name).selectAll().execute()).length
    }
    return counts
  })
}
