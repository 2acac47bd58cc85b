import { GatewayError } from '../../errors.js'

/**
 * A first-come, first-served mutex over any number of names, within this process. Tasks wait here, and not on
 * a lock in Postgres, so that the pool's connections stay free for checks.
 */
export class KeyedMutex {
  readonly #last = new Map<string, Promise<unknown>>()

  /**
   * If an earlier task in the queue fails with an outage, so does this one. It would otherwise wait out a
   * deadline of its own.
   */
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
