import { compareIds } from '../../values/id-order.js'
import { exactIdMatcherOf } from '../case-file/search.js'
import type { Summary } from './summary.js'

export interface ClientOrder {
  readonly field: 'id' | 'name' | 'gaps' | 'last_asked'
  readonly descending: boolean
}

/** A client's place in an order. It stays meaningful after the client has changed or left the list. */
export interface Position {
  readonly taxpayerId: string
  /** What the order sorts by, as text. */
  readonly value: string
}

/** It compares runs of digits as numbers, so that T-2 comes before T-10. */
const natural = new Intl.Collator('en-GB', { numeric: true })

export function positionOf(
  { taxpayerId, name, gapCount }: Summary,
  order: ClientOrder | undefined,
  lastAskedAt = '',
): Position {
  const values = { id: taxpayerId, name: name ?? taxpayerId, gaps: String(gapCount), last_asked: lastAskedAt }
  return { taxpayerId, value: values[order?.field ?? 'id'] }
}

/** A client whose whole id is searched for comes first. Without an order, ids go by code point, as in the stores. */
export function comparatorOf(order?: ClientOrder, search = ''): (a: Position, b: Position) => number {
  const isExact = exactIdMatcherOf(search)
  // A sort compares each id many times, and folding one is slow.
  const ranks = new Map<string, number>()
  const rankOf = ({ taxpayerId }: Position) => {
    const rank = ranks.get(taxpayerId) ?? (isExact(taxpayerId) ? 0 : 1)
    ranks.set(taxpayerId, rank)
    return rank
  }
  const inOrder = (a: Position, b: Position) =>
    order
      ? natural.compare(a.value, b.value) * (order.descending ? -1 : 1) ||
        natural.compare(a.taxpayerId, b.taxpayerId)
      : 0
  return (a, b) => rankOf(a) - rankOf(b) || inOrder(a, b) || compareIds(a.taxpayerId, b.taxpayerId)
}
