import { SearchX } from 'lucide-preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { useQuery } from '../api/use-query.js'
import { type ClientFragment, ClientsDocument } from '../generated/operations.js'
import { SendToList } from '../mail/send-to-list.js'
import { href, type Params } from '../shell/location.js'
import { useSession } from '../shell/session.js'
import { count, dayOf, number } from '../ui/format.js'
import { Loaded } from '../ui/loaded.js'
import { Empty } from '../ui/page.js'
import { ReadinessBadges, STATUSES } from '../ui/status.js'
import { ExportList } from './export-list.js'
import { Filters, filterOf } from './filters.js'
import { useListPlace } from './list-place.js'
import { SortSelect, sortingOf } from './sorting.js'
import type { Portfolio } from './summary.js'

const TYPING_MS = 150

const GAP_STATUSES = ['MISSING', 'CONFLICTING', 'PRESENT_UNVERIFIED'] as const

/** The gateway searches, filters and pages, so the browser holds one page however large the practice. */
export function ClientList({ portfolio, params }: { portfolio: Portfolio; params: Params }) {
  const { taxYear } = useSession()
  const filter = filterOf({ ...params, search: useDebounced(params.search) })
  const whole = { taxYear, filter, orderBy: sortingOf(params).order }
  const query = useQuery(ClientsDocument, { ...whole, after: params.after })
  useListPlace(taxYear, query.data !== undefined)
  const list = useRef<HTMLElement>(null)
  const pageLink = (label: string, after?: string) => (
    <a
      class="button"
      href={href([taxYear, 'clients'], { ...params, after })}
      onClick={() => list.current?.scrollIntoView()}
    >
      {label}
    </a>
  )
  return (
    <section class="card clients" aria-label="Client list" ref={list}>
      <Filters portfolio={portfolio} params={params} />
      <Loaded query={query}>
        {({ portfolio: { clients } }) => (
          <div>
            <div class="cluster list-tools">
              <span class="muted" role="status">
                {count(clients.totalCount, 'client')}
                {filter.schedule && filter.status && `, by the status of ${filter.schedule} alone`}
              </span>
              {clients.totalCount > 0 && (
                <>
                  <SortSelect params={params} />
                  <SendToList filter={filter} />
                  <ExportList list={whole} />
                </>
              )}
            </div>
            {clients.nodes.length === 0 ? (
              <Empty icon={SearchX} title="No client matches">
                <a href={href([taxYear, 'clients'])}>Clear the search and filters</a>
              </Empty>
            ) : (
              <table>
                <thead>
                  <tr>
                    <th>Client</th>
                    <th>Whose turn</th>
                    <th>Outstanding</th>
                    <th>Schedules</th>
                    <th>Last asked</th>
                  </tr>
                </thead>
                <tbody>
                  {clients.nodes.map((client) => (
                    <ClientRow key={client.taxpayerId} {...client} />
                  ))}
                </tbody>
              </table>
            )}
            {(clients.offset > 0 || clients.pageInfo.hasNextPage) && (
              <footer class="cluster">
                <span class="muted">
                  {clients.nodes.length > 0 &&
                    `${number(clients.offset + 1)} to ${number(clients.offset + clients.nodes.length)} of ${number(clients.totalCount)}`}
                </span>
                {clients.previousCursor && pageLink('First page')}
                {clients.offset > 0 && pageLink('Previous page', clients.previousCursor ?? undefined)}
                {clients.pageInfo.hasNextPage &&
                  pageLink('Next page', clients.pageInfo.endCursor ?? undefined)}
              </footer>
            )}
          </div>
        )}
      </Loaded>
    </section>
  )
}

function ClientRow(client: ClientFragment) {
  const { taxpayerId, name, lastAskedAt } = client
  const { taxYear } = useSession()
  return (
    <tr>
      <td class="client">
        <a href={href([taxYear, 'clients', taxpayerId])}>{name ?? taxpayerId}</a>{' '}
        {name && <small class="muted">{taxpayerId}</small>}
      </td>
      <td class="turn">
        <ReadinessBadges {...client} />
      </td>
      <td class="wide">
        <Outstanding {...client} />
      </td>
      <td class="wide schedules">
        {client.schedulesRequired.map((id) => (
          <span key={id} class="tag">
            {id}
          </span>
        ))}
      </td>
      <td class={lastAskedAt ? 'muted asked' : 'muted spare'} data-label="Last asked">
        {lastAskedAt ? dayOf(lastAskedAt) : 'Never'}
      </td>
    </tr>
  )
}

/** Lists missing papers separately from those that have arrived and need checking. */
function Outstanding({ gapItems, staffTaskCount, clientTaskCount, waiverProposed }: ClientFragment) {
  const papers = GAP_STATUSES.flatMap((status) => {
    const labels = new Set(gapItems.filter((gap) => gap.status === status).map(({ item }) => item.kind.label))
    return labels.size > 0 ? [{ status, text: [...labels].join(', ') }] : []
  })
  const tasks = [
    ...(staffTaskCount > 0 ? [`${count(staffTaskCount, 'task')} for us`] : []),
    ...(clientTaskCount > 0 ? [`${count(clientTaskCount, 'task')} for the client`] : []),
  ]
  return (
    <>
      {papers.map(({ status, text }) => (
        <p key={status}>
          <span class="muted">{STATUSES[status].label}:</span> {text}
        </p>
      ))}
      {tasks.length > 0 && <p class="muted">{tasks.join(', ')}</p>}
      {waiverProposed && <span class="badge accent">Waiver to decide</span>}
    </>
  )
}

/** Returns the value once it has stopped changing. */
function useDebounced<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_MS)
    return () => clearTimeout(timer)
  }, [value])
  return settled
}
