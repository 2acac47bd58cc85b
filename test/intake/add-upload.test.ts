import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { requestText } from '../../src/coverage/wording/clarify.js'
import {
  agentStatement,
  asCsv,
  asPdf,
  gasBill,
  letter,
  p45,
  p60,
  payslip,
  tenancyLedger,
} from '../kit/documents/index.js'
import { policy, upload } from '../kit/reading.js'

const ACME = { id: 'acme', type: 'Employment', name: 'Acme Limited' }
const BETA = { id: 'beta', type: 'Employment', name: 'Beta plc', reference: '456/ZX9' }
const FLAT = { id: 'flat', type: 'PropertyAsset', name: '12 Mill Lane' }
const HOUSE = { id: 'house', type: 'PropertyAsset', name: '3 High Street' }

function caseWith(...sources) {
  const rent = sources.filter(({ type }) => type === 'PropertyAsset')
  const income = rent.map(({ id }) => ({ type: 'UKPropertyRent', source: id, amount: 11_400 }))
  return parseCaseFile({ taxpayer_id: 'T-001', tax_year: '2024-25', ni_number: 'AB123456C', sources, income })
}

async function send(caseFile, kindId: string | undefined, file, sourceId?: string, byClient = false) {
  const sent = await upload(caseFile, file, { kindId, sourceId, byClient })
  const [requirement] = sent.report.requirements
  return { ...sent, status: requirement.status, question: () => requestText(policy, requirement) }
}

describe('the next question', () => {
  const undated = letter('P60', [['Acme Ltd'], ['Total pay:', '£1.00'], ['Tax deducted:', '£0.00']])
  it.each([
    ["last year's P60", 'P60', p60({ yearEnds: 2024 }), 'missing', 'the P60 you sent is for 2023-24'],
    ['a gas bill', 'P60', gasBill(), 'missing', 'please send'],
    ['a blank page', 'P60', [[]], 'present_unverified', 'we could not read the P60'],
    ['a P60 with no year', 'P60', undated, 'present_unverified', 'could not tell which year'],
    [
      "a partner's P60",
      'P60',
      p60({ niNumber: 'AB 65 43 21 C' }),
      'present_unverified',
      'does not match our records',
    ],
    [
      "December's payslip",
      'FinalPayslipYTD',
      payslip({ paid: '20/12/2024' }),
      'present_unverified',
      'dated too early',
    ],
  ])('says what was wrong with %s', async (_, kind, paper, status, words) => {
    const sent = await send(caseWith(ACME), kind, asPdf(paper), 'acme')
    expect(sent.status).toBe(status)
    expect(sent.question()).toContain(words)
  })

  it('takes an early payslip for the last one, once the job is known to have ended then', async () => {
    const { caseFile } = await send(caseWith(ACME), 'FinalPayslipYTD', asPdf(payslip({ paid: '20/12/2024' })))
    expect(evaluate(policy, { ...caseFile, sources: [{ ...ACME, end: '2024-12-20' }] }).status).toBe('ok')
  })

  it('names the month that a ledger lacks', async () => {
    const sent = await send(
      caseWith(FLAT),
      'TenancyLedger',
      asCsv(tenancyLedger({ skip: ['2024-07'] })),
      'flat',
    )
    expect(sent.question()).toContain('1 July 2024 to 31 July 2024')
  })
})

describe('a good document', () => {
  const left = { ...ACME, end: '2024-12-31' }
  it.each([
    ['P60', ACME, () => asPdf(p60({ niNumber: 'AB 12 34 56 C' }))],
    ['P45', left, () => asPdf(p45())],
    ['FinalPayslipYTD', ACME, () => asPdf(payslip())],
    ['FinalPayslipYTD', left, () => asPdf(payslip({ paid: '20/12/2024' }))],
    ['TenancyLedger', FLAT, () => asCsv(tenancyLedger())],
    ['LettingAgentStatements', FLAT, () => asPdf(agentStatement())],
  ])('is verified: %s (%#)', async (kind, source, file) => {
    expect(await send(caseWith(source), kind, file())).toMatchObject({
      status: 'present_verified',
      doubts: [],
    })
  })
})

