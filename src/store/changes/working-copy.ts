import { editsBetween } from '../../coverage/case-file/edits.js'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { GatewayError } from '../../errors.js'
import { keyText } from '../case-file-key.js'
import type { CaseFileKey, CaseFileStore } from '../case-file-store.js'
import type { TimelineEntry } from '../ledger/timeline.js'
import type { Applied, Change, Edited } from './change.js'
import type { Revision } from './pending-changes.js'

/** Some case files, with the changes made to them in memory. It stores nothing. */
export class WorkingCopy {
  /** What the timeline should say, in order. */
  readonly entries: Pick<TimelineEntry, 'taxpayerId' | 'taxYear' | 'action' | 'edits'>[] = []
  readonly #stored: Map<string, CaseFile | GatewayError | undefined>
  readonly #revisions = new Map<string, Revision>()

  private constructor(stored: Map<string, CaseFile | GatewayError | undefined>) {
    this.#stored = stored
  }

  static async of(store: CaseFileStore, tenant: string, keys: readonly CaseFileKey[]): Promise<WorkingCopy> {
    const loaded = await store.load(tenant, keys)
    return new WorkingCopy(new Map(keys.map((key, at) => [keyText(key), loaded[at]])))
  }

  /** Holds a revision for each case file that differs from what is stored. */
  get revisions(): Revision[] {
    return [...this.#revisions.values()]
  }

  current(key: CaseFileKey): CaseFile | GatewayError | undefined {
    return this.#revisions.get(keyText(key))?.after ?? this.#stored.get(keyText(key))
  }

  /** A change that is refused leaves the copy as it was. */
  apply<Result>({ key, action, apply, replaces }: Change<Result>): Applied<Result> | GatewayError {
    const found = this.current(key)
    if (found instanceof GatewayError && !replaces) return found
    const current = found instanceof GatewayError ? undefined : found
    let edited: Edited<Result>
    try {
      edited = apply(current)
    } catch (error) {
      if (error instanceof GatewayError) return error
      throw error
    }
    const { caseFile: after, result } = edited
    const edits = current ? editsBetween(current, after) : []
    if (current && edits.length === 0) return { caseFile: current, result, outcome: 'unchanged' }
    const { before } = this.#revisions.get(keyText(key)) ?? { before: current }
    this.#revisions.set(keyText(key), { before, after })
    this.entries.push({ taxpayerId: key.taxpayerId, taxYear: key.taxYear, action, edits })
    return { caseFile: after, result, outcome: current ? 'changed' : 'created' }
  }
}
