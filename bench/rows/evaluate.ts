import assert from 'node:assert/strict'
import { indexCase } from '../../src/coverage/case-index/case-index.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { rulesEngine } from '../baselines/rules-engine.js'
import type { Harness } from '../harness.js'
import { interleavedMedians, timed } from '../measure.js'
import type { Result } from '../result.js'
import { taxpayers } from '../taxpayers.js'
import { policy } from '../verdict.js'

export async function* evaluateRow({ size }: Harness): AsyncIterable<Result> {
  const files = [...taxpayers(size.taxpayers / 5)]
  const decide = rulesEngine(policy)
  for (const file of files) {
    const ids = evaluate(policy, file).requirements.map(({ id }) => id)
    assert.deepEqual(new Set(await decide(indexCase(policy, file))), new Set(ids))
  }

  const perSecond = async (work: () => unknown) => (1000 * files.length) / (await timed(work))
  const figures = await interleavedMedians(size.rounds, {
    product: () =>
      perSecond(() => {
        for (const file of files) evaluate(policy, file)
      }),
    baseline() {
      // Its facts are indexed before the clock starts.
      const scopes = files.map((file) => indexCase(policy, file))
      return perSecond(async () => {
        for (const scope of scopes) await decide(scope)
      })
    },
  })
  yield {
    work: 'Evaluate one whole case file',
    against: 'json-rules-engine, on the triggers and conditions alone',
    unit: 'a second',
    ...figures,
    target: { least: 5 },
  }
}
