import { GatewayError } from '../../errors.js'

/**
 * Lines up this process's work on named things, first come first served. Waiting here, and not on
 * a lock in Postgres, leaves the pool's connections for checks.
 */
export class KeyedMutex {
  readonly #last = new Map<string, Promise<unknown>>()

  /** If work ahead meets an outage, this fails with it, rather than wait out a deadline of its own. */
  runExclusive<T>(names: readonly string[], work: () => Promise<T>): Promise<T> {
    const ahead = Promise.allSettled(names.map((name) => this.#last.get(name)))
    const turn = ahead.then((results) => {
      for (const result of results) {
        if (result.status === 'rejected' && result.reason instanceof GatewayError) throw result.reason
      }
      return work()
    })
    for (const name of names) this.#last.set(name, turn)
    return turn.finally(() => {
      for (const name of names) if (this.#last.get(name) === turn) this.#last.delete(name)
    })
  }
}