describe('whose it is', () => {
  const holdings = { id: 'holdings', type: 'Employment', name: 'Acme Holdings' }
  it.each([
    ['a name, with or without Ltd', {}, undefined, 'acme', []],
    [
      'a PAYE reference, over a trading name',
      { employer: 'B Trading', reference: '456/ZX9' },
      undefined,
      'beta',
      [],
    ],
    ['the form, over the sender', {}, 'beta', 'acme', []],
    ['the longer of two names', { employer: 'Acme Holdings Ltd' }, undefined, 'holdings', []],
    ['a reference that differs, over the name', { employer: 'Beta plc' }, 'beta', 'beta', ['other_source']],
    ['nothing, where it names none of them', { employer: 'Other' }, undefined, undefined, ['unknown_source']],
  ])('is told by %s', async (_, job, claimed, source, doubts) => {
    const sent = await send(caseWith(ACME, BETA, holdings), 'P60', asPdf(p60(job)), claimed)
    expect([sent.document.source, sent.doubts]).toEqual([source, doubts])
  })

  it("is doubted when one flat's ledger is sent for another", async () => {
    const sent = await send(caseWith(FLAT, HOUSE), 'TenancyLedger', asCsv(tenancyLedger()), 'house')
    expect([sent.document.source, sent.doubts]).toEqual(['house', ['other_source']])
  })
})

describe('the same file again', () => {
  const twice = async (caseFile, file, [kind, source]: string[], [nextKind, nextSource]: string[]) =>
    (await send((await send(caseFile, kind, file, source)).caseFile, nextKind, file, nextSource)).caseFile
      .documents

  it('mends a slip in the kind', async () => {
    const documents = await twice(caseWith(ACME), asPdf(p45()), ['P60'], ['P45'])
    expect(documents.map(({ kind, problem }) => [kind, problem])).toEqual([['P45', undefined]])
  })

  it('mends a slip in the source', async () => {
    const ledger = asCsv(tenancyLedger())
    const documents = await twice(
      caseWith(FLAT, HOUSE),
      ledger,
      ['TenancyLedger', 'house'],
      ['TenancyLedger', 'flat'],
    )
    expect(documents.map(({ source, problem }) => [source, problem])).toEqual([['flat', undefined]])
  })

  it('adds a second flat to one statement', async () => {
    const [both, kind] = [
      asPdf(agentStatement({ property: '12 Mill Lane, 3 High Street' })),
      'LettingAgentStatements',
    ]
    const documents = await twice(caseWith(FLAT, HOUSE), both, [kind, 'flat'], [kind, 'house'])
    expect(documents).toMatchObject([{ sources: ['flat', 'house'] }])
  })

  it('does not let one P60 meet two jobs', async () => {
    const jobs = caseWith({ id: 'a', type: 'Employment' }, { id: 'b', type: 'Employment' })
    const documents = await twice(jobs, asPdf(p60()), ['P60', 'a'], ['P60', 'b'])
    expect(documents.map(({ source, sources }) => [source, sources])).toEqual([['a', undefined]])
  })

  it('leaves a good document as it is when it is sent as something else', async () => {
    const documents = await twice(caseWith(ACME), asPdf(p60()), ['P60'], ['P11D'])
    expect(documents.map(({ kind, problem }) => [kind, problem])).toEqual([['P60', undefined]])
  })

  it('does not undo a rejection', async () => {
    const { caseFile } = await send(caseWith(ACME), 'P60', asPdf(p60()))
    caseFile.documents[0].rejected_by = 'user:sample'
    expect(await send(caseFile, 'P60', asPdf(p60()))).toMatchObject({ duplicate: true, status: 'missing' })
  })
})

