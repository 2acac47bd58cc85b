import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { evaluate } from '../../src/coverage/evaluate.js'
import { sweep } from '../../src/service/case-files/sweep.js'
import type { Harness } from '../harness.js'
import type { Endpoint } from '../load.js'
import { interleavedMedians, timed } from '../measure.js'
import { type Counts, portfolioCounts } from '../portfolio-counts.js'
import type { Practice } from '../practice.js'
import { figure, type Result } from '../result.js'
import { TAX_YEAR, taxpayers } from '../taxpayers.js'
import { policy } from '../verdict.js'

const MOST_MEGABYTES = 400
const SAMPLE_MEMORY_MS = 250

export async function* portfolioRow(harness: Harness): AsyncIterable<Result> {
  const [few, many] = [harness.size.taxpayers, harness.size.taxpayers * 10]
  const [ofFew, ofMany] = [expectedCounts(few), expectedCounts(many)]
  for (const store of harness.stores) {
    const practice = await harness.practice(store)
    const gateway = await practice.gateway()
    const work = (size: number) => `Portfolio counts for ${figure(size)} taxpayers, ${store}`
    const reading = { against: 'reading the same case files', unit: 'ms', target: { most: 2 } }

    const small = await interleavedMedians(harness.size.rounds, sides(practice, gateway, ofFew))
    yield { work: work(few), ...reading, ...small }

    await practice.growTo(many)
    const watch = watchMemory(gateway)
    const large = await interleavedMedians(1, sides(practice, gateway, ofMany))
    const megabytes = await watch.stop()
    const subject = { work: work(many), product: large.product }
    yield { ...subject, ...reading, baseline: large.baseline }
    yield { ...subject, against: figure(few), unit: 'ms', baseline: small.product, target: { most: 11 } }
    yield {
      work: `${work(many)}, the gateway's peak memory`,
      against: 'the limit',
      unit: 'MB',
      product: megabytes,
      baseline: MOST_MEGABYTES,
      target: { most: 1 },
    }
  }
}

function sides(practice: Practice, gateway: Endpoint, expected: Counts) {
  const readAll = async () => {
    let read = 0
    for await (const batch of sweep(practice.context, TAX_YEAR)) read += batch.length
    assert.equal(read, practice.size)
  }
  return {
    product: () => timed(async () => assert.deepEqual(await portfolioCounts(gateway), expected)),
    baseline: () => timed(readAll),
  }
}

function expectedCounts(size: number): Counts {
  const counts = { ok: 0, partial: 0, blocking: 0 }
  for (const file of taxpayers(size)) counts[evaluate(policy, file).status]++
  return counts
}

/** `stop` gives the most resident memory that the gateway's own metrics showed, in megabytes. */
function watchMemory({ url }: Endpoint): { stop(): Promise<number> } {
  let [peak, watching] = [0, true]
  const watched = (async () => {
    for (; watching; await sleep(SAMPLE_MEMORY_MS)) {
      const metrics = await (await fetch(`${url}/metrics`)).text()
      peak = Math.max(peak, Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]))
    }
  })()
  return {
    async stop() {
      watching = false
      await watched
      return peak / 1e6
    },
  }
}
