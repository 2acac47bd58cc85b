import type { Citation } from '../../coverage/clarification.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Graph } from './graph.js'

/** This is enough for every rule that the policy attaches to its busiest box. */
const MOST_PER_BOX = 25

/** Guidance is public. A document that is a tenant's or a taxpayer's is never cited, whoever links to it. */
const CITATIONS = `
  UNWIND $boxIds AS boxId
  RETURN boxId, COLLECT {
    MATCH (box:FormBox {box_id: boxId})-[:GOVERNED_BY]->(rule:Rule)-[cites:CITES]->(doc:Document)
    USING INDEX box:FormBox(box_id)
    WHERE coalesce(rule.tax_year, $taxYear) = $taxYear AND coalesce(doc.tax_year, $taxYear) = $taxYear
      AND rule.tenant_id IS NULL AND doc.tenant_id IS NULL
      AND NOT EXISTS { (doc)-[:BELONGS_TO]->() } AND NOT EXISTS { (doc)<-[:DERIVED_FROM]-()-[:SUPPORTS]->(:TaxpayerProfile) }
    WITH DISTINCT rule.gateway_loaded IS NOT NULL AS isOurs, cites.position AS position,
      [value IN [rule.rule_id, doc.doc_id, doc.locator, doc.title, doc.url] | toStringOrNull(value)] AS citation
    WHERE citation[0] IS NOT NULL AND citation[1] IS NOT NULL
    RETURN citation ORDER BY isOurs, citation[0], position, citation LIMIT ${MOST_PER_BOX} }`

type Row = [string, [string, string, string | null, string | null, string | null][]]

/** Reads all the boxes in one query. Other services' rules come before those loaded from the policy. */
export async function graphCitations(
  graph: Graph,
  taxYear: TaxYear,
  boxIds: readonly string[],
): Promise<Map<string, Citation[]>> {
  const rows = await graph.read<Row>(CITATIONS, { taxYear, boxIds })
  const cited = rows.filter(([, citations]) => citations.length > 0)
  return new Map(cited.map(([boxId, citations]) => [boxId, citations.map(toCitation)]))
}

function toCitation([ruleId, docId, locator, title, url]: Row[1][number]): Citation {
  return {
    ruleId,
    docId,
    ...(locator && { locator }),
    ...(title && { title }),
    // The URL is checked because API clients render it as a link.
    ...(url && /^https?:\/\//.test(url) && { url }),
    origin: 'graph',
  }
}
