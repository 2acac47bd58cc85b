import { describe, expect, it } from 'vitest'
import { caseOf, casework, requirementIn, type Worked } from '../../kit/casework.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'

const job = (id: string) => ({ id, type: 'Employment' })
const p60 = (doc_id: string, more: object) => ({ doc_id, kind: 'P60', tax_year: '2024-25', ...more })
const P60 = 'SA102/P60@acme'
const statusOf = (worked: Worked) => requirementIn(worked, P60)?.status

describe.each(STORES)('documents and waivers on %s', async (store) => {
  const gateway = await useGateway({ store })

  it('takes a paper from recorded to assigned, verified, rejected and removed', async () => {
    const { work, stored } = await caseOf(gateway, { sources: [job('acme'), job('bolt')] })
    const step = async (name: string, input = {}) => statusOf(await work(name, { documentId: 'D', ...input }))

    await step('setDocument', { kind: 'P60', statedTaxYear: '2024-25', sourceIds: ['bolt'] })
    expect(await step('assignDocument', { sourceIds: ['acme'] })).toBe('PRESENT_UNVERIFIED')
    expect(await step('verifyDocument', { by: 'Sample Reviewer' })).toBe('PRESENT_VERIFIED')
    expect((await stored()).documents[0]?.verified_by).toBe('Sample Reviewer (user:sample-writer)')
    expect(await step('rejectDocument', { reason: 'A draft' })).toBe('MISSING')
    expect(await step('verifyDocument')).toBe('PRESENT_VERIFIED')
    expect(await step('removeDocument')).toBe('MISSING')
  })

  it('undoes a verification when the figures change, and not when they are sent again', async () => {
    const documents = [p60('D', { source: 'acme', verified_by: 'x', values: { SA102_b1: 100 } })]
    const { work } = await caseOf(gateway, { sources: [job('acme')], documents })
    const pay = (amount: number) =>
      work('setDocument', { documentId: 'D', values: [{ boxId: 'SA102_b1', amount }] })
    expect(statusOf(await pay(100))).toBe('PRESENT_VERIFIED')
    expect(statusOf(await pay(200))).toBe('PRESENT_UNVERIFIED')
  })

  it('settles a conflict by replacing one paper with the other', async () => {
    const paid = (amount: number) => ({ verified_by: 'x', values: { SA102_b1: amount } })
    const documents = [
      p60('old', { source: 'acme', ...paid(100) }),
      p60('new', paid(200)),
      p60('bad', { rejected_by: 'x' }),
    ]
    const { work, stored } = await caseOf(gateway, { sources: [job('acme')], documents })
    const replace = (documentId: string, replacementId: string) =>
      work('replaceDocument', { documentId, replacementId })
    const refusal = async (...ids: [string, string]) => (await replace(...ids)).userErrors[0]?.message

    expect(statusOf(await work('updateTaxpayer'))).toBe('CONFLICTING')
    expect(statusOf(await replace('old', 'new'))).toBe('PRESENT_VERIFIED')
    expect((await stored()).documents[1]).toMatchObject({ supersedes: 'old', source: 'acme' })
    expect(await refusal('new', 'old')).toMatch(/replaces itself/)
    expect(await refusal('old', 'old')).toMatch(/cannot replace itself/)
    expect(await refusal('old', 'bad')).toMatch(/was rejected/)
    expect(await refusal('bad', 'new')).toMatch(/already replaces "old"/)
  })

  it("lets a client propose a waiver, which counts only with staff's approval", async () => {
    const { practice, work, read } = await caseOf(gateway, { sources: [job('acme')] })
    const client = await practice.key('write', 'T-001')
    const proposal = { gapId: P60, ground: 'CANNOT_BE_OBTAINED', reason: 'The employer has closed' }

    expect((await casework(client, 'proposeWaiver', proposal)).report.overallStatus).toBe('BLOCKING')
    const [{ id: waiverId, by }] = (await read('waivers { id by }')).waivers
    expect(by).toBe(`key:${client.keyId}`)
    await expect(casework(client, 'approveWaiver', { waiverId })).rejects.toThrow(/forbidden/)

    expect(requirementIn(await work('approveWaiver', { waiverId }), P60)).toMatchObject({
      status: 'MISSING',
      waived: true,
    })
    expect((await work('approveWaiver', { waiverId })).changed).toBe(false)
    expect((await casework(client, 'proposeWaiver', { ...proposal, reason: 'Other' })).changed).toBe(false)
    expect((await read('waivers { by proposed }')).waivers).toEqual([
      { by: 'user:sample-writer', proposed: false },
    ])
    expect((await work('removeWaiver', { waiverId })).report.overallStatus).toBe('BLOCKING')
  })

  it('waives some days of a run of statements, and refuses dates that would excuse nothing', async () => {
    const statements = { kind: 'LettingAgentStatements', source: 'flat', verified_by: 'x' }
    const { work } = await caseOf(gateway, {
      sources: [{ id: 'flat', type: 'PropertyAsset' }, job('acme')],
      income: [{ type: 'UKPropertyRent', amount: 9000 }],
      documents: [{ doc_id: 'D', ...statements, period_start: '2024-08-01', period_end: '2025-04-05' }],
    })
    const gapId = 'SA105/LettingAgentStatements@flat'
    const waive = (more: object) =>
      work('waiveRequirement', { gapId, ground: 'DOES_NOT_APPLY', reason: 'Empty', ...more })
    const refusal = async (more: object) => (await waive(more)).userErrors[0]?.message

    expect(await refusal({ end: '2023-07-31' })).toMatch(/from 2024-04-06 to 2025-04-05/)
    expect(await refusal({ gapId: P60, end: '2024-07-31' })).toMatch(/give no dates/)
    expect(await refusal({ gapId: 'SA102/P60@acne' })).toMatch(/Did you mean "SA102\/P60@acme"/)
    expect(await refusal({ reason: ' ' })).toMatch(/a few words on why/)
    expect(requirementIn(await waive({ end: '2024-07-31' }), gapId)?.status).toBe('PRESENT_VERIFIED')
    expect((await waive({ end: '2024-07-31' })).changed).toBe(false)
  })

  it('lets a client answer an open question and correct the answer, but not alter what staff state', async () => {
    const { practice, work, stored } = await caseOf(gateway, {
      sources: [{ id: 'shop', type: 'Business' }],
      income: [{ id: 'sales', type: 'SelfEmployment', source: 'shop' }],
    })
    const client = await practice.key('write', 'T-001')
    const answer = (amount: number) =>
      casework(client, 'answerQuestion', { questionId: 'income:SelfEmployment@shop', answer: amount })

    expect(await answer(40000)).toMatchObject({ changed: true, report: { openQuestions: [] } })
    expect(await answer(40000)).toMatchObject({ changed: false, userErrors: [] })
    expect((await answer(1)).changed).toBe(true)
    expect((await answer(40000)).changed).toBe(true)
    await work('setIncome', { lineId: 'sales', amount: 41000 })
    expect((await answer(2)).userErrors).toMatchObject([{ code: 'not-found' }])
    await work('setIncome', { lineId: 'sales', amount: null })
    expect((await answer(40000)).changed).toBe(true)
    expect((await stored()).income).toMatchObject([{ id: 'sales', amount: 40000 }])
  })
})
