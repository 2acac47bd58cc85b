import { compileFilter, type SummaryFilter } from '../../coverage/portfolio/filter.js'
import type { Summary } from '../../coverage/portfolio/summary.js'
import { invalidInput } from '../../errors.js'
import { chunks } from '../../values/chunks.js'
import { DAY_MS } from '../../values/day.js'
import { compareIds } from '../../values/id-order.js'
import type { TaxYear } from '../../values/tax-year.js'
import { authoriseStaff } from '../caller.js'
import { readQuestionsAsked } from '../checks/read-questions-asked.js'
import type { Context } from '../context.js'
import { checkPageSize, LARGEST_PAGE, type Page, type PageRequest } from '../plumbing/page.js'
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

/** Returns one page of the clients who pass the filter, and how many there are in all. */
export async function listClients(
  context: Context,
  survey: Survey,
  filter: ClientFilter,
  { first, after }: PageRequest,
): Promise<Page<Summary> & { readonly totalCount: number }> {
  checkPageSize(first)
  const matches = await findClients(context, survey, filter)
  const rest = after === undefined ? matches : matches.filter((it) => compareIds(it.taxpayerId, after) > 0)
  return { entries: rest.slice(0, first), hasMore: rest.length > first, totalCount: matches.length }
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
