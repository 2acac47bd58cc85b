import type { CaseFileKey } from '../case-file-store.js'
import type { Run } from './graph.js'
import type { WritePlan } from './plan-write.js'

export interface Write extends CaseFileKey, Omit<WritePlan, 'amendments'> {
  readonly sealedAmendments: string
  /**
   * This is stored unsealed, so that the roster can filter on it. Null means that the profile's own value
   * applies.
   */
  readonly archived: boolean | null
}

const AMENDMENTS = '(a:Amendments {tenant_id: $tenant, taxpayer_id: w.taxpayerId, tax_year: w.taxYear})'
const OURS = 'n.tenant_id = $tenant, n.gateway_year = w.taxYear'

const create = (list: string, pattern: string) => `CALL (w, p) {
  UNWIND w.created.${list} AS new CREATE ${pattern} SET n = new.properties, ${OURS}, n:$(new.labels) }`

const NEW_PROFILES = `
  UNWIND $years AS label
  MERGE (y:TaxYear {label: label})
  WITH label, head(collect(y)) AS y
  UNWIND [w IN $keys WHERE w.taxYear = label] AS w
  CREATE (n:TaxpayerProfile {taxpayer_id: w.taxpayerId})-[:OF_TAX_YEAR]->(y) SET ${OURS}
  RETURN w.at, elementId(n)`

/** A node that another service has linked to is only unlinked from its profile. */
const CHANGES = `
  UNWIND $writes AS w
  MATCH (p) WHERE elementId(p) = w.profileId
  MATCH ${AMENDMENTS}
  SET a.sealed = w.sealedAmendments, a.archived = w.archived, p += w.profile
  WITH w, p
  CALL (w) {
    UNWIND w.deleted AS id MATCH (n) WHERE elementId(n) = id
    MATCH (n)-[link:HAS_SOURCE|HAS_INCOME|HAS_EXPENSE|BELONGS_TO]-(:TaxpayerProfile {taxpayer_id: w.taxpayerId})
    DELETE link
    WITH DISTINCT n WHERE NOT EXISTS { (n)--() } DELETE n }
  CALL (w) {
    UNWIND w.changed AS change MATCH (n) WHERE elementId(n) = change.id
    REMOVE n:$(change.oldLabels) SET n += change.properties, n:$(change.labels) }
  ${create('sources', '(p)-[:HAS_SOURCE]->(n:Source)')}
  ${create('income', '(p)-[:HAS_INCOME]->(n:IncomeItem)')}
  ${create('expenses', '(p)-[:HAS_EXPENSE]->(n:ExpenseItem)')}
  ${create('documents', '(p)<-[:BELONGS_TO]-(n:Document)')}`

/** Holds off every other writer of these case files until the transaction ends. */
export async function lockCaseFiles(run: Run, tenant: string, keys: readonly CaseFileKey[]): Promise<void> {
  await run(
    `UNWIND $keys AS w WITH w ORDER BY w.taxpayerId, w.taxYear
     MERGE ${AMENDMENTS} SET a.written_at = datetime()`,
    { tenant, keys: keys.map(({ taxpayerId, taxYear }) => ({ taxpayerId, taxYear })) },
  )
}

export async function applyWrites(run: Run, tenant: string, writes: readonly Write[]): Promise<void> {
  const keys = writes.flatMap(({ profileId, taxpayerId, taxYear }, at) =>
    profileId ? [] : [{ at, taxpayerId, taxYear }],
  )
  const years = [...new Set(keys.map((key) => key.taxYear))]
  const made = new Map(
    keys.length > 0 ? await run<[number, string]>(NEW_PROFILES, { tenant, keys, years }) : [],
  )
  await run(CHANGES, {
    tenant,
    writes: writes.map((write, at) => ({ ...write, profileId: write.profileId ?? made.get(at) })),
  })
}
