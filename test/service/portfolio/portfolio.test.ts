import { describe, expect, it, vi } from 'vitest'
import { parseCaseFile } from '../../../src/coverage/case-file/parse.js'
import {
  AskClientDocument,
  ClarifyDocument,
  ClientsDocument,
  PortfolioDocument,
} from '../../generated/operations.js'
import { EMPLOYEE, EMPLOYEE_WITH_P60 } from '../../kit/case-files.js'
import { CLIENTELE } from '../../kit/clientele.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'

const idsOf = async (client, filter = {}) => {
  const { portfolio } = await client.query(ClientsDocument, { filter })
  return portfolio.clients.nodes.map(({ taxpayerId }) => taxpayerId[0]).join('')
}

describe.each(STORES)('the portfolio on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('counts taxpayers by status, by schedule, and by their worst gap in each item', async () => {
    const { reader } = await gateway.practice(...CLIENTELE)
    const { portfolio } = await reader.query(PortfolioDocument)
    expect(portfolio.counts).toEqual({ total: 6, blocking: 3, partial: 2, ok: 1 })
    expect(portfolio.schedules.slice(0, 2)).toEqual([
      { schedule: { id: 'SA102' }, counts: { total: 5, blocking: 2, partial: 1, ok: 2 } },
      { schedule: { id: 'SA105' }, counts: { total: 1, blocking: 1, partial: 0, ok: 0 } },
    ])
    expect(portfolio.gaps).toMatchObject([
      { id: 'SA102/P60', taxpayerCount: 3, missing: 2, unverified: 1, conflicting: 0 },
      { id: 'SA105/LettingAgentStatements', taxpayerCount: 1, missing: 1 },
    ])
  })

  it('gives for every count a list of that length, whose lines agree with single checks', async () => {
    const { reader } = await gateway.demo()
    const { portfolio } = await reader.query(PortfolioDocument)
    const byStatus = (counts, filter = {}) =>
      ['blocking', 'partial', 'ok'].map((it) => [{ ...filter, status: [it.toUpperCase()] }, counts[it]])
    const claims = [
      ...byStatus(portfolio.counts),
      ...portfolio.schedules.flatMap(({ schedule, counts }) => byStatus(counts, { schedule: schedule.id })),
      ...portfolio.gaps.map(({ id, taxpayerCount }) => [{ gap: id }, taxpayerCount]),
    ]
    expect(claims.length).toBeGreaterThan(30)
    for (const [filter, count] of claims) {
      const { clients } = (await reader.query(ClientsDocument, { filter, maxAgeSeconds: 600 })).portfolio
      expect([filter, clients.totalCount, clients.nodes.length]).toEqual([filter, count, count])
    }

    const { portfolio: lines } = await reader.query(`{ portfolio(taxYear: "2024-25") { clients { nodes {
      overallStatus schedulesRequired gapCount openQuestionCount
      taxpayer { coverage(taxYear: "2024-25") { overallStatus schedulesRequired gaps { id } openQuestions { id } } }
    } } } }`)
    expect(lines.clients.nodes).toHaveLength(portfolio.counts.total)
    for (const {
      taxpayer: { coverage },
      ...line
    } of lines.clients.nodes) {
      expect(line).toEqual({
        overallStatus: coverage.overallStatus,
        schedulesRequired: coverage.schedulesRequired,
        gapCount: coverage.gaps.length,
        openQuestionCount: coverage.openQuestions.length,
      })
    }
  })

  it('filters by every part that is given, and searches as people type', async () => {
    const { reader } = await gateway.practice(...CLIENTELE)
    expect(await idsOf(reader, { status: ['PARTIAL', 'OK'] })).toBe('DEF')
    expect(await idsOf(reader, { status: [], gap: null, search: ' ' })).toBe('ABCDEF')
    expect(await idsOf(reader, { schedule: 'SA102', status: ['OK'] })).toBe('CF')
    expect(await idsOf(reader, { gap: 'SA102/P60', status: ['BLOCKING'] })).toBe('AB')
    expect(await idsOf(reader, { search: 'OSAMPLE zoe' })).toBe('A')
    expect(await idsOf(reader, { search: 'b-two' })).toBe('B')
    expect(await idsOf(reader, { search: 'ab 12 34 56 c' })).toBe('F')
    expect(await idsOf(reader, { search: 'landlord nobody' })).toBe('')
  })

  it('lists those who owe something and have not been asked lately', async () => {
    const { writer } = await gateway.practice(...CLIENTELE)
    const other = await gateway.practice(...CLIENTELE)
    await other.writer.query(AskClientDocument, { taxpayerId: 'B-two-jobs' })
    await writer.query(AskClientDocument, { taxpayerId: 'E-empty' })
    await writer.query(ClarifyDocument, { taxpayerId: 'A-no-p60', gapId: 'SA102/P60@acme' })
    await writer.query(ClarifyDocument, { taxpayerId: 'C-landlord', gapId: 'SA105/TenancyAgreement' })

    // F has sent every paper, but has yet to confirm the year.
    expect(await idsOf(writer, { notAskedInDays: 7 })).toBe('BDF')
    expect(await idsOf(writer, { notAskedInDays: 7, gap: 'SA102/P60' })).toBe('BD')
    expect(await idsOf(writer, { notAskedInDays: 7, gap: 'SA105/LettingAgentStatements' })).toBe('C')
    const { nodes } = (await writer.query(ClientsDocument, { first: 2 })).portfolio.clients
    expect(nodes.map(({ lastAskedAt }) => lastAskedAt)).toEqual([expect.stringMatching(/^\d{4}-.*Z$/), null])

    const clock = vi.spyOn(gateway.services, 'now').mockReturnValue(new Date(Date.now() + 7.5 * 86_400_000))
    const later = [await idsOf(writer, { notAskedInDays: 7 }), await idsOf(writer, { notAskedInDays: 8 })]
    clock.mockRestore()
    expect(later).toEqual(['ABCDEF', 'BDF'])
  })

  it('shows staff who has proposed a waiver, and chases nobody who waits only on staff', async () => {
    const waivers = [{ evidence: 'P60', source: 'acme', proposed: true }]
    const { reader } = await gateway.practice(
      { ...CLIENTELE[0], waivers, confirmed_by: 'client' },
      { ...CLIENTELE[1], waivers },
      CLIENTELE[2],
      { ...EMPLOYEE_WITH_P60, taxpayer_id: 'S-slip', confirmed_by: 'client', facts: { non_residant: true } },
    )
    expect(await idsOf(reader, { waiverProposed: true })).toBe('AB')
    expect(await idsOf(reader, { waiverProposed: false })).toBe('CS')
    expect(await idsOf(reader, { notAskedInDays: 7 })).toBe('BC')
  })

  it('pages through everyone once, whatever characters their ids hold', async () => {
    const ids = ['B', 'a', 'a b', 'é', '～', '😀']
    const { reader } = await gateway.practice(...ids.toReversed().map((taxpayer_id) => ({ taxpayer_id })))
    const seen = []
    let pageInfo = { hasNextPage: true, endCursor: null }
    while (pageInfo.hasNextPage) {
      const { clients } = (await reader.query(ClientsDocument, { first: 1, after: pageInfo.endCursor }))
        .portfolio
      expect(clients.totalCount).toBe(ids.length)
      seen.push(...clients.nodes.map(({ taxpayerId }) => taxpayerId))
      pageInfo = clients.pageInfo
    }
    expect(seen).toEqual(ids)
  })

  it('leaves out archived taxpayers, other years and other tenants, and audits nothing', async () => {
    await gateway.practice(...CLIENTELE)
    const { reader } = await gateway.practice(
      EMPLOYEE,
      { taxpayer_id: 'T-002', archived: true },
      { taxpayer_id: 'T-003', tax_year: '2025-26' },
    )
    const { portfolio } = await reader.query(PortfolioDocument, { maxAgeSeconds: 600 })
    expect(portfolio.counts).toEqual({ total: 1, blocking: 1, partial: 0, ok: 0 })
    expect((await reader.query('{ auditEntries { nodes { id } } }')).auditEntries.nodes).toEqual([])
  })

  it('names a case file that cannot be judged, and counts the rest', async () => {
    const { reader, tenant } = await gateway.practice(EMPLOYEE_WITH_P60)
    const bad = parseCaseFile({
      taxpayer_id: 'T-000',
      tax_year: '2024-25',
      facts: { non_resident: 'perhaps' },
    })
    await gateway.services.caseFiles.save(tenant, [bad])
    const { portfolio } = await reader.query(PortfolioDocument)
    expect(portfolio).toMatchObject({
      counts: { total: 1, ok: 1 },
      failureCount: 1,
      failures: [
        { taxpayerId: 'T-000', code: 'invalid-input', message: expect.stringContaining('non_resident') },
      ],
    })

    await gateway.tenant(tenant).seed({ taxpayer_id: 'T-000' })
    const mended = await reader.query(PortfolioDocument, { maxAgeSeconds: 600 })
    expect(mended.portfolio).toMatchObject({ counts: { total: 2 }, failures: [] })
  })

  it('brings a recent reading up to date by reading only the case files that changed', async () => {
    const practice = await gateway.practice(...CLIENTELE)
    const before = await practice.reader.query(PortfolioDocument)
    await practice.seed(
      { ...EMPLOYEE_WITH_P60, taxpayer_id: 'A-no-p60' },
      { taxpayer_id: 'E-empty', archived: true },
      { ...EMPLOYEE, taxpayer_id: '0-new' },
      { taxpayer_id: 'F-done', tax_year: '2025-26' },
    )
    const load = vi.spyOn(gateway.services.caseFiles, 'load')
    const { portfolio } = await practice.reader.query(PortfolioDocument, { maxAgeSeconds: 600 })
    const { clients } = (await practice.reader.query(ClientsDocument, { maxAgeSeconds: 600 })).portfolio
    const read = load.mock.calls.filter(([tenant]) => tenant === practice.tenant).flatMap(([, keys]) => keys)
    load.mockRestore()

    expect(portfolio.readAt).toBe(before.portfolio.readAt)
    expect(portfolio.counts).toEqual({ total: 6, blocking: 3, partial: 1, ok: 2 })
    expect(clients).toEqual((await practice.reader.query(ClientsDocument)).portfolio.clients)
    expect(read.map(({ taxpayerId }) => taxpayerId)).not.toContain('B-two-jobs')
  })

  if (store !== 'neo4j') return

  it('shows what another service wrote to the graph a moment ago', async () => {
    const { reader, tenant } = await gateway.practice()
    const counts = async (maxAgeSeconds) =>
      (await reader.query(PortfolioDocument, { maxAgeSeconds })).portfolio
    expect((await counts(0)).counts.total).toBe(0)
    await gateway.services.graph.write((run) =>
      run(
        `MERGE (y:TaxYear {label: '2024-25'}) WITH y
         UNWIND [['T-good', 21000], ['T-bad', 'lots']] AS row
         CREATE (y)<-[:OF_TAX_YEAR]-(:TaxpayerProfile {tenant_id: $tenant, taxpayer_id: row[0]})
           -[:HAS_INCOME]->(:IncomeItem {tenant_id: $tenant, type: 'Employment', amount: row[1]})`,
        { tenant },
      ),
    )
    expect((await counts(600)).counts.total).toBe(0)
    expect(await counts(0)).toMatchObject({
      counts: { total: 1, blocking: 1 },
      failures: [{ taxpayerId: 'T-bad' }],
    })
  })
})
