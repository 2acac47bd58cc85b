import { GatewayError } from '../../errors.js'
import type { Database } from '../sql/database.js'
import { CoverageEvents } from './coverage-events.js'
import { Outbox } from './outbox.js'
import { Standings } from './standings.js'

interface Tables {
  watcher: { id: number; holder: string; held_until: string; feed_position: number }
}

/** How long events wait after the watching replica is killed. */
const LEASE_MS = 10_000

/** The tables that only the lease's holder writes, all on one transaction. */
interface Writes {
  readonly standings: Standings
  readonly events: CoverageEvents
  readonly outbox: Outbox
}

/**
 * `watcher`: which replica turns changes into events, and how much of the change feed it has read.
 * With one at a time, a change gives one event, even while replicas differ on the policy.
 */
export class WatcherLease {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /**
   * Takes or renews the lease, and returns the position reached in the feed. It returns undefined if another
   * replica holds the lease.
   */
  async hold(holder: string, now: Date): Promise<number | undefined> {
    const msLeft = (row: Tables['watcher']) => Date.parse(row.held_until) - now.getTime()
    const isAnothers = (row?: Tables['watcher']) => row && row.holder !== holder && msLeft(row) > 0
    const seen = await read(this.#database)
    if (isAnothers(seen)) return undefined
    if (seen && msLeft(seen) > LEASE_MS / 2) return seen.feed_position

    return this.#locked(async (transaction, row) => {
      if (isAnothers(row)) return undefined
      const lease = { holder, held_until: new Date(now.getTime() + LEASE_MS).toISOString() }
      await transaction
        .tables<Tables>()
        .insertInto('watcher')
        .values({ id: 1, feed_position: 0, ...lease })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(lease))
        .execute()
      return row?.feed_position ?? 0
    })
  }

  /** @throws GatewayError `conflict`, having written nothing, if the holder stalled and another took over. */
  write(holder: string, work: (writes: Writes) => Promise<void>): Promise<void> {
    return this.#locked(async (transaction, row) => {
      if (row?.holder !== holder) throw new GatewayError('conflict', 'Another replica is now the watcher.')
      await work({
        standings: new Standings(transaction),
        events: new CoverageEvents(transaction),
        outbox: new Outbox(transaction),
      })
    })
  }

  /** The last announcement that has been dealt with. */
  async feedPosition(): Promise<number> {
    return (await read(this.#database))?.feed_position ?? 0
  }

  advance(holder: string, feedPosition: number): Promise<void> {
    return this.#update(holder, { feed_position: feedPosition })
  }

  /** Lets another replica take over at once. */
  release(holder: string): Promise<void> {
    return this.#update(holder, { holder: '', held_until: new Date(0).toISOString() })
  }

  #update(holder: string, columns: Partial<Tables['watcher']>): Promise<void> {
    return this.#locked(async (transaction) => {
      await transaction
        .tables<Tables>()
        .updateTable('watcher')
        .set(columns)
        .where('holder', '=', holder)
        .execute()
    })
  }

  #locked<T>(work: (transaction: Database, row?: Tables['watcher']) => Promise<T>): Promise<T> {
    return this.#database.transaction(async (transaction) => {
      await transaction.lock('watcher')
      return work(transaction, await read(transaction))
    })
  }
}

function read(database: Database): Promise<Tables['watcher'] | undefined> {
  return database.tables<Tables>().selectFrom('watcher').selectAll().executeTakeFirst()
}
