import { GatewayError } from '../../errors.js'
import type { DocumentKind, Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import type { Document } from '../case-file/format.js'
import { policyCitations } from '../citations.js'
import type { Citation, Clarification, OptionToProvide } from '../clarification.js'
import { gapsToChase, isGap, type Report, type Requirement, requirementId } from '../report.js'
import { decidingFindings, gapCause } from './gap-cause.js'
import { adviceOn, NOTHING_USABLE, openingOf, rejectionMessagesOf } from './gap-text.js'
import { type Phrases, phrasesOf } from './phrases.js'

export type GapSelector =
  | { readonly gapId: string }
  | { readonly scheduleId: string; readonly evidenceId: string; readonly sourceId?: string }

/**
 * Where a selector names no source and several have the gap, the most pressing of the client's tasks is
 * taken, so that nobody is asked for a paper that is waiting on staff while another is still to come.
 *
 * @throws GatewayError `not-found` for no such requirement, `conflict` for one that is verified.
 */
export function findGap(report: Report, selector: GapSelector): Requirement {
  const id =
    'gapId' in selector
      ? selector.gapId
      : requirementId(selector.scheduleId, selector.evidenceId, selector.sourceId)
  const named = (each: Requirement) => each.id === id || `${each.item.scheduleId}/${each.item.id}` === id
  const owed = report.readiness.tasks.flatMap(
    ({ owner, requirement }) => (owner === 'client' && requirement) || [],
  )
  const gap =
    owed.find(named) ?? gapsToChase(report).find(named) ?? report.requirements.filter(isGap).find(named)
  if (gap) return gap
  if (report.requirements.some(named)) {
    throw new GatewayError('conflict', `${quote(id)} is already verified, so there is nothing to ask.`)
  }
  throw new GatewayError(
    'not-found',
    `The ${report.policy.taxYear} report has no requirement ${quote(id)}.${suggestionFor(report, id)}`,
  )
}

const MOST_GAPS_NAMED = 5

/** Names the requirement that was probably meant, or else those that could be asked about. */
function suggestionFor(report: Report, id: string): string {
  const ids = report.requirements.map((each) => each.id)
  const gaps = gapsToChase(report).map((gap) => quote(gap.id))
  if (gaps.length > MOST_GAPS_NAMED) gaps.splice(MOST_GAPS_NAMED, gaps.length, '…')
  return didYouMean(id, ids) || (gaps.length > 0 ? ` Its gaps are: ${gaps.join(', ')}.` : ' It has no gaps.')
}

export interface ClarifyOptions {
  /** These replace the policy's own citations. */
  readonly citations?: readonly Citation[]
  /** These replace the gap's own boxes. */
  readonly boxIds?: readonly string[]
  /** The question speaks of this document before any other. */
  readonly focus?: Document
}

/** Writes the question to send the client about one of a report's gaps. */
export function clarify(report: Report, gap: Requirement, options: ClarifyOptions = {}): Clarification {
  const { citations = policyCitations(gap.item), boxIds = gap.boxes.map(({ id }) => id), focus } = options
  const say = phrasesOf(report.policy)
  const template = boxIds.length === 1 ? 'box' : 'boxes'
  const boxes = boxIds.length > 0 ? [say.question(template, { boxes: say.boxes(boxIds) })] : []
  return {
    gapId: gap.id,
    cause: gapCause(gap, focus),
    text: [requestText(report.policy, gap, { focus }), ...boxes].join(' '),
    why: whyText(say, gap, citations),
    citations,
    options: optionsToProvide(report, gap),
    blocking: gap.blocking,
    boxIds,
  }
}

/** Writes the question without its boxes: what is wrong, what to send, and what else would do. */
export function requestText(policy: Policy, gap: Requirement, { focus }: { focus?: Document } = {}): string {
  const say = phrasesOf(policy)
  const cause = gapCause(gap, focus)
  const periods = NOTHING_USABLE.includes(cause) ? say.periods(gap.missingPeriods) : ''
  const accounts = say.all(gap.missingAccounts)
  return [
    openingOf(policy, gap, cause, decidingFindings(gap, focus)[0]?.document),
    ...(gap.status === 'missing' ? rejectionMessagesOf(gap) : []),
    ...(accounts ? [say.question('accounts_needed', { accounts })] : []),
    ...(periods ? [say.question('still_needed', { periods })] : []),
    ...adviceOn(policy, gap, cause),
  ].join(' ')
}

function whyText(say: Phrases, { item: { why } }: Requirement, citations: readonly Citation[]): string {
  const references = citations.map(({ title, docId, locator }) =>
    locator ? say.question('reference', { title: title ?? docId, locator }) : (title ?? docId),
  )
  return references.length > 0
    ? say.question('why', { why, references: say.all([...new Set(references)]) })
    : why
}

export function optionsToProvide(report: Report, gap: Requirement): OptionToProvide[] {
  return gap.kinds.map((kind) => optionToProvide(report, gap, kind))
}

function optionToProvide(
  { policy, caseFile }: Report,
  { source }: Requirement,
  kind: DocumentKind,
): OptionToProvide {
  const formats = kind.formats.map((format) => format.toUpperCase()).join('/')
  return {
    kind,
    label: phrasesOf(policy).question('option', { document: kind.label, formats }),
    formats: kind.formats,
    taxpayerId: caseFile.taxpayer_id,
    taxYear: caseFile.tax_year,
    sourceId: source?.id,
  }
}
