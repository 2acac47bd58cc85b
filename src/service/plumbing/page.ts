import { GatewayError } from '../../errors.js'

export const DEFAULT_PAGE_SIZE = 50
export const LARGEST_PAGE = 500

export interface PageRequest {
  readonly first: number
  /** The key of the last entry already seen. */
  readonly after?: string
}

export interface Page<T> {
  readonly entries: readonly T[]
  readonly hasMore: boolean
  /** Counts the entries on all pages. It is a function, since counting may take a query of its own. */
  count(): Promise<number>
}

export function checkPageSize(first: number): void {
  if (first < 1) throw new GatewayError('invalid-input', `first: expected at least 1, got ${first}`)
  if (first > LARGEST_PAGE) {
    throw new GatewayError('limit-exceeded', `first: a page holds at most ${LARGEST_PAGE}, got ${first}`)
  }
}

/** Reads one entry more than the page holds, which tells whether another page follows. */
export async function readPage<T>(
  { first }: PageRequest,
  read: (limit: number) => Promise<readonly T[]> | readonly T[],
  count: Page<T>['count'],
): Promise<Page<T>> {
  checkPageSize(first)
  const entries = await read(first + 1)
  return { entries: entries.slice(0, first), hasMore: entries.length > first, count }
}

/**
 * Reads a page of a list that is keyed by serial number, newest first. `read` gives the entries below
 * `before`.
 */
export async function readNewestFirst<T>(
  { first, after }: PageRequest,
  read: (range: { before?: number; limit: number }) => Promise<readonly T[]>,
  count: Page<T>['count'],
): Promise<Page<T>> {
  if (after !== undefined && !/^\d{1,15}$/.test(after)) {
    throw new GatewayError('invalid-input', 'after: expected the endCursor of a page of this list')
  }
  return readPage(
    { first },
    (limit) => read({ before: after === undefined ? undefined : Number(after), limit }),
    count,
  )
}

/** Reads the id of a row that is keyed by serial number. Anything else gives 0, which no row has. */
export function serialOf(id: string): number {
  return /^\d{1,15}$/.test(id) ? Number(id) : 0
}
