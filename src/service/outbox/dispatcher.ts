import type { Claim } from '../../store/sql/claim-due.js'
import { repeat } from '../plumbing/repeat.js'
import type { Services } from '../services.js'
import { loggable } from '../telemetry/log.js'

/** The items of one lane are worked in order, and a slow lane delays no other. */
interface Lane {
  readonly id: string
  readonly tenant: string
}

/** One way of delivering what waits in the ledger: a webhook's events, mail to clients, or their replies. */
export interface Sender<Item> {
  /** The log names the work by this, such as `sending webhooks`. */
  readonly name: string
  /** A claim must outlast any attempt. If a replica is killed during one, the item is due again when it ends. */
  readonly claimMs: number
  /** How many items of one lane a replica has in flight. */
  readonly atOnce: number
  due(now: string): Promise<Lane[]>
  claim(lane: Lane, claim: Claim): Promise<Item[]>
  /** Makes one attempt and stores its outcome. It returns false if the lane should rest until the next poll. */
  attempt(item: Item): Promise<boolean>
  close?(): void
}

const PAUSE_MS = 250

/** The wait after each failure, in seconds. That makes nine attempts over about ten hours. */
const BACKOFF = [5, 60, 300, 1_800, 3_600, 7_200, 10_800, 12_600]

/** Returns when to try again after a failure, given the attempts before it, or undefined if it is time to give up. */
export function retryAt(earlierAttempts: number, now: Date): string | undefined {
  const seconds = BACKOFF[earlierAttempts]
  if (seconds === undefined) return undefined
  // The jitter spreads out the retries of items that failed together.
  return new Date(now.getTime() + seconds * (0.9 + Math.random() / 5) * 1000).toISOString()
}

/** Delivers what is due. Every replica may run it, because an item is claimed before it is tried. */
export function startDispatcher<Item>(services: Services, sender: Sender<Item>): { close(): Promise<void> } {
  const { log } = services
  const lanes = new Map<string, Promise<unknown>>()
  let closed = false

  async function drain(lane: Lane): Promise<void> {
    let isAccepting = true
    while (isAccepting && !closed) {
      const now = services.now()
      const until = new Date(now.getTime() + sender.claimMs).toISOString()
      const claimed = await sender.claim(lane, { now: now.toISOString(), until, limit: sender.atOnce })
      isAccepting = (await Promise.all(claimed.map((item) => sender.attempt(item)))).includes(true)
    }
  }

  const polling = repeat({ name: sender.name, pauseMs: PAUSE_MS, log }, async () => {
    for (const lane of await sender.due(services.now().toISOString())) {
      if (lanes.has(lane.id)) continue
      const draining = drain(lane)
        .catch((error) => log.error(loggable(error), `${sender.name} failed`))
        .finally(() => lanes.delete(lane.id))
      lanes.set(lane.id, draining)
    }
  })
  return {
    async close() {
      closed = true
      await polling.close()
      await Promise.all(lanes.values())
      sender.close?.()
    },
  }
}
