import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sql } from 'kysely'
import { describe, expect, it } from 'vitest'
import { PendingChanges } from '../../src/store/changes/pending-changes.js'
import { folderWith, runCommand } from '../kit/command.js'
import { restoreStores } from './dumps.js'
import {
  answerTo,
  type Contents,
  countRows,
  type Installation,
  PENDING,
  serving,
  withDatabase,
} from './installation.js'

const LAYOUT = {
  sqlite: 'select name, sql from sqlite_master order by name',
  postgres: `
    select concat_ws(' ', table_name, column_name, data_type, collation_name, is_nullable, column_default)
      from information_schema.columns where table_schema = 'public'
    union all select indexdef from pg_indexes where schemaname = 'public'
    union all select concat_ws(' ', conrelid::regclass, pg_get_constraintdef(oid))
      from pg_constraint where connamespace = 'public'::regnamespace and contype <> 'n'
    order by 1`,
}

/**
 * Holds today's code to the stores that each release left in a folder of `baseline`. Later releases may
 * add tables, columns, rows and fields. `newServers` gives the settings of empty servers, for one test.
 */
export function describeReleasedStores(folder: string, newServers: () => Promise<Partial<Installation>>) {
  const releases = join(import.meta.dirname, 'baseline', folder)
  const empty = async () => ({ GATEWAY_DATA_DIR: (await folderWith())(''), ...(await newServers()) })

  describe.each(readdirSync(releases))('as version %s left it', (version) => {
    const saved = join(releases, version)
    const { rows, readings }: Contents = JSON.parse(readFileSync(join(saved, 'contents.json'), 'utf8'))

    async function restored(): Promise<Installation> {
      const installation = await empty()
      await restoreStores(saved, installation)
      return installation
    }

    const expectSameAnswers = (installation: Installation) =>
      serving(installation, async (admin) => {
        for (const [name, reading] of Object.entries(readings)) {
          expect(await answerTo(admin, reading), name).toEqual(reading.answer)
        }
      })

    it('is migrated to the tables and indexes of a new one, and loses no row', async () => {
      const installation = await restored()
      expect(await layoutOf(installation)).toEqual(await layoutOf(await empty()))
      const now = await countRows(installation)
      for (const [table, count] of Object.entries(rows))
        expect(now[table], table).toBeGreaterThanOrEqual(count)
    })

    it('gives the answers that it gave then', async () => {
      await expectSameAnswers(await restored())
    })

    it('gives them after every sealed value has been opened and sealed afresh', async () => {
      const env = await restored()
      expect(await runCommand(['keys', 'rotate'], { env })).toMatchObject({ code: 0 })
      await expectSameAnswers(env)
    })

    it('finishes the change that it left pending, and takes new ones', async () => {
      const installation = await restored()
      await serving(installation, async (admin, { codec, caseFiles }) => {
        await withDatabase(installation, (database) =>
          new PendingChanges(database, codec).apply('default', [PENDING], caseFiles),
        )
        expect(await caseFiles.load('default', [PENDING])).toMatchObject([{ name: 'Sample Pending' }])

        const input = '{ taxpayerId: "T-001", taxYear: "2024-25", documentId: "DOC-123" }'
        expect(await admin.query(`mutation { verifyDocument(input: ${input}) { changed } }`)).toEqual({
          verifyDocument: { changed: true },
        })
      })
    })
  })
}

/** Opening migrates. The two differ if a released migration was edited, since a store runs each once. */
function layoutOf(installation: Installation) {
  return withDatabase(installation, async (database) => {
    const { rows } = await sql.raw(LAYOUT[database.dialect]).execute(database.tables())
    return rows
  })
}
