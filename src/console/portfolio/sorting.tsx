import type { PortfolioOrder } from '../generated/operations.js'
import { href, type Params, redirect } from '../shell/location.js'
import { useSession } from '../shell/session.js'

interface Sorting {
  /** The value of `sort` in the address. */
  readonly key: string
  readonly label: string
  readonly order: PortfolioOrder
}

const BY_ID: Sorting = { key: '', label: 'By id', order: { field: 'ID' } }

const SORTINGS: readonly Sorting[] = [
  BY_ID,
  { key: 'name', label: 'Name, A to Z', order: { field: 'NAME' } },
  { key: '-name', label: 'Name, Z to A', order: { field: 'NAME', descending: true } },
  { key: '-gaps', label: 'Most gaps first', order: { field: 'GAPS', descending: true } },
  { key: 'gaps', label: 'Fewest gaps first', order: { field: 'GAPS' } },
  { key: 'asked', label: 'Longest since asked', order: { field: 'LAST_ASKED' } },
  { key: '-asked', label: 'Most recently asked', order: { field: 'LAST_ASKED', descending: true } },
]

export function sortingOf({ sort }: Params): Sorting {
  return SORTINGS.find(({ key }) => key === sort) ?? BY_ID
}

/** The order is chosen from a list and not by column headings, since a phone shows none. */
export function SortSelect({ params }: { params: Params }) {
  const { taxYear } = useSession()
  const sortBy = (sort: string) => redirect(href([taxYear, 'clients'], { ...params, after: undefined, sort }))
  return (
    <select
      aria-label="Sort"
      value={sortingOf(params).key}
      onChange={(event) => sortBy(event.currentTarget.value)}
    >
      {SORTINGS.map(({ key, label }) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  )
}
