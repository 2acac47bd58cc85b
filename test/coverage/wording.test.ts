import { describe, expect, test } from 'vitest'
import { clarify, findGap } from '../../src/coverage/wording/clarify.js'
import {
  findingReason,
  itemReason,
  requirementReason,
  scheduleReason,
} from '../../src/coverage/wording/reasons.js'
import { uploadEndpoint } from '../../src/service/json/upload-endpoint.js'
import { acme, birch, numbered, oneFlat, oneJob, p60, rentStatement, reportOn, uk } from '../kit/reports.js'

const ask = ({ report, requirement }) => clarify(report, requirement)

describe('the question', () => {
  test('names the employer, the schedule, the year and the boxes', () => {
    const question = ask(oneJob([]))
    expect(question).toMatchObject({ cause: 'missing', blocking: true, boxIds: ['SA102_b1', 'SA102_b2'] })
    expect(question.text).toMatch(
      /SA102.*2024-25.*please send us your P60 \w+ Sample Employer\..*boxes SA102:1 and SA102:2\.$/,
    )
    expect(question.why).toContain(question.citations[0].title)
  })

  test('asks for a P45 where the job ended, and never offers one where it did not', () => {
    const kinds = (end) => ask(oneJob([], { sources: [{ ...acme, end }] })).options.map(({ kind }) => kind.id)
    expect(kinds('2024-09-30')[0]).toBe('P45')
    expect(kinds('2025-09-30')).toEqual(['P60', 'FinalPayslipYTD'])
  })

  test('names the property and each run of missing dates', () => {
    const { text } = ask(oneFlat([rentStatement('2024-05-01', '2025-01-31')]))
    expect(text).toContain('1 Sample Street')
    expect(text).toContain('6 April 2024 to 30 April 2024 and 1 February 2025 to 5 April 2025')
  })

  test('asks for the missing month in the kind of record that the client keeps', () => {
    const ledger = rentStatement('2024-05-01', '2025-04-05', { kind: 'TenancyLedger' })
    const alone = ask(oneFlat([ledger]))
    expect(alone.text).toContain('also send us your record of rent received covering 6 April 2024')
    expect(alone.options.map(({ kind }) => kind.id)).toEqual([
      'TenancyLedger',
      'LettingAgentStatements',
      'BankStatements',
    ])
    const mixed = ask(oneFlat([ledger, rentStatement('2024-05-01', '2024-05-31')]))
    expect(mixed.text).toContain('also send us your letting agent statements')
  })

  test('does not say that the return waits on an optional paper', () => {
    const { report } = oneFlat([])
    const { text } = clarify(report, findGap(report, { gapId: 'SA105/TenancyAgreement' }))
    expect(text).toMatch(
      /^It would help .* tenancy agreement for 1 Sample Street, although we can manage without\./,
    )
  })

  test('names the section once, on a form that restarts its numbering', () => {
    const { report, requirement } = oneJob([])
    const boxIds = ['SA100_TR5-child-benefit_b1', 'SA100_TR5-child-benefit_b2', 'SA102_b1.1']
    expect(clarify(report, requirement, { boxIds }).text).toContain(
      'boxes SA100:1 and SA100:2 in the TR5 child benefit section and SA102:1.1.',
    )
  })

  test.each([
    [{ tax_year: '2023-24' }, 'wrong_year', 'the P60 you sent is for 2023-24'],
    [{ tax_year: undefined, date: '2024-05-20' }, 'wrong_year', 'the P60 you sent is for 2023-24'],
    [{ tax_year: undefined, date: '2026-05-20' }, 'wrong_year', 'the P60 you sent is for 2025-26'],
    [
      { tax_year: undefined, period_start: '2022-04-06', period_end: '2023-04-05' },
      'wrong_year',
      'is for 2022-23',
    ],
    [{ ocr_confidence: 0.5 }, 'unreadable', 'we could not read the P60'],
    [{ problem: 'locked' }, 'locked', 'protected by a password'],
    [{ problem: 'wrong_kind' }, 'wrong_kind', 'looks like a different document'],
    [{ tax_year: undefined }, 'undated', 'could not tell which year'],
    [{ ocr_confidence: undefined }, 'unchecked', 'not yet been able to confirm'],
    [{ rejected_by: 'reviewer-7' }, 'rejected', 'cannot use that copy'],
  ])('thanks the client for a P60 with %o, and says what is wrong with it', (fields, cause, words) => {
    const question = ask(oneJob([p60(fields)]))
    expect(question.cause).toBe(cause)
    expect(question.text).toMatch(/^Thank you/)
    expect(question.text).toContain(words)
    expect(question.text).not.toMatch(/missing/i)
  })

  test('does not call a P60 missing while one that names no job is on file', () => {
    const report = reportOn({ sources: [acme, birch], documents: numbered([p60({ source: undefined })]) })
    const question = clarify(report, findGap(report, { gapId: 'SA102/P60@birch' }))
    expect(question).toMatchObject({ cause: 'unassigned', blocking: true })
    expect(question.text).toMatch(/^Thank you for your P60.*Second Employer/)
  })

  test('shows both figures of a conflict, and tells the two papers apart', () => {
    const text = (first, second) =>
      ask(
        oneJob([
          p60({ values: { SA102_b1: 42_000 }, ...first }),
          p60({ values: { SA102_b1: 43_500.5 }, ...second }),
        ]),
      ).text
    expect(text({}, {})).toContain('£42,000.00 on the P60 and £43,500.50 on the other P60')
    expect(text({ file_name: 'a.pdf' }, { date: '2025-05-02' })).toContain(
      'on the P60 (a.pdf) and £43,500.50 on the P60 (2 May 2025)',
    )
  })

  test('leaves a name as it was written, in the text and in the upload URL', () => {
    const report = reportOn({ sources: [{ id: 'a&b=c', type: 'Employment', name: '{tax_year} $& Co' }] })
    const { text, options } = clarify(report, findGap(report, { scheduleId: 'SA102', evidenceId: 'P60' }))
    expect(text).toContain('{tax_year} $& Co')
    expect(uploadEndpoint(options[0])).toBe(
      '/v1/ingest/upload?tag=P60&taxpayer_id=T-100&tax_year=2024-25&source=a%26b%3Dc',
    )
  })
})

