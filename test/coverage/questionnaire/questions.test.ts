import { describe, expect, it } from 'vitest'
import { itemOverlay, shippedPolicyWith } from '../../kit/policy-folder.js'
import { Interview, nextUk } from '../../kit/questionnaire.js'
import { acme, flat, numbered, p60, uk } from '../../kit/reports.js'

const employee = { sources: [acme], income: [{ type: 'Employment', source: 'acme', amount: 30_000 }] }
const landlord = { sources: [flat], income: [{ type: 'UKPropertyRent', source: 'flat', amount: 12_000 }] }

describe('an employee with nothing else', () => {
  it.each([
    ['from a name alone', () => Interview.of().add('Employment', 'Acme Ltd')],
    ['from a name alone in 2025-26', () => Interview.of({}, nextUk).add('Employment', 'Acme Ltd')],
    ["from last year's file", () => Interview.after(employee)],
    ['from pay that names no job', () => Interview.after({ income: [{ type: 'Employment' }] })],
  ])('sees at most 12 questions, the optional ones included: %s', (_, start) => {
    const client = start().denyTheRest().confirm()
    expect(client.ids.length).toBeLessThanOrEqual(12)
    expect(client.needed).toEqual([expect.stringMatching(/^SA102\/P60@/)])
  })

  it('is ready once confirmed, with no default left as an assumption', () => {
    const client = Interview.of({ ...employee, documents: numbered([p60()]) }).denyTheRest()
    const assumed = () => client.report.assumptions().filter(({ cause }) => cause === 'fact_default')
    expect(client.report.readiness.ready).toBe(false)
    expect(assumed()).not.toEqual([])
    expect(client.confirm().report.readiness.ready).toBe(true)
    expect(assumed()).toEqual([])
  })
})

describe('a gate', () => {
  it('asks about other sources when some are on file, after asking about those', () => {
    const { sections, questions } = Interview.of(employee).view
    expect(sections.slice(0, 2).map(({ title }) => title)).toEqual(['Sample Employer', 'Jobs'])
    expect(questions.find(({ id }) => id === 'gate:jobs')).toMatchObject({
      text: 'Apart from Sample Employer, did you have any other job in 2024-25?',
      adds: [{ incomeType: 'Employment', label: 'A job' }],
    })
  })

  it('is not answered by a yes until a source is added, and then takes any number', () => {
    const client = Interview.of(employee).answer({ 'gate:jobs': true })
    expect(client.question('gate:jobs')).toMatchObject({ answered: false, needsSource: true })
    client.add('Employment', 'Birch Works').add('Employment', 'Cedar Ltd')
    expect(client.question('gate:jobs')).toMatchObject({ answered: true, needsSource: false })
    expect(client.needed).toEqual(['acme', 'Employment', 'Employment-2'].map((id) => `SA102/P60@${id}`))
  })

  it('opens only the questions that could change the report', () => {
    const lodger = { ...landlord, income: [{ ...landlord.income[0], amount: 5000 }] }
    const client = Interview.of(lodger).answer({ 'gate:co_owners@flat': true })
    expect(client.ids).toContain('fact:rent_a_room_shared@flat')
    client.answer({ 'fact:rent_a_room@flat': false })
    expect(client.ids).not.toContain('fact:rent_a_room_shared@flat')
  })

  it('asks both of two facts that need a paper only together', () => {
    const client = Interview.of(employee).answer({
      'gate:job_extras@acme': true,
      'gate:reliefs_and_charges': true,
    })
    client.answer({ 'fact:BenefitInKind@acme': false })
    expect(client.ids).toEqual(
      expect.arrayContaining(['fact:benefits_payrolled@acme', 'fact:has_student_loan']),
    )
  })

  it('takes back, with a no, what its yes led to', () => {
    const client = Interview.of(landlord).answer({
      'gate:property_costs@flat': true,
      'gate:reliefs_and_charges': true,
    })
    const before = client.needed
    client.answer({ 'has_expenses:FinanceCosts@flat': true, 'gate:start_ups': true, 'fact:claims_EIS': true })
    expect(client.needed).toHaveLength(before.length + 2)
    client.answer({ 'gate:property_costs@flat': false, 'gate:reliefs_and_charges': false })
    expect(client.needed).toEqual(before)
    expect(client.ids).not.toContain('fact:claims_EIS')
  })

  it('does not deny what staff have stated, which keeps a question of its own', () => {
    const client = Interview.of({ ...employee, facts: { claims_gift_aid: true } })
    client.answer({ 'gate:reliefs_and_charges': true }).answer({ 'gate:reliefs_and_charges': false })
    expect(client.question('fact:claims_gift_aid')).toMatchObject({ answer: true, answeredBy: 'staff' })
  })
})

