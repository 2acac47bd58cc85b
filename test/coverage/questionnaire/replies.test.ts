import { describe, expect, it } from 'vitest'
import { withoutHold } from '../../../src/coverage/questionnaire/hold.js'
import { Interview, NOT_SURE } from '../../kit/questionnaire.js'
import { acme, flat, numbered, p60 } from '../../kit/reports.js'

const employee = { sources: [acme], income: [{ type: 'Employment', source: 'acme', amount: 30_000 }] }
const shop = { id: 'shop', type: 'Business', name: 'Sample Shop' }
const trader = { sources: [shop], income: [{ type: 'SelfEmployment', source: 'shop', amount: 72_000 }] }
const TAKINGS = 'income:SelfEmployment@shop'

describe('an answer that cannot be taken', () => {
  it.each([
    ['gate:jobs', 'maybe', 'We cannot take "maybe" as the answer. Please answer yes or no'],
    ['income:Employment@acme', '30k', 'Please give an amount in pounds'],
    ['income:Employment@acme', 1.001, 'Please give an amount in pounds'],
    ['income:Employment@acme', -5, 'cannot be below zero'],
    ['name@acme', '  ', 'Please give one line of text'],
    ['end@acme', true, 'Please give a real date'],
    ['end@acme', '2024-06-31', 'Please give a real date'],
    ['end@acme', '2014-06-30', '30 June 2014 is outside it'],
    ['start@acme', '2025-06-30', '30 June 2025 is outside it'],
    ['gate:job', true, 'There is no question "gate:job" to answer. Did you mean "gate:jobs"?'],
    ['__proto__', true, 'There is no question'],
    ['fact:claims_EIS', true, 'There is no question'],
  ])('%s = %j is refused in plain words', (id, value, message) => {
    const client = Interview.of(employee).answer({ 'whole_year@acme': false })
    expect(() => client.answer({ [id]: value })).toThrow(message)
  })

  it('names which of several answers it was', () => {
    const answer = () => Interview.of().answer({ 'gate:jobs': false, 'gate:sales': 3 })
    expect(answer).toThrow(
      expect.objectContaining({ faults: [expect.objectContaining({ field: 'answers[1].value' })] }),
    )
  })
})

describe('an amount', () => {
  it("is the client's word when they give it, can be corrected, and is staff's once they give it", () => {
    const client = Interview.after(trader)
      .answer({ [TAKINGS]: 750 })
      .answer({ [TAKINGS]: 75_000 })
    expect(client.file.income).toMatchObject([
      { amount: 75_000, previous_amount: 72_000, stated_by: 'client' },
    ])
    expect(client.answer({ [TAKINGS]: 75_000 }, 'staff').file.income[0].stated_by).toBeUndefined()
  })
})

