import type { OverallStatus } from '../report.js'
import type { CoverageChange } from './changes.js'

/** Adds up many taxpayers' changes, keeping none of them. */
export class ImpactTotals {
  changed = 0
  readonly #statuses = new Map<string, StatusMove>()
  readonly #items = new Map<string, ItemImpact>()

  add({ before, after, gaps }: CoverageChange): void {
    this.changed += 1
    if (before !== after) {
      const key = `${before} ${after}`
      this.#statuses.set(key, { before, after, taxpayers: (this.#statuses.get(key)?.taxpayers ?? 0) + 1 })
    }
    for (const { item, change } of gaps) {
      const counts = this.#items.get(item) ?? { item, opened: 0, closed: 0, changed: 0 }
      this.#items.set(item, { ...counts, [change]: counts[change] + 1 })
    }
  }

  /** The commonest comes first. */
  get statuses(): StatusMove[] {
    return [...this.#statuses.values()].sort((a, b) => b.taxpayers - a.taxpayers)
  }

  /** They are in order of name. */
  get items(): ItemImpact[] {
    return [...this.#items.values()].sort((a, b) => a.item.localeCompare(b.item, 'en'))
  }
}

export interface StatusMove {
  readonly before: OverallStatus
  readonly after: OverallStatus
  readonly taxpayers: number
}

/** How many gaps of one evidence item would open, close or change status. */
export interface ItemImpact {
  readonly item: string
  readonly opened: number
  readonly closed: number
  readonly changed: number
}
