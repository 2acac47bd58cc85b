import { compileFilter, type SummaryFilter } from '../../coverage/portfolio/filter.js'
import { type ClientOrder, comparatorOf, type Position, positionOf } from '../../coverage/portfolio/order.js'
import type { Summary } from '../../coverage/portfolio/summary.js'
import { invalidInput } from '../../errors.js'
import { chunks } from '../../values/chunks.js'
import { DAY_MS } from '../../values/day.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import { readQuestionsAsked } from '../checks/read-questions-asked.js'
import type { Context } from '../context.js'
import { checkPageSize, LARGEST_PAGE, type Page, type PageRequest } from '../plumbing/page.js'
import { keyOf, positionAt } from './page-key.js'
import type { Survey } from './survey.js'

export interface ClientFilter extends SummaryFilter {
  /**
   * Keeps clients who have something to be asked and were asked nothing in this many days. With `gap`, only
   * questions about that gap count.
   */
  readonly notAskedInDays?: number
}

export interface ClientLine extends Summary {
  readonly lastAskedAt?: string
}

export const MOST_DAYS = 3_650

/** Returns all the clients who pass the filter, in order of id. */
export async function findClients(
  { services, caller, now }: Context,
  { policy, summaries }: Survey,
  filter: ClientFilter,
): Promise<Summary[]> {
  authoriseStaff(caller, 'read')
  const matches = summaries.filter(compileFilter(policy, filter))
  const days = filter.notAskedInDays
  if (days === undefined) return matches
  if (days < 0 || days > MOST_DAYS) {
    const message = `expected 0 to ${MOST_DAYS}, got ${days}`
    throw invalidInput('The filter', [{ field: 'notAskedInDays', message }])
  }
  const asked = await services.ledger.questions.askedSince(caller.tenant, {
    taxYear: policy.taxYear,
    since: new Date(now().getTime() - days * DAY_MS),
    item: filter.gap,
  })
  return matches.filter(({ taxpayerId, clientTaskCount }) => clientTaskCount > 0 && !asked.has(taxpayerId))
}

export interface ClientPage extends Page<Summary & { readonly key: string }> {
  /** How many clients come before this page. */
  readonly offset: number
  /** What gives the page before this one as `after`. There is none when that page is the first. */
  readonly previousKey?: string
}

/** Returns one page of the clients who pass the filter. */
export async function listClients(
  context: Context,
  survey: Survey,
  filter: ClientFilter,
  { first, after, order }: PageRequest & { readonly order?: ClientOrder },
): Promise<ClientPage> {
  checkPageSize(first)
  const sorted = await sortClients(context, survey, filter, order)
  const seen = after === undefined ? undefined : positionAt(after, order)
  const compare = comparatorOf(order, filter.search)
  const offset = seen ? sorted.findLastIndex((position) => compare(position, seen) <= 0) + 1 : 0
  const beforePrevious = sorted[offset - first - 1]
  return {
    entries: sorted.slice(offset, offset + first).map((it) => ({ ...it.summary, key: keyOf(it, order) })),
    hasMore: sorted.length > offset + first,
    count: async () => sorted.length,
    offset,
    previousKey: beforePrevious && keyOf(beforePrevious, order),
  }
}

/** Returns all the clients who pass the filter, in the order that `comparatorOf` gives. */
export async function sortClients(
  context: Context,
  survey: Survey,
  filter: ClientFilter,
  order?: ClientOrder,
): Promise<(Position & { readonly summary: Summary })[]> {
  const { services, caller } = context
  const matches = await findClients(context, survey, filter)
  const lastAsked =
    order?.field === 'last_asked'
      ? await services.ledger.questions.lastAsked(caller.tenant, survey.policy.taxYear)
      : undefined
  return matches
    .map((summary) => ({ ...positionOf(summary, order, lastAsked?.get(summary.taxpayerId)), summary }))
    .sort(comparatorOf(order, filter.search))
}

export async function withLastAsked(
  context: Context,
  taxYear: TaxYear,
  summaries: readonly Summary[],
): Promise<ClientLine[]> {
  const lines: ClientLine[] = []
  for (const run of chunks(summaries, LARGEST_PAGE)) {
    const asked = await readQuestionsAsked(
      context,
      run.map(({ taxpayerId }) => ({ taxpayerId, taxYear })),
    )
    lines.push(...run.map((summary, at) => ({ ...summary, lastAskedAt: asked[at]?.at(-1)?.askedAt })))
  }
  return lines
}