describe("last year's answers", () => {
  const lastYear = {
    ...employee,
    sources: [{ ...acme, facts: { BenefitInKind: true } }],
    facts: { claims_gift_aid: true, claims_EIS: true },
  }

  it('are offered again, and are not answers until they are given', () => {
    const client = Interview.after(lastYear)
    for (const id of ['fact:BenefitInKind@acme', 'fact:claims_gift_aid', 'gate:reliefs_and_charges']) {
      expect(client.question(id)).toMatchObject({ lastYear: true, answered: false })
    }
    expect(client.question('income:Employment@acme')).toMatchObject({ lastYear: 30_000, required: false })
  })

  it('ask about a one-off, and do not demand its paper', () => {
    const client = Interview.after(lastYear)
    expect(client.question('fact:claims_EIS')).toMatchObject({ lastYear: true, answered: false })
    expect(client.needed).not.toContain('SA101/EISCertificate')
  })

  it('say that an account paid another sort of income only if it paid two', () => {
    const lastYear = (...types) =>
      Interview.after({ income: types.map((type) => ({ type })) }).question(
        'gate:mixed_account@implied:Account',
      ).lastYear
    expect([lastYear('UKInterest'), lastYear('UKInterest', 'UKDividends')]).toEqual([undefined, true])
  })

  it('include a share, even of a property abroad', () => {
    const villa = { ...flat, share: 0.25, facts: { property_joint_ownership: true } }
    const client = Interview.after({
      sources: [villa],
      income: [{ type: 'ForeignPropertyRent', amount: 9000 }],
    })
    expect(client.question('fact:property_joint_ownership@flat')).toMatchObject({
      lastYear: true,
      answered: false,
    })
    expect(client.question('share@flat')).toMatchObject({ lastYear: 25, answered: false })
  })

  it('ask about a source that a fact implied through that fact', () => {
    const start = () => Interview.after({ ...employee, facts: { received_estate_income: true } })
    expect(start().ids).not.toContain('had@implied:Trust')
    expect(start().denyTheRest().needed).toEqual(['SA102/P60@acme'])
    expect(start().reply({ kind: 'remove_source', sourceId: 'implied:Trust' }).needed).toEqual([
      'SA102/P60@acme',
    ])
  })

  it('do not take a default that confirming wrote down for an answer', () => {
    const client = Interview.after(Interview.of(employee).denyTheRest().confirm().file)
    client.answer({ 'gate:job_extras@acme': true })
    expect(client.question('fact:BenefitInKind@acme')).toMatchObject({ answered: false })
  })
})

describe('confirming', () => {
  it('is refused while a question is unanswered, naming the next', () => {
    expect(() => Interview.of().confirm()).toThrow(
      '8 questions need answers before the year can be confirmed. The next is: Did you have a job',
    )
  })

  it('does not settle a question that mattered to nobody then, and does now', () => {
    const client = Interview.of()
      .add('SelfEmployment', 'Stall')
      .answer({ 'income:SelfEmployment@Business': 300 })
    client.denyTheRest().confirm()
    expect(client.ids).not.toContain('gate:business_accounts@Business')
    client.answer({ 'income:SelfEmployment@Business': 95_000 }, 'staff')
    client.answer({ 'gate:business_accounts@Business': true }, 'staff')
    expect(client.question('fact:vat_registered@Business')).toMatchObject({ answered: false })
    expect(client.tasks('finish_questions')).toEqual([expect.stringContaining('The first is: ')])
  })

  it('came with an import, which has nothing to answer, even after one answer changes', () => {
    const client = Interview.of({ ...employee, confirmed_by: 'client', documents: numbered([p60()]) })
    expect(client.view).toMatchObject({ confirmed: true, unansweredCount: 0 })
    client.reply({ kind: 'end_source', sourceId: 'acme', end: '2025-04-05' }, 'staff')
    expect(client.report.readiness.tasks).toEqual([])
  })
})

describe('a policy', () => {
  it("has an overlay's own default asked directly, since no gate covers it", async () => {
    const fact =
      'facts: [{ id: seconded, of: [Employment], label: seconded, question: Seconded?, default: false }]'
    const client = Interview.of(
      employee,
      await shippedPolicyWith(`${fact}\n${itemOverlay('id: P11D, condition: seconded')}`),
    )
    expect(client.question('fact:seconded@acme')).toMatchObject({ text: 'Seconded?', required: true })
  })

  it('with no questionnaire gives the open questions, and then takes a confirmation', () => {
    const policy = { ...uk, definition: { ...uk.definition, questionnaire: undefined } }
    const client = Interview.of({}, policy)
    expect(client.view.next).toMatchObject({ id: 'nothing', answerType: 'choice' })
    client.answer({ nothing: 'SelfEmployment' })
    expect(client.ids).toEqual(['income:SelfEmployment@implied:Business'])
    client.answer({ [client.ids[0]]: 500 }).answer({ [client.ids[0]]: 600 })
    expect(client.confirm().report.readiness.ready).toBe(true)
    expect(Interview.of({}, policy).reply({ kind: 'no_income' }).confirm().report.readiness.ready).toBe(true)
  })
})
