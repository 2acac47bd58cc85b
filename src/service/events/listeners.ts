import { GatewayError } from '../../errors.js'
import type { EventFilter } from '../../store/events/coverage-events.js'
import { repeat } from '../plumbing/repeat.js'
import type { Log } from '../telemetry/log.js'

export interface Entry {
  readonly position: number
  readonly tenant: string
  readonly taxpayerId?: string
}

/** A table whose entries become visible in order of position. */
interface Table<Each> {
  head(): Promise<number>
  after(position: number, filter: EventFilter, limit: number): Promise<Each[]>
}

export interface Listener {
  /** Whose stream it is: a tenant and a caller. */
  readonly owner: string
  readonly filter: EventFilter
  /** Says only that there may be something to read, so a slow reader makes nothing pile up. */
  wake(): void
}

const PAUSE_MS = 150
const BATCH = 500

/** The limit applies on each replica. A browser tab needs one or two streams. */
const MOST_STREAMS_PER_CALLER = 100

/** This replica's open streams of one table. One poll of the ledger serves them all, and with none there is no poll. */
export class Listeners<Each extends Entry> {
  readonly table: Table<Each>
  readonly #listeners = new Set<Listener>()
  readonly #polling: { close(): Promise<void> }
  #position: number | undefined

  constructor(table: Table<Each>, log: Log) {
    this.table = table
    this.#polling = repeat({ name: 'reading events', pauseMs: PAUSE_MS, log }, () => this.#poll())
  }

  /** The listener stays until `signal` aborts. */
  add(listener: Listener, signal: AbortSignal): void {
    if (
      [...this.#listeners].filter(({ owner }) => owner === listener.owner).length >= MOST_STREAMS_PER_CALLER
    ) {
      const message = `A caller may have ${MOST_STREAMS_PER_CALLER} subscriptions open. One can follow the whole practice.`
      throw new GatewayError('limit-exceeded', message)
    }
    if (signal.aborted) return
    this.#listeners.add(listener)
    signal.addEventListener('abort', () => this.#listeners.delete(listener))
  }

  close(): Promise<void> {
    return this.#polling.close()
  }

  async #poll(): Promise<void> {
    if (this.#listeners.size === 0) {
      this.#position = undefined
      return
    }
    const fresh = this.#position === undefined ? undefined : await this.table.after(this.#position, {}, BATCH)
    // At the start, or far behind, it is cheaper to let each stream look for itself.
    const wakeAll = !fresh || fresh.length === BATCH
    this.#position = wakeAll ? await this.table.head() : (fresh.at(-1)?.position ?? this.#position)
    for (const { filter, wake } of this.#listeners) {
      if (wakeAll || fresh.some((event) => concerns(event, filter))) wake()
    }
  }
}

function concerns(event: Entry, { tenant, taxpayerId = event.taxpayerId }: EventFilter): boolean {
  return event.tenant === tenant && event.taxpayerId === taxpayerId
}
