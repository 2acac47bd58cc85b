import type { CaseFileKey } from '../case-file-store.js'
import type { Run } from './graph.js'
import { DOCUMENT_PROPERTIES, LINE_PROPERTIES, listOf, propertiesFrom } from './listed-properties.js'
import { matchProfiles, YEARS_OF_PROFILE } from './profiles.js'

export type Properties = Record<string, unknown>

/** Values come as they are stored: converting one in Cypher could fail the whole batch. */
export type NodeRow<More extends unknown[] = unknown[]> = [Properties, elementId: string | null, ...More]
export type SourceRow = NodeRow<[labels: string[], owners: number]>
export type DocumentRow = NodeRow<[evidence: [page: unknown, ocr: unknown, extract: unknown][]]>

/** What the graph holds for one taxpayer and year. */
export interface Subgraph {
  readonly key: CaseFileKey
  /** A profile that is shared by many years comes before one that is for fewer. */
  readonly profiles: NodeRow[]
  readonly sources: SourceRow[]
  readonly income: NodeRow[]
  readonly expenses: NodeRow[]
  readonly documents: DocumentRow[]
  readonly sealedAmendments: string | null
}

type Listed<Node> = Node extends [Properties, ...infer Rest] ? [values: unknown[], ...Rest] : never
type Row = [
  string | null,
  NodeRow[],
  SourceRow[],
  Listed<NodeRow>[],
  Listed<NodeRow>[],
  Listed<DocumentRow>[],
]

/** Leaves out what is marked as another tenant's, and what the gateway wrote for another year. */
const IN_CASE = 'coalesce(n.tenant_id, $tenant) = $tenant AND coalesce(n.gateway_year, key.year) = key.year'

const OWNERS = `COUNT {
  MATCH (n:PropertyAsset)<-[:OWNS|HAS_SOURCE]-(owner)
  WHERE coalesce(owner.tenant_id, 'default') = $tenant AND owner.taxpayer_id IS NOT NULL
  RETURN DISTINCT owner.taxpayer_id }`

const EVIDENCE = `[(n)<-[:DERIVED_FROM]-(e:Evidence) WHERE coalesce(e.tenant_id, $tenant) = $tenant
  | [e.page, e.ocr_confidence, e.extract_confidence]]`

/** The one query behind a batch of checks. Only a writer needs the ids of most nodes. */
export function caseFileQuery(tenant: string, purpose: 'read' | 'write'): string {
  const id = purpose === 'write' ? 'elementId(n)' : 'null'
  const line = `${listOf(LINE_PROPERTIES)}, ${id}`
  const linked = (pattern: string, columns: string) =>
    `COLLECT { UNWIND profiles AS p ${pattern} WITH DISTINCT n WHERE ${IN_CASE} RETURN [${columns}] }`
  const documents = `CALL (p) {
    MATCH (p)<-[:BELONGS_TO]-(n:Document) RETURN n
    UNION ALL MATCH (p)<-[:SUPPORTS]-(:Evidence)-[:DERIVED_FROM]->(n:Document) RETURN n }`
  return `
    UNWIND $keys AS key
    WITH key, COLLECT {
      ${matchProfiles(tenant, '= key.id')}
      WITH p, ${YEARS_OF_PROFILE} AS years WHERE key.year IN years
      RETURN p ORDER BY size(years) DESC, elementId(p) } AS profiles
    OPTIONAL MATCH (a:Amendments {tenant_id: $tenant, taxpayer_id: key.id, tax_year: key.year})
    USING INDEX a:Amendments(tenant_id, taxpayer_id, tax_year)
    RETURN key.at, toStringOrNull(a.sealed),
      [n IN profiles | [properties(n), ${id}]],
      ${linked('MATCH (p)-[:HAS_SOURCE|OWNS]->(n:Source|PropertyAsset)', `properties(n), elementId(n), labels(n), ${OWNERS}`)},
      ${linked('MATCH (p)-[:HAS_INCOME]->(n:IncomeItem)', line)},
      ${linked('MATCH (p)-[:HAS_EXPENSE]->(n:ExpenseItem)', line)},
      ${linked(documents, `${listOf(DOCUMENT_PROPERTIES)}, ${id}, ${EVIDENCE}`)}`
}

/** Returns an answer for each key, in order. */
export async function readSubgraphs(
  run: Run,
  tenant: string,
  keys: readonly CaseFileKey[],
  purpose: 'read' | 'write',
): Promise<Subgraph[]> {
  const rows = await run<[number, ...Row]>(caseFileQuery(tenant, purpose), {
    tenant,
    keys: keys.map((key, at) => ({ at, id: key.taxpayerId, year: key.taxYear })),
  })
  return rows
    .sort(([a], [b]) => a - b)
    .map(([at, sealedAmendments, profiles, sources, income, expenses, documents]) => ({
      key: keys[at] as CaseFileKey,
      sealedAmendments,
      profiles,
      sources,
      income: income.map(lineRow),
      expenses: expenses.map(lineRow),
      documents: documents.map(([values, id, evidence]) => [
        propertiesFrom(DOCUMENT_PROPERTIES, values),
        id,
        evidence,
      ]),
    }))
}

function lineRow([values, id]: Listed<NodeRow>): NodeRow {
  return [propertiesFrom(LINE_PROPERTIES, values), id]
}
