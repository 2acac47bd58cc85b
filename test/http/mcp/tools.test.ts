import { describe, expect, it, vi } from 'vitest'
import { GatewayError } from '../../../src/errors.js'
import { revokeApiKey } from '../../../src/service/admin/api-keys.js'
import { agentOf, T001 } from '../../kit/agent.js'
import { EMPLOYEE } from '../../kit/case-files.js'
import { CLIENTELE } from '../../kit/clientele.js'
import { useGateway } from '../../kit/gateway.js'

const gateway = await useGateway()
const YEAR = { tax_year: '2024-25' }
const gap = { schedule_id: 'SA102', evidence_id: 'P60', source_id: 'acme' }

/** A call to each tool about T-001. */
const CALLS = {
  ListTaxpayersToChase: YEAR,
  CheckReadiness: T001,
  CheckDocumentCoverage: T001,
  AskClient: T001,
  AskClarifyingQuestion: { gap, context: T001 },
  GetQuestionnaire: T001,
  AnswerQuestionnaire: { ...T001, answers: [{ question_id: 'none', value: true }] },
  AddIncomeSource: { ...T001, income_type: 'Pension' },
  EndSource: { ...T001, source_id: 'none', end: '2024-06-30' },
  RemoveIncomeSource: { ...T001, source_id: 'none' },
  DeclareNoIncome: T001,
  ConfirmYear: T001,
  AnswerQuestion: { ...T001, question_id: 'nothing', answer: true },
  ReplyToQuery: { ...T001, discrepancy_id: 'none', answer: 'Yes' },
  ProposeWaiver: { ...T001, gap, ground: 'does_not_apply', reason: 'No such job' },
  ReadPapers: T001,
  ProposeReading: { ...T001, doc_id: 'none', kind: 'P60' },
  ExplainSchedule: { ...T001, schedule_id: 'SA102' },
}