describe('sources', () => {
  it('are added once, however often they are named, and an account can pay two sorts of income', () => {
    const client = Interview.of().add('UKInterest', 'Sample Bank').add('UKInterest', ' sample bank')
    client.add('UKDividends', 'Sample Bank')
    expect(client.needed).toEqual(['SA100/InterestCertificate@Account', 'SA100/DividendVouchers@Account'])
  })

  it('are two when one employer is left and joined again', () => {
    const client = Interview.of().add('Employment', 'Acme', { end: '2024-06-30' })
    expect(client.add('Employment', 'Acme', { start: '2025-01-01' }).file.sources).toHaveLength(2)
  })

  it.each([
    ['had no source', { income: [{ type: 'Employment', amount: 900 }] }],
    ['named none', { sources: [acme], income: [{ type: 'Employment', amount: 900 }] }],
  ])('leave the first job its pay, when that %s', (_, fields) => {
    const client = Interview.of(fields).add('Employment', 'Birch Works')
    expect(client.needed).toHaveLength(2)
    expect(client.file.income[0]).toMatchObject({ amount: 900, source: client.file.sources[0].id })
  })

  it('are removed whole when added by mistake, which the gate cannot do', () => {
    const client = Interview.of(employee).add('UKPropertyRent', 'Mill Lane')
    client.answer({ 'gate:property_costs@PropertyAsset': true, 'has_expenses:Repairs@PropertyAsset': true })
    expect(() => client.answer({ 'gate:property': false })).toThrow('You have told us about Mill Lane')
    client.reply({ kind: 'remove_source', sourceId: 'PropertyAsset' }).answer({ 'gate:property': false })
    expect(client.file).toMatchObject({ ...employee, expenses: [] })
    expect(Object.keys(client.file.answers)).toEqual(['gate:property'])
  })

  it('are not removed from under a paper', () => {
    const client = Interview.of().add('Employment', 'Acme')
    client.file = { ...client.file, documents: numbered([p60({ source: 'Employment' })]) }
    expect(() => client.reply({ kind: 'remove_source', sourceId: 'Employment' })).toThrow(
      'We already hold a paper',
    )
  })

  it('end on a date, and go back to lasting the whole year', () => {
    const client = Interview.after(employee).reply({
      kind: 'end_source',
      sourceId: 'acme',
      end: '2025-06-30',
    })
    expect(client.report.requirements[0].span.end).toBe('2025-06-30')
    expect(client.question('whole_year@acme')).toMatchObject({ answer: false, answeredBy: 'client' })
    expect(client.view.next.id).toBe('gate:job_extras@acme')
    expect(client.answer({ 'whole_year@acme': true }).report.requirements[0].span.end).toBe('2026-04-05')
  })

  it("take the client's share when jointly owned, and drop it when not", () => {
    const client = Interview.of({ sources: [flat] }).answer({ 'gate:co_owners@flat': true })
    client.answer({ 'fact:property_joint_ownership@flat': true, 'share@flat': 33.33 })
    expect(client.file.sources[0].share).toBe(0.3333)
    expect(client.question('share@flat')).toMatchObject({ answer: 33.33, answeredBy: 'client' })
    expect(
      client.answer({ 'fact:property_joint_ownership@flat': false }).file.sources[0].share,
    ).toBeUndefined()
  })

  it('that were only implied keep answering to the ids that a form was drawn with', () => {
    const client = Interview.of({ income: [{ type: 'Employment' }] })
    client.answer({ 'whole_year@implied:Employment': true, 'gate:job_extras@implied:Employment': false })
    expect(client.view.next.id).toBe('gate:jobs')
  })
})

describe('no income', () => {
  it('answers the gates about income, and a new client is then ready on confirming', () => {
    const client = Interview.of().reply({ kind: 'no_income' })
    expect(client.view.unansweredCount).toBe(2)
    expect(client.denyTheRest().confirm().report.readiness.ready).toBe(true)
  })

  it('is asked of a client who says no to every gate, and a no sends them back', () => {
    const client = Interview.of()
    client.answer(Object.fromEntries(client.ids.map((id) => [id, false]))).answer({ no_income: false })
    expect(client.view.next).toMatchObject({ id: 'no_income', needsSource: true })
    expect(client.add('Pension', 'Sample Life').ids).not.toContain('no_income')
  })

  it('waits for staff where last year had some', () => {
    const client = Interview.after({ ...employee, income: [...employee.income, { type: 'StatePension' }] })
    client.reply({ kind: 'no_income' }).denyTheRest().confirm()
    expect(client.needed).toEqual([])
    expect(client.report.readiness.waitingOn).toEqual(['staff'])
  })
})

