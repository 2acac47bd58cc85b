import { exactIdMatcherOf } from '../../coverage/case-file/search.js'
import type { GatewayError } from '../../errors.js'
import type { RosterEntry, RosterQuery } from '../../store/case-file-store.js'
import { authorise, authoriseStaff, refusalFor } from '../caller.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readPage } from '../plumbing/page.js'
import { readPolicy } from '../policy/read-policy.js'

interface RosterRequest extends PageRequest, Pick<RosterQuery, 'taxYear' | 'archived'> {
  readonly search?: string
}

/** Lists taxpayers in order of id, but one whose whole id is searched for comes first. */
export async function listTaxpayers(
  context: Context,
  { taxYear, archived, search, ...page }: RosterRequest,
): Promise<Page<RosterEntry>> {
  const { services, caller } = context
  authoriseStaff(caller, 'read')
  // An unknown year is refused, because an empty list would hide the mistake.
  if (taxYear) readPolicy(context, taxYear)
  const { tenant } = caller
  const taxpayerIds = search?.trim() ? await services.taxpayerSearch.find(tenant, search) : undefined
  const read = (ids: readonly string[] | undefined, after: string | undefined, limit: number) =>
    services.caseFiles.roster(tenant, { taxYear, archived, taxpayerIds: ids, after, limit })
  const isExact = exactIdMatcherOf(search ?? '')
  const exact = taxpayerIds?.filter(isExact) ?? []
  const others = taxpayerIds?.filter((id) => !isExact(id))
  const { after } = page
  return readPage(
    page,
    async (limit) => {
      if (after !== undefined && !isExact(after)) return read(others, after, limit)
      const leading = exact.length > 0 ? await read(exact, after, limit) : []
      return [...leading, ...(await read(others, undefined, limit))]
    },
    () => services.caseFiles.countTaxpayers(tenant, { taxYear, archived, taxpayerIds }),
  )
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
