import { describe, expect, it } from 'vitest'
import { settleDiscrepancy } from '../../../src/service/casework/discrepancies.js'
import { agentOf, T001 } from '../../kit/agent.js'
import { useGateway } from '../../kit/gateway.js'
import { acme, birch, numbered, p60 } from '../../kit/reports.js'

const gateway = await useGateway()
const KEY = { taxpayerId: 'T-001', taxYear: '2024-25' }
const causesIn = (tasks) => tasks.map(({ owner, cause }) => `${owner} ${cause}`)

describe('whose turn it is, for an agent', () => {
  it('gives each thing that is left once, with its owner', async () => {
    const practice = await gateway.practice({
      sources: [acme, birch],
      documents: numbered([p60({ ocr_confidence: undefined })]),
    })
    const { call } = await agentOf(practice.reader)
    const check = await call('CheckReadiness', T001)
    expect(check).toMatchObject({ ready: false, waiting_on: ['client', 'staff'] })
    expect(causesIn(check.tasks)).toEqual(['client send_paper', 'client confirm_year', 'staff check_paper'])
    expect(check.tasks[0].gap).toEqual({ schedule_id: 'SA102', evidence_id: 'P60', source_id: 'birch' })
    expect(check.tasks[0].options[0].upload_url).toContain('source=birch')
    expect(check.tasks[2].options).toBeUndefined()

    const { gaps, readiness } = await call('CheckDocumentCoverage', T001)
    expect(gaps).toMatchObject([
      { source_id: 'birch', waiting_on: ['client'] },
      { source_id: 'acme', waiting_on: ['staff'] },
    ])
    expect(causesIn(readiness.other_tasks)).toEqual(['client confirm_year'])
  })

  it('lists for a chase the client who is ok but has not confirmed', async () => {
    const practice = await gateway.practice({ sources: [acme], documents: numbered([p60()]) })
    const { call } = await agentOf(practice.writer)
    const due = { tax_year: '2024-25', readiness: ['waiting_on_client'], not_asked_in_days: 7 }
    expect(await call('ListTaxpayersToChase', due)).toMatchObject({
      readiness_counts: { ready: 0, waiting_on_client: 1, waiting_on_staff: 0 },
      taxpayers: [{ status: 'ok', ready: false, waiting_on: ['client'] }],
    })
    expect((await call('AskClient', T001)).items).toMatchObject([{ confirmation: true }])
    expect((await call('ListTaxpayersToChase', due)).matches).toBe(0)
  })

  it("carries staff's query to the client and the reply back, and shows a tied key none of staff's work", async () => {
    const practice = await gateway.practice({
      confirmed_by: 'client',
      sources: [acme],
      income: [{ type: 'Employment', amount: 78_000 }],
      documents: numbered([p60({ values: { SA102_b1: 7_800 } })]),
    })
    const { call } = await agentOf(practice.writer)
    const tied = await agentOf(await practice.key('write', 'T-001'))
    expect(await tied.call('CheckReadiness', T001)).toEqual({
      ready: false,
      waiting_on: ['staff'],
      tasks: [],
    })

    const { coverage } = await practice.admin.query(
      '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { discrepancies { id } } }',
    )
    const query = {
      discrepancyId: coverage.discrepancies[0].id,
      way: 'ask_client',
      question: 'Is there more?',
    }
    await settleDiscrepancy(practice.context(), { ...KEY, ...query })
    const [{ title, discrepancy_id }] = (await call('AskClient', T001)).items
    expect(title).toBe('Is there more?')
    const after = await call('ReplyToQuery', {
      ...T001,
      discrepancy_id,
      answer: 'No, I typed a zero too many',
    })
    expect(after.waiting_on).toEqual(['staff'])
    expect(after.tasks[0].text).toContain('a zero too many')
  })
})
