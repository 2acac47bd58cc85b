import type { Day } from '../../values/day.js'
import { hasUnsortedFile } from '../readiness/task.js'
import type { Report } from '../report.js'
import { nameToGreet } from './greeting.js'
import { type Block, toHtml, toPlainText } from './message.js'
import { phrasesOf } from './phrases.js'
import { datesToMention } from './request-dates.js'
import { type RequestItem, requestItems } from './request-items.js'

/** One message with all of a client's tasks, and none of staff's. */
export interface ClientRequest {
  readonly subject: string
  readonly text: string
  readonly html: string
  /** Blocking papers come first, then other papers, questions and the confirmation. */
  readonly items: readonly RequestItem[]
}

export interface RequestOptions {
  /** The page where the client can answer and send files. */
  readonly link?: { readonly url: string; readonly expiresOn: Day }
  /** Paragraphs that replace the introduction, as in a reminder. */
  readonly opening?: readonly string[]
  /** Paragraphs that follow the sign-off. */
  readonly closing?: readonly string[]
}

const SECTIONS = ['blocking', 'other', 'questions', 'confirmation'] as const

/** Gives `undefined` when the client has no task. */
export function clientRequest(
  report: Report,
  today: Day,
  { link, opening, closing = [] }: RequestOptions = {},
): ClientRequest | undefined {
  const items = requestItems(report)
  if (items.length === 0) return undefined

  const { policy, caseFile } = report
  const say = phrasesOf(policy)
  const year = { tax_year: policy.taxYear }
  const name = nameToGreet(caseFile)
  const asksForPapers = items.some(({ gaps }) => gaps.length > 0)
  const blocks: Block[] = [
    name ? say.request('greeting', { name }) : say.request('greeting_unnamed', {}),
    ...(opening ?? [say.request('introduction', { ...year, period: say.periods([policy.year]) })]),
    ...SECTIONS.flatMap((section) => {
      const entries = items.filter((item) => item.section === section)
      return entries.length > 0 ? { heading: say.request(`${section}_heading`, year), entries } : []
    }),
    ...(asksForPapers && hasUnsortedFile(report.readiness) ? [say.request('being_sorted', {})] : []),
    ...(asksForPapers ? notesOnOtherFiles(report) : []),
    ...(link ? [{ lead: say.request('link', { date: say.day(link.expiresOn) }), url: link.url }] : []),
    ...datesToMention(report, today),
    ...(asksForPapers ? [say.request('way_out', {})] : []),
    say.request('sign_off', {}),
    ...closing,
  ]
  return { subject: say.request('subject', year), text: toPlainText(blocks), html: toHtml(blocks), items }
}

/** Passes on staff's words about each rejected file that belongs to no requirement, such as an unsorted one. */
export function notesOnOtherFiles({ policy, findings, requirements }: Report): string[] {
  const rejected = findings.filter(({ document }) => document.rejected_by && document.rejection_message)
  if (rejected.length === 0) return []
  const weighed = new Set(requirements.flatMap((each) => each.findings.map(({ document }) => document)))
  const messages = rejected.flatMap(({ document }) =>
    weighed.has(document) ? [] : (document.rejection_message ?? []),
  )
  return [...new Set(messages)].map((message) => phrasesOf(policy).request('rejected_file', { message }))
}