describe('the tools for agents', () => {
  it('refuse a reader exactly where they say that they write, and keep a tied key to its taxpayer', async () => {
    const practice = await gateway.practice(EMPLOYEE)
    const forbiddenTo = async (client) => {
      const { refusal } = await agentOf(client)
      const names = []
      for (const [name, input] of Object.entries(CALLS)) {
        if ((await refusal(name, input))?.startsWith('forbidden')) names.push(name)
      }
      return names
    }
    const { tools } = await agentOf(practice.reader)
    const named = (test) => tools.filter(test).map(({ name }) => name)
    const writing = named(({ annotations }) => !annotations.readOnlyHint)
    expect(named(() => true)).toEqual(Object.keys(CALLS))
    expect(named(({ description }) => description.includes('It writes'))).toEqual(writing)

    expect(await forbiddenTo(practice.reader)).toEqual(writing)
    expect(await forbiddenTo(practice.writer)).toEqual([])
    expect(await forbiddenTo(await practice.key('write', 'T-001'))).toEqual([
      'ListTaxpayersToChase',
      'ProposeReading',
    ])
    expect(await forbiddenTo(await practice.key('write', 'T-002'))).toEqual(Object.keys(CALLS))
  })

  it("give the REST contract's answers to its arguments, and audit the check under the key", async () => {
    const practice = await gateway.demo()
    const key = await practice.key('write')
    const { call, send } = await agentOf(key)
    const { structuredContent, content } = await send('CheckDocumentCoverage', T001)
    expect(JSON.parse(content[0].text)).toEqual(structuredContent)
    const audit = await practice.admin.query('{ auditEntries { nodes { checkedBy } } }')
    expect(audit.auditEntries.nodes).toEqual([{ checkedBy: `key:${key.keyId}` }])
    expect(structuredContent).toMatchObject((await key.post('/v1/coverage/check', T001)).body)

    const request = {
      gap: {
        schedule_id: 'SA105',
        evidence_id: 'LettingAgentStatements',
        role: 'REQUIRED',
        boxes: ['SA105_b20'],
      },
      context: { ...T001, jurisdiction: 'UK' },
    }
    const overRest = await key.post('/v1/coverage/clarify', request)
    expect(await call('AskClarifyingQuestion', request)).toMatchObject(overRest.body)
  })

  it('page through who is to be chased', async () => {
    const { call } = await agentOf((await gateway.practice(...CLIENTELE)).reader)
    const first = await call('ListTaxpayersToChase', { ...YEAR, limit: 3 })
    expect(first).toMatchObject({ deadline: '2026-01-31', counts: { total: 6, ok: 1 }, matches: 5 })
    expect(first.taxpayers[1]).toEqual({
      taxpayer_id: 'B-two-jobs',
      status: 'blocking',
      ready: false,
      waiting_on: ['client'],
      gaps: ['SA102/P60'],
      open_questions: 0,
    })
    const second = await call('ListTaxpayersToChase', { ...YEAR, limit: 3, after: first.next_after })
    expect(second.taxpayers.map(({ taxpayer_id }) => taxpayer_id)).toEqual(['D-blurred', 'E-empty'])
    expect(second.next_after).toBeUndefined()
    expect((await call('ListTaxpayersToChase', { ...YEAR, schedule_id: 'SA105' })).matches).toBe(1)
  })

  it('say which answers a question takes, before and after a wrong one', async () => {
    const { call, refusal } = await agentOf((await gateway.practice({})).writer)
    expect((await call('CheckDocumentCoverage', T001)).open_questions[0].choices).toContain('UKPropertyRent')
    expect(await refusal('AnswerQuestion', { ...CALLS.AnswerQuestion, answer: 'a flat' })).toContain(
      'UKPropertyRent',
    )
  })

  it('stop listing a client for a chase once all that is left is a waiver for staff', async () => {
    const { call } = await agentOf((await gateway.practice({ ...EMPLOYEE, confirmed_by: 'client' })).writer)
    await call('ProposeWaiver', CALLS.ProposeWaiver)
    const { taxpayers } = await call('ListTaxpayersToChase', { ...YEAR, search: '' })
    expect(taxpayers).toMatchObject([{ waiver_proposed: true }])
    expect((await call('ListTaxpayersToChase', { ...YEAR, not_asked_in_days: 7 })).matches).toBe(0)
  })

  it('propose a waiver without a source where only one has the gap, and never guess among two', async () => {
    const reply = { ...CALLS.ProposeWaiver, gap: { ...gap, source_id: undefined } }
    const one = await agentOf((await gateway.practice(EMPLOYEE)).writer)
    expect((await one.call('ProposeWaiver', reply)).gaps).toMatchObject([{ ...gap, waiver_proposed: true }])
    const sources = [...EMPLOYEE.sources, { id: 'birch', type: 'Employment' }]
    const two = await agentOf((await gateway.practice({ ...EMPLOYEE, sources })).writer)
    expect(await two.refusal('ProposeWaiver', reply)).toMatch(/"SA102\/P60@acme", "SA102\/P60@birch"/)
  })

  it('preview a request without recording it', async () => {
    const { call } = await agentOf((await gateway.practice(EMPLOYEE)).reader)
    const { message } = await call('AskClient', { ...T001, preview: true, format: 'html' })
    expect(message).toContain('<p>Dear Sample Employee,</p>')
    expect((await call('CheckDocumentCoverage', T001)).gaps).toEqual([
      {
        ...gap,
        status: 'missing',
        blocking: true,
        waiting_on: ['client'],
        reason: 'No P60 from Acme Ltd for 2024-25.',
      },
    ])
  })

  it('explain a schedule, alone or for a taxpayer', async () => {
    const { call } = await agentOf((await gateway.practice(EMPLOYEE)).reader)
    const alone = await call('ExplainSchedule', { ...YEAR, schedule_id: 'SA102' })
    expect(alone.for_taxpayer).toBeUndefined()
    expect(alone.evidence[0]).toMatchObject({
      role: 'REQUIRED',
      documents: expect.arrayContaining(['P60', 'P45']),
    })
    expect(alone.guidance[0].url).toMatch(/^https:/)
    const { for_taxpayer } = await call('ExplainSchedule', { ...T001, schedule_id: 'SA105' })
    expect(for_taxpayer).toEqual({
      outcome: 'not_required',
      reason: expect.stringMatching(/^The UK property pages are not needed. No property is recorded/),
      detail: expect.stringMatching(/^Not required/),
      needs: [],
    })
    const job = await call('ExplainSchedule', { ...T001, schedule_id: 'SA102' })
    expect(job.for_taxpayer.needs).toEqual([{ ...gap, reason: expect.stringContaining('It shows your pay') }])
  })

  it.each([
    ['CheckDocumentCoverage', { ...T001, taxpayer_id: 'T-404' }, /^not-found: .*"T-404"/],
    ['CheckDocumentCoverage', { ...T001, tax_year: '2019-20' }, /^unknown-tax-year: .*2024-25, 2025-26/],
    [
      'CheckDocumentCoverage',
      { ...YEAR, taxpayerId: 'T-001' },
      /^invalid-input: .*Did you mean "taxpayer_id"/s,
    ],
    ['ExplainSchedule', { ...YEAR, schedule_id: 'rent' }, /^not-found: .*It has: SA100, SA101/],
    ['ListTaxpayersToChase', { ...YEAR, limit: 0 }, /^invalid-input: .*limit: /s],
    ['ProposeWaiver', { ...CALLS.ProposeWaiver, gap: { ...gap, source_id: 'acne' } }, /"SA102\/P60@acme"/],
    ['ProposeWaiver', { ...CALLS.ProposeWaiver, reason: ' ' }, /^invalid-input: .* reason: expected/s],
    ['ListTaxpayersToChase', { ...YEAR, not_asked_in_days: -1 }, /^invalid-input: .*not_asked_in_days: /s],
  ])('tell the model what is wrong with %s(%j)', async (name, input, said) => {
    const { refusal } = await agentOf((await gateway.practice(EMPLOYEE)).writer)
    expect(await refusal(name, input)).toMatch(said)
  })

  it('pass on a warning, and keep the details of an unexpected failure from the model', async () => {
    const { send } = await agentOf((await gateway.practice(EMPLOYEE)).reader)
    const warning = new GatewayError('rag-citation-failed', 'Search is down.')
    const citations = vi.spyOn(gateway.services, 'citations')
    const everyRuleWarns = { get: () => ({ citations: [], warning }) }
    citations.mockResolvedValueOnce(everyRuleWarns).mockRejectedValueOnce(new Error('a secret'))
    const [warned, failed] = [
      await send('CheckDocumentCoverage', T001),
      await send('CheckDocumentCoverage', T001),
    ]
    citations.mockRestore()
    expect(warned.content[1].text).toBe('Warning, rag-citation-failed: Search is down.')
    expect(JSON.stringify(failed)).not.toContain('a secret')
    expect(failed._meta.error.code).toBe('internal')
    expect(gateway.logs.join()).toContain(failed._meta.error.trace_id)
  })
})