describe('not sure', () => {
  it("lets the client confirm, and is staff's task until they answer", () => {
    const client = Interview.of({ ...employee, documents: numbered([p60()]) })
    client.answer({ 'gate:sales': NOT_SURE }).denyTheRest().confirm()
    expect(client.report.readiness.waitingOn).toEqual(['staff'])
    expect(client.tasks('follow_up')).toEqual([expect.stringContaining('Did you sell or give away')])
    expect(client.answer({ 'gate:sales': false }, 'staff').report.readiness.ready).toBe(true)
  })

  it('passes an open question from the client to staff', () => {
    const client = Interview.after(trader)
    expect(client.tasks('answer_question')).toHaveLength(1)
    client.answer({ [TAKINGS]: NOT_SURE })
    expect([client.tasks('answer_question').length, client.tasks('follow_up').length]).toEqual([0, 1])
  })

  it('takes no paper off the list', () => {
    const client = Interview.after({ ...employee, facts: { claims_gift_aid: true } })
    expect(client.answer({ 'fact:claims_gift_aid': NOT_SURE }).needed).toContain('SA100/GiftAidRecord')
  })
})

describe("a client's answer waits for staff", () => {
  const perks = { ...employee, sources: [{ ...acme, facts: { BenefitInKind: true } }] }

  it("when it removes a paper of last year's, until it is accepted or changed back", () => {
    const client = Interview.after(perks).answer({ 'fact:BenefitInKind@acme': false })
    expect(client.tasks('review_answer')).toEqual([
      expect.stringMatching(/answered no\. Last year needed P11D/),
    ])
    const accepted = new Interview(withoutHold(client.file, 'fact:BenefitInKind@acme'), client.policy)
    expect(accepted.tasks('review_answer')).toEqual([])
    expect(client.answer({ 'fact:BenefitInKind@acme': true }).file.held_answers).toBeUndefined()
  })

  it.each([
    ['an amount', trader, { [TAKINGS]: 750 }],
    ['a job that they did not have', employee, { 'whole_year@acme': false, 'had@acme': false }],
    [
      'a job that was only implied',
      { income: [{ type: 'Employment' }] },
      { 'whole_year@implied:Employment': false, 'had@Employment': false },
    ],
  ])('when it removes a schedule: %s', (_, lastYear, answers) => {
    expect(Interview.after(lastYear).answer(answers).tasks('review_answer')).toEqual([
      expect.stringMatching(/Last year needed .*SA10[23]/),
    ])
  })

  it("but not when last year did without it too, or the word is staff's", () => {
    const small = { ...trader, income: [{ ...trader.income[0], amount: 800 }] }
    expect(
      Interview.after(small)
        .answer({ [TAKINGS]: 750 })
        .tasks('review_answer'),
    ).toEqual([])
    expect(
      Interview.after(perks).answer({ 'fact:BenefitInKind@acme': false }, 'staff').tasks('review_answer'),
    ).toEqual([])
  })

  it('when it contradicts staff, even after agreeing with them first', () => {
    const client = Interview.of(perks).answer({ 'fact:BenefitInKind@acme': true })
    client.answer({ 'fact:BenefitInKind@acme': NOT_SURE }).answer({ 'fact:BenefitInKind@acme': false })
    expect(client.tasks('review_answer')).toEqual([
      expect.stringContaining('Our own records said otherwise.'),
    ])
  })

  it('when it changes a confirmed year, which stays confirmed and asks what the change opened', () => {
    const client = Interview.of(employee).denyTheRest().confirm().add('UKPropertyRent', 'Mill Lane')
    expect(client.view.confirmed).toBe(true)
    expect(client.tasks('review_answer')).toEqual([expect.stringMatching(/Mill Lane.*already confirmed/)])
    expect(client.tasks('finish_questions')).toHaveLength(1)
    client.answer({ 'income:UKPropertyRent@PropertyAsset': 9000 }).denyTheRest()
    expect(client.tasks('review_answer', 'finish_questions')).toHaveLength(1)
  })
})

describe('a client who said "the whole year" and then gives a last day', () => {
  it('corrects their own answer, and not one of staff', () => {
    const client = Interview.of(employee).answer({ 'whole_year@acme': true })
    client.reply({ kind: 'end_source', sourceId: 'acme', end: '2024-06-30' })
    expect(client.tasks('review_answer')).toEqual([])
  })
})
