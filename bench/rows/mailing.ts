import assert from 'node:assert/strict'
import { join } from 'node:path'
import { createApiKey } from '../../src/service/admin/api-keys.js'
import type { Mailpit } from '../../test/kit/servers/mailpit.js'
import type { Harness } from '../harness.js'
import { askAtRandom, everyReport, post } from '../load.js'
import { percentile } from '../measure.js'
import { Practice } from '../practice.js'
import type { Result } from '../result.js'
import { TAX_YEAR, taxpayers } from '../taxpayers.js'

const CLIENTS = 2_000

/** At the default pace, the sending takes 200 seconds. */
const GIVE_UP_MS = 15 * 60_000

const SEND = JSON.stringify({
  query: `mutation { sendRequests(taxYear: "${TAX_YEAR}") { mailing { count } } }`,
})

/** Times checks, one at a time, while a request goes to every client of a practice through a real SMTP server. */
export async function* mailingRow(harness: Harness): AsyncIterable<Result> {
  const { hasMailpit, startMailpit } = await import('../../test/kit/servers/mailpit.js')
  if (!hasMailpit) return
  const mailpit = await startMailpit()
  harness.onClose(mailpit.dispose)
  const size = Math.min(CLIENTS, harness.size.taxpayers)
  const practice = await practiceWithAddresses(harness, mailpit, size)
  const { services, caller } = practice.context
  const gateway = await practice.gateway()
  await everyReport(gateway, size)

  const p99While = async (isBusy: () => boolean | Promise<boolean>) => {
    const rounds: number[][] = []
    const deadline = Date.now() + GIVE_UP_MS
    do {
      assert(Date.now() < deadline, 'The mailing did not finish.')
      const load = { ...harness.size, seconds: 1, taxpayers: size, connections: 1 }
      rounds.push((await askAtRandom(gateway, load)).latencies)
    } while (await isBusy())
    return percentile(rounds.flat(), 0.99)
  }
  const quietUntil = Date.now() + harness.size.seconds * 3_000
  const baseline = await p99While(() => Date.now() < quietUntil)
  const result = (phase: string, product: number): Result => ({
    work: `p99 of checks while requests to ${size} clients are ${phase}, SQLite, 1 at a time`,
    against: 'the same with no mailing',
    unit: 'ms',
    baseline,
    product,
    target: { most: 3 },
  })

  const { token } = await createApiKey(practice.context, { name: 'mailing', scope: 'write' })
  let isQueueing = true
  const [answer, whileQueueing] = await Promise.all([
    post({ url: gateway.url, headers: { authorization: `Bearer ${token}` } }, SEND).finally(() => {
      isQueueing = false
    }),
    p99While(() => isQueueing),
  ])
  const whileSending = await p99While(async () =>
    (await services.ledger.messages.counts(caller.tenant)).has('pending'),
  )
  assert.equal(JSON.parse(answer).data.sendRequests.mailing.count, size)
  assert.equal(await mailpit.count(), size)
  yield result('written and queued', whileQueueing)
  yield result('sent', whileSending)
}

/** No generated client has confirmed their year, so every one of them has something to be asked. */
async function practiceWithAddresses(harness: Harness, mailpit: Mailpit, size: number): Promise<Practice> {
  const env = { GATEWAY_DATA_DIR: join(harness.folder, 'mailing'), PORT: '0', ...mailpit.env }
  const practice = await Practice.open(env, harness.cli)
  harness.onClose(() => practice.close())
  const { services, caller } = practice.context
  const clients = [...taxpayers(size, 0)].map((file) => ({
    ...file,
    email: `${file.taxpayer_id}@client.example`,
  }))
  await services.caseFiles.save(caller.tenant, clients)
  return practice
}
