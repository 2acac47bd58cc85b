import { describe, expect, it } from 'vitest'
import { writeLetter } from '../../src/coverage/wording/mail.js'
import { oneJob, p60, reportOn, uk } from '../kit/reports.js'

const CUT_OFF = { id: 'papers_in', label: 'Papers due with us', date: '2025-11-30', cut_off: true }
const withCutOff = {
  ...uk,
  definition: { ...uk.definition, deadlines: [...uk.definition.deadlines, CUT_OFF] },
}
const REMINDER = { kind: 'reminder', today: '2025-06-02', reminders: { sent: 0, most: 4 } } as const

describe('a letter to a client', () => {
  it.each([
    ['2025-11-22', 0, 'A reminder'],
    ['2025-11-22', 1, 'We are still waiting'],
    ['2025-11-23', 0, 'Urgent'],
    ['2025-12-10', 1, 'Urgent'],
    ['2025-11-23', 3, 'Last reminder'],
  ])('on %s, after %i reminders, begins "%s"', (today, sent, start) => {
    const report = reportOn(oneJob([]).report.caseFile, withCutOff)
    expect(writeLetter(report, { ...REMINDER, today, reminders: { sent, most: 4 } })?.subject).toMatch(
      new RegExp(`^${start}`),
    )
  })

  it("does not say that we now have a P60 when last year's came", () => {
    const letter = writeLetter(oneJob([p60({ tax_year: '2023-24' })]).report, {
      ...REMINDER,
      knownDocumentIds: [],
    })
    expect(letter?.text).toContain('Thank you for what you have sent since we last wrote.')
    expect(letter?.text).not.toContain('which we now have')
  })

  it('thanks nobody who is not ready', () => {
    expect(writeLetter(oneJob([p60()]).report, { ...REMINDER, kind: 'thanks' })).toBeUndefined()
  })
})