describe('the same file again, from the client', () => {
  // It names no property, and reads both as a bank's export and as a record of rent.
  const rows = tenancyLedger()
    .slice(3)
    .map(([day], at) => [day, 'Rent', '950.00', `${950 * (at + 1)}.00`])
  const statement = asCsv([['Date', 'Description', 'Amount', 'Balance'], ...rows])
  const first = async () =>
    (await send(caseWith(FLAT, HOUSE), 'BankStatements', statement, 'flat', true)).caseFile
  const statuses = ({ report }) =>
    report.requirements.filter(({ item }) => item.role === 'REQUIRED').map(({ status }) => status)

  it.each(['BankStatements', 'TenancyLedger', 'P60', undefined])('stays rejected as %s', async (kind) => {
    const caseFile = await first()
    caseFile.documents[0].rejected_by = 'user:sample'
    const again = await send(caseFile, kind, statement, 'house', true)
    expect([again.caseFile.documents, again.duplicate]).toEqual([caseFile.documents, true])
  })

  it.each(['BankStatements', 'TenancyLedger'])(
    'waits for staff before it counts for a second flat as %s',
    async (kind) => {
      let sent = { caseFile: await first() }
      for (const _ of [1, 2]) {
        sent = await send(sent.caseFile, kind, statement, 'house', true)
        expect([statuses(sent)[1], sent.doubts]).toEqual(['present_unverified', ['needs_review']])
      }
    },
  )

  it('does not stretch what staff verified to a second flat', async () => {
    const caseFile = await first()
    caseFile.documents[0].verified_by = 'user:sample'
    expect(statuses(await send(caseFile, 'BankStatements', statement, 'house', true))).toEqual([
      'present_verified',
      'missing',
    ])
  })

  it("counts for a second flat at once on staff's word", async () => {
    expect(statuses(await send(await first(), 'BankStatements', statement, 'house'))).toEqual([
      'present_verified',
      'present_verified',
    ])
  })
})

describe('a P60 from an employer who is not listed', () => {
  it('is given to no other job, asks staff whether there is another, and counts once there is', async () => {
    const sent = await send(caseWith(ACME), 'P60', asPdf(p60({ employer: 'Birch Works Ltd' })), 'acme')
    expect([sent.document.issuer, sent.document.source, sent.status]).toEqual([
      'Birch Works Ltd',
      undefined,
      'missing',
    ])
    expect(sent.report.discrepancies).toHaveLength(1)

    const sources = [{ id: 'birch', type: 'Employment', name: 'BIRCH WORKS LIMITED' }]
    expect(evaluate(policy, { ...sent.caseFile, sources }).status).toBe('ok')
  })

  it.each(['Birch Works', 'easyPay Year Round', '3 Rivers Payroll Services'])(
    'carries its issuer, though it is called %s',
    async (employer) => {
      const { document } = await send(caseWith(ACME), 'P60', asPdf(p60({ employer, reference: '999/ZZ1' })))
      expect([document.issuer, document.source]).toEqual([employer, undefined])
    },
  )

  it("suggests no job when it is someone else's", async () => {
    const sent = await send(
      caseWith(ACME),
      'P60',
      asPdf(p60({ employer: 'Birch Works Ltd', niNumber: 'AB654321C' })),
    )
    expect([sent.doubts[0], sent.report.discrepancies, sent.report.status]).toEqual([
      'other_taxpayer',
      [],
      'partial',
    ])
  })
})

describe("the holder's name", () => {
  it.each([
    ['Sample Client', 'MR S CLIENT', true],
    ['Sample Client', 'Client, Sample', true],
    ['Sample Jo Client', 'Ms SJ Client', true],
    ['Samuel Client', 'Sam Client', true],
    ["Zoë O'Client", 'Zoe OClient', true],
    ['Sample Client', 'Mr A & Mrs S Client', true],
    ['Sample Client', 'Mrs J Client', false],
    ['Sample Client', 'Sarah Client', false],
    ['Sample Client', 'Sample Clientele', false],
  ])('for %s may be %s: %s', async (name, printed, isOwn) => {
    const rows = [
      ['Tax year to 5 April 2025'],
      ['Employee', printed],
      ['Total pay', '£9.00'],
      ['Tax deducted', '£0.00'],
    ]
    const { doubts } = await upload(
      { name, sources: [{ id: 'job', type: 'Employment' }] },
      asPdf(letter('P60', rows)),
    )
    expect(doubts).toEqual(isOwn ? [] : ['other_taxpayer'])
  })
})
