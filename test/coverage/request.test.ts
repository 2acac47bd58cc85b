import { describe, expect, it } from 'vitest'
import { parseScenarios } from '../../src/coverage/scenarios/format.js'
import { findGap } from '../../src/coverage/wording/clarify.js'
import { clientRequest } from '../../src/coverage/wording/request.js'
import { packagePath } from '../../src/package-path.js'
import { readScenarioFiles } from '../../src/policy/folder/files.js'
import { faultsIn, policyWith } from '../kit/policy-folder.js'
import * as kit from '../kit/reports.js'

const { acme, birch, flat, numbered, p60, rentStatement } = kit
// These clients have confirmed their year, unless a test says otherwise.
const CONFIRMED = { confirmed_by: 'client' }
const reportOn = (fields, policy?) => kit.reportOn({ ...CONFIRMED, ...fields }, policy)
const oneJob = (documents, fields = {}) => kit.oneJob(documents, { ...CONFIRMED, ...fields })
const oneFlat = (documents, fields = {}) => kit.oneFlat(documents, { ...CONFIRMED, ...fields })

const requestOf = (report, today = '2025-12-01') => clientRequest(report, today)
const gapsIn = (report) => requestOf(report)?.items.map(({ gaps }) => gaps.map(({ id }) => id))

const everything = reportOn({
  name: 'Sample Client',
  confirmed_by: undefined,
  sources: [acme, birch, { id: 'trade', type: 'Business', name: 'Sample Joinery' }],
  documents: numbered([
    p60({ ocr_confidence: 0.5 }),
    ...['SalesRecords', 'BankStatements'].map((kind) => p60({ kind, source: 'trade' })),
  ]),
})

