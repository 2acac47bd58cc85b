import { sql } from 'kysely'
import { expect, it } from 'vitest'
import { Deployment } from '../../bench/break/deployment.js'
import { assertDurable } from '../../bench/break/durability.js'
import { judgeMemory } from '../../bench/break/soak.js'
import { Traffic } from '../../bench/break/traffic.js'
import { openDatabase } from '../../src/store/sql/open-database.js'

it('the durability check finds each kind of loss', { timeout: 600_000 }, () =>
  Deployment.during({ seed: 1, quick: true }, 'sqlite', async (deployment) => {
    await deployment.open(3)
    const traffic = new Traffic(deployment)
    await traffic.during([], () => traffic.served())
    await assertDurable(deployment, traffic.receipts)

    const uploaded = traffic.receipts.find(({ upload }) => upload)
    for (const [promise, loss] of [
      [{ taxpayerId: 'N-0' }, 'N-0 is lost'],
      [{ sourceId: 'N-0' }, 'lost the source N-0'],
      [{ changeTraceId: 'unknown' }, 'has 0 timeline entries'],
      [{ upload: { ...uploaded.upload, text: 'other' } }, 'lost the file'],
      [{ audit: { ...uploaded.audit, traceId: 'unknown' } }, 'is not audited'],
    ]) {
      await expect(assertDurable(deployment, [{ ...uploaded, ...promise }])).rejects.toThrow(loss)
    }

    const database = await openDatabase(deployment.dataDir, undefined)
    await sql`delete from coverage_events where position = 1`.execute(database.tables())
    await database.close()
    await expect(assertDurable(deployment, [])).rejects.toThrow('is lost or repeated')
  }),
)

it.each(['heapUsed', 'external', 'rss', 'handles'])('%s that keeps growing is not flat', (measure) => {
  const steady = { heapUsed: 5e7, external: 1e6, rss: 2e8, handles: 20 }
  const samples = (growth) =>
    Array.from({ length: 30 }, (_, at) => ({ ...steady, [measure]: steady[measure] + growth(at) }))
  expect(() => judgeMemory(samples((at) => Math.min(at, 9) * 1e7))).not.toThrow()
  expect(() => judgeMemory(samples((at) => at * 1e7))).toThrow('not flat')
})
