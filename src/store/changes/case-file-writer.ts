import { GatewayError } from '../../errors.js'
import { chunks } from '../../values/chunks.js'
import { keyOf } from '../case-file-key.js'
import type { CaseFileKey, CaseFileStore } from '../case-file-store.js'
import type { Codec } from '../encryption/codec.js'
import { ActivityLog, type NewActivity } from '../events/activity.js'
import { ChangeFeed } from '../ledger/change-feed.js'
import { Files } from '../ledger/files.js'
import { Timeline } from '../ledger/timeline.js'
import { lockNames } from '../sql/case-file-rows.js'
import type { Database } from '../sql/database.js'
import type { Author, Change, Changed } from './change.js'
import { eraseDroppedFiles } from './erase-files.js'
import { IdempotencyKeys } from './idempotency-keys.js'
import { KeyedMutex } from './keyed-mutex.js'
import { PendingChanges } from './pending-changes.js'
import { WorkingCopy } from './working-copy.js'

/** A write holds up others until it ends, and on SQLite holds up every audit row, so it is kept short. */
export const CHANGES_PER_WRITE = 200

/**
 * Changes case files, one writer at a time across every replica. Where they are in the ledger's
 * database, a write is one transaction. The graph shares none with the ledger, so there a write is
 * two: one records the change as pending, and the next applies and announces it.
 */
export class CaseFileWriter {
  readonly #database: Database
  readonly #codec: Codec
  readonly #caseFiles: CaseFileStore
  readonly #mutex = new KeyedMutex()

  constructor(database: Database, codec: Codec, caseFiles: CaseFileStore) {
    this.#database = database
    this.#codec = codec
    this.#caseFiles = caseFiles
  }

  /** Makes the changes in order, with an answer for each. One that is refused does not stop the rest. */
  async write<Result>(
    author: Author,
    changes: readonly Change<Result>[],
  ): Promise<(Changed<Result> | GatewayError)[]> {
    const store = this.#caseFiles
    if (store.readOnly) {
      throw new GatewayError(
        'read-only',
        'The graph is read-only here (NEO4J_READ_ONLY). Nothing was changed.',
      )
    }
    const { tenant } = author
    const keys = changes.map(({ key }) => key)
    const { inTransaction } = store
    if (inTransaction) {
      return this.#locking(tenant, keys, async (transaction) => {
        const joined = inTransaction(transaction)
        const { results, revisions, activity } = await this.#record(transaction, joined, author, changes)
        const changed = revisions.map(({ after }) => after)
        await joined.save(tenant, changed)
        await new ChangeFeed(transaction).announce(tenant, changed.map(keyOf))
        await new ActivityLog(transaction).add(tenant, activity)
        return results
      })
    }

    const { results, revisions, activity } = await this.#locking(tenant, keys, async (transaction) => {
      const pending = new PendingChanges(transaction, this.#codec)
      // Whether a file may be erased turns on the taxpayer's other years, so the graph must have those too.
      const erasing = changes.filter(({ erasesFiles }) => erasesFiles).map(({ key }) => key.taxpayerId)
      const otherYears = await pending.ofTaxpayers(tenant, erasing)
      const earlier = await pending.apply(tenant, [...keys, ...otherYears], store)
      const recorded = await this.#record(transaction, store, author, changes)
      await pending.add(tenant, recorded.revisions)
      await new ChangeFeed(transaction).announce(tenant, earlier)
      return recorded
    })
    if (revisions.length > 0) await this.#finish(tenant, keys, activity).catch(stillPending)
    return results
  }

  /** Applies the changes that a crash or an outage left pending. A failure is thrown once all were tried. */
  async finishPending(): Promise<void> {
    if (this.#caseFiles.inTransaction || this.#caseFiles.readOnly) return
    let failure: unknown
    for (const [tenant, keys] of await new PendingChanges(this.#database, this.#codec).list()) {
      for (const run of chunks(keys, CHANGES_PER_WRITE)) {
        await this.#finish(tenant, run).catch((error) => {
          failure ??= error
        })
      }
    }
    if (failure) throw failure
  }

  /** Works out the changes, and writes all that goes with them but the case files themselves. */
  async #record<Result>(
    transaction: Database,
    store: CaseFileStore,
    author: Author,
    changes: readonly Change<Result>[],
  ) {
    const { tenant, who, at, traceId } = author
    const copy = await WorkingCopy.of(
      store,
      tenant,
      changes.map(({ key }) => key),
    )
    const idempotencyKeys = new IdempotencyKeys(transaction, this.#codec, author)
    const files = new Files(transaction, this.#codec)

    const make = async (change: Change<Result>): Promise<Changed<Result> | GatewayError> => {
      const isRepeat = await idempotencyKeys.isRepeat(change)
      if (isRepeat instanceof GatewayError) return isRepeat
      const current = copy.current(change.key)
      if (isRepeat && current)
        return current instanceof GatewayError ? current : { caseFile: current, outcome: 'repeated' }
      const result = copy.apply(change)
      if (result instanceof GatewayError) return result
      if (!isRepeat) await idempotencyKeys.remember(change)
      if (change.file) await files.put(tenant, change.key.taxpayerId, change.file)
      if (change.erasesFiles && current && !(current instanceof GatewayError)) {
        await eraseDroppedFiles({ files, store, tenant }, current, result.caseFile)
      }
      return result
    }

    const results: (Changed<Result> | GatewayError)[] = []
    for (const change of changes) results.push(await make(change))
    const entries = copy.entries.map((entry) => ({ ...entry, changedBy: who, changedAt: at, traceId }))
    await new Timeline(transaction, this.#codec).add(tenant, entries)
    const activity = entries.map(
      ({ taxpayerId, taxYear, action }): NewActivity => ({
        taxpayerId,
        taxYear,
        kind: 'case_file_changed',
        action,
        by: who,
        at,
      }),
    )
    return { results, revisions: copy.revisions, activity }
  }

  /** The activity is added only now, so that whoever hears of a change can read it. */
  #finish(
    tenant: string,
    keys: readonly CaseFileKey[],
    activity: readonly NewActivity[] = [],
  ): Promise<void> {
    return this.#locking(tenant, keys, async (transaction) => {
      const applied = await new PendingChanges(transaction, this.#codec).apply(tenant, keys, this.#caseFiles)
      await new ChangeFeed(transaction).announce(tenant, applied)
      await new ActivityLog(transaction).add(tenant, activity)
    })
  }

  #locking<T>(
    tenant: string,
    keys: readonly CaseFileKey[],
    work: (transaction: Database) => Promise<T>,
  ): Promise<T> {
    const names = lockNames(tenant, keys)
    return this.#mutex.runExclusive(names, () =>
      this.#database.transaction(async (transaction) => {
        await transaction.lock(...names)
        return work(transaction)
      }),
    )
  }
}

function stillPending(cause: unknown): never {
  if (!(cause instanceof GatewayError)) throw cause
  const message = `${cause.message} The change is recorded, and will be applied when the stores answer again.`
  throw new GatewayError(cause.code, message, { cause })
}
