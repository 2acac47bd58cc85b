import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { SeededRandom } from '../random.js'
import type { Deployment } from './deployment.js'
import { assertDurable } from './durability.js'
import { Traffic } from './traffic.js'
import { type Figures, until } from './trial.js'

/** This outlasts the watcher's lease and a delivery's claim, so each restart makes events and sends webhooks. */
const DOWNTIME_MS = 70_000

/** After this many kills under load, there is one more while the gateway starts. */
const START_KILLED_EVERY = 5

/** Repeatedly sends SIGKILL while requests are in flight, and restarts on the same stores. */
export async function kill(deployment: Deployment): Promise<Figures> {
  const { gateway, plan } = deployment
  const kills = plan.quick ? 2 : 50
  const random = new SeededRandom(plan.seed)
  await killFirstStart(deployment)
  await deployment.open(plan.quick ? 10 : 100)
  const traffic = new Traffic(deployment)

  let [cutOff, startMs] = [0, 0]
  for (let life = 1; life <= kills; life++) {
    await traffic.during(['no-answer'], async () => {
      await traffic.served()
      await sleep(random.between(0, 500))
      await traffic.until('a request is in flight', () => traffic.inFlight > 0)
      cutOff += traffic.inFlight
      await gateway.kill()
    })
    if (life % START_KILLED_EVERY === 0) {
      gateway.launch(life * DOWNTIME_MS)
      await sleep(random.between(startMs / 2, startMs))
      await gateway.kill()
    }
    const launched = performance.now()
    await gateway.start((life + 1) * DOWNTIME_MS)
    startMs = performance.now() - launched
  }
  return { kills, 'requests cut off': cutOff, ...(await assertDurable(deployment, traffic.receipts)) }
}

/** Kills the gateway while it creates its tables and its master key. */
async function killFirstStart({ gateway, dataDir }: Deployment): Promise<void> {
  gateway.launch()
  await until('the data folder is made', () => gateway.running() && existsSync(dataDir))
  await gateway.kill()
}
