import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../kit/case-files.js'
import { type Gateway, startGateway } from '../kit/gateway.js'
import type { Practice } from '../kit/practice.js'
import { startPostgres } from '../kit/servers/postgres.js'
import { canStart } from '../kit/services.js'

const COVERAGE = '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { overallStatus } }'
const eventually = <T>(attempt: () => Promise<T>) => vi.waitFor(attempt, { timeout: 90_000, interval: 250 })

describe.runIf(canStart.postgres)('a gateway whose Postgres fails', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>
  let gateway: Gateway
  let practice: Practice
  beforeAll(async () => {
    postgres = await startPostgres()
    gateway = await startGateway({ env: { DATABASE_URL: postgres.url } })
    practice = await gateway.practice(EMPLOYEE_WITH_P60)
  })
  afterAll(async () => {
    await gateway?.stop()
    await postgres?.dispose()
  })

  const check = () =>
    practice.reader.post('/v1/coverage/check', { taxpayer_id: 'T-001', tax_year: '2024-25' })
  const answers = () => eventually(async () => expect((await check()).body.overall_status).toBe('ok'))
  const unavailable = { status: 503, type: '/errors/store-unavailable' }

  it.each([
    ['hangs', 'hang', 'resume'],
    ['is killed', 'stop', 'start'],
  ] as const)('gives a coded error while it %s, and recovers by itself', async (_, fail, recover) => {
    await answers()
    await postgres[fail]()
    try {
      const [rest, graphql, ready, live] = await Promise.all([
        // More than the pool has connections.
        Promise.all(Array.from({ length: 20 }, check)),
        practice.reader.graphql(COVERAGE),
        gateway.anonymous.get('/readyz'),
        gateway.anonymous.get('/healthz'),
        ...[1, 2, 3].map(() =>
          expect(practice.seed(EMPLOYEE)).rejects.toMatchObject({ code: 'store-unavailable' }),
        ),
      ])
      for (const { body } of rest) expect(body).toMatchObject(unavailable)
      expect(graphql.errors?.map(({ extensions }) => extensions.code)).toEqual(['store-unavailable'])
      expect(graphql.data?.coverage).toBeFalsy()
      expect([ready.status, live.status]).toEqual([503, 200])
    } finally {
      await postgres[recover]()
    }
    await answers()
    expect((await gateway.anonymous.get('/readyz')).status).toBe(200)
  })

  it('withholds a report that it has worked out, if Postgres hangs before it is audited', async () => {
    const { audit } = gateway.services.ledger
    const record = audit.record.bind(audit)
    vi.spyOn(audit, 'record').mockImplementationOnce((entry) => {
      postgres.hang()
      return record(entry)
    })
    expect((await check().finally(postgres.resume)).body).toMatchObject(unavailable)
    await answers()
  })

  it('refuses to start while it is down, and says which setting is at fault', async () => {
    await postgres.stop()
    await expect(startGateway({ env: gateway.env }).finally(postgres.start)).rejects.toThrow(/DATABASE_URL/)
  })
})
