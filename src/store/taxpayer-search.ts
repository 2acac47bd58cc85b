import { setImmediate as nextTurn } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import { matcherOf, searchTextOf } from '../coverage/case-file/search.js'
import { GatewayError } from '../errors.js'
import { chunks } from '../values/chunks.js'
import type { CaseFileStore, RosterEntry } from './case-file-store.js'
import type { ChangeFeed } from './ledger/change-feed.js'
import { rosterPages } from './roster-pages.js'

/** One tenant's taxpayers, as of a position in the change feed. */
interface Index {
  /** Maps each taxpayer id to the text that a search looks in. */
  readonly texts: Map<string, string>
  readonly builtAt: number
  position: number
}

const TAXPAYERS_PER_READ = 200
const MOST_TENANTS = 100
/** A tenant that has not searched for this long has its names dropped from memory. */
const IDLE_MS = 12 * 60 * 60_000

/**
 * Finds taxpayers by id, name, UTR or NI number. Those are sealed, so no store can search them:
 * each replica reads a tenant's once, holds them in memory, and catches up from the change feed.
 */
export class TaxpayerSearch {
  readonly #caseFiles: CaseFileStore
  readonly #feed: ChangeFeed
  readonly #rebuildAfterMs: number
  readonly #indexes = new LRUCache<string, Promise<Index>>({
    max: MOST_TENANTS,
    ttl: IDLE_MS,
    ttlAutopurge: true,
  })
  readonly #rebuilding = new Set<string>()

  /** `rebuildAfterMs` is for a store that others write to, since their changes are in no feed. */
  constructor(caseFiles: CaseFileStore, feed: ChangeFeed, rebuildAfterMs = Number.POSITIVE_INFINITY) {
    this.#caseFiles = caseFiles
    this.#feed = feed
    this.#rebuildAfterMs = rebuildAfterMs
  }

  /**
   * Returns the ids, in no order, of taxpayers who match every word. Case, accents and punctuation are
   * ignored.
   */
  async find(tenant: string, search: string): Promise<string[]> {
    const matches = matcherOf(search)
    const { texts, builtAt } = await this.#current(tenant)
    if (Date.now() - builtAt > this.#rebuildAfterMs) void this.#rebuild(tenant)
    const ids: string[] = []
    for (const [id, text] of texts) if (matches(text)) ids.push(id)
    return ids
  }

  /** One search catches up at a time, so that an older read never overwrites a newer. */
  #current(tenant: string): Promise<Index> {
    const held = this.#indexes.get(tenant)
    const last = held ?? this.#build(tenant)
    const next = last.then((index) => this.#catchUp(tenant, index))
    const kept = next.catch(() => last)
    this.#indexes.set(tenant, kept)
    kept.catch(() => this.#indexes.delete(tenant))
    return next
  }

  /** Searches use the old index while a new one is built. If the build fails, the next search starts another. */
  async #rebuild(tenant: string): Promise<void> {
    if (this.#rebuilding.has(tenant)) return
    this.#rebuilding.add(tenant)
    const index = await this.#build(tenant).catch(() => undefined)
    if (index) this.#indexes.set(tenant, Promise.resolve(index))
    this.#rebuilding.delete(tenant)
  }

  async #build(tenant: string): Promise<Index> {
    const index = { texts: new Map(), builtAt: Date.now(), position: await this.#feed.head() }
    for await (const page of rosterPages(this.#caseFiles, tenant, { limit: TAXPAYERS_PER_READ })) {
      await this.#read(tenant, index, page)
    }
    return index
  }

  async #catchUp(tenant: string, index: Index): Promise<Index> {
    for (;;) {
      const changes = await this.#feed.after(index.position, { tenant, limit: TAXPAYERS_PER_READ })
      const last = changes.at(-1)
      if (!last) return index
      const taxpayerIds = changes.map(({ taxpayerId }) => taxpayerId)
      await this.#read(
        tenant,
        index,
        await this.#caseFiles.roster(tenant, { taxpayerIds, limit: taxpayerIds.length }),
      )
      index.position = last.position
    }
  }

  /** Every year is read, so that a client who changed their name is found by either. */
  async #read(tenant: string, { texts }: Index, taxpayers: readonly RosterEntry[]): Promise<void> {
    const found = new Map(
      taxpayers.map(({ taxpayerId }) => [taxpayerId, new Set([searchTextOf({ taxpayer_id: taxpayerId })])]),
    )
    const keys = taxpayers.flatMap(({ taxpayerId, taxYears }) =>
      taxYears.map((taxYear) => ({ taxpayerId, taxYear })),
    )
    for (const run of chunks(keys, TAXPAYERS_PER_READ)) {
      for (const caseFile of await this.#caseFiles.load(tenant, run)) {
        if (!caseFile || caseFile instanceof GatewayError) continue
        found.get(caseFile.taxpayer_id)?.add(searchTextOf(caseFile))
      }
      // SQLite answers without yielding, and other requests must get their turn.
      await nextTurn()
    }
    for (const [id, parts] of found) texts.set(id, [...parts].join(' '))
  }
}
