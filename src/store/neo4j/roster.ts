import { readTaxYear } from '../../values/tax-year.js'
import type { RosterEntry, RosterFilter, RosterQuery } from '../case-file-store.js'
import type { Graph } from './graph.js'
import { indexOrder, matchProfiles, YEARS_OF_PROFILE } from './profiles.js'

const IS_ARCHIVED = `(coalesce(head(COLLECT {
  MATCH (a:Amendments {tenant_id: $tenant, taxpayer_id: p.taxpayer_id, tax_year: year})
  USING INDEX a:Amendments(tenant_id, taxpayer_id, tax_year) RETURN a.archived }), p.archived, false) = true)`

/** Walks the index in order and stops at the limit, so a page costs the same in a graph of any size. */
export async function readRoster(graph: Graph, tenant: string, query: RosterQuery): Promise<RosterEntry[]> {
  const { match, parameters } = matching(tenant, query, query.after)
  const rows = await graph.read<[string, unknown[][]]>(
    `${match}
     WITH p ORDER BY ${indexOrder(tenant)}
     WITH DISTINCT p.taxpayer_id AS id LIMIT toInteger($limit)
     RETURN id, COLLECT { ${matchProfiles(tenant, '= id')} RETURN ${YEARS_OF_PROFILE} } ORDER BY id`,
    { ...parameters, limit: query.limit },
  )
  return rows.map(([taxpayerId, years]) => ({
    taxpayerId,
    taxYears: [...new Set(years.flat())].filter(isLabel).sort(),
  }))
}

/** Unlike a page, a count visits every profile of the tenant. */
export async function countRoster(graph: Graph, tenant: string, filter: RosterFilter): Promise<number> {
  const { match, parameters } = matching(tenant, filter)
  const [row] = await graph.read<[unknown]>(`${match} RETURN count(DISTINCT p.taxpayer_id)`, parameters)
  return Number(row?.[0])
}

function matching(tenant: string, filter: RosterFilter, after = '') {
  const { taxpayerIds = null, taxYear = null, archived = null } = filter
  const isWanted = `year = coalesce($taxYear, year)${archived === null ? '' : ` AND ${IS_ARCHIVED} = $archived`}`
  return {
    match: `${matchProfiles(tenant, taxpayerIds ? 'IN $taxpayerIds' : '> $after')}
       AND p.taxpayer_id > $after AND any(year IN ${YEARS_OF_PROFILE} WHERE ${isWanted})`,
    parameters: { tenant, taxpayerIds, after, taxYear, archived },
  }
}

function isLabel(year: unknown): year is string {
  return typeof year === 'string' && readTaxYear(year) === year
}
