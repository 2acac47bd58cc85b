import { everyBoxOf } from '../../policy/analysis/paths.js'
import type { Policy } from '../../policy/policy.js'
import type { TaxYear } from '../../values/tax-year.js'
import type { Graph } from './graph.js'

/** How many of each the graph now has from the policy, for one year. */
export interface LoadedPolicy {
  readonly taxYear: TaxYear
  readonly boxes: number
  readonly rules: number
  readonly guidance: number
}

const YEAR = `
  MERGE (y:TaxYear {label: $taxYear})
  SET y.start_date = coalesce(y.start_date, $year.start), y.end_date = coalesce(y.end_date, $year.end)`

/** Only a box that we made follows the policy's label. */
const BOXES = `
  UNWIND $boxes AS b
  MERGE (box:FormBox {box_id: b.box_id}) ON CREATE SET box.gateway_loaded = true
  WITH b, box WHERE box.gateway_loaded SET box += b`

/** This deletes the gateway's links, and then those of its nodes that no other service has linked to. */
const CLEAR = `
  MATCH (n:Rule|Guidance {gateway_loaded: true, tax_year: $taxYear})
  CALL (n) { MATCH (n)-[link {gateway_loaded: true}]-() DELETE link }
  WITH n WHERE NOT EXISTS { (n)--() } DELETE n`

const RULES = `
  UNWIND $rules AS r
  MERGE (rule:Rule {rule_id: r.properties.rule_id, tax_year: $taxYear, gateway_loaded: true})
  SET rule += r.properties
  WITH r, rule
  CALL (r, rule) {
    MATCH (box:FormBox) WHERE box.box_id IN r.boxIds
    CREATE (box)-[:GOVERNED_BY {gateway_loaded: true}]->(rule) }
  CALL (r, rule) {
    UNWIND range(0, size(r.guidance) - 1) AS position
    MERGE (doc:Guidance {guidance_id: r.guidance[position].guidance_id, tax_year: $taxYear, gateway_loaded: true})
    SET doc:Document, doc += r.guidance[position]
    CREATE (rule)-[:CITES {gateway_loaded: true, position: position}]->(doc) }`

/** Puts one year's boxes, rules and guidance in the graph, in place of what an earlier load put there. */
export async function loadPolicyIntoGraph(graph: Graph, policy: Policy): Promise<LoadedPolicy> {
  const boxes = [...policy.boxes.values()].map(({ id, form, number, label, confirmed }) => ({
    box_id: id,
    form,
    number,
    label,
    confirmed,
  }))
  const items = policy.schedules.flatMap((schedule) => schedule.items)
  const rules = items.map((item) => ({
    properties: { rule_id: item.ruleId, schedule_id: item.scheduleId, evidence_id: item.id, role: item.role },
    boxIds: everyBoxOf(item).map(({ id }) => id),
    guidance: item.guidance.map(({ id, ...passage }) => ({ guidance_id: id, ...passage })),
  }))
  const parameters = { taxYear: policy.taxYear, year: policy.year, boxes, rules }
  await graph.write(async (run) => {
    // YEAR comes first: its lock makes two loads of one year take turns.
    for (const cypher of [YEAR, BOXES, CLEAR, RULES]) await run(cypher, parameters)
  })
  const guidance = new Set(items.flatMap((item) => item.guidance.map(({ id }) => id)))
  return { taxYear: policy.taxYear, boxes: boxes.length, rules: rules.length, guidance: guidance.size }
}
