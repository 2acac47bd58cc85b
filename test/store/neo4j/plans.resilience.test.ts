import type { Plan, ProfiledPlan } from 'neo4j-driver'
import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import { caseFileQuery } from '../../../src/store/neo4j/case-file-query.js'
import type { Graph } from '../../../src/store/neo4j/graph.js'
import { Neo4jCaseFileStore } from '../../../src/store/neo4j/neo4j-case-file-store.js'
import { readRoster } from '../../../src/store/neo4j/roster.js'
import { EMPLOYEE_WITH_P60 } from '../../kit/case-files.js'
import { useGraph, usePrivateNeo4j } from '../../kit/graph.js'
import { canStart, newTenant } from '../../kit/services.js'

const steps = <P extends { children: P[] }>(plan: P): P[] => [plan, ...plan.children.flatMap(steps)]
const named = (plan: unknown, part: string) =>
  steps(plan as Plan).filter(({ operatorType }) => operatorType.includes(part))

// The planner's estimates move with whatever else is in the graph, so this suite has its own.
describe.runIf(canStart.neo4j)("Neo4j's plans", () => {
  const shared = useGraph(usePrivateNeo4j())

  it.each(['default', 'a-practice'])('find the case files of %s by index, with no scan', async (tenant) => {
    const keys = [{ at: 0, id: 'T-001', year: '2024-25' }]
    const { summary } = await shared.graph.query(`EXPLAIN ${caseFileQuery(tenant, 'read')}`, { tenant, keys })
    expect(named(summary.plan, 'IndexSeek')).toHaveLength(2)
    expect(named(summary.plan, 'Scan')).toEqual([])
  })

  it('scan nothing for a save', async () => {
    const statements: [string, object?][] = []
    const write: Graph['write'] = (work) =>
      shared.graph.write((run) => work((...statement) => statements.push(statement) && run(...statement)))
    const caseFile = parseCaseFile({ taxpayer_id: 'T-001', tax_year: '2024-25', ...EMPLOYEE_WITH_P60 })
    await new Neo4jCaseFileStore({ ...shared.graph, write }, shared.stores.codec).save(newTenant(), [
      caseFile,
    ])
    expect(statements).toHaveLength(4)
    for (const [cypher, parameters] of statements) {
      const { summary } = await shared.graph.query(`EXPLAIN ${cypher}`, parameters)
      expect(named(summary.plan, 'Scan'), cypher).toEqual([])
    }
  })

  it('read no more than a page of the roster to give one', async () => {
    const tenant = newTenant()
    const many = Array.from({ length: 300 }, (_, n) =>
      parseCaseFile({ taxpayer_id: `T-${n}`, tax_year: '2024-25' }),
    )
    await shared.stores.caseFiles.save(tenant, many)
    // Neo4j samples its indexes in the background, and until then plans as for an empty graph.
    await shared.graph.query('CALL db.prepareForReplanning()')
    let mostRows = 0
    const read: Graph['read'] = async (cypher, parameters) => {
      const { summary } = await shared.graph.query(`PROFILE ${cypher}`, parameters)
      mostRows = Math.max(...steps(summary.profile as ProfiledPlan).map(({ rows }) => rows))
      return []
    }
    await readRoster({ ...shared.graph, read }, tenant, {
      taxYear: '2024-25',
      archived: false,
      after: 'T-1',
      limit: 10,
    })
    expect(mostRows).toBeGreaterThanOrEqual(10)
    expect(mostRows).toBeLessThan(30)
  })
})
