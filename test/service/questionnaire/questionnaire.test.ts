import { describe, expect, it } from 'vitest'
import { caseOf, casework } from '../../kit/casework.js'
import { runCommand } from '../../kit/command.js'
import { STORES } from '../../kit/every-store.js'
import { useGateway } from '../../kit/gateway.js'

const NEXT = { taxYear: '2025-26' }
const READ = `{ coverage(taxpayerId: "T-001", taxYear: "2025-26") {
  readiness { waitingOn tasks { cause questionId text } }
  questionnaire { canConfirm confirmed next { id } questions { id answerType answer answeredBy lastYear } } } }`
const LAST_YEAR = {
  sources: [{ id: 'shop', type: 'Business', name: 'Sample Shop' }],
  income: [{ type: 'SelfEmployment', source: 'shop', amount: 72_000 }],
}
const TAKINGS = 'income:SelfEmployment@shop'

describe.each(STORES)('the questionnaire on %s', async (store) => {
  const gateway = await useGateway({ store })

  it("takes a client from last year's file to a confirmed year, and staff through what that leaves them", async () => {
    const { practice, work, stored } = await caseOf(gateway, LAST_YEAR)
    const client = await practice.key('write', 'T-001')
    const say = (name: string, input = {}) => casework(client, name, { ...NEXT, ...input })
    const read = async () => (await practice.reader.query(READ)).coverage
    await work('rollForward')

    expect((await say('confirmYear')).userErrors).toMatchObject([{ code: 'conflict' }])
    await say('answerQuestionnaire', {
      answers: [
        { questionId: TAKINGS, value: 750 },
        { questionId: 'gate:sales', notSure: true },
      ],
    })
    await say('addIncomeSource', { incomeType: 'Employment', name: 'Sample Employer', start: '2025-05-01' })
    await say('endSource', { sourceId: 'Employment', end: '2025-06-30' })
    for (let { questionnaire } = await read(); questionnaire.next; { questionnaire } = await read()) {
      const { id } = questionnaire.next
      await say('answerQuestionnaire', { answers: [{ questionId: id, value: id.startsWith('whole_year') }] })
    }
    expect(await say('confirmYear')).toMatchObject({ changed: true })

    const { questionnaire, readiness } = await read()
    expect(questionnaire.questions).toContainEqual({
      id: TAKINGS,
      answerType: 'AMOUNT',
      answer: 750,
      answeredBy: 'CLIENT',
      lastYear: 72_000,
    })
    expect(readiness.tasks.filter(({ questionId }) => questionId)).toMatchObject([
      { cause: 'REVIEW_ANSWER', questionId: TAKINGS },
      { cause: 'FOLLOW_UP', questionId: 'gate:sales' },
    ])
    expect(await stored(NEXT)).toMatchObject({
      confirmed_by: 'client',
      sources: [{ id: 'shop' }, { name: 'Sample Employer', start: '2025-05-01', end: '2025-06-30' }],
      answers: { 'gate:sales': { by: 'client', not_sure: true } },
    })

    await expect(say('acceptAnswer', { questionId: TAKINGS })).rejects.toThrow('staff')
    await work('acceptAnswer', { ...NEXT, questionId: TAKINGS })
    await work('answerQuestionnaire', { ...NEXT, answers: [{ questionId: 'gate:sales', value: false }] })
    expect((await read()).readiness.tasks.filter(({ questionId }) => questionId)).toEqual([])
  })

  it('stores none of a set of answers if one is refused', async () => {
    const { work, stored } = await caseOf(gateway, LAST_YEAR)
    const before = await stored()
    const answers = [
      { questionId: 'gate:jobs', value: false },
      { questionId: TAKINGS, value: 'lots' },
    ]
    expect((await work('answerQuestionnaire', { answers })).userErrors).toEqual([
      {
        code: 'invalid-input',
        field: 'answers[1].value',
        message: expect.stringContaining('Please give an amount'),
      },
    ])
    expect(await stored()).toEqual(before)
  })
})

describe('the other ways in', async () => {
  const gateway = await useGateway()

  it("give the client's standing to words that staff relay", async () => {
    const { work, stored } = await caseOf(gateway, { income: [{ type: 'SelfEmployment' }] })
    const question = { questionId: 'income:SelfEmployment@implied:Business', answer: 500 }
    await work('answerQuestion', { ...question, fromClient: true })
    expect((await stored()).income).toEqual([{ type: 'SelfEmployment', amount: 500, stated_by: 'client' }])
    await work('answerQuestion', { ...question, answer: 600 })
    expect((await stored()).income).toEqual([{ type: 'SelfEmployment', amount: 600 }])
  })

  it('include REST', async () => {
    const { practice, stored } = await caseOf(gateway, {})
    const post = (path: string, body = {}) =>
      practice.writer.post(`/v1/questionnaire/${path}`, {
        taxpayer_id: 'T-001',
        tax_year: '2024-25',
        ...body,
      })

    const added = await post('add-source', { income_type: 'Employment', name: 'Sample Employer' })
    expect(added.body.sections[1]).toMatchObject({
      title: 'Sample Employer',
      source_id: 'Employment',
      removable: true,
    })
    await post('end-source', { source_id: 'Employment', end: '2024-06-30' })
    expect((await stored()).sources).toMatchObject([{ end: '2024-06-30' }])
    expect((await post('remove-source', { source_id: 'Employment' })).body.next_id).toBe('gate:jobs')
    expect((await post('no-income')).body.unanswered_count).toBe(2)
    expect((await post('confirm')).status).toBe(409)
    const answers = ['gate:reliefs_and_charges', 'gate:abroad'].map((question_id) => ({
      question_id,
      value: false,
    }))
    await post('answers', { answers })
    await post('confirm', { by: 'Sample Reviewer' })
    expect((await stored()).confirmed_by).toBe('Sample Reviewer (user:sample-writer)')

    await post('answers', { answers: [{ question_id: 'gate:abroad', not_sure: true }], from_client: true })
    expect((await post('accept-answer', { question_id: 'gate:abroad' })).status).toBe(200)
    const { body } = await practice.reader.get('/v1/questionnaire?taxpayer_id=T-001&tax_year=2024-25')
    expect(body).toMatchObject({ confirmed: true, can_confirm: true })
  })

  it('include the command', async () => {
    const { practice, stored } = await caseOf(gateway, {})
    const run = (...args: string[]) =>
      runCommand(
        ['questionnaire', ...args, '--tenant', practice.tenant, '--taxpayer', 'T-001', '--year', '2024-25'],
        {
          env: gateway.env,
        },
      )

    expect((await run('show')).stdout).toContain('* Did you have a job at any time in 2024-25?')
    await run('add', 'SelfEmployment', 'Sample Shop', '--start', '2024-07-01')
    const { stdout } = await run(
      'answer',
      'income:SelfEmployment@Business=£12,500.50',
      'gate:jobs=No',
      'gate:sales=not-sure',
      '--from-client',
    )
    expect(stdout).toContain('gate:sales = not sure')
    expect((await stored()).income).toMatchObject([{ amount: 12_500.5, stated_by: 'client' }])
    expect(await run('end', 'Business', 'June')).toMatchObject({
      stderr: expect.stringContaining('a real date'),
    })
    expect((await run('confirm')).stderr).toContain('questions need answers')
    expect(JSON.parse((await run('remove', 'Business', '--json')).stdout).next_id).toBe(
      'gate:self_employment',
    )
  })
})
