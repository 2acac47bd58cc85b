import { execFileSync } from 'node:child_process'
import { copyFile, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import neo4j, { type Driver, isDate, isDateTime, isInt } from 'neo4j-driver'
import { sqlitePath } from '../../src/store/sql/open-database.js'
import { backUpSqlite } from '../../src/store/sql/sqlite-backup.js'
import { postgresProgram, runSql } from '../kit/servers/postgres.js'
import type { Installation } from './installation.js'

/** Saves an installation's stores in a folder: SQLite as its file, Postgres as SQL, and Neo4j as Cypher. */
export async function saveStores(from: Installation, into: string): Promise<void> {
  await copyFile(join(from.GATEWAY_DATA_DIR, 'master.key'), join(into, 'master.key'))
  if (from.DATABASE_URL) await writeFile(join(into, 'ledger.sql'), dumpPostgres(from.DATABASE_URL))
  else await backUpSqlite(sqlitePath(from.GATEWAY_DATA_DIR), sqlitePath(into))
  if (from.NEO4J_URI) await writeFile(join(into, 'graph.cypher'), await withDriver(from, dumpGraph))
}

/** The reverse of `saveStores`. The database must be empty, and whatever the graph holds is deleted. */
export async function restoreStores(from: string, into: Installation): Promise<void> {
  const read = (name: string) => readFile(join(from, name), 'utf8')
  await copyFile(join(from, 'master.key'), join(into.GATEWAY_DATA_DIR, 'master.key'))
  if (into.DATABASE_URL) await runSql(into.DATABASE_URL, await read('ledger.sql'))
  else await copyFile(sqlitePath(from), sqlitePath(into.GATEWAY_DATA_DIR))
  if (!into.NEO4J_URI) return
  const statements = (await read('graph.cypher')).split(';\n').filter(Boolean)
  await withDriver(into, async (driver) => {
    for (const statement of ['MATCH (n) DETACH DELETE n', ...statements]) await driver.executeQuery(statement)
  })
}

/** Comments, psql's own commands and session settings are left out, so that any server version loads it. */
function dumpPostgres(url: string): string {
  const options = ['--column-inserts', '--no-owner', '--no-privileges']
  const dump = execFileSync(postgresProgram('pg_dump'), [...options, url], { encoding: 'utf8' })
  return dump.replace(/^(--.*|\\(un)?restrict .*|SET \w+ = .*;|)\n/gm, '')
}

async function dumpGraph(driver: Driver): Promise<string> {
  const column = async (cypher: string) => (await driver.executeQuery(cypher)).records.map((it) => it.get(0))
  const schema = [
    ...(await column('SHOW CONSTRAINTS YIELD createStatement')),
    ...(await column(`SHOW INDEXES YIELD * WHERE type <> 'LOOKUP' AND owningConstraint IS NULL
      RETURN createStatement`)),
  ]
  const nodes = await column('MATCH (n) RETURN n')
  const nameOf = (id: string) => `n${nodes.findIndex(({ elementId }) => elementId === id)}`
  const patterns = [
    ...nodes.map((it) => `(${nameOf(it.elementId)}:${it.labels.join(':')} ${mapOf(it.properties)})`),
    ...(await column('MATCH ()-[r]->() RETURN r')).map(
      (it) =>
        `(${nameOf(it.startNodeElementId)})-[:${it.type} ${mapOf(it.properties)}]->(${nameOf(it.endNodeElementId)})`,
    ),
  ]
  const repeatable = schema.map((statement) => statement.replace(' FOR ', ' IF NOT EXISTS FOR '))
  return [...repeatable, `CREATE\n${patterns.join(',\n')}`, ''].join(';\n')
}

function mapOf(properties: object): string {
  const entries = Object.entries(properties).map(([name, value]) => `\`${name}\`: ${literalOf(value)}`)
  return `{${entries.sort().join(', ')}}`
}

/** Each value keeps its type, so that a float with no fraction does not come back as an integer. */
function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`
  if (typeof value === 'number') return Number.isInteger(value) ? value.toFixed(1) : String(value)
  if (typeof value !== 'object') return JSON.stringify(value)
  if (isInt(value)) return value.toString()
  if (isDate(value)) return `date("${value}")`
  if (isDateTime(value)) return `datetime("${value}")`
  throw new Error(`The dump has no literal for a ${value.constructor.name}.`)
}

async function withDriver<T>(of: Installation, work: (driver: Driver) => Promise<T>): Promise<T> {
  const driver = neo4j.driver(of.NEO4J_URI, neo4j.auth.basic(of.NEO4J_USERNAME, of.NEO4J_PASSWORD))
  return work(driver).finally(() => driver.close())
}
