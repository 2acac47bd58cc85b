import { describe, expect, it } from 'vitest'
import { agentOf, T001 } from '../kit/agent.js'
import { EMPLOYEE as ANY_EMPLOYEE } from '../kit/case-files.js'
import { asPdf, fileForm, letter } from '../kit/documents/index.js'
import { STORES } from '../kit/every-store.js'
import { useGateway } from '../kit/gateway.js'

/** The stated pay agrees with the paper's, so that no discrepancy arises. */
const EMPLOYEE = { ...ANY_EMPLOYEE, income: [{ type: 'Employment', source: 'acme', amount: 42_000 }] }
const KEY = 'taxpayerId: "T-001", taxYear: "2024-25"'
const PAPER = await asPdf([
  ...letter('To whom it may concern', [['Written on 12 May 2025 under reference 58860/A']]),
  ...letter('What we gave Sample Taxpayer', [
    ['Altogether', '42,000.00'],
    ['Kept back', '£5,886'],
  ]),
])
const PAY = [
  { box_id: 'SA102_b1', amount: 42_000 },
  { box_id: 'SA102_b2', amount: 5886 },
]
const READING = { ...T001, kind: 'P60', source_id: 'acme', stated_tax_year: '2024-25', values: PAY }
const LEFT = `{ coverage(${KEY}) { overallStatus papersLeft { kindId proposedReading {
  kind { id } source { id } statedTaxYear values { boxId page } } } } }`

describe.each(STORES)('a paper that the reader left, on %s,', async (store) => {
  const gateway = await useGateway({ store })

  async function withPaper() {
    const practice = await gateway.practice(EMPLOYEE)
    const { writer } = practice
    const { body } = await writer.post(
      '/v1/ingest/upload?taxpayer_id=T-001&tax_year=2024-25',
      fileForm(PAPER),
    )
    const { doc_id } = body.document
    const mutate = async (name: string, more = '') =>
      (
        await writer.query(
          `mutation { payload: ${name}(input: { ${KEY}, documentId: "${doc_id}" ${more} }) { report { overallStatus } userErrors { field message } } }`,
        )
      ).payload
    return { practice, writer, doc_id, mutate, ...(await agentOf(await practice.key('write'))) }
  }

  it('is read by an agent, counts for nothing meanwhile, and is accepted in one step', async () => {
    const { practice, writer, doc_id, mutate, call } = await withPaper()
    const { papers, pages, needed } = await call('ReadPapers', { ...T001, doc_id })
    expect(papers).toMatchObject([{ doc_id, kind: 'Unsorted', proposed: false }])
    expect([pages[1].text, needed[0].source_id]).toEqual([expect.stringContaining('42,000.00'), 'acme'])

    await call('ProposeReading', { ...READING, doc_id })
    const proposedReading = {
      kind: { id: 'P60' },
      source: { id: 'acme' },
      statedTaxYear: '2024-25',
      values: PAY.map(({ box_id }) => ({ boxId: box_id, page: 2 })),
    }
    expect((await writer.query(LEFT)).coverage).toEqual({
      overallStatus: 'BLOCKING',
      papersLeft: [{ kindId: 'Unsorted', proposedReading }],
    })
    const client = await practice.key('read', 'T-001')
    expect((await client.query(LEFT)).coverage.papersLeft[0].proposedReading).toBeNull()

    expect(await mutate('acceptReading')).toEqual({ report: { overallStatus: 'OK' }, userErrors: [] })
    expect((await writer.query(LEFT)).coverage.papersLeft).toEqual([])
    expect((await mutate('proposeReading', 'kind: "P45"')).userErrors[0].message).toContain(
      'already verified',
    )
  })

  it('refuses a reading that is not on the page or could not be accepted, and drops one that is declined', async () => {
    const { writer, mutate } = await withPaper()
    const figure = (amount: number, page = 'null') =>
      `kind: "P60", values: [{ boxId: "SA102_b1", amount: ${amount}, page: ${page} }]`
    for (const [input, words] of [
      [figure(42_000.5), 'is not on any page'],
      [figure(2000), 'is not on any page'],
      [figure(2025), 'is not on any page'],
      [figure(58_860), 'is not on any page'],
      [figure(42_000, '1'), 'is not on page 1'],
      ['kind: "P61"', 'P61'],
      ['kind: "P60", sourceId: "acne"', 'acne'],
      ['kind: "P60", periodStart: "2025-01-01", periodEnd: "2024-01-01"', 'before the start'],
    ]) {
      expect((await mutate('proposeReading', input)).userErrors[0]?.message, input).toContain(words)
    }
    expect((await mutate('proposeReading', figure(42_000))).userErrors).toEqual([])
    await mutate('declineReading')
    expect((await writer.query(LEFT)).coverage.papersLeft).toEqual([
      { kindId: 'Unsorted', proposedReading: null },
    ])
    expect((await mutate('acceptReading')).userErrors[0].message).toContain('has been proposed')
  })
})
