import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Harness } from '../harness.js'
import { askAtRandom, CONNECTIONS, type Endpoint, everyReport } from '../load.js'
import { interleavedMedians } from '../measure.js'
import { figure, type Result } from '../result.js'
import { spawnServer } from '../server.js'

const READY_MADE = join(import.meta.dirname, '../baselines/ready-made.js')

export async function* reportRow(harness: Harness): AsyncIterable<Result> {
  const { taxpayers, rounds } = harness.size
  const practice = await harness.practice('SQLite')
  const gateway = await practice.gateway()
  const answers = await practice.reports()

  const file = join(harness.folder, 'answers')
  writeFileSync(file, answers.join('\n'))
  const readyMade = async (kind: 'yoga' | 'bare') => {
    const server = await spawnServer([READY_MADE, kind, file], join(harness.folder, `${kind}.log`))
    harness.onClose(server.stop)
    assert.deepEqual(await everyReport(server, taxpayers), answers)
    return server
  }
  const servers = { yoga: await readyMade('yoga'), bare: await readyMade('bare') }

  const load = (endpoint: Endpoint) => async () => (await askAtRandom(endpoint, harness.size)).perSecond
  const sides = { product: load(gateway), yoga: load(servers.yoga), bare: load(servers.bare) }
  const { product, yoga, bare } = await interleavedMedians(rounds, sides)
  await Promise.all([servers.yoga.stop(), servers.bare.stop()])

  const kilobytes = figure(Buffer.byteLength(answers.join('')) / taxpayers / 1000)
  const work = `Full report (mean ${kilobytes} KB) over GraphQL, SQLite, ${CONNECTIONS} connections`
  const measured = { work, unit: 'a second', product }
  yield { ...measured, against: 'stock Yoga and Pothos, ready-made', baseline: yoga, target: { least: 1.5 } }
  yield { ...measured, against: 'bare node:http, ready-made', baseline: bare }
}
