import { UNSORTED } from '../../coverage/case-file/format.js'
import type { KindReading, NotEvidence } from '../../policy/format/reading.js'
import { addYears } from '../../values/tax-year.js'
import { confidenceOf, type Page } from '../pages/page.js'
import type { Recognised } from '../recognised.js'
import { amountsOn, poundsOf } from './amounts.js'
import type { Claim } from './claim.js'
import { type Classification, classify, familyOf, kindOf, type Score } from './classify.js'
import { place } from './placing.js'
import { type Content, hasFigures, LONGEST_FORM, readAs, readStructuredAs, roundDown } from './read-as.js'
import type { Doubt, Paper, Reading } from './reading.js'
import { says, textOfPage } from './spans.js'
import { tidy } from './tidy.js'

/** Reads pages that are one paper, as each kind that it could be. */
export function readPaper(
  pages: readonly Page[],
  claim: Claim,
  structured: readonly Recognised[] = [],
): Paper {
  const { hint = UNSORTED, rules } = claim
  const confidences = pages.flatMap((page) => confidenceOf(page.lines.flat(2)) ?? [])
  const confidence = confidences.length ? roundDown(Math.min(...confidences)) : 0
  const seen = { pages: pages.map((page) => page.number), ocr_confidence: confidence }
  // A misread digit would dismiss the right paper as last year's, so a poor copy gives no fields at all.
  if (confidence === 0 || confidence < claim.minOcrConfidence)
    return [{ kind: hint, fields: seen, doubts: ['illegible'] }]
  if (!rules) return [{ kind: hint, fields: seen, doubts: ['no_patterns'] }]

  const tidied = pages
    .map((page) => ({ ...page, lines: page.lines.slice(0, LONGEST_FORM) }))
    .map((page) => (page.grid ? page : tidy(page)))
  const content = { pages, tidied, text: tidied.map(textOfPage).join('\n'), rules, claim }
  const withSeen = (reading: Reading) => ({ ...reading, fields: { ...seen, ...reading.fields } })
  const [first, ...others] = readingsOf(content, structured)
  return [withSeen(first), ...others.map(withSeen)]
}

function readingsOf(content: Content, structured: readonly Recognised[]): Paper {
  const { pages, rules, claim } = content
  const { hint } = claim
  const hinted = rules.kinds.find(({ id }) => id === hint)
  // Nothing is known of such a kind's look, so its sender's word stands.
  if (hint && !hinted) return [{ kind: hint, fields: datesOf(content), doubts: ['no_patterns'] }]
  const classification = classify(pages, rules, hint)
  if (classification.notEvidence) return [notEvidence(content, classification.notEvidence)]
  const marked = classification.contenders.filter(
    (each) => structured.length === 0 || outranksTable(each, claim),
  )
  const [best, ...others] =
    marked.length > 0
      ? marked.map(({ rule }) => readAs(content, rule))
      : structured.map((each) => readStructuredAs(content, each))
  if (best) return isBlank(content, best) ? [unsorted('blank_form')] : [best, ...others]
  if (!hinted) return [unsorted('unrecognised')]
  if (!couldBe(content, hinted, classification)) return [unsorted('other_kind')]
  const { clues } = readAs(content, hinted)
  return [
    {
      kind: kindOf(hinted),
      ruleId: hinted.id,
      fields: datesOf(content, hinted),
      doubts: ['unrecognised'],
      clues,
    },
  ]
}

/** Any list of dates and amounts can pass for a bank's, so a title or a tag decides for the kinds that `tables` lacks. */
function outranksTable({ rule, titled }: Score, { hint, tables }: Claim): boolean {
  const isTabular = (id: string) =>
    tables && [...tables.layouts, ...Object.values(tables.invoices)].some(({ kind }) => kind === id)
  return !isTabular(familyOf(rule)) && (titled || kindOf(rule) === hint)
}

const unsorted = (doubt: Doubt): Reading => ({ kind: UNSORTED, fields: {}, doubts: [doubt] })

/** A form with nobody's name or number and no figure has not been filled in, whatever its notes mention. */
function isBlank(content: Content, { ruleId, fields, clues }: Reading): boolean {
  const kind = content.rules.kinds.find(({ id }) => id === ruleId)
  const isNamed =
    clues &&
    (clues.issuer || [clues.holders, clues.addressees, clues.niNumbers].some(({ length }) => length > 0))
  // Its notes may mention a limit in whole pounds.
  const hasPence = content.tidied
    .flatMap(amountsOn)
    .some((amount) => /\.\d\d/.test(amount.text) && poundsOf(amount))
  return Boolean(kind?.marks && kind.figures.length > 0 && !isNamed && !fields.values && !hasPence)
}

function notEvidence(content: Content, { last_years_is: kindId }: NotEvidence): Reading {
  const kind = content.rules.kinds.find(({ id }) => id === kindId)
  const reading = kind && readAs(content, kind)
  const isLastYears = reading?.fields.tax_year === addYears(content.claim.taxYear, -1)
  return reading && isLastYears ? reading : unsorted('not_evidence')
}

/** Says whether a paper with too few marks is still worth a person's look as the kind that it was sent as. */
function couldBe(content: Content, kind: KindReading, { resembles }: Classification): boolean {
  const isFreeForm = kind.marks || kind.like ? kind.free_form : !kind.title
  if (resembles(kind) || (isFreeForm && (says(content.text, '{date}|{month}') || hasFigures(content, kind))))
    return true
  // The title may have been cropped from the photo, or printed white on a colour.
  const { fields, doubts } = readAs(content, kind)
  return fields.values !== undefined && !doubts.includes('figures_unclear')
}

function datesOf(content: Content, kind?: KindReading): Reading['fields'] {
  const ways = kind ?? { placed_by: content.rules.placed_by ?? [], dates: [] }
  const placing = place(content, ways)
  return typeof placing === 'object' && placing.confidence >= content.claim.minOcrConfidence
    ? placing.fields
    : {}
}
