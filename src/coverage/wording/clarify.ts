import { GatewayError } from '../../errors.js'
import type { DocumentKind, Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { didYouMean } from '../../values/suggest.js'
import type { Document } from '../case-file/format.js'
import { policyCitations } from '../citations.js'
import type { Citation, Clarification, GapCause, OptionToProvide } from '../clarification.js'
import { extentOf, otherYearOf } from '../documents/placement.js'
import { gapsToChase, isGap, type Report, type Requirement, requirementId } from '../report.js'
import { decidingFindings, gapCause } from './gap-cause.js'
import { type Phrases, phrasesOf } from './phrases.js'

export { gapCause }

export type GapSelector =
  | { readonly gapId: string }
  | { readonly scheduleId: string; readonly evidenceId: string; readonly sourceId?: string }

/**
 * Where a selector names no source and several have the gap, the most pressing is taken.
 *
 * @throws GatewayError `not-found` for no such requirement, `conflict` for one that is verified.
 */
export function findGap(report: Report, selector: GapSelector): Requirement {
  const id =
    'gapId' in selector
      ? selector.gapId
      : requirementId(selector.scheduleId, selector.evidenceId, selector.sourceId)
  const named = (each: Requirement) => each.id === id || `${each.item.scheduleId}/${each.item.id}` === id
  const gap = gapsToChase(report).find(named) ?? report.requirements.filter(isGap).find(named)
  if (gap) return gap
  if (report.requirements.some(named)) {
    throw new GatewayError('conflict', `${quote(id)} is already verified, so there is nothing to ask.`)
  }
  throw new GatewayError(
    'not-found',
    `The ${report.policy.taxYear} report has no requirement ${quote(id)}.${wayOn(report, id)}`,
  )
}

const MOST_GAPS_NAMED = 5

/** The requirement that was probably meant, or else those that could be asked about. */
function wayOn(report: Report, id: string): string {
  const ids = report.requirements.map((each) => each.id)
  const gaps = gapsToChase(report).map((gap) => quote(gap.id))
  if (gaps.length > MOST_GAPS_NAMED) gaps.splice(MOST_GAPS_NAMED, gaps.length, '…')
  return didYouMean(id, ids) || (gaps.length > 0 ? ` Its gaps are: ${gaps.join(', ')}.` : ' It has no gaps.')
}

export interface ClarifyOptions {
  /** The policy's own, unless given. */
  readonly citations?: readonly Citation[]
  /** The gap's own, unless given. */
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

/** Where the client has yet to send anything usable, and so may need telling what to look for. */
const NOTHING_USABLE: readonly GapCause[] = [
  'missing',
  'wrong_year',
  'wrong_dates',
  'wrong_kind',
  'not_applicable',
  'rejected',
]

/** The question without its boxes: what is wrong, what to send, and what else would do. */
export function requestText(
  policy: Policy,
  gap: Requirement,
  { opening, focus }: { opening?: string; focus?: Document } = {},
): string {
  const say = phrasesOf(policy)
  const cause = gapCause(gap, focus)
  const [kind, ...alternatives] = gap.kinds
  const sentences = [opening ?? openingText(policy, gap, cause, focus)]
  if (NOTHING_USABLE.includes(cause)) {
    if (kind.help) sentences.push(kind.help)
    if (gap.missingPeriods.length > 0) {
      sentences.push(say.question('still_needed', { periods: say.periods(gap.missingPeriods) }))
    }
  }
  if (gap.status === 'missing' && alternatives.length > 0) {
    const others = say.any(alternatives.map(({ label }) => label))
    sentences.push(say.question('alternatives', { document: kind.label, alternatives: others }))
  }
  return sentences.join(' ').trimStart()
}

function openingText(policy: Policy, gap: Requirement, cause: GapCause, focus?: Document): string {
  const say = phrasesOf(policy)
  const { item, source, kinds, missingPeriods, conflicts } = gap
  const sent = decidingFindings(gap, focus)[0]?.document
  const plural = sent && policy.kinds.get(sent.kind)?.plural
  // One of a run of statements has to be told from the others.
  const name = (document: Document) => (item.wholePeriod ? withDates(say, document) : say.kindOf(document))
  return say.question(cause === 'missing' && item.role === 'OPTIONAL' ? 'missing_optional' : cause, {
    document: kinds[0].label,
    source: say.ofSource(source),
    tax_year: policy.taxYear,
    schedule: item.scheduleId,
    schedule_title: policy.schedules.find(({ id }) => id === item.scheduleId)?.title ?? item.scheduleId,
    periods: say.periods(missingPeriods),
    figures: say.conflicts(conflicts, (document) => toTellApart(say, document)),
    sent: sent ? name(sent) : '',
    sent_year: sent ? otherYearOf(policy, sent) : '',
    is: say.question(plural ? 'is_plural' : 'is_singular', {}),
  })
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
