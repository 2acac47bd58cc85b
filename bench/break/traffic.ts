import { setTimeout as sleep } from 'node:timers/promises'
import { SeededRandom } from '../random.js'
import { taxpayerId } from '../taxpayers.js'
import {
  type Action,
  addJob,
  addTaxpayer,
  checkByGraphql,
  checkByRest,
  type Receipt,
  upload,
} from './actions.js'
import { Failure } from './api.js'
import type { Deployment } from './deployment.js'
import { until } from './trial.js'

/** One caller, who picks an action, waits for its answer, pauses, and goes again. */
export interface VirtualUser {
  readonly actions: readonly Action[]
  readonly pauseMs: number
}

const times = (count: number, user: VirtualUser) => Array<VirtualUser>(count).fill(user)

const WRITES_UPLOADS_AND_CHECKS: readonly VirtualUser[] = [
  ...times(3, { actions: [addJob, addJob, addTaxpayer], pauseMs: 10 }),
  ...times(4, { actions: [checkByRest, checkByGraphql], pauseMs: 10 }),
  { actions: [upload], pauseMs: 10 },
]

const PAUSE_AFTER_FAILURE_MS = 100

/** Generates load on a deployment, and keeps a receipt for each acknowledged request. */
export class Traffic {
  readonly receipts: Receipt[] = []
  readonly failures: Failure[] = []
  inFlight = 0
  readonly #deployment: Deployment
  readonly #users: { user: VirtualUser; random: SeededRandom; answered: number }[]
  #sent = 0
  #fault: unknown

  constructor(deployment: Deployment, users = WRITES_UPLOADS_AND_CHECKS) {
    this.#deployment = deployment
    this.#users = users.map((user, at) => ({
      user,
      random: new SeededRandom(deployment.plan.seed, -1 - at),
      answered: 0,
    }))
  }

  get answered(): number {
    return this.#users.reduce((sum, { answered }) => sum + answered, 0)
  }

  /** Keeps the load on while `work` runs. A failure whose code is not `expected` fails the trial. */
  async during(expected: readonly string[], work: () => Promise<unknown>): Promise<void> {
    let isOn = true
    const running = this.#users.map(async (state) => {
      while (isOn && !this.#fault) {
        const succeeded = await this.#takeTurn(state, expected)
        if (succeeded) state.answered++
        await sleep(succeeded ? state.user.pauseMs : PAUSE_AFTER_FAILURE_MS)
      }
    })
    try {
      await work()
    } finally {
      isOn = false
      await Promise.all(running)
    }
    if (this.#fault) throw this.#fault
  }

  /** Waits like `until`, but gives up as soon as the gateway or a request has gone wrong. */
  until(what: string, isSo: () => boolean): Promise<void> {
    return until(what, () => {
      this.#deployment.gateway.running()
      if (this.#fault) throw this.#fault
      return isSo()
    })
  }

  /** Resolves when every caller has had a new answer. */
  served(): Promise<void> {
    const before = this.#users.map(({ answered }) => answered)
    return this.until('every caller is answered', () =>
      this.#users.every(({ answered }, at) => answered !== before[at]),
    )
  }

  /** Resolves when this many more requests have failed. */
  refused(count: number): Promise<void> {
    const wanted = this.failures.length + count
    return this.until(`${count} requests fail`, () => this.failures.length >= wanted)
  }

  async #takeTurn(
    { user, random }: { user: VirtualUser; random: SeededRandom },
    expected: readonly string[],
  ): Promise<boolean> {
    const { api, taxpayers } = this.#deployment
    const context = {
      api,
      random,
      taxpayerId: taxpayerId(random.between(0, taxpayers - 1)),
      freshId: `N-${++this.#sent}`,
    }
    this.inFlight++
    try {
      const receipt = await random.pick(user.actions)(context)
      if (receipt) this.receipts.push(receipt)
      return true
    } catch (error) {
      if (error instanceof Failure && expected.includes(error.code)) this.failures.push(error)
      else this.#fault ??= error
      return false
    } finally {
      this.inFlight--
    }
  }
}
