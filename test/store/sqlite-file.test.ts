import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { SqliteFile } from '../../src/store/sql/sqlite-file.js'

/** One connection holds the write lock, and another is waiting for it, on a clock that the test moves. */
async function contended() {
  const dir = mkdtempSync(join(tmpdir(), 'sqlite-'))
  const [holder, waiter] = [1, 2].map(() => new SqliteFile(join(dir, 'gateway.db')))
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => {
    vi.useRealTimers()
    for (const file of [holder, waiter]) file.close()
    rmSync(dir, { recursive: true })
  })
  await holder.exec('pragma journal_mode = wal; create table notes (text); begin immediate')
  return { holder, waiting: waiter.query('insert into notes values (?)', ['kept']) }
}

test('a write waits out a lock that is held for most of a minute', async () => {
  const { holder, waiting } = await contended()
  vi.advanceTimersByTime(59_000)
  setTimeout(() => holder.exec('commit'), 50)
  expect(await waiting).toMatchObject({ numAffectedRows: 1n })
})

test('a lock that is held for longer is an outage, by name', async () => {
  const { waiting } = await contended()
  vi.advanceTimersByTime(61_000)
  await expect(waiting).rejects.toMatchObject({
    code: 'store-unavailable',
    message: expect.stringContaining('locked'),
  })
})

test("a commit that fails on its own thread keeps SQLite's code, and can be rolled back", async () => {
  const file = new SqliteFile(':memory:')
  onTestFinished(() => file.close())
  await file.exec(`pragma foreign_keys = on; create table clients (id primary key);
    create table notes (client references clients deferrable initially deferred);
    begin; insert into notes values ('nobody')`)
  await expect(file.commit()).rejects.toMatchObject({ code: 'SQLITE_CONSTRAINT_FOREIGNKEY', rawCode: 787 })
  await file.rollback()
  expect(await file.query('select * from notes', [])).toEqual({ rows: [] })
})
