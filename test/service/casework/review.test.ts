import { describe, expect, it } from 'vitest'
import { EMPLOYEE, P60 } from '../../kit/case-files.js'
import { caseOf } from '../../kit/casework.js'
import { useGateway } from '../../kit/gateway.js'

const gateway = await useGateway()

const LANDLORD = {
  sources: [{ id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' }],
  income: [{ type: 'UKPropertyRent', source: 'flat', amount: 9000 }],
}
const statement = (doc_id: string, more = {}) => ({
  doc_id,
  kind: 'LettingAgentStatements',
  source: 'flat',
  ...more,
})
const YEAR = { periodStart: '2024-04-06', periodEnd: '2025-04-05' }

async function reviewing(caseFile: object) {
  const opened = await caseOf(gateway, caseFile)
  const send = async (name: string, input = {}) => {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`
    const { payload } = await opened.practice.writer.query(
      `mutation ($input: ${type}!) { payload: ${name}(input: $input) {
        changed userErrors { field message } report { overallStatus } review { met lacking } } }`,
      { input: { taxpayerId: 'T-001', taxYear: '2024-25', documentId: 'D', ...input } },
    )
    return payload
  }
  return { ...opened, send }
}

describe('verifyDocument', () => {
  it('places an undated paper in the year, so that its requirement is met', async () => {
    const { send, stored } = await reviewing({ ...EMPLOYEE, documents: [{ doc_id: 'D', kind: 'P60' }] })
    expect(await send('verifyDocument')).toMatchObject({
      review: { met: true },
      report: { overallStatus: 'OK' },
    })
    expect((await stored()).documents[0]?.tax_year).toBe('2024-25')
    expect((await send('verifyDocument')).changed).toBe(false)
  })

  it('does not let an undated statement pass for the whole year, and says what it lacks', async () => {
    const { send } = await reviewing({ ...LANDLORD, documents: [statement('D')] })
    expect((await send('verifyDocument')).review).toEqual({
      met: false,
      lacking: ['No year or dates were read from it. Say which year or days it covers.'],
    })
    expect((await send('reviewDocument', YEAR)).review).toEqual({ met: true, lacking: [] })
  })

  it("does not make last year's paper this year's", async () => {
    const { send } = await reviewing({
      ...EMPLOYEE,
      documents: [{ doc_id: 'D', kind: 'P60', date: '2024-05-20' }],
    })
    const { review } = await send('verifyDocument')
    expect(review.lacking[0]).toBe('It is for 2023-24, so it does not count for 2024-25.')
  })
})

describe('reviewDocument', () => {
  it('places an unsorted paper, with all that a person read from it', async () => {
    const unsorted = { doc_id: 'D', kind: 'Unsorted', problem: 'unsure' }
    const { send, stored } = await reviewing({ ...EMPLOYEE, income: [], documents: [unsorted] })
    expect((await send('reviewDocument')).userErrors).toMatchObject([{ field: 'kind' }])
    const values = [{ boxId: 'SA102_b1', amount: 42000, page: 2 }]
    const corrections = { kind: 'P60', sourceIds: ['acme'], issuer: 'Acme Ltd', account: 'Payroll', values }
    expect((await send('reviewDocument', corrections)).review).toEqual({ met: true, lacking: [] })
    expect((await stored()).documents[0]).toMatchObject({
      ...{ kind: 'P60', source: 'acme', tax_year: '2024-25', issuer: 'Acme Ltd', account: 'Payroll' },
      ...{ values: { SA102_b1: 42000 }, value_pages: { SA102_b1: 2 }, verified_by: 'user:sample-writer' },
    })
  })

  it('names the days, the source or the other paper that is still lacking', async () => {
    const half = { periodStart: '2024-04-06', periodEnd: '2024-09-30' }
    const alone = await reviewing({ ...LANDLORD, documents: [statement('D')] })
    expect((await alone.send('reviewDocument', half)).review.lacking.join()).toMatch(
      /1 October 2024 to 5 April 2025/,
    )

    const rest = statement('E', {
      period_start: '2024-10-01',
      period_end: '2025-04-05',
      file_name: 'rest.pdf',
    })
    const paired = await reviewing({ ...LANDLORD, documents: [statement('D'), rest] })
    expect((await paired.send('reviewDocument', half)).review.lacking.join()).toMatch(
      /rest\.pdf” still needs checking/,
    )

    const sources = ['a', 'b'].map((id) => ({ id, type: 'Employment' }))
    const twoJobs = await reviewing({ sources, documents: [{ doc_id: 'D', kind: 'P60' }] })
    expect((await twoJobs.send('reviewDocument')).review.lacking).toContain(
      'It could be for more than one source. Say which.',
    )
  })

  it('says so when a figure differs from what is stated', async () => {
    const { send } = await reviewing({ ...EMPLOYEE, documents: [{ doc_id: 'D', kind: 'P60' }] })
    const { review } = await send('reviewDocument', { values: [{ boxId: 'SA102_b1', amount: 2100 }] })
    expect(review).toEqual({ met: false, lacking: [expect.stringMatching(/£21,000\.00.*£2,100\.00/)] })
  })

  it('replaces a verified paper with a corrected one, and can undo that', async () => {
    const paid = (amount: number) => ({ values: { SA102_b1: amount } })
    const documents = [
      { ...P60, ...paid(100) },
      { doc_id: 'D', kind: 'P60', ...paid(200) },
    ]
    const { send } = await reviewing({ ...EMPLOYEE, income: [], documents })
    expect((await send('reviewDocument', { replacesId: P60.doc_id })).review.met).toBe(true)
    const { review } = await send('reviewDocument', { replacesId: null })
    expect(review.lacking.join()).toMatch(/£100\.00.*£200\.00/)
    expect(review.lacking.join()).not.toContain(P60.doc_id)
  })

  it.each([
    [{ kind: 'P6O' }, /Did you mean "P60"/],
    [{ sourceIds: ['acne'] }, /no source "acne"/],
    [{ periodStart: '2024-09-01', periodEnd: '2024-08-01' }, /before the start/],
    [{ values: [{ boxId: 'SA102_b999', amount: 1 }] }, /SA102_b999/],
    [{ replacesId: 'D' }, /cannot replace itself/],
    [{ replacesId: 'nothing' }, /no document "nothing"/],
  ])('refuses %j, and stores nothing', async (slip, message) => {
    const { send, stored } = await reviewing({ ...EMPLOYEE, documents: [{ doc_id: 'D', kind: 'P60' }] })
    expect((await send('reviewDocument', slip)).userErrors[0].message).toMatch(message)
    expect((await stored()).documents).toEqual([{ doc_id: 'D', kind: 'P60' }])
  })
})

describe('verdicts', () => {
  it('keeps the note apart from the words for the client, and takes either verdict back', async () => {
    const { send, stored, read } = await reviewing({ ...EMPLOYEE, documents: [{ ...P60, doc_id: 'D' }] })
    await send('rejectDocument', { reason: 'Looks altered', message: 'Please send the original.' })
    expect((await stored()).documents[0]).toMatchObject({
      rejection_reason: 'Looks altered',
      rejection_message: 'Please send the original.',
    })
    const { request } = (await read('coverage { request { text } }')).coverage
    expect(request.text).toContain('Please send the original.')
    expect(request.text).not.toContain('altered')
    expect((await send('reopenDocument')).report.overallStatus).toBe('PARTIAL')
    expect(Object.keys((await stored()).documents[0] ?? {}).join()).not.toContain('reject')
    expect((await send('verifyDocument')).report.overallStatus).toBe('OK')
    expect((await send('reopenDocument')).report.overallStatus).toBe('PARTIAL')
    expect((await send('reopenDocument')).changed).toBe(false)
  })
})
