import { beforeEach, describe, expect, it, vi } from 'vitest'
import { mergeReads } from '../../src/service/plumbing/merged-reads.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

const REPORT =
  '{ overallStatus schedules { items { item { citations { docId } } } } gaps { askedAt question { text } } }'

describe.each(STORES)('a request, on %s,', async (store) => {
  const gateway = await useGateway({ store })
  const ids = Array.from({ length: 100 }, (_, at) => `T-${at}`)
  const { reader } = await gateway.practice(...ids.map((taxpayer_id) => ({ ...EMPLOYEE, taxpayer_id })))
  const { services } = gateway
  const reads = [vi.spyOn(services.caseFiles, 'load'), vi.spyOn(services.ledger.questions, 'load')]
  const citations = vi.spyOn(services, 'citations')
  const counts = () => reads.map(({ mock }) => mock.calls.length)
  beforeEach(() => vi.clearAllMocks())

  it("reads case files, questions and citations once each for 100 taxpayers' reports", async () => {
    const query = `{ taxpayers(first: 100) { nodes { name coverage(taxYear: "2024-25") ${REPORT} } } }`
    // Enough to be compiled, which must not change how reads are batched.
    for (let runs = 1; runs <= 4; runs++) {
      expect((await reader.query(query)).taxpayers.nodes).toHaveLength(100)
      expect(counts()).toEqual([runs, runs])
    }
    const lookUps = new Set(await Promise.all(citations.mock.results.map(({ value }) => value)))
    expect(lookUps.size).toBe(1)
  })

  it('reads case files once for taxpayers named one by one, and fails an unknown one alone', async () => {
    const field = (id: string, at: number) =>
      `a${at}: coverage(taxpayerId: "${id}", taxYear: "2024-25") { overallStatus }`
    const { data, errors } = await reader.graphql(`{ ${['T-1', 'T-404', 'T-2'].map(field).join(' ')} }`)
    expect(data).toEqual({ a0: { overallStatus: 'BLOCKING' }, a1: null, a2: { overallStatus: 'BLOCKING' } })
    expect(errors).toMatchObject([{ path: ['a1'], extensions: { code: 'not-found' } }])
    expect(counts()).toEqual([1, 0])
    expect(citations).not.toHaveBeenCalled()
  })

  it('reads no case file for the policy alone', async () => {
    await reader.query('{ policies { schedules { items { id boxes { id } } } } }')
    expect(counts()).toEqual([0, 0])
    expect(citations).not.toHaveBeenCalled()
  })
})

describe('concurrent reads', () => {
  it("become one for each tenant, and no tenant hears another's answer or failure", async () => {
    const read = vi.fn(async (tenant: string, keys: readonly number[]) => {
      if (tenant === 'west') throw new Error('down')
      return keys.map((key) => `${tenant} ${key}`)
    })
    const load = mergeReads(read)
    const asked = [
      load('north', [1, 2]),
      load('south', [1]),
      load('west', [1]).catch(String),
      load('north', [3]),
    ]
    expect(await Promise.all(asked)).toEqual([
      ['north 1', 'north 2'],
      ['south 1'],
      'Error: down',
      ['north 3'],
    ])
    expect(read).toHaveBeenCalledTimes(3)
  })
})
