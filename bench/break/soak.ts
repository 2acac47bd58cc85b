import { ok } from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { SeededRandom } from '../random.js'
import { taxpayerId } from '../taxpayers.js'
import { addJob, addTaxpayer, checkByGraphql, checkByRest, upload } from './actions.js'
import type { Deployment } from './deployment.js'
import { assertDurable } from './durability.js'
import type { Memory } from './gateway-process.js'
import {
  abandon,
  agentCheck,
  newOperation,
  portfolio,
  search,
  subscribe,
  unknownTaxpayer,
} from './soak-actions.js'
import { Traffic, type VirtualUser } from './traffic.js'
import type { Figures } from './trial.js'

const MIB = 2 ** 20
const CACHED_OPERATIONS = 500
const SAMPLES = 30
const FULL_MS = 10 * 60_000

/** The quick run counts requests and not time, so that it is the same test on any machine. */
const QUICK_REQUESTS = 900

const LANES: readonly VirtualUser[] = [
  ...Array<VirtualUser>(6).fill({ actions: [checkByGraphql, checkByGraphql, checkByRest], pauseMs: 20 }),
  { actions: [addJob, addJob, addJob, addTaxpayer], pauseMs: 100 },
  { actions: [newOperation, unknownTaxpayer, agentCheck, search], pauseMs: 20 },
  { actions: [subscribe, abandon], pauseMs: 20 },
  { actions: [upload, portfolio], pauseMs: 2_000 },
]

/** How much each may grow from the middle third of the run to the last. The first third warms it up. */
const MEASURES = [
  { name: 'heap MiB', of: ({ heapUsed, external }: Memory) => (heapUsed + external) / MIB, most: 4 },
  { name: 'resident MiB', of: ({ rss }: Memory) => rss / MIB, most: 48 },
  { name: 'handles', of: ({ handles }: Memory) => handles, most: 20 },
]

/** Holds mixed load on one gateway, and measures what it keeps after each garbage collection. */
export async function soak(deployment: Deployment): Promise<Figures> {
  const { gateway, plan } = deployment
  await deployment.open(plan.quick ? 50 : 1_000)
  const traffic = new Traffic(deployment, LANES)
  const samples: Memory[] = []

  if (!plan.quick) await fillOperationCaches(deployment)
  await traffic.during([], async () => {
    for (let nth = 1; nth <= SAMPLES; nth++) {
      if (!plan.quick) await sleep(FULL_MS / SAMPLES)
      const wanted = plan.quick ? (nth * QUICK_REQUESTS) / SAMPLES : traffic.answered + 1
      await traffic.until('more requests are answered', () => traffic.answered >= wanted)
      samples.push(await gateway.memory())
    }
  })
  const memory = judgeMemory(samples)
  const found = await assertDurable(deployment, traffic.receipts)
  await gateway.stop()
  return { requests: traffic.answered, ...memory, ...found }
}

/** The caches are filled first. On a slow machine the load alone would still be filling them at the end. */
async function fillOperationCaches({ api, plan }: Deployment): Promise<void> {
  const context = { api, random: new SeededRandom(plan.seed), taxpayerId: taxpayerId(0) }
  for (let nth = 0; nth < CACHED_OPERATIONS; nth++) await newOperation({ ...context, freshId: `W-${nth}` })
}

/** The median of each third of the run. @throws if the last is too far above the middle one. */
export function judgeMemory(samples: readonly Memory[]): Figures {
  const third = samples.length / 3
  const figures = MEASURES.map(({ name, of, most }) => {
    const median = (nth: number) =>
      samples
        .slice(nth * third, (nth + 1) * third)
        .map(of)
        .sort((a, b) => a - b)[Math.floor(third / 2)] as number
    const thirds = [0, 1, 2].map((nth) => Math.round(median(nth))).join(' → ')
    ok(median(2) - median(1) <= most, `Memory is not flat: ${name} went ${thirds}.`)
    return [name, thirds]
  })
  return Object.fromEntries(figures)
}
