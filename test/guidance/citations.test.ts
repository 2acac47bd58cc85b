import { describe, expect, it, vi } from 'vitest'
import type { Citation } from '../../src/coverage/clarification.js'
import { GatewayError } from '../../src/errors.js'
import { cachedCitations } from '../../src/guidance/citations.js'
import { searchFailure } from '../../src/guidance/failure.js'
import { localSearch } from '../../src/guidance/local-search.js'
import { policyWith } from '../kit/policy-folder.js'
import { shipped, uk } from '../kit/reports.js'
import { itemIn } from './items.js'

const P60 = itemIn(uk, 'SA102/P60')
const RENT = itemIn(uk, 'SA105/LettingAgentStatements')

function setUp(byBox: Record<string, [ruleId: string, docId: string, locator?: string][]> = {}) {
  const rules = Object.entries(byBox).map(([boxId, cited]): [string, Citation[]] => [
    boxId,
    cited.map(([ruleId, docId, locator]) => ({ ruleId, docId, locator, origin: 'graph' })),
  ])
  const graph = vi.fn(async () => new Map(rules))
  const search = vi.fn(localSearch.candidates)
  const clock = { ms: 1, now: () => clock.ms }
  const citations = cachedCitations({ graph, search: { candidates: search } }, clock)
  const cite = async (item = P60, policy = uk) => {
    const answer = (await citations(policy)).get(item.ruleId)
    const cited = answer.citations.map(({ origin, docId }) => `${origin} ${docId}`)
    return { cited, warning: answer.warning?.code }
  }
  return { graph, search, clock, cite }
}

describe('the order of sources', () => {
  it("lets another service's rule stand alone, cited once however many boxes lead to it", async () => {
    const rule: [string, string] = ['UK.SA102.P60.Required', 'SA102-Notes']
    const { cite, search } = setUp({ SA102_b1: [rule], SA102_b2: [rule] })
    expect(await cite()).toEqual({ cited: ['graph SA102-Notes'] })
    expect(search.mock.calls[0]?.[1]).not.toContain('P60 SA102')
  })

  it("searches where the graph has nothing, and adds the policy's references that were not found", async () => {
    const { cited } = await setUp().cite()
    expect(cited).toEqual(['search PAYE-FORMS', 'search SA102-2025', 'policy PAYE-FORMS'])
  })

  it("gives the policy's own where nothing is found", async () => {
    expect(await setUp().cite(RENT)).toEqual({ cited: ['policy REC-PERSONAL', 'policy SA105-2025'] })
  })

  it("leaves out another item's rule on a shared box, and keeps a reference newer than the graph", async () => {
    const { cite } = setUp({
      SA105_b20: [
        ['UK.SA105.Form17', 'RENTAL'],
        [RENT.ruleId, 'REC-PERSONAL', 'Rental income'],
      ],
    })
    expect(await cite(RENT)).toEqual({ cited: ['graph REC-PERSONAL', 'policy SA105-2025'] })
  })

  it('gives no more than three of what was found', async () => {
    const { cite } = setUp({ SA102_b1: ['A', 'B', 'C', 'D'].map((docId) => ['Theirs', docId]) })
    expect(await cite()).toEqual({ cited: ['graph A', 'graph B', 'graph C'] })
  })
})

describe('the cache', () => {
  it('serves concurrent and later requests from one graph query and one search, for a minute', async () => {
    const { cite, graph, search, clock } = setUp()
    await Promise.all([cite(P60), cite(RENT)])
    clock.ms += 59_000
    await cite(itemIn(uk, 'SA107/R185'))
    expect([graph.mock.calls.length, search.mock.calls.length]).toEqual([1, 1])
    clock.ms += 2_000
    await cite()
    expect([graph.mock.calls.length, search.mock.calls.length]).toEqual([2, 2])
  })

  it('keeps years apart', async () => {
    const { cite, graph } = setUp()
    await cite()
    await cite(P60, shipped.policyFor('default', '2025-26'))
    expect(graph.mock.calls.map((call: unknown[]) => call[0])).toEqual(['2024-25', '2025-26'])
  })

  it("never gives one tenant another's guidance", async () => {
    const { cite } = setUp()
    for (const docId of ['Ours', 'Theirs']) {
      const policy = await policyWith(`guidance: [{ id: notes, doc_id: ${docId}, summary: Keep a P60. }]`)
      expect(await cite(itemIn(policy, 'SA102/P60'), policy)).toEqual({ cited: [`search ${docId}`] })
    }
  })
})

describe('an outage', () => {
  it("of search gives the policy's own with a warning, to those items that needed search", async () => {
    const { cite, search } = setUp({ SA105_b20: [['UK.SA105.RentEvidence', 'SA105-Notes']] })
    search.mockRejectedValue(searchFailure('down'))
    expect(await cite(P60)).toEqual({
      cited: ['policy PAYE-FORMS', 'policy PAYE-FORMS', 'policy SA102-2025'],
      warning: 'rag-citation-failed',
    })
    expect(await cite(RENT)).toEqual({ cited: ['graph SA105-Notes'] })
  })

  it('of the graph falls back to search, with a warning', async () => {
    const { cite, graph } = setUp()
    graph.mockRejectedValue(new GatewayError('kg-query-failed', 'down'))
    expect(await cite()).toEqual({
      cited: expect.arrayContaining(['search PAYE-FORMS']),
      warning: 'kg-query-failed',
    })
  })

  it('is tried again after ten seconds, and not on every request', async () => {
    const { cite, search, clock } = setUp()
    search.mockRejectedValueOnce(searchFailure('down'))
    await cite()
    clock.ms += 9_000
    expect((await cite()).warning).toBe('rag-citation-failed')
    clock.ms += 2_000
    expect((await cite()).warning).toBeUndefined()
  })

  it('does not hide a bug, which is not cached either', async () => {
    const { cite, search } = setUp()
    search.mockRejectedValueOnce(new TypeError('a bug'))
    await expect(cite()).rejects.toThrow('a bug')
    expect((await cite()).cited).toContain('search PAYE-FORMS')
  })
})
