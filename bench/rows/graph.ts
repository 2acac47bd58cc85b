import assert from 'node:assert/strict'
import { openSpecificationPlan } from '../baselines/specification-plan.js'
import type { Harness } from '../harness.js'
import { askAtRandom, CONNECTIONS } from '../load.js'
import { concurrently, interleavedMedians, timed } from '../measure.js'
import { SeededRandom } from '../random.js'
import { figure, type Result } from '../result.js'
import { taxpayerId } from '../taxpayers.js'
import { policy, verdictOfAnswer, verdictOfReport } from '../verdict.js'

export async function* graphRow(harness: Harness): AsyncIterable<Result> {
  if (!harness.stores.includes('Neo4j')) return
  const { taxpayers, rounds, seconds } = harness.size
  const practice = await harness.practice('Neo4j')
  const gateway = await practice.gateway()
  const answers = await practice.reports()

  const plan = await openSpecificationPlan(policy, practice.context.services.settings)
  harness.onClose(plan.close)
  const random = new SeededRandom(2)
  const followPlan = async (forSeconds: number) => {
    const [before, until] = [plan.spent.checks, performance.now() + forSeconds * 1000]
    const ms = await timed(() =>
      concurrently(CONNECTIONS, async () => {
        const nth = random.between(0, taxpayers - 1)
        assert.deepEqual(
          verdictOfReport(await plan.check(taxpayerId(nth))),
          verdictOfAnswer(answers[nth] ?? ''),
        )
        return performance.now() < until
      }),
    )
    return (1000 * (plan.spent.checks - before)) / ms
  }

  // Neo4j takes a while to compile the code that new queries run. The gateway's have had their turn.
  await followPlan(seconds * 4)
  const figures = await interleavedMedians(rounds, {
    product: async () => (await askAtRandom(gateway, harness.size)).perSecond,
    baseline: () => followPlan(seconds),
  })
  yield {
    work: `Full report over GraphQL, Neo4j and Postgres, ${CONNECTIONS} connections`,
    against: `the specification's plan (${figure(plan.spent.queries / plan.spent.checks)} queries a check), with no HTTP`,
    unit: 'a second',
    ...figures,
    target: { least: 20 },
  }
}
