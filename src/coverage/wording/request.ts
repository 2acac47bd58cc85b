import type { DocumentKind } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import { holesIn } from '../../values/period.js'
import type { OptionToProvide } from '../clarification.js'
import { countdown } from '../deadline.js'
import { daysToAskFor, isGapForClient, isQuestionForClient } from '../next-move.js'
import { gapsToChase, type OpenQuestion, type Report, type Requirement } from '../report.js'
import { gapCause, optionsToProvide, requestText } from './clarify.js'
import { type Block, toHtml, toPlainText } from './message.js'
import { openQuestionText } from './open-question.js'
import { phrasesOf } from './phrases.js'

/** One message with all that a client still owes. */
export interface ClientRequest {
  readonly subject: string
  readonly text: string
  readonly html: string
  /** Blocking papers, other papers, then questions. */
  readonly items: readonly RequestItem[]
}

/** One paper to send, or one question to answer. */
export interface RequestItem {
  /** From 1, as in the message. */
  readonly number: number
  readonly title: string
  readonly detail?: string
  readonly blocking: boolean
  /** All that this paper would close. Empty for a question. */
  readonly gaps: readonly Requirement[]
  readonly options: readonly OptionToProvide[]
  readonly question?: OpenQuestion
}

type Paper = [Requirement, ...Requirement[]]

/** Undefined when there is nothing to ask. */
export function clientRequest(report: Report, today: Day): ClientRequest | undefined {
  const { policy, caseFile } = report
  const items: RequestItem[] = [
    ...byPaper(gapsToChase(report).filter(isGapForClient)).map((gaps) => paperItem(report, gaps)),
    ...report.openQuestions.filter(isQuestionForClient).map((question) => ({
      title: openQuestionText(policy, question),
      blocking: false,
      gaps: [],
      options: [],
      question,
    })),
  ].map((item, at) => ({ ...item, number: at + 1 }))
  if (items.length === 0) return undefined

  const say = phrasesOf(policy)
  const year = { tax_year: policy.taxYear }
  const list = (heading: 'blocking' | 'other' | 'questions', test: (item: RequestItem) => unknown) =>
    items.some(test)
      ? [{ heading: say.request(`${heading}_heading`, year), entries: items.filter(test) }]
      : []
  const due = countdown(policy, today)
  const blocks: Block[] = [
    caseFile.name ? say.request('greeting', { name: caseFile.name }) : say.request('greeting_unnamed', {}),
    say.request('introduction', year),
    ...list('blocking', ({ blocking }) => blocking),
    ...list('other', ({ blocking, question }) => !blocking && !question),
    ...list('questions', ({ question }) => question),
    ...(due
      ? [
          say.request(due.daysLeft < 0 ? 'deadline_passed' : 'deadline', {
            ...year,
            date: say.day(due.deadline.date),
          }),
        ]
      : []),
    ...(items.some(({ question }) => !question) ? [say.request('way_out', {})] : []),
    say.request('sign_off', {}),
  ]
  return { subject: say.request('subject', year), text: toPlainText(blocks), html: toHtml(blocks), items }
}

/** Gaps that call for the same kind from the same source are one paper. The most pressing stays first. */
function byPaper(gaps: readonly Requirement[]): Paper[] {
  const papers = new Map<string, Paper>()
  for (const gap of gaps) {
    const key = `${gap.kinds[0].id}@${gap.source?.id ?? ''}`
    const paper = papers.get(key)
    if (paper) paper.push(gap)
    else papers.set(key, [gap])
  }
  return [...papers.values()]
}

function paperItem(report: Report, gaps: Paper): Omit<RequestItem, 'number'> {
  const say = phrasesOf(report.policy)
  const gap = asOneGap(report, gaps)
  // The title says all that the usual opening would, and a list should not say "please send" on every line.
  const cause = gapCause(gap)
  const opening =
    cause === 'missing'
      ? ''
      : cause === 'missing_periods'
        ? say.request('missing_periods', { periods: say.periods(gap.missingPeriods) })
        : undefined
  return {
    title: say.request('paper', { document: gap.kinds[0].label, source: say.ofSource(gap.source) }),
    detail: requestText(report.policy, gap, { opening }) || undefined,
    blocking: gap.blocking,
    gaps,
    options: optionsToProvide(report, gap),
  }
}

/** It lacks every day that any of them lacks, and offers only the alternatives that would close them all. */
function asOneGap({ policy: { year } }: Report, gaps: Paper): Requirement {
  const [first] = gaps
  const [kind, ...alternatives] = first.kinds
  const servesAll = (other: DocumentKind) => gaps.every(({ kinds }) => kinds.includes(other))
  const held = holesIn(
    year,
    gaps.filter(({ missingPeriods }) => missingPeriods.length > 0).flatMap(daysToAskFor),
  )
  return { ...first, kinds: [kind, ...alternatives.filter(servesAll)], missingPeriods: holesIn(year, held) }
}
