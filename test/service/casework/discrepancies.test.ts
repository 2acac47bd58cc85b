import { describe, expect, it } from 'vitest'
import { EMPLOYEE, P60 } from '../../kit/case-files.js'
import { caseOf, casework } from '../../kit/casework.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'

const PAY = 'income:Employment@acme'
const UNDERSTATED = {
  ...EMPLOYEE,
  confirmed_by: 'client',
  documents: [{ ...P60, values: { SA102_b1: 27_000 } }],
}
const REPORT = `coverage { readiness { ready waitingOn tasks { cause text } }
  discrepancies { id state ways stated compared reason settledBy text } }`

describe.each(STORES)('settling a discrepancy on %s', async (store) => {
  const gateway = await useGateway({ store })

  async function open(caseFile = UNDERSTATED) {
    const held = await caseOf(gateway, caseFile)
    const report = async () => (await held.read(REPORT)).coverage
    const settle = (way, input = {}) => held.work('settleDiscrepancy', { discrepancyId: PAY, way, ...input })
    return { ...held, report, settle }
  }

  it("takes the paper's figure", async () => {
    const { report, settle, stored } = await open()
    expect((await report()).discrepancies).toMatchObject([
      {
        id: PAY,
        state: 'OPEN',
        stated: 21_000,
        compared: 27_000,
        ways: ['TAKE_PAPER_FIGURE', 'ASK_CLIENT', 'ACCEPT'],
      },
    ])
    await settle('TAKE_PAPER_FIGURE')
    expect((await stored()).income).toEqual([{ type: 'Employment', source: 'acme', amount: 27_000 }])
    expect(await report()).toMatchObject({ readiness: { ready: true }, discrepancies: [] })
  })

  it('accepts it with a reason, until it is reopened or a figure changes', async () => {
    const { report, settle, work } = await open()
    expect((await settle('ACCEPT')).userErrors).toMatchObject([{ field: 'reason' }])
    await settle('ACCEPT', { reason: 'Includes a refunded advance' })
    expect(await report()).toMatchObject({
      readiness: { ready: true },
      discrepancies: [
        { state: 'ACCEPTED', reason: 'Includes a refunded advance', settledBy: 'user:sample-writer' },
      ],
    })
    await work('reopenDiscrepancy', { discrepancyId: PAY })
    expect((await report()).readiness.waitingOn).toEqual(['STAFF'])

    await settle('ACCEPT', { reason: 'Includes a refunded advance' })
    await work('setIncome', { lineId: 'bonus', type: 'Employment', sourceId: 'acme', amount: 500 })
    expect((await report()).discrepancies).toMatchObject([{ state: 'OPEN', stated: 21_500 }])
  })

  it("asks the client, whose reply makes it staff's turn again", async () => {
    const { report, settle, practice } = await open()
    const client = await practice.key('write', 'T-001')
    const reply = () =>
      casework(client, 'replyToDiscrepancy', { discrepancyId: PAY, answer: 'I forgot a bonus' })
    expect((await reply()).userErrors).toMatchObject([{ code: 'not-found' }])

    await settle('ASK_CLIENT', { question: 'Did you have a bonus?' })
    expect((await report()).readiness.tasks).toEqual([
      { cause: 'ANSWER_QUERY', text: 'Did you have a bonus?' },
    ])
    await reply()
    const { readiness, discrepancies } = await report()
    expect([readiness.waitingOn, discrepancies[0].state]).toEqual([['STAFF'], 'ANSWERED'])
    expect(discrepancies[0].text).toContain('answered “I forgot a bonus”')
  })

  it("adds the source that a paper points to, and leaves the first job's pay with it", async () => {
    const other = {
      ...P60,
      doc_id: 'DOC-2',
      source: undefined,
      issuer: 'Birch Works',
      values: { SA102_b1: 54_000 },
    }
    const { report, settle, stored } = await open({
      ...UNDERSTATED,
      income: [{ type: 'Employment', amount: 21_000 }],
      documents: [P60, other],
    })
    const [{ id: discrepancyId }] = (await report()).discrepancies
    expect((await settle('TAKE_PAPER_FIGURE', { discrepancyId })).userErrors).toMatchObject([
      { field: 'way' },
    ])
    await settle('ADD_SOURCE', { discrepancyId })
    expect(await stored()).toMatchObject({
      sources: [{ id: 'acme' }, { id: 'job-2', type: 'Employment', name: 'Birch Works' }],
      income: [{ source: 'acme', amount: 21_000 }, { source: 'job-2' }],
    })
    expect((await report()).readiness.ready).toBe(true)
  })

  it('counts and filters the portfolio by whose turn it is', async () => {
    const practice = await gateway.practice(
      UNDERSTATED,
      { ...EMPLOYEE, taxpayer_id: 'T-002', documents: [{ ...P60, problem: 'unsure' }] },
      { ...EMPLOYEE, taxpayer_id: 'T-003', confirmed_by: 'client', documents: [P60] },
    )
    const { portfolio } = await practice.reader.query(`{ portfolio(taxYear: "2024-25") {
      readiness { ready waitingOnClient waitingOnStaff }
      clients(filter: { readiness: [WAITING_ON_STAFF] }) { nodes { taxpayerId waitingOn staffTaskCount } } } }`)
    expect(portfolio.readiness).toEqual({ ready: 1, waitingOnClient: 1, waitingOnStaff: 2 })
    expect(portfolio.clients.nodes).toEqual([
      { taxpayerId: 'T-001', waitingOn: ['STAFF'], staffTaskCount: 1 },
      { taxpayerId: 'T-002', waitingOn: ['CLIENT', 'STAFF'], staffTaskCount: 1 },
    ])
  })
})
