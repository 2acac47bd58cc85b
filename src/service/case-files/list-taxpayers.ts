import type { GatewayError } from '../../errors.js'
import type { RosterEntry, RosterQuery } from '../../store/case-file-store.js'
import { authorise, authoriseStaff, refusalFor } from '../caller.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readPage } from '../plumbing/page.js'
import { readPolicy } from '../policy/read-policy.js'

interface RosterRequest extends PageRequest, Pick<RosterQuery, 'taxYear' | 'archived'> {
  readonly search?: string
}

/** Lists taxpayers in order of id. */
export async function listTaxpayers(
  context: Context,
  { taxYear, archived, search, ...page }: RosterRequest,
): Promise<Page<RosterEntry>> {
  const { services, caller } = context
  authoriseStaff(caller, 'read')
  // An unknown year is refused, because an empty list would hide the mistake.
  if (taxYear) readPolicy(context, taxYear)
  const { tenant } = caller
  return readPage(page, async (limit) => {
    const taxpayerIds = search?.trim() ? await services.taxpayerSearch.find(tenant, search) : undefined
    return services.caseFiles.roster(tenant, { taxYear, archived, taxpayerIds, after: page.after, limit })
  })
}

/** One round trip, with an answer for each id in order. */
export async function findTaxpayers(
  { services, caller }: Context,
  taxpayerIds: readonly string[],
): Promise<(RosterEntry | GatewayError | undefined)[]> {
  authorise(caller, 'read')
  const entries = await services.caseFiles.roster(caller.tenant, { taxpayerIds, limit: taxpayerIds.length })
  const byId = new Map(entries.map((entry) => [entry.taxpayerId, entry]))
  return taxpayerIds.map((id) => refusalFor(caller, id) ?? byId.get(id))
}
