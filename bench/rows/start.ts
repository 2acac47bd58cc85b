import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { evaluate } from '../../src/coverage/evaluate.js'
import type { Harness } from '../harness.js'
import { everyReport } from '../load.js'
import { interleavedMedians, timed } from '../measure.js'
import type { Result } from '../result.js'
import { spawnServer } from '../server.js'
import { taxpayer } from '../taxpayers.js'
import { assertAnswersAreRight, policy } from '../verdict.js'

export async function* startRow({ cli, folder, size }: Harness): AsyncIterable<Result> {
  const node = (...args: string[]) => execFileSync(process.execPath, args, { env: {}, encoding: 'utf8' })
  const [file, data] = [join(folder, 'case-file.yaml'), join(folder, 'start')]
  writeFileSync(file, stringify(taxpayer(0)))
  node(cli, 'import', file, '--data', data)
  assert.equal(
    JSON.parse(node(cli, 'check', file, '--json')).overall_status,
    evaluate(policy, taxpayer(0)).status,
  )

  const { baseline, check, serve } = await interleavedMedians(size.starts, {
    baseline: () => timed(() => node('-e', '0')),
    check: () => timed(() => node(cli, 'check', file)),
    async serve() {
      const began = performance.now()
      const server = await spawnServer([cli, 'serve', '--port', '0', '--data', data], `${data}.log`)
      try {
        const answers = await everyReport(server, 1)
        const ms = performance.now() - began
        assertAnswersAreRight(answers)
        return ms
      } finally {
        await server.stop()
      }
    },
  })
  const against = { against: 'node -e 0', unit: 'ms', baseline }
  yield { work: 'check FILE', ...against, product: check, target: { most: 8 } }
  yield { work: 'serve, to its first full report', ...against, product: serve, target: { most: 25 } }
}
