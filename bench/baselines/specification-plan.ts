import neo4j from 'neo4j-driver'
import pg from 'pg'
import type { CaseFile } from '../../src/coverage/case-file/format.js'
import { indexCase } from '../../src/coverage/case-index/case-index.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { scheduleNeeds } from '../../src/coverage/needs.js'
import type { Report } from '../../src/coverage/report.js'
import type { Condition } from '../../src/policy/conditions/condition.js'
import type { EvidenceItem, Policy, Schedule } from '../../src/policy/policy.js'
import type { Settings } from '../../src/service/settings.js'
import type { Properties } from '../../src/store/neo4j/case-file-query.js'
import { readDocument, readProfile, readSource } from '../../src/store/neo4j/read-nodes.js'
import { compareIds } from '../../src/values/id-order.js'

// The specification's way to check a taxpayer: a query for each trigger, condition, evidence item and
// item's citations, then an insert. Its rules are the product's, so that only the plan differs.

const PROFILE = 'MATCH (p:TaxpayerProfile {taxpayer_id: $id})-[:OF_TAX_YEAR]->(:TaxYear {label: $year})'

/** The lines are read only for a condition that depends on them. */
const FACTS = `${PROFILE} RETURN properties(p),
  [(p)-[:HAS_SOURCE]->(s) WHERE s.type IN coalesce($types, [s.type]) | properties(s)],
  CASE WHEN $income THEN [(p)-[:HAS_INCOME]->(n) | n {.type, .amount, source: n.source_id}] END,
  CASE WHEN $expenses THEN [(p)-[:HAS_EXPENSE]->(n) | n {.category, .amount, source: n.source_id}] END`

/** This corrects the specification's query: it starts from the indexed profile, and filters both kinds of link. */
const EVIDENCE = `${PROFILE} CALL (p) {
  MATCH (p)<-[:BELONGS_TO]-(d:Document) WHERE d.kind IN $kinds RETURN d
  UNION MATCH (p)<-[:SUPPORTS]-(:Evidence)-[:DERIVED_FROM]->(d:Document) WHERE d.kind IN $kinds RETURN d }
  RETURN properties(d)`

const CITATIONS = `MATCH (fb:FormBox)-[:GOVERNED_BY]->(r:Rule)-[:CITES]->(doc:Document)
  WHERE fb.box_id IN $boxes RETURN r.rule_id, doc.doc_id, doc.locator LIMIT 10`

const AUDIT_TABLE = `CREATE TABLE specification_audit (id serial PRIMARY KEY, taxpayer_id text, tax_year text,
  policy_version text, overall_status text, blocking_items jsonb, created_at timestamptz DEFAULT now())`

const AUDIT = `INSERT INTO specification_audit (taxpayer_id, tax_year, policy_version, overall_status, blocking_items)
  VALUES ($1, $2, $3, $4, $5)`

type Query = <Row>(cypher: string, parameters: object) => Promise<Row[]>
type Facts = [Properties, Properties[], CaseFile['income'] | null, CaseFile['expenses'] | null]

export async function openSpecificationPlan(policy: Policy, settings: Settings) {
  const login = neo4j.auth.basic(settings.neo4jUsername, settings.neo4jPassword ?? '')
  const driver = neo4j.driver(settings.neo4jUri ?? '', login, { disableLosslessIntegers: true })
  const pool = new pg.Pool({ connectionString: settings.databaseUrl })
  await pool.query(AUDIT_TABLE)
  const spent = { checks: 0, queries: 0 }

  async function check(id: string): Promise<Report> {
    const session = driver.session({ database: settings.neo4jDatabase, defaultAccessMode: 'READ' })
    const query: Query = async (cypher, parameters) => {
      spent.queries++
      const { records } = await session.run(cypher, { id, year: policy.taxYear, ...parameters })
      return records.map((record) => [...record.values()] as never)
    }
    const report = await gather(policy, id, query).finally(() => session.close())
    const blocking = JSON.stringify(
      report.requirements.filter((each) => each.blocking).map((each) => each.id),
    )
    await pool.query(AUDIT, [id, policy.taxYear, policy.definition.version, report.status, blocking])
    spent.checks++
    return report
  }
  return { check, spent, close: () => Promise.all([driver.close(), pool.end()]) }
}

async function gather(policy: Policy, id: string, query: Query): Promise<Report> {
  const year = policy.taxYear
  const lists = { sources: [], income: [], expenses: [], documents: [], waivers: [] }
  const known: CaseFile = { taxpayer_id: id, tax_year: year, facts: {}, ...lists }

  /** One query for what the conditions read, and then the schedule's needs as far as they are known. */
  const decide = async (
    schedule: Schedule,
    per: readonly string[],
    conditions: (Condition | undefined)[],
  ) => {
    const reads = (entity: string) => conditions.some((each) => mentions(policy, each?.text, entity))
    const wanted = { income: reads('IncomeItem'), expenses: reads('ExpenseItem') }
    const types = per.length > 0 && !wanted.income && !wanted.expenses ? per : null
    for (const [profile, sources, income, expenses] of await query<Facts>(FACTS, { types, ...wanted })) {
      known.facts = readProfile([[profile, null]], year).facts as CaseFile['facts']
      const read = sources.map((node) => readSource([node, null, [], 1], year)) as CaseFile['sources']
      known.sources = distinct([...known.sources, ...read], (source) => source.id)
      known.income = income ?? known.income
      known.expenses = expenses ?? known.expenses
    }
    return scheduleNeeds(policy, schedule, indexCase(policy, known))
  }

  const applies = async (schedule: Schedule, item: EvidenceItem) =>
    !(item.condition || item.unless) ||
    (await decide({ ...schedule, items: [item] }, item.per, [item.condition, item.unless])).needs.length > 0

  for (const { trigger, items, ...rest } of policy.schedules) {
    const schedule = { ...rest, trigger: { ...trigger, onlyWithEvidence: false }, items: [] }
    const { decision } = await decide(schedule, trigger.per, [trigger.when, trigger.unless])
    for (const item of decision.outcome === 'required' ? items : []) {
      if (!(await applies(schedule, item))) continue
      const kinds = [item.kind, ...item.alternatives].map((kind) => kind.id)
      const nodes = await query<[Properties]>(EVIDENCE, { kinds })
      const found = nodes.map(([node]) => readDocument([node, null, []])) as CaseFile['documents']
      known.documents = distinct([...known.documents, ...found], (document) => document.doc_id)
      await query(CITATIONS, { boxes: item.boxes.map((box) => box.id) })
    }
  }
  // The graph keeps no order, and a paper that names no source goes to the first that needs it.
  known.sources.sort((a, b) => a.id.length - b.id.length || compareIds(a.id, b.id))
  return evaluate(policy, known)
}

function mentions(policy: Policy, text: string | undefined, entity: string): boolean {
  const words = text?.match(/\w+/g) ?? []
  return words.some((word) => word === entity || mentions(policy, policy.facts.get(word)?.derive, entity))
}

function distinct<Entry>(entries: Entry[], idOf: (entry: Entry) => string): Entry[] {
  return [...new Map(entries.map((entry) => [idOf(entry), entry])).values()]
}
