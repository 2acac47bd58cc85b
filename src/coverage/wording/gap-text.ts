import type { Policy } from '../../policy/policy.js'
import type { Document } from '../case-file/format.js'
import type { GapCause } from '../clarification.js'
import { extentOf, otherYearOf } from '../documents/placement.js'
import type { Finding, Requirement } from '../report.js'
import { gapCauseOf } from './gap-cause.js'
import { type Phrases, phrasesOf } from './phrases.js'

// These are the sentences about a gap that a single question and a whole request have in common.

const SENT_IN_VAIN = ['wrong_year', 'wrong_dates', 'wrong_kind', 'not_applicable', 'rejected'] as const

/** With one of these causes the client has yet to send anything usable, and may need telling what to look for. */
export const NOTHING_USABLE: readonly GapCause[] = ['missing', ...SENT_IN_VAIN]

/** Gives the kinds that would close a gap, starting with the one that this client most likely has. */
export function kindsToRequest({ kinds, likeliestKind, findings }: Requirement): Requirement['kinds'] {
  const hasSentFirst = findings.some(({ document }) => document.kind === kinds[0].id)
  if (!likeliestKind || hasSentFirst) return kinds
  return [likeliestKind, ...kinds.filter((kind) => kind !== likeliestKind)]
}

/** Says what is wrong and what to send. `sent` is the document that the cause is about, if there is one. */
export function openingOf(policy: Policy, gap: Requirement, cause: GapCause, sent?: Document): string {
  const say = phrasesOf(policy)
  const { item, source, kinds, missingPeriods, conflicts } = gap
  return say.question(cause === 'missing' && item.role === 'OPTIONAL' ? 'missing_optional' : cause, {
    document: kinds[0].label,
    source: say.ofSource(source),
    tax_year: policy.taxYear,
    schedule: item.scheduleId,
    schedule_title: policy.schedules.find(({ id }) => id === item.scheduleId)?.title ?? item.scheduleId,
    periods: say.periods(missingPeriods),
    figures: say.conflicts(conflicts, (document) => toTellApart(say, document)),
    ...aboutSent(policy, gap, sent),
  })
}

/** Says why a paper was of no use, under a title that has already asked for it and so need not be repeated. */
export function whatWentWrong(policy: Policy, gap: Requirement, failed: Finding): string {
  const cause = gapCauseOf(failed)
  const brief = SENT_IN_VAIN.find((each) => each === cause)
  return brief
    ? phrasesOf(policy).request(brief, {
        tax_year: policy.taxYear,
        ...aboutSent(policy, gap, failed.document),
      })
    : openingOf(policy, gap, cause, failed.document)
}

function aboutSent(policy: Policy, { item }: Requirement, sent: Document | undefined) {
  const say = phrasesOf(policy)
  const is = say.question(sent && policy.kinds.get(sent.kind)?.plural ? 'is_plural' : 'is_singular', {})
  if (!sent) return { sent: '', sent_year: '', is }
  // One of a run of statements has to be told from the others.
  const name = item.wholePeriod ? withDates(say, sent) : say.kindOf(sent)
  return { sent: name, sent_year: otherYearOf(policy, sent), is }
}

/** Says where to find the paper, and what else would do. */
export function adviceOn(policy: Policy, gap: Requirement, cause: GapCause): string[] {
  const say = phrasesOf(policy)
  const [kind, ...alternatives] = gap.kinds
  const sentences = kind.help && NOTHING_USABLE.includes(cause) ? [kind.help] : []
  if (gap.status !== 'missing' || alternatives.length === 0) return sentences
  const others = say.any(alternatives.map(({ label }) => label))
  return [...sentences, say.question('alternatives', { document: kind.label, alternatives: others })]
}

/** Gives the words that staff wrote for the client on rejecting a paper. Their private reason is never read. */
export function rejectionMessagesOf({ findings }: Requirement): string[] {
  const messages = findings.flatMap(({ cause, document }) =>
    cause === 'rejected' ? document.rejection_message?.trim() || [] : [],
  )
  return [...new Set(messages)].map((message) => (/[.!?]["”’)]?$/.test(message) ? message : `${message}.`))
}

function withDates(say: Phrases, document: Document): string {
  const extent = extentOf(document)
  const dates = extent ? say.periods([extent]) : document.date && say.day(document.date)
  return dates ? say.question('dated', { document: say.kindOf(document), dates }) : say.kindOf(document)
}

function toTellApart(say: Phrases, document: Document): string {
  const { file_name } = document
  return file_name
    ? say.question('named', { document: say.kindOf(document), file_name })
    : withDates(say, document)
}
