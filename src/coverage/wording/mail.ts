import { type Day, daysBetween } from '../../values/day.js'
import { cutOff } from '../deadline.js'
import type { Report } from '../report.js'
import { nameToGreet } from './greeting.js'
import { type Block, toHtml, toPlainText } from './message.js'
import { phrasesOf } from './phrases.js'
import { type ClientRequest, clientRequest, type RequestOptions } from './request.js'

/** A letter that asks for nothing has no items. */
export type Letter = ClientRequest

export interface Occasion {
  readonly kind: 'request' | 'reminder' | 'thanks' | 'link'
  readonly today: Day
  readonly practiceName?: string
  readonly link?: RequestOptions['link']
  /** How many reminders went before this one, and how many may go in all. */
  readonly reminders: { readonly sent: number; readonly most: number }
  /** The documents that were on file at the last message, if there was one. */
  readonly knownDocumentIds?: readonly string[]
}

/** Within this many days of the practice's cut-off, or after it, a reminder is urgent. */
const URGENT_DAYS = 7

/** Writes an email to a client. It returns undefined if the report leaves nothing of that kind to say. */
export function writeLetter(report: Report, occasion: Occasion): Letter | undefined {
  const { kind, today, link, practiceName } = occasion
  const say = phrasesOf(report.policy)
  const year = { tax_year: report.policy.taxYear }
  const closing = practiceName ? [practiceName] : []
  const note = (subject: string, ...body: Block[]): Letter => {
    const name = nameToGreet(report.caseFile)
    const blocks = [
      name ? say.request('greeting', { name }) : say.request('greeting_unnamed', {}),
      ...body,
      ...closing,
    ]
    return { subject, text: toPlainText(blocks), html: toHtml(blocks), items: [] }
  }

  switch (kind) {
    case 'request':
      return clientRequest(report, today, { link, closing })
    case 'reminder': {
      const stage = stageOf(report, occasion)
      const opening = [...acknowledgement(report, occasion), say.mail(`reminder_${stage}`, year)]
      const request = clientRequest(report, today, { link, opening, closing })
      return request && { ...request, subject: say.mail(`reminder_${stage}_subject`, year) }
    }
    case 'thanks':
      return report.readiness.ready
        ? note(say.mail('thanks_subject', year), say.mail('thanks', year))
        : undefined
    case 'link': {
      if (!link) return undefined
      const lead = say.mail('link', { ...year, date: say.day(link.expiresOn) })
      return note(say.mail('link_subject', year), { lead, url: link.url }, say.mail('link_not_asked', {}))
    }
  }
}

function stageOf({ policy }: Report, { today, reminders: { sent, most } }: Occasion) {
  const lastDay = cutOff(policy)?.date
  if (sent > 0 && sent + 1 >= most) return 'last'
  if (lastDay && daysBetween(today, lastDay) <= URGENT_DAYS) return 'urgent'
  return sent === 0 ? 'first' : 'again'
}

/** Names what has come since the last message. A paper that did not count is not named, as the list explains it. */
function acknowledgement(report: Report, { knownDocumentIds }: Occasion): string[] {
  const { policy, caseFile, requirements } = report
  const say = phrasesOf(policy)
  const arrived = caseFile.documents.filter(({ doc_id }) => knownDocumentIds?.includes(doc_id) === false)
  if (arrived.length === 0) return []
  const counted = new Set(
    requirements.flatMap(({ findings }) =>
      findings.filter((each) => each.counted).map(({ document }) => document.doc_id),
    ),
  )
  const labels = new Set(
    arrived.flatMap(({ doc_id, kind }) => (counted.has(doc_id) && policy.kinds.get(kind)?.label) || []),
  )
  return [
    labels.size > 0
      ? say.mail('received', { documents: say.all([...labels]) })
      : say.mail('received_unnamed', {}),
  ]
}
