import { setTimeout as sleep } from 'node:timers/promises'
import { SeededRandom } from '../random.js'
import type { Deployment } from './deployment.js'
import { assertDurable } from './durability.js'
import { Traffic } from './traffic.js'
import type { Figures } from './trial.js'

/** Crashes Postgres, Neo4j and then both, under load. The gateway is never restarted. */
export async function restartStores(deployment: Deployment): Promise<Figures> {
  const { plan } = deployment
  const both = [...deployment.servers.values()]
  const outages = plan.quick ? [both] : [...both.map((server) => [server]), both]
  const random = new SeededRandom(plan.seed)
  await deployment.open(plan.quick ? 10 : 100)
  const traffic = new Traffic(deployment)

  await traffic.during(['store-unavailable', 'kg-query-failed'], async () => {
    await traffic.served()
    for (const servers of outages) {
      await sleep(random.between(0, 1_000))
      await Promise.all(servers.map((server) => server.stop()))
      await traffic.refused(20)
      await Promise.all(servers.map((server) => server.start()))
      await traffic.served()
    }
  })
  const found = await assertDurable(deployment, traffic.receipts)
  await deployment.gateway.stop()
  return { outages: outages.length, 'coded failures': traffic.failures.length, ...found }
}
