import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { neo4jNeeds, startNeo4j } from '../test/kit/servers/neo4j.js'
import { postgresNeeds, runSql, startPostgres } from '../test/kit/servers/postgres.js'
import { Practice } from './practice.js'

interface Size {
  readonly taxpayers: number
  /** How many times each side is measured, and a command started. */
  readonly rounds: number
  readonly starts: number
  /** How long a round of load lasts, unless it is this many `requests`. */
  readonly seconds: number
  readonly requests?: number
  /** The numbers of sources and documents in the large case file. */
  readonly sources: number
  readonly documents: number
}

export const FULL_SIZE: Size = {
  taxpayers: 10_000,
  rounds: 3,
  starts: 9,
  seconds: 3,
  sources: 200,
  documents: 5_000,
}
export const QUICK_SIZE: Size = {
  taxpayers: 20,
  rounds: 1,
  starts: 1,
  seconds: 0,
  requests: 32,
  sources: 20,
  documents: 100,
}

export type StoreName = 'SQLite' | 'Postgres' | 'Neo4j'

/** What the rows share: a scratch folder, and a practice on each store, made when first asked for. */
export class Harness {
  readonly folder = mkdtempSync(join(tmpdir(), 'coverage-bench-'))
  /** The stores that can run on this machine. Neo4j has its ledger in Postgres. */
  readonly stores: StoreName[] = ['SQLite']
  readonly #practices = new Map<StoreName, Practice>()
  readonly #undo: (() => unknown)[] = [() => rm(this.folder, { recursive: true, force: true })]
  #postgres?: { url: string }

  constructor(
    readonly size: Size,
    readonly cli: string,
    withServers: boolean,
  ) {
    if (!withServers) return
    const needs = [neo4jNeeds(), postgresNeeds()].filter(Boolean)
    if (needs.length === 0) this.stores.push('Postgres', 'Neo4j')
    else console.warn(`*** SKIPPED: the rows on Postgres and Neo4j. Install ${needs.join('; and ')}. ***`)
  }

  async practice(store: StoreName): Promise<Practice> {
    const known = this.#practices.get(store)
    if (known) return known
    const env = { GATEWAY_DATA_DIR: join(this.folder, store), PORT: '0', ...(await this.#settingsOf(store)) }
    const practice = await Practice.open(env, this.cli)
    this.onClose(() => practice.close())
    this.#practices.set(store, practice)
    await practice.growTo(this.size.taxpayers)
    return practice
  }

  onClose(step: () => unknown): void {
    this.#undo.push(step)
  }

  async close(): Promise<void> {
    for (const step of this.#undo.splice(0).reverse()) await step()
  }

  async #settingsOf(store: StoreName): Promise<NodeJS.ProcessEnv> {
    if (store === 'SQLite') return {}
    this.#postgres ??= this.#keep(await startPostgres())
    const database = `ledger_${store.toLowerCase()}`
    await runSql(this.#postgres.url, `CREATE DATABASE ${database}`)
    const DATABASE_URL = new URL(database, this.#postgres.url).href
    if (store === 'Postgres') return { DATABASE_URL }
    const { uri, username, password } = this.#keep(await startNeo4j())
    const login = { NEO4J_URI: uri, NEO4J_USERNAME: username, NEO4J_PASSWORD: password }
    // On a busy machine, a server that has just started takes seconds to plan its first query.
    return { DATABASE_URL, ...login, NEO4J_TIMEOUT_SECONDS: '60' }
  }

  #keep<Server extends { dispose(): unknown }>(server: Server): Server {
    this.onClose(server.dispose)
    return server
  }
}