describe('the one request to a client', () => {
  it("does not ask the client about a slip in the practice's own records", () => {
    const report = reportOn({ sources: [{ ...acme, facts: { BenefitsInKind: true } }] })
    expect(report.openQuestions).toMatchObject([{ cause: 'name_unknown' }])
    expect(clientRequest(report, '2025-12-01').items).toMatchObject([
      { title: 'Your P60 from Sample Employer' },
    ])
  })

  it('lists blocking papers, other papers and questions, with the deadline and a way out', () => {
    expect(requestOf(everything).subject).toBe('What we still need for your 2024-25 tax return')
    expect(requestOf(everything).text).toMatchInlineSnapshot(`
      "Dear Sample Client,

      We are preparing your 2024-25 tax return, which covers 6 April 2024 to 5 April 2025. Here is everything that we know we still need from you.

      We cannot finish your return without the following:

      1. Your P60 from Second Employer
         Your employer gives you this summary of your pay and tax by 31 May, and can give you a copy. If you cannot send the P60, you can send your last payslip of the tax year or P45 instead.

      We need another copy of the following:

      2. Your P60 from Sample Employer
         Thank you, but we could not read the P60 you sent from Sample Employer clearly enough to rely on. For your 2024-25 return, please send a clearer copy: the original file, or a flat, well-lit photo of each page.

      Please answer the following:

      3. What was the total amount of your takings before expenses for Sample Joinery in 2024-25?

      Before we can file:

      4. Please confirm that you have told us about everything for 2024-25.
         We know about Sample Employer (job), Second Employer (job) and Sample Joinery (business). Tell us of anything that we have missed, such as other income, a sale or gift of shares, property or crypto, payments into a pension, gifts to charity, Child Benefit, a student loan or a move abroad.

      Your return must reach HMRC by 31 January 2026. Please reply as soon as you can, so that we have time to prepare it.

      If we can file by 30 December 2025 and you owe less than £3,000, HMRC may be able to collect it from your pay or pension in instalments, instead of in one sum.

      If something here does not apply to you, or you cannot get it, reply with its number and “this doesn't apply” or “I can't get it”, and a few words on why. We will tell you what happens next.

      Thank you."
    `)
  })

  it('numbers the HTML as it does the text, and shows names as text', () => {
    expect(requestOf(everything).html.match(/<ol start="\d">/g)).toEqual(
      [1, 2, 3, 4].map((n) => `<ol start="${n}">`),
    )
    const { html, text } = requestOf(
      reportOn({ name: '<b>{name}', sources: [{ ...acme, name: 'A & <img src=x>' }] }),
    )
    expect(text).toContain('Dear <b>{name},')
    expect(html).toContain('Your P60 from A &#38; &#60;img src=x&#62;')
    expect(html).not.toMatch(/<b>|<img/)
  })

  it('is nothing when nothing is owed, and never asks for what is optional or waived', () => {
    expect(requestOf(oneJob([p60()]).report)).toBeUndefined()
    expect(
      requestOf(oneJob([], { waivers: [{ evidence: 'P60', reason: 'Lost', by: 'staff' }] }).report),
    ).toBeUndefined()
  })

  it('asks only for the days that are not covered', () => {
    const { report } = oneFlat([rentStatement('2024-04-06', '2024-12-31')])
    expect(requestOf(report).items[0].detail).toMatch(
      /^Thank you .* We still need 1 January 2025 to 5 April 2025\./,
    )
  })

  it('does not ask again for what the client has said they cannot send', () => {
    const proposal = { evidence: 'LettingAgentStatements', proposed: true }
    const sent = [rentStatement('2024-04-06', '2024-12-31')]
    const having = (waiver) => gapsIn(oneFlat(sent, { waivers: [{ ...proposal, ...waiver }] }).report)
    expect(having({})).toBeUndefined()
    expect(having({ period_start: '2025-01-01' })).toBeUndefined()
    expect(having({ period_start: '2025-03-01' })).toEqual([['SA105/LettingAgentStatements@flat']])
  })

  it('asks only for the days that the client has not already answered for', () => {
    const waivers = [{ evidence: 'LettingAgentStatements', proposed: true, period_start: '2025-03-01' }]
    const detail = (sent) => requestOf(oneFlat(sent, { waivers }).report).items[0].detail
    expect(detail([rentStatement('2024-04-06', '2024-12-31')])).toContain(
      '1 January 2025 to 28 February 2025.',
    )
    expect(detail([])).toContain('6 April 2024 to 28 February 2025.')
  })

  it('offers "I can\'t get it" only where it asks for a paper', () => {
    expect(requestOf(reportOn({})).text).not.toContain("can't get it")
  })

  it.each([
    ['2026-01-31', 'must reach HMRC by 31 January 2026'],
    ['2026-02-01', 'deadline for this return was 31 January 2026'],
  ])('on %s says "%s"', (today, said) => {
    expect(requestOf(everything, today).text).toContain(said)
  })

  it('asks once for a paper that two schedules need, offering only what would serve both', async () => {
    const policy = await policyWith(`
triggers: [{ id: SA101, description: A job., per: [Employment] }]
schedules:
  - id: SA101
    title: More
    evidence: [{ id: P60, role: REQUIRED, boxes: [SA102_b1], why: Again., acceptable_alternatives: [P11D] }]`)
    const report = reportOn({ sources: [acme, birch], income: [acme, birch].map(pay) }, policy)
    expect(gapsIn(report)).toEqual([
      ['SA101/P60@acme', 'SA102/P60@acme'],
      ['SA101/P60@birch', 'SA102/P60@birch'],
    ])
    const { items, text } = requestOf(report)
    expect(items[0].options.map(({ kind }) => kind.id)).toEqual(['P60'])
    expect(text.match(/P60 from Sample Employer/g)).toHaveLength(1)
  })

  it("takes its words from the tenant's policy, and has no deadline where that marks none", async () => {
    const policy = await policyWith('request_templates: { sign_off: "Yours,\\nSample & Co" }')
    const { text, html } = requestOf(reportOn({ sources: [acme], income: [pay(acme)] }, policy))
    expect(text).toMatch(/^Hello,\n.*Yours,\nSample & Co$/s)
    expect(html).toContain('<p>Yours,<br>Sample &#38; Co</p>')
    expect(text).not.toContain('HMRC')
    expect(await faultsIn(policyWith('request_templates: { greeting: "Hi {nmae}" }'))).toEqual([
      expect.stringContaining('unknown placeholder {nmae}'),
    ])
  })
})

