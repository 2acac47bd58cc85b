import { describe, expect, it } from 'vitest'
import { agentOf, T001 } from '../../kit/agent.js'
import { asCsv, asPdf, fileForm, p60, tenancyLedger } from '../../kit/documents/index.js'
import { useGateway } from '../../kit/gateway.js'

const gateway = await useGateway()
const questionsIn = ({ sections }) => sections.flatMap(({ questions }) => questions)
const evidenceIn = ({ tasks }) => tasks.flatMap(({ gap }) => gap?.evidence_id ?? [])

async function agentFor(caseFile) {
  const practice = await gateway.practice(caseFile)
  const agent = await agentOf(practice.writer)
  const call = (name, input = {}) => agent.call(name, { ...T001, ...input })
  const refusal = (name, input = {}) => agent.refusal(name, { ...T001, ...input })

  /** Says no to every question that is open, and gives an amount from `amounts` by the question's id. */
  async function answerTheRest(amounts = {}) {
    let questionnaire = await call('GetQuestionnaire')
    while (questionnaire.next_id) {
      const { id, answer_type } = questionsIn(questionnaire).find(({ id }) => id === questionnaire.next_id)
      const value = answer_type === 'amount' ? amounts[id.split('@')[0]] : false
      questionnaire = (await call('AnswerQuestionnaire', { answers: [{ question_id: id, value }] }))
        .questionnaire
    }
  }

  async function upload({ options }, bytes, name) {
    const request = { method: 'POST', headers: practice.writer.headers, body: fileForm(bytes, name) }
    expect((await fetch(options[0].upload_url, request)).ok).toBe(true)
  }
  return { practice, call, refusal, answerTheRest, upload }
}

describe('an agent with the questionnaire', () => {
  it('takes a client from a name to ready, with no work by staff', async () => {
    const { practice, call, refusal, answerTheRest, upload } = await agentFor({ name: 'Taxpayer, Sample' })
    expect((await call('AskClient')).message).toMatch(/^Dear Sample Taxpayer,/)
    expect(await refusal('ConfirmYear')).toMatch(/^conflict/)

    await call('AddIncomeSource', { income_type: 'Employment', name: 'Acme Ltd' })
    await answerTheRest()
    const news = await call('AddIncomeSource', { income_type: 'UKPropertyRent', name: '12 Mill Lane' })
    expect(evidenceIn(news)).toEqual(['P60', 'LettingAgentStatements'])
    await answerTheRest({ 'income:UKPropertyRent': 12_000 })
    const { tasks } = await call('ConfirmYear')
    expect(tasks.map(({ cause }) => cause)).toEqual(['send_paper', 'send_paper'])

    await upload(tasks[0], await asPdf(p60()), 'p60.pdf')
    await upload(tasks[1], asCsv(tenancyLedger({ monthlyRent: 1_000 })), 'rent.csv')
    expect(await call('CheckReadiness')).toEqual({ ready: true, waiting_on: [], tasks: [] })
    expect(await refusal('AskClient')).toMatch(/^conflict: .*nothing is outstanding/)
    const { coverage } = await practice.reader.query(
      '{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { questionnaire { questions { answeredBy } } } }',
    )
    expect(coverage.questionnaire.questions.map(({ answeredBy }) => answeredBy)).not.toContain('STAFF')
  }, 60_000)

  it('asks for a P45 once the client says that they left, and takes back a slip', async () => {
    const { call } = await agentFor({ sources: [{ id: 'acme', type: 'Employment', name: 'Acme Ltd' }] })
    const left = await call('EndSource', { source_id: 'acme', end: '2024-06-28' })
    expect(left.tasks[0].text).toBe('Send us your P45 from Acme Ltd.')

    await call('AddIncomeSource', { income_type: 'Pension', name: 'A slip' })
    const { source_id } = (await call('GetQuestionnaire')).sections.find(({ removable }) => removable)
    expect(evidenceIn(await call('RemoveIncomeSource', { source_id }))).toEqual(['P60'])
  })

  it.each([
    ['AnswerQuestion', (question_id, answer) => ({ question_id, answer })],
    ['AnswerQuestionnaire', (question_id, value) => ({ answers: [{ question_id, value }] })],
  ])("has only the client's standing in %s, and can correct the answer", async (tool, saying) => {
    const { call } = await agentFor({
      sources: [{ id: 'shop', type: 'Business' }],
      income: [{ type: 'SelfEmployment', source: 'shop', previous_amount: 72_000 }],
    })
    const { question_id } = (await call('CheckReadiness')).tasks.find((task) => task.question_id)
    await call(tool, saying(question_id, 750))
    expect((await call('CheckReadiness')).waiting_on).toContain('staff')
    await call(tool, saying(question_id, 75_000))
    const corrected = await call('CheckReadiness')
    expect(corrected.waiting_on).toEqual(['client'])
    expect(evidenceIn(corrected)).toContain('SalesRecords')
  })

  it('passes "not sure" to staff, and stores nothing of a batch with a bad answer', async () => {
    const { call, refusal } = await agentFor({})
    const before = await call('GetQuestionnaire')
    const [first, second] = questionsIn(before).map(({ id }) => id)
    const answers = [
      { question_id: first, not_sure: true },
      { question_id: second, value: 'perhaps' },
    ]
    expect(await refusal('AnswerQuestionnaire', { answers })).toMatch(/^invalid-input: .*yes/is)
    expect(await call('GetQuestionnaire')).toEqual(before)
    expect((await call('AnswerQuestionnaire', { answers: [answers[0]] })).waiting_on).toContain('staff')
    expect(await refusal('AddIncomeSource', { income_type: 'a flat' })).toContain('UKPropertyRent')
  })

  it('takes a client with no income to ready', async () => {
    const { call, answerTheRest } = await agentFor({})
    await call('DeclareNoIncome')
    await answerTheRest()
    expect(await call('ConfirmYear')).toEqual({ ready: true, waiting_on: [], tasks: [] })
  })
})
