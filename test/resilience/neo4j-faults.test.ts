import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { connectGraph } from '../../src/store/neo4j/graph.js'
import { migrateGraph } from '../../src/store/neo4j/migrate.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../kit/case-files.js'
import { type Gateway, startGateway } from '../kit/gateway.js'
import type { Practice } from '../kit/practice.js'
import { SHORT_LIVED, startNeo4j } from '../kit/servers/neo4j.js'
import { canStart } from '../kit/services.js'

/** Neo4j takes minutes to start on a small machine that is running other suites. */
const WITH_A_START_MS = 400_000
const COVERAGE = '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { overallStatus } }'
const eventually = <T>(attempt: () => Promise<T>) => vi.waitFor(attempt, { timeout: 90_000, interval: 250 })

describe.runIf(canStart.neo4j)('a gateway whose Neo4j fails', { timeout: WITH_A_START_MS }, () => {
  let neo4j: Awaited<ReturnType<typeof startNeo4j>>
  let gateway: Gateway
  let practice: Practice
  beforeAll(async () => {
    neo4j = await startNeo4j(SHORT_LIVED)
    // The graph is empty, so here replicas race to make its indexes.
    const replicas = [1, 2, 3].map(() => connectGraph({ ...neo4j, timeoutMs: 60_000 }))
    await Promise.all(replicas.map((graph) => migrateGraph(graph).finally(graph.close)))
    const login = { NEO4J_URI: neo4j.uri, NEO4J_USERNAME: neo4j.username, NEO4J_PASSWORD: neo4j.password }
    // With the deadline that ships.
    gateway = await eventually(() => startGateway({ env: { ...login, NEO4J_TIMEOUT_SECONDS: undefined } }))
    practice = await eventually(() => gateway.practice(EMPLOYEE_WITH_P60))
  }, WITH_A_START_MS)
  afterAll(async () => {
    await neo4j?.dispose()
    await gateway?.stop()
  })

  const check = (of = practice) =>
    of.reader.post('/v1/coverage/check', { taxpayer_id: 'T-001', tax_year: '2024-25' })
  const answers = (status: string, of = practice) =>
    eventually(async () => expect((await check(of)).body.overall_status).toBe(status))

  it.each([
    ['hangs', 'hang', 'resume', 'no answer in 4 seconds'],
    ['is killed', 'stop', 'start', 'cannot be reached'],
  ] as const)('gives a coded error while it %s, and recovers by itself', async (_, fail, recover, reason) => {
    await answers('ok')
    await neo4j[fail]()
    try {
      const [rest, graphql, ready, live] = await Promise.all([
        check(),
        practice.reader.graphql(COVERAGE),
        gateway.anonymous.get('/readyz'),
        gateway.anonymous.get('/healthz'),
        expect(practice.seed(EMPLOYEE)).rejects.toMatchObject({ code: 'kg-query-failed' }),
      ])
      expect(rest.body).toMatchObject({ status: 503, type: '/errors/kg-query-failed' })
      expect(rest.body.detail).toContain(reason)
      expect(graphql.errors?.map(({ extensions }) => extensions.code)).toEqual(['kg-query-failed'])
      expect(graphql.data?.coverage).toBeFalsy()
      expect([ready.status, live.status]).toEqual([503, 200])
    } finally {
      await neo4j[recover]()
    }
    await answers('ok')
    expect((await gateway.anonymous.get('/readyz')).status).toBe(200)
  })

  it('finishes a change that was recorded just before Neo4j hung', async () => {
    const changing = await eventually(() => gateway.practice(EMPLOYEE))
    const { caseFiles } = gateway.services
    const save = caseFiles.save.bind(caseFiles)
    vi.spyOn(caseFiles, 'save').mockImplementationOnce((...args) => {
      neo4j.hang()
      return save(...args)
    })
    await expect(changing.seed(EMPLOYEE_WITH_P60))
      .rejects.toThrow('The change is recorded')
      .finally(neo4j.resume)
    await answers('ok', changing)
  })
})