describe('finding a gap', () => {
  const report = reportOn({ sources: [acme, birch], documents: numbered([p60()]) })

  test('with no source takes the one that is open', () => {
    expect(findGap(report, { scheduleId: 'SA102', evidenceId: 'P60' }).id).toBe('SA102/P60@birch')
  })

  test('refuses one that is verified, and one that does not exist', () => {
    expect(() => findGap(report, { gapId: 'SA102/P60@acme' })).toThrow('already verified')
    expect(() => findGap(report, { gapId: 'SA102/P60@birc' })).toThrow('Did you mean "SA102/P60@birch"?')
  })

  test('names the gaps that there are, when asked for nothing like them', () => {
    const ask = (of) => () => findGap(of, { gapId: 'Passport' })
    expect(ask(report)).toThrow('Its gaps are: "SA102/P60@birch".')
    expect(ask(oneJob([p60()]).report)).toThrow('It has no gaps.')
    const sources = [...'abcdef'].map((id) => ({ id, type: 'Employment' }))
    expect(ask(reportOn({ sources }))).toThrow('"SA102/P60@e", ….')
  })
})

describe('reasons', () => {
  test('say why a schedule is or is not required, with the figures', () => {
    const reason = (amount, id) => {
      const { decisions } = reportOn({ income: [{ type: 'UKPropertyRent', amount }] })
      return scheduleReason(
        uk,
        decisions.find(({ schedule }) => schedule.id === id),
      )
    }
    expect(reason(900, 'SA105')).toMatch(/^Not required: .*\(900 <= 1000\) holds/)
    expect(reason(1200, 'SA105')).toMatch(/^Required: .*\(1200 <= 1000\) does not hold/)
    expect(reason(1200, 'SA102')).toMatch(
      /^Not required: there is no job in the year\. The rule for needing it is: “The taxpayer had a job/,
    )
    expect(reason(1200, 'SA100')).toMatch(/nothing on it needs evidence/)
  })

  test('say why each document was or was not counted', () => {
    const { report } = oneJob([
      p60({ ocr_confidence: 0.81, date: '2025-05-01' }),
      p60({ tax_year: '2023-24' }),
      p60(),
      p60(),
    ])
    expect(report.findings.map((finding) => findingReason(uk, finding))).toEqual([
      'P60 D1 present but OCR confidence 0.81 < 0.82 threshold.',
      'P60 D2 not counted: for 2023-24.',
      'P60 D3 counted and verified.',
      'P60 D4 not counted: a copy of D3.',
    ])
  })

  test('give an item the reasons of its worst requirements, and mention a waiver', () => {
    const report = reportOn({
      sources: [acme, birch],
      documents: numbered([p60()]),
      waivers: [{ evidence: 'P60', source: 'birch' }],
    })
    const [item] = report.schedules[0].items
    expect(itemReason(uk, item)).toMatch(/^No P60 \w+ Second Employer for 2024-25\. Waived\.$/)
    expect(requirementReason(uk, item.requirements[0])).toMatch(
      /^Met by P60 \w+ Sample Employer, verified\.$/,
    )
  })
})
