import { join } from 'node:path'
import type { Database } from './database.js'
import { migrate } from './migrate.js'

/** A migration may index a large table, or wait for another replica that is doing so. */
const MIGRATION_DEADLINE_MS = 10 * 60_000

/** Opens and migrates Postgres if there is a URL, and otherwise SQLite in the data folder. */
export async function openDatabase(dataDir: string, databaseUrl?: string): Promise<Database> {
  if (databaseUrl === undefined) {
    const { openSqlite } = await import('./sqlite.js')
    const database = await openSqlite(sqlitePath(dataDir))
    await migrate(database).catch(async (error) => {
      await database.close()
      throw error
    })
    return database
  }
  const { openPostgres } = await import('./postgres.js')
  const patient = openPostgres(databaseUrl, MIGRATION_DEADLINE_MS)
  await migrate(patient).finally(() => patient.close())
  return openPostgres(databaseUrl)
}

export function sqlitePath(dataDir: string): string {
  return join(dataDir, 'gateway.db')
}
