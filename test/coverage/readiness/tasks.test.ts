import { describe, expect, it } from 'vitest'
import { UNSORTED } from '../../../src/coverage/case-file/format.js'
import { taskText } from '../../../src/coverage/readiness/task-text.js'
import { clientRequest } from '../../../src/coverage/wording/request.js'
import {
  acme,
  birch,
  numbered,
  oneFlat,
  oneJob,
  p60,
  rentStatement,
  reportOn,
  uk,
} from '../../kit/reports.js'

const confirmed = { confirmed_by: 'client' }
const paid = { ...confirmed, income: [{ type: 'Employment', amount: 30_000 }] }
const tasksIn = ({ readiness }) => readiness.tasks.map(({ owner, id }) => `${owner} ${id}`)
const ofJob = (documents, fields = {}) => tasksIn(oneJob(documents, { ...paid, ...fields }).report)
const ofFlat = (documents, fields = {}) => oneFlat(documents, { ...confirmed, ...fields }).report

const RESEND = 'client resend_paper:SA102/P60@acme'
const CHECK = 'staff check_paper:D1'

describe('whose turn a paper makes it', () => {
  it.each([
    ['locked', { problem: 'locked' }, [RESEND]],
    ['unreadable', { problem: 'unreadable' }, [RESEND]],
    ['too blurred for a person', { ocr_confidence: 0.5 }, [RESEND]],
    ['for another year', { tax_year: '2023-24' }, [RESEND]],
    ['rejected', { rejected_by: 'a reviewer' }, [RESEND]],
    ['a payslip from the summer', { kind: 'FinalPayslipYTD', date: '2024-07-31' }, [RESEND]],
    ['just under the OCR threshold', { ocr_confidence: 0.81 }, [CHECK]],
    ['left by the reader', { problem: 'unsure' }, [CHECK]],
    ["perhaps someone else's", { problem: 'mismatched' }, [CHECK]],
    ['verified by a person, but undated', { tax_year: null, verified_by: 'a reviewer' }, [CHECK]],
    ['good', {}, []],
  ])('a paper that is %s', (_, fields, expected) => {
    expect(ofJob([p60(fields)])).toEqual(expected)
  })

  it('does not ask again for a locked paper while another copy waits on staff', () => {
    expect(
      ofJob([p60({ problem: 'unsure', file_hash: 'a' }), p60({ problem: 'locked', file_hash: 'b' })]),
    ).toEqual([CHECK])
  })

  it('makes no task of a poor copy beside a good one', () => {
    expect(ofJob([p60({ problem: 'unsure', file_hash: 'a' }), p60({ file_hash: 'b' })])).toEqual([])
  })

  it.each([
    ['may be from another employer', { problem: 'mismatched' }],
    ['gives other figures', { problem: 'unsure', values: { SA102_b1: 54_000 } }],
  ])('has staff check a paper beside a good one that %s', (_, fields) => {
    expect(ofJob([p60(fields), p60({ values: { SA102_b1: 30_000 } })])).toEqual([CHECK])
  })

  it('has staff check a second voucher, which is no copy of the first', () => {
    const voucher = { kind: 'DividendVouchers', tax_year: '2024-25' }
    const documents = numbered([
      { ...voucher, date: '2024-06-01', ocr_confidence: 0.99 },
      { ...voucher, date: '2024-12-01', problem: 'unsure' },
      { ...voucher, date: '2024-06-01', problem: 'unsure', file_hash: 'a' },
    ])
    const report = reportOn({ ...confirmed, income: [{ type: 'UKDividends', amount: 900 }], documents })
    expect([report.status, tasksIn(report)]).toEqual(['ok', ['staff check_paper:D2']])
  })

  it('gives a conflict to staff alone', () => {
    const documents = [p60({ values: { SA102_b1: 30_000 } }), p60({ values: { SA102_b1: 31_000 } })]
    expect(ofJob(documents)).toEqual(['staff settle_conflict:SA102/P60@acme'])
  })

  it('is not ready while a paper is unsorted, until staff reject it', () => {
    expect(ofJob([{ kind: UNSORTED }, p60()])).toEqual(['staff sort_paper:D1'])
    expect(ofJob([{ kind: UNSORTED, rejected_by: 'a reviewer' }, p60()])).toEqual([])
  })

  it('asks only for the days that are neither held nor waiting on staff', () => {
    const report = ofFlat([
      rentStatement('2024-04-06', '2024-06-30'),
      rentStatement('2024-07-01', '2024-09-30', { problem: 'unsure' }),
      rentStatement('2024-10-01', '2024-12-31', { problem: 'locked' }),
      rentStatement('2024-05-01', '2024-05-31', { problem: 'unsure' }),
    ])
    expect(tasksIn(report)).toEqual([
      'client resend_paper:SA105/LettingAgentStatements@flat',
      'staff check_paper:D2',
    ])
    expect(report.readiness.tasks[0].periods).toEqual([{ start: '2024-10-01', end: '2025-04-05' }])
  })

  it("suspends the client's task for the days of a proposed waiver", () => {
    const waiver = { evidence: 'LettingAgentStatements', proposed: true }
    const DECIDE = 'staff decide_waiver:SA105/LettingAgentStatements@flat'
    expect(tasksIn(ofFlat([], { waivers: [waiver] }))).toEqual([DECIDE])

    const { readiness } = ofFlat([], { waivers: [{ ...waiver, period_end: '2024-12-31' }] })
    expect(readiness.waitingOn).toEqual(['client', 'staff'])
    expect(taskText(uk, readiness.tasks[0])).toMatch(
      /1 Sample Street covering 1 January 2025 to 5 April 2025\.$/,
    )
  })

  it("gives a slip in the practice's records to staff, and an open question to the client", () => {
    const report = reportOn({
      ...confirmed,
      income: [{ type: 'Salary', amount: 1 }, { type: 'SelfEmployment' }],
    })
    expect(tasksIn(report)).toContain('staff correct_record:name:income.type:Salary')
    expect(tasksIn(report)).toContain('client answer_question:income:SelfEmployment@implied:Business')
  })

  it('has words for every task', () => {
    const report = reportOn({
      sources: [acme, birch],
      income: [
        { type: 'Employment', source: 'acme', amount: 1 },
        { type: 'Employment', source: 'birch', amount: 1 },
      ],
      documents: numbered([
        p60({ problem: 'unsure', file_name: 'scan.pdf' }),
        { kind: UNSORTED, file_name: 'photo.jpg' },
      ]),
    })
    expect(report.readiness.tasks.map((task) => taskText(uk, task))).toEqual([
      'Send us your P60 from Second Employer.',
      'Confirm that you have told us about all your income and gains in 2024-25.',
      'Check the P60 “scan.pdf” from Sample Employer.',
      'Say what the unsorted paper “photo.jpg” is, or reject it.',
    ])
  })
})

describe('several papers that were sent in vain', () => {
  it('are answered with the one that staff rejected', () => {
    const { report } = oneJob([p60({ rejected_by: 'a reviewer' }), p60({ tax_year: '2023-24' })], paid)
    expect(report.readiness.tasks.map(({ document }) => document?.doc_id)).toEqual(['D1'])
  })
})

describe('a request while a file is unsorted', () => {
  const textWith = (documents) => clientRequest(oneJob(documents, paid).report, '2025-06-01')?.text

  it('tells the client not to send it again', () => {
    expect(textWith([{ kind: UNSORTED }])).toContain('do not need to send it again')
    expect(textWith([{ kind: UNSORTED, rejected_by: 'a reviewer' }])).not.toContain('send it again')
  })
})
