import type { Deadline } from '../../policy/format/policy.js'
import { fill } from '../../policy/template.js'
import type { Day } from '../../values/day.js'
import { countdown, cutOff } from '../deadline.js'
import type { Report } from '../report.js'
import { phrasesOf } from './phrases.js'

/** Writes the paragraphs that tell a client by when to reply, and what replying early would gain them. */
export function datesToMention(report: Report, today: Day): string[] {
  const say = phrasesOf(report.policy)
  const reminders = report.policy.definition.deadlines.flatMap((deadline) =>
    deadline.reminder && today < deadline.date && concerns(report, deadline)
      ? fill(deadline.reminder, { date: say.day(deadline.date) })
      : [],
  )
  const due = dueText(report, today)
  return due ? [due, ...reminders] : reminders
}

function dueText({ policy }: Report, today: Day): string | undefined {
  const say = phrasesOf(policy)
  const filing = countdown(policy, today)?.deadline.date
  const own = cutOff(policy)?.date
  const on = (day: Day) => ({ tax_year: policy.taxYear, date: say.day(day) })
  if (filing && filing < today) return say.request('deadline_passed', on(filing))
  if (!own) return filing && say.request('deadline', on(filing))
  const cutOffText = say.request(own < today ? 'cut_off_passed' : 'cut_off', on(own))
  return filing ? `${cutOffText} ${say.request('filing_date', on(filing))}` : cutOffText
}

/** A source that has ended is left out, since nothing can be collected from a job that the client has left. */
function concerns({ sources }: Report, { reminder_for, date }: Deadline): boolean {
  return !reminder_for || sources.some(({ type, end }) => reminder_for.includes(type) && (!end || end > date))
}
