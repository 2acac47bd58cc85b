import { Search } from 'lucide-preact'
import type { PortfolioFilter } from '../generated/operations.js'
import { href, type Params, redirect } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { capitalised } from '../ui/format.js'
import { OVERALL_STATUSES, READINESS_GROUPS, STATUSES } from '../ui/status.js'
import type { Portfolio } from './summary.js'

type Option = [value: string, label: string]

const QUIET_DAYS = [7, 14, 30]

/** This option in the status list selects the clients who have a proposed waiver. */
const PROPOSING = 'WAIVER_PROPOSED'

/** Builds the GraphQL filter from the URL's parameters. */
export function filterOf({ search, turn, status, schedule, gap, missing, quiet }: Params): PortfolioFilter {
  const known = OVERALL_STATUSES.find((each) => each === status)
  const notAskedInDays = QUIET_DAYS.find((days) => String(days) === quiet)
  const waiverProposed = status === PROPOSING || undefined
  const readiness = READINESS_GROUPS.find((each) => each === turn)
  return {
    readiness: readiness && [readiness],
    search,
    schedule,
    gap: missing ?? gap,
    missing: missing ? true : undefined,
    notAskedInDays,
    waiverProposed,
    status: known && [known],
  }
}

export function Filters({
  portfolio: { schedules, gaps },
  params,
}: {
  portfolio: Portfolio
  params: Params
}) {
  const { taxYear } = useSession()
  const change = (changes: Params) =>
    redirect(href([taxYear, 'clients'], { ...params, after: undefined, ...changes }))
  const set = (key: string, value: string) => change({ [key]: value })

  const choose = (key: string, label: string, any: string, options: Option[]) => {
    const chosen = params[key] ?? ''
    // The last client with a gap may close it while the list is filtered by it.
    const isListed = !chosen || options.some(([value]) => value === chosen)
    return (
      <select aria-label={label} value={chosen} onChange={(event) => set(key, event.currentTarget.value)}>
        <option value="">{any}</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
        {!isListed && <option>{chosen}</option>}
      </select>
    )
  }

  return (
    <search class="filters">
      <label class="search">
        <Search />
        <input
          type="search"
          aria-label="Search clients"
          placeholder="Name, id, UTR or NI number"
          value={params.search ?? ''}
          onInput={(event) => set('search', event.currentTarget.value)}
        />
      </label>
      {choose(
        'turn',
        'Whose turn',
        "Anyone's turn",
        READINESS_GROUPS.map((turn) => [turn, STATUSES[turn].label]),
      )}
      {choose('status', 'Evidence status', 'Any evidence', [
        ...OVERALL_STATUSES.map((status): Option => [status, STATUSES[status].label]),
        [PROPOSING, 'Waiver to decide'],
      ])}
      {choose(
        'schedule',
        'Schedule',
        'Any schedule',
        schedules.map(({ schedule: { id, title } }) => [id, `${id} ${title}`]),
      )}
      <DocumentFilter gaps={gaps} params={params} onChange={change} />
      {choose(
        'quiet',
        'Last asked',
        'Asked or not',
        QUIET_DAYS.map((days) => [String(days), `Not asked in ${days} days`]),
      )}
    </search>
  )
}

/** One list sets either `missing` or `gap`. An option's value is the parameter and the item, as `gap=SA102/P60`. */
function DocumentFilter({
  gaps,
  params: { gap, missing },
  onChange,
}: {
  gaps: Portfolio['gaps']
  params: Params
  onChange: (changes: Params) => void
}) {
  const chosen = missing ? `missing=${missing}` : gap ? `gap=${gap}` : ''
  const option =
    (key: string, ending: string) =>
    ({ id, item }: Portfolio['gaps'][number]): Option => [
      `${key}=${id}`,
      `${capitalised(item.kind.label)} (${item.schedule.id}), ${ending}`,
    ]
  const options = [
    ...gaps.filter((each) => each.missing > 0).map(option('missing', 'missing')),
    ...gaps
      .filter((each) => each.taxpayerCount > each.missing || each.id === gap)
      .map(option('gap', 'missing or in doubt')),
  ]
  const choose = (value: string) =>
    onChange({ gap: undefined, missing: undefined, ...Object.fromEntries(new URLSearchParams(value)) })
  return (
    <select
      aria-label="Outstanding document"
      value={chosen}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      <option value="">Any document</option>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
      {chosen && !options.some(([value]) => value === chosen) && (
        <option value={chosen}>{missing ?? gap}</option>
      )}
    </select>
  )
}
