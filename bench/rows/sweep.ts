import type { Harness } from '../harness.js'
import { askAtRandom, CONNECTIONS, type Endpoint } from '../load.js'
import { percentile } from '../measure.js'
import { portfolioCounts } from '../portfolio-counts.js'
import type { Result } from '../result.js'

export async function* sweepRow(harness: Harness): AsyncIterable<Result> {
  const seconds = harness.size.seconds * 1.5
  for (const store of harness.stores.filter((name) => name !== 'Postgres')) {
    const practice = await harness.practice(store)
    const gateway = await practice.gateway()
    await practice.reports()

    for (const connections of [1, CONNECTIONS]) {
      const p99 = async () => {
        const { latencies } = await askAtRandom(gateway, { ...harness.size, seconds, connections })
        return percentile(latencies, 0.99)
      }
      yield {
        work: `p99 of checks during a portfolio sweep, ${store}, ${connections} at a time`,
        against: 'the same with no sweep',
        unit: 'ms',
        baseline: await p99(),
        product: await whileSweeping(gateway, p99),
        target: { most: 3 },
      }
    }
  }
}

/** Each sweep follows the last at once, for as long as `work` takes. */
async function whileSweeping<T>(gateway: Endpoint, work: () => Promise<T>): Promise<T> {
  let working = true
  const sweepOnAndOn = async () => {
    while (working) await portfolioCounts(gateway)
  }
  const [, result] = await Promise.all([
    sweepOnAndOn(),
    work().finally(() => {
      working = false
    }),
  ])
  return result
}