describe('a request holds only what the client can do', () => {
  it.each([
    ['a paper that nobody has looked at', [p60({ ocr_confidence: undefined })]],
    ['a paper that staff can read for themselves', [p60({ ocr_confidence: 0.81 })]],
    ['two papers that conflict', [1, 900].map((SA102_b1) => p60({ values: { SA102_b1 } }))],
  ])('so it is nothing while %s waits on staff', (_, documents) => {
    const { report } = oneJob(documents)
    expect(report.readiness.waitingOn).toEqual(['staff'])
    expect(requestOf(report)).toBeUndefined()
  })

  it('asks for the confirmation last, and lists what is on file', () => {
    const income = [pay(acme), { type: 'StatePension', amount: 9_000 }]
    const last = requestOf(reportOn({ confirmed_by: undefined, sources: [acme], income })).items.at(-1)
    expect(last.tasks).toMatchObject([{ cause: 'confirm_year' }])
    expect(last.detail).toMatch(/^We know about Sample Employer \(job\) and your State Pension\./)
  })

  it('includes the question that staff put about a discrepancy, and no figure', () => {
    const fields = { income: [pay(acme)] }
    const documents = [p60({ values: { SA102_b1: 50_000 } })]
    const [{ id, stated, compared }] = oneJob(documents, fields).report.discrepancies
    const settlements = [
      { discrepancy: id, outcome: 'asked', stated, compared, question: 'Was there a bonus?' },
    ]
    const { items, text } = requestOf(oneJob(documents, { ...fields, settlements }).report)
    expect(items).toMatchObject([{ title: 'Was there a bonus?' }])
    expect(text).not.toMatch(/5,000|50,000/)
  })

  it('is about the source that the client still owes, where `clarify` names none', () => {
    const waivers = [{ evidence: 'P60', source: 'acme', proposed: true }]
    const report = reportOn({ sources: [acme, birch], waivers })
    expect(findGap(report, { scheduleId: 'SA102', evidenceId: 'P60' }).id).toBe('SA102/P60@birch')
  })
})

