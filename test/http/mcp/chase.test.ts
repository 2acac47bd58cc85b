import { describe, expect, it } from 'vitest'
import { agentOf, T001 } from '../../kit/agent.js'
import { EMPLOYEE } from '../../kit/case-files.js'
import { asCsv, asPdf, fileForm, p60, tenancyLedger } from '../../kit/documents/index.js'
import { caughtUp, MAKING_EVENTS } from '../../kit/events.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'

const YEAR = { tax_year: '2024-25' }
const idsIn = ({ taxpayers }) => taxpayers.map(({ taxpayer_id }) => taxpayer_id)

describe.each(STORES)('an agent running the chase on %s', async (store) => {
  const gateway = await useGateway({ store, env: { ...MAKING_EVENTS, GATEWAY_BASE_PATH: '/coverage' } })

  it('takes a sample taxpayer from blocking to ok, uploading at the URLs that it is offered', async () => {
    const practice = await gateway.demo()
    await caughtUp(gateway, practice.tenant)
    const key = await practice.key('write')
    const { call } = await agentOf(key)
    const upload = async (options, kind, bytes, name) => {
      const { upload_url } = options.find((option) => option.upload_url.includes(`tag=${kind}&`))
      expect(upload_url.startsWith(`${gateway.url}/v1/ingest/upload?`)).toBe(true)
      const response = await fetch(upload_url, {
        method: 'POST',
        headers: key.headers,
        body: fileForm(bytes, name),
      })
      expect(response.ok).toBe(true)
    }

    const due = { ...YEAR, status: ['blocking'], not_asked_in_days: 7 }
    expect(idsIn(await call('ListTaxpayersToChase', due))).toContain('T-001')
    const { message, items } = await call('AskClient', T001)
    expect(message).toContain('1. Your letting agent statements for 12 Mill Lane')
    expect(idsIn(await call('ListTaxpayersToChase', due))).not.toContain('T-001')

    await upload(items[0].options, 'TenancyLedger', asCsv(tenancyLedger({ monthlyRent: 1_000 })), 'rent.csv')
    const halfway = await call('CheckDocumentCoverage', T001)
    expect(halfway).toMatchObject({
      overall_status: 'partial',
      gaps: [{ evidence_id: 'P60', status: 'present_unverified', waiting_on: ['staff'] }],
    })

    const question = await call('AskClarifyingQuestion', { gap: halfway.gaps[0], context: T001 })
    expect(question.question_text).toContain('could not read the P60')
    await upload(question.options_to_provide, 'P60', await asPdf(p60()), 'p60.pdf')
    expect(await call('CheckDocumentCoverage', T001)).toMatchObject({ overall_status: 'ok', gaps: [] })
    expect(idsIn(await call('ListTaxpayersToChase', YEAR))).not.toContain('T-001')

    const history = async () => {
      const { coverage } = await key.query(
        '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { requirements { id askedAt closedAt } } }',
      )
      return coverage.requirements.find(({ id }) => id === 'SA102/P60@acme')
    }
    const time = expect.stringMatching(/Z$/)
    await expect.poll(history, { timeout: 20_000 }).toMatchObject({ askedAt: [time], closedAt: time })
  }, 60_000)

  it("closes an open question with the client's answer", async () => {
    const { call, refusal } = await agentOf((await gateway.demo()).writer)
    const builder = { ...YEAR, taxpayer_id: 'T-006' }
    const [{ question_id }] = (await call('AskClient', builder)).items
    const answer = (answer) => ({ ...builder, question_id, answer })
    expect(await refusal('AnswerQuestion', answer('forty thousand'))).toContain('give an amount in pounds')
    const done = { overall_status: 'ok', gaps: [], open_questions: [] }
    expect(await call('AnswerQuestion', answer(40_000))).toMatchObject(done)
    expect(await call('AnswerQuestion', answer(40_000))).toMatchObject(done)
  })

  it('passes "I can\'t get it" to staff and stops asking, but cannot excuse the paper itself', async () => {
    const { call, refusal } = await agentOf(
      (await gateway.practice({ ...EMPLOYEE, confirmed_by: 'client' })).admin,
    )
    const [gap] = (await call('AskClient', T001)).items[0].gaps
    const reply = { ...T001, gap, ground: 'cannot_be_obtained', reason: 'The firm has closed' }
    expect(await call('ProposeWaiver', reply)).toMatchObject({
      overall_status: 'blocking',
      gaps: [{ ...gap, waiver_proposed: true }],
    })
    expect(await refusal('AskClient', T001)).toMatch(/^conflict: .*proposed waiver/)
  })
})
