import { UNSORTED } from '../../coverage/case-file/format.js'
import type { KindReading, NotEvidence, ReadingRules } from '../../policy/format/reading.js'
import { addYears } from '../../values/tax-year.js'
import { confidenceOf, type Page, textOf } from '../pages/page.js'
import { amountsOn, holdsAmount, poundsOf } from './amounts.js'
import type { Claim } from './claim.js'
import { type Classification, classify, hasSigns, kindOf } from './classify.js'
import { cluesOn } from './clues.js'
import { place } from './placing.js'
import type { Doubt, Paper, Reading } from './reading.js'
import { says, textOfPage } from './spans.js'
import { tidy } from './tidy.js'
import { readValues } from './values.js'

/** One paper's pages, in the forms that the readers of its parts need. */
interface Sheets {
  readonly pages: readonly Page[]
  readonly tidied: readonly Page[]
  readonly text: string
  readonly rules: ReadingRules
  readonly claim: Claim
}

/** Reads pages that are one paper, as each kind that it could be. */
export function readPaper(pages: readonly Page[], claim: Claim): Paper {
  const { hint = UNSORTED, rules } = claim
  const confidences = pages.flatMap((page) => confidenceOf(page.lines.flat(2)) ?? [])
  const confidence = confidences.length ? rounded(Math.min(...confidences)) : 0
  const seen = { pages: pages.map((page) => page.number), ocr_confidence: confidence }
  // A misread digit would dismiss the right paper as last year's, so a poor copy gives no fields at all.
  if (confidence === 0 || confidence < claim.minOcrConfidence)
    return [{ kind: hint, fields: seen, doubts: ['illegible'] }]
  if (!rules) return [{ kind: hint, fields: seen, doubts: ['no_patterns'] }]

  const tidied = pages.map((page) => (page.grid ? page : tidy(page)))
  const sheets = { pages, tidied, text: tidied.map(textOfPage).join('\n'), rules, claim }
  const withSeen = (reading: Reading) => ({ ...reading, fields: { ...seen, ...reading.fields } })
  const [first, ...others] = readingsOf(sheets)
  return [withSeen(first), ...others.map(withSeen)]
}

function readingsOf(sheets: Sheets): Paper {
  const { pages, rules, claim } = sheets
  const { hint } = claim
  const hinted = rules.kinds.find(({ id }) => id === hint)
  // Nothing is known of such a kind's look, so its sender's word stands.
  if (hint && !hinted) return [{ kind: hint, fields: datesOf(sheets), doubts: ['no_patterns'] }]
  const classification = classify(pages, rules, hint)
  if (classification.notEvidence) return [notEvidence(sheets, classification.notEvidence)]
  const [best, ...others] = classification.contenders.map(({ rule }) => readAs(sheets, rule))
  if (best) return isBlank(sheets, best) ? [unsorted('blank_form')] : [best, ...others]
  if (!hinted) return [unsorted('unrecognised')]
  if (!couldBe(sheets, hinted, classification)) return [unsorted('other_kind')]
  const { clues } = readAs(sheets, hinted)
  return [
    {
      kind: kindOf(hinted),
      ruleId: hinted.id,
      fields: datesOf(sheets, hinted),
      doubts: ['unrecognised'],
      clues,
    },
  ]
}

const unsorted = (doubt: Doubt): Reading => ({ kind: UNSORTED, fields: {}, doubts: [doubt] })

function readAs(sheets: Sheets, kind: KindReading): Reading {
  const { tidied, text, rules, claim } = sheets
  const placing = place({ ...sheets, kind, yearStarts: claim.yearStarts })
  const placed = placing === 'unclear' ? undefined : placing
  const { figures, doubt } = readValues(
    { pages: tidied, text, sections: kind.sections, rates: rules.rates },
    kind,
    claim,
  )
  const doubts: Doubt[] = doubt ? [doubt] : []
  if (!hasSigns(text, kind)) doubts.push('unrecognised')
  if (!placed && kind.placed_by.length > 0) doubts.push('dates_unclear')
  if (kind.needs_review) doubts.push('needs_review')
  else if (!doubt && !hasFigures(sheets, kind)) doubts.push('figures_unclear')
  const found = [...figures]
  const leastSure = Math.min(placed?.confidence ?? 1, ...found.map(([, figure]) => figure.confidence))
  return {
    kind: kindOf(kind),
    ruleId: kind.id,
    fields: {
      ...placed?.fields,
      ...((placed || found.length > 0) && { extract_confidence: rounded(leastSure) }),
      ...(found.length > 0 && {
        values: Object.fromEntries(found.map(([box, { pounds }]) => [box, pounds])),
        value_pages: Object.fromEntries(found.map(([box, { page }]) => [box, page])),
      }),
    },
    doubts,
    clues: cluesOn(tidied, rules, kind),
  }
}

/** A log may count miles or nights in place of money, so any number in a cell of its own will do for one. */
function hasFigures({ tidied }: Sheets, { free_form: isLog }: KindReading): boolean {
  const isFigure = (text: string) =>
    (isLog ? holdsAmount(text) : /\D/.test(text) && holdsAmount(text)) && /[1-9]/.test(text)
  return tidied.some((page) =>
    page.grid || isLog ? page.lines.flat().map(textOf).some(isFigure) : amountsOn(page).some(poundsOf),
  )
}

/** A form with nobody's name or number and no figure has not been filled in, whatever its notes mention. */
function isBlank(sheets: Sheets, { ruleId, fields, clues }: Reading): boolean {
  const kind = sheets.rules.kinds.find(({ id }) => id === ruleId)
  const isNamed =
    clues &&
    (clues.issuer || [clues.holders, clues.addressees, clues.niNumbers].some(({ length }) => length > 0))
  return Boolean(
    kind?.marks && kind.figures.length > 0 && !isNamed && !fields.values && !hasFigures(sheets, kind),
  )
}

function notEvidence(sheets: Sheets, { last_years_is: kindId }: NotEvidence): Reading {
  const kind = sheets.rules.kinds.find(({ id }) => id === kindId)
  const reading = kind && readAs(sheets, kind)
  const isLastYears = reading?.fields.tax_year === addYears(sheets.claim.taxYear, -1)
  return reading && isLastYears ? reading : unsorted('not_evidence')
}

/** Says whether a paper with too few marks is still worth a person's look as the kind that it was sent as. */
function couldBe(sheets: Sheets, kind: KindReading, { resembles }: Classification): boolean {
  const isFreeForm = kind.marks || kind.like ? kind.free_form : !kind.title
  if (resembles(kind) || (isFreeForm && (says(sheets.text, '{date}|{month}') || hasFigures(sheets, kind))))
    return true
  // The title may have been cropped from the photo, or printed white on a colour.
  const { fields, doubts } = readAs(sheets, kind)
  return fields.values !== undefined && !doubts.includes('figures_unclear')
}

function datesOf(sheets: Sheets, kind?: KindReading): Reading['fields'] {
  const ways = kind ?? { placed_by: sheets.rules.placed_by ?? [], dates: [] }
  const placing = place({ ...sheets, kind: ways, yearStarts: sheets.claim.yearStarts })
  return typeof placing === 'object' && placing.confidence >= sheets.claim.minOcrConfidence
    ? placing.fields
    : {}
}

/** It rounds down, so that rounding never lifts a reading over a threshold. */
const rounded = (confidence: number) => Math.floor(confidence * 100 + 1e-9) / 100