describe("a request's words", () => {
  const rejected = {
    rejected_by: 'staff',
    rejection_reason: 'Looks forged',
    rejection_message: 'The top is cut off',
  }

  it.each([
    [{ name: 'Reid, Alistair' }, 'Dear Alistair Reid,'],
    [{ name: "O'NEILL-MCBRIDE, ZOË" }, "Dear Zoë O'Neill-McBride,"],
    [{ name: 'Reid, Alistair, Dr' }, 'Dear Dr Alistair Reid,'],
    [{ name: 'Sam Reid, Jr' }, 'Dear Sam Reid,'],
    [{ name: 'Reid, AJ' }, 'Dear AJ Reid,'],
    [{ name: 'Reid, Alistair', salutation: 'Ali' }, 'Dear Ali,'],
    [{ name: ',' }, 'Hello,'],
  ])('greet %j as "%s"', (fields, greeting) => {
    expect(requestOf(oneJob([], fields).report).text.split('\n')[0]).toBe(greeting)
  })

  it.each([
    ['the paper itself', () => oneJob([p60(rejected)])],
    ['a file that was never sorted', () => oneJob([{ kind: 'Unsorted', ...rejected }])],
    [
      'one of a run of statements',
      () =>
        oneFlat([
          rentStatement('2024-04-06', '2024-12-31'),
          rentStatement('2025-01-01', '2025-04-05', rejected),
        ]),
    ],
  ])("pass on staff's message about %s, and never their private reason", (_, make) => {
    const { text, html } = requestOf(make().report)
    expect(text.match(/The top is cut off/g)).toHaveLength(1)
    expect(text + html).not.toContain('forged')
  })

  it('say no more about a rejected paper once a good one has come', () => {
    const { report } = oneJob([p60(rejected), p60({ date: '2025-05-01' })], { sources: [acme, birch] })
    expect(requestOf(report).text).not.toContain('cut off')
  })

  it('name the account whose paper is missing', () => {
    const expenses = ['Lender A', 'Lender B'].map((account) => ({ category: 'FinanceCosts', account }))
    const certificate = p60({ kind: 'MortgageInterestCertificate', source: 'flat', account: 'Lender A' })
    const { items, text } = requestOf(oneFlat([certificate], { expenses }).report)
    expect(items[1].title).toBe('Your mortgage interest certificate for 1 Sample Street, from Lender B')
    expect(text).not.toContain('Lender A')
  })

  it.each([
    ['no sign of an agent', [], {}, 'TenancyLedger'],
    ['an agent', [], { facts: { has_letting_agent: true } }, 'LettingAgentStatements'],
    ["an agent's fees", [], { expenses: [{ category: 'AgentFees' }] }, 'LettingAgentStatements'],
    [
      "last year's agent's statements",
      [rentStatement('2023-04-06', '2024-03-31')],
      {},
      'LettingAgentStatements',
    ],
  ])('to a landlord with %s start with the likeliest record of rent', (_, documents, fields, first) => {
    const { options } = requestOf(oneFlat(documents, fields).report).items[0]
    expect(options).toHaveLength(3)
    expect(options[0].kind.id).toBe(first)
  })

  it.each([
    ['2024-25', 'from April 2024'],
    ['2025-26', 'from April 2025'],
  ])('say which State Pension letter is meant in %s', (year, said) => {
    const report = reportOn(
      { income: [{ type: 'StatePension', amount: 1 }] },
      kit.shipped.policyFor('', year),
    )
    expect(requestOf(report).text).toContain(said)
  })

  it("ask once for last year's return, and explain a P60 once", () => {
    const income = [
      pay(acme),
      pay(birch),
      ...['UKPropertyRent', 'SelfEmployment'].map((type) => ({ type, amount: 9_000 })),
    ]
    const { text } = requestOf(
      reportOn({ sources: [acme, birch, flat], income, facts: { brings_forward_losses: true } }),
    )
    expect(text.match(/previous tax return.*/g)).toEqual(['previous tax return'])
    expect(text.match(/summary of your pay and tax/g)).toHaveLength(1)
  })

  it('hold no box number, form code or placeholder, in any shipped scenario', async () => {
    const { scenarios } = parseScenarios(await readScenarioFiles(packagePath('policy')))
    const texts = scenarios
      .filter(({ expect }) => !expect.refused)
      .flatMap((scenario) => {
        const policy = kit.shipped.policyFor(scenario.tenant ?? '', scenario.case.tax_year ?? '2024-25')
        return requestOf(reportOn(scenario.case, policy))?.text ?? []
      })
    expect(texts.length).toBeGreaterThan(100)
    expect(texts.filter((text) => /\bSA1\d\d|\bbox(es)?\b|[{}]|undefined/.test(text))).toEqual([])
  })

  it('mention 30 December only before it, and only to someone with a tax code to pay through', () => {
    const mentions = (report, today) => requestOf(report, today).text.includes('30 December 2025')
    expect(mentions(oneJob([]).report, '2025-12-29')).toBe(true)
    expect(mentions(oneJob([]).report, '2025-12-30')).toBe(false)
    expect(mentions(oneFlat([]).report, '2025-12-01')).toBe(false)
    expect(mentions(reportOn({ sources: [{ ...acme, end: '2024-09-30' }] }), '2025-12-01')).toBe(false)
  })

  it.each([
    ['2025-11-30', /send us everything by 30 November 2025, .* HMRC by 31 January 2026/],
    ['2025-12-01', /cut-off date of 30 November 2025 has passed, .* HMRC by 31 January 2026/],
    ['2026-02-01', /^(?!.*November).*deadline for this return was 31 January 2026/s],
  ])("give the practice's own cut-off on %s", async (today, said) => {
    const policy = await policyWith(`
deadlines:
  - { id: online_return, label: Return, date: 2026-01-31, filing: true }
  - { id: papers_in, label: Papers, date: 2025-11-30, cut_off: true }`)
    expect(requestOf(reportOn({ sources: [acme], income: [pay(acme)] }, policy), today).text).toMatch(said)
  })

  it('carry a link, as text and as an anchor', () => {
    const link = { url: 'https://tax.example/c/#a"b', expiresOn: '2025-12-31' }
    const { text, html } = clientRequest(oneJob([]).report, '2025-12-01', { link })
    expect(text).toContain(`until 31 December 2025:\n${link.url}\n`)
    expect(html).toContain('<a href="https://tax.example/c/#a&#34;b">')
  })
})

function pay({ id }) {
  return { type: 'Employment', source: id, amount: 5_000 }
}
