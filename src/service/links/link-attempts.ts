import { LRUCache } from 'lru-cache'
import { GatewayError, RateLimited } from '../../errors.js'
import { sha256 } from '../../values/hash.js'

interface Attempt {
  /** Where it came from, such as an IP address. */
  readonly network: string
  readonly token: string
  readonly now: Date
}

const WINDOW_MS = 10 * 60_000

/** This bounds the memory that a flood from many addresses can take. */
const MOST_REMEMBERED = 50_000

/** Limits the links that fail from each network. Each replica counts alone, so a flood causes no writes. */
export class LinkAttempts {
  readonly #mostFailures: number
  readonly #windows = new LRUCache<string, { endsAt: number; failures: number }>({ max: MOST_REMEMBERED })
  /** Phones share addresses, so a link that has worked here is never held up by someone else's guesses. */
  readonly #worked = new LRUCache<string, true>({ max: MOST_REMEMBERED })

  constructor(mostFailures: number) {
    this.#mostFailures = mostFailures
  }

  /** @throws RateLimited, without calling `signIn`, if the network has failed too often. */
  async attempt<Caller>({ network, token, now }: Attempt, signIn: () => Promise<Caller>): Promise<Caller> {
    const hash = sha256(token)
    // An attempt counts as failed until it is known not to be, so that many at once cannot all get through.
    const window = this.#worked.get(hash) ? undefined : this.#countFailure(network, now.getTime())
    let isRefused = false
    try {
      const caller = await signIn()
      this.#worked.set(hash, true)
      return caller
    } catch (error) {
      isRefused = error instanceof GatewayError && error.code === 'unauthenticated'
      if (isRefused) this.#worked.delete(hash)
      throw error
    } finally {
      if (window && !isRefused) window.failures--
    }
  }

  #countFailure(network: string, now: number): { failures: number } {
    const known = this.#windows.get(network)
    const window = known && known.endsAt > now ? known : { endsAt: now + WINDOW_MS, failures: 0 }
    if (window.failures >= this.#mostFailures) {
      throw new RateLimited(
        'Too many links that do not work have been tried from your network.',
        window.endsAt - now,
      )
    }
    window.failures++
    this.#windows.set(network, window)
    return window
  }
}