describe('MCP over HTTP', () => {
  it('lets in no stranger, and no key once it is revoked', async () => {
    await expect(agentOf(gateway.anonymous)).rejects.toMatchObject({ code: 401 })
    const practice = await gateway.practice(EMPLOYEE)
    const key = await practice.key('read')
    const { call } = await agentOf(key)
    await revokeApiKey(practice.context(), key.keyId)
    await expect(call('CheckDocumentCoverage', T001)).rejects.toThrow('revoked')
  })

  it('offers upload URLs as the proxy in front of it was addressed', async () => {
    const { writer } = await gateway.practice(EMPLOYEE)
    const { call } = await agentOf(
      writer.with({ 'x-forwarded-proto': 'https', 'x-forwarded-host': 'tax.example' }),
    )
    expect((await call('AskClient', T001)).items[0].options[0].upload_url).toMatch(
      /^https:\/\/tax\.example\/v1\//,
    )
  })

  it('refuses an unknown tool, a stream, and a body that is no message', async () => {
    const { reader } = await gateway.practice()
    await expect((await agentOf(reader)).send('AskClients', {})).rejects.toThrow('Did you mean "AskClient"?')
    const client = reader.with({ accept: 'application/json, text/event-stream' })
    expect((await client.get('/mcp')).status).toBe(405)
    expect((await client.post('/mcp', '{')).status).toBe(400)
    expect((await client.post('/mcp', { query: '{ __typename }' })).body.error.message).toContain('JSON-RPC')
  })
})
