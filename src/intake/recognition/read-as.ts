import type { KindReading, ReadingRules } from '../../policy/format/reading.js'
import { type Page, textOf } from '../pages/page.js'
import type { Recognised } from '../recognised.js'
import { readTable } from '../tables/read-table.js'
import { amountsOn, holdsAmount, poundsOf } from './amounts.js'
import type { Claim } from './claim.js'
import { hasSigns, kindOf } from './classify.js'
import { cluesOn } from './clues.js'
import type { Figure } from './figures.js'
import { place } from './placing.js'
import type { Doubt, Reading } from './reading.js'
import { readValues } from './values.js'

/** Finding labels costs the square of a page's length, so they are sought in this many lines. No form has more. */
export const LONGEST_FORM = 300

/** One paper's pages, in the forms that the readers of its parts need. */
export interface Content {
  readonly pages: readonly Page[]
  /** The same pages, with each label a phrase of its own. */
  readonly tidied: readonly Page[]
  readonly text: string
  readonly rules: ReadingRules
  readonly claim: Claim
}

/** Reads a paper's dates, figures and names as one kind would have them. */
export function readAs(content: Content, kind: KindReading): Reading {
  const { pages, text, claim } = content
  const id = kindOf(kind)
  const read = { kind: id, ruleId: kind.id, clues: cluesOf(content, kind) }
  const doubts: Doubt[] = hasSigns(text, kind) ? [] : ['unrecognised']
  // An export that the rules in `tables` did not know is never trusted for its title alone.
  if (kind.table && claim.tables && pages.some(({ grid }) => grid)) doubts.push('unrecognised')
  else if (kind.table) {
    const table = readTable(pages, { ...claim, hint: id }).find((each) => each.kind === id)
    if (table) return { ...table, ...read, doubts: [...doubts, ...table.doubts] }
    // A title and a period with no entries under them show nothing.
    if (claim.tables) doubts.push('figures_unclear')
  }
  const placing = place(content, kind)
  const placed = placing === 'unclear' ? undefined : placing
  const { figures, doubt } = readValues(formOf(content, kind), kind, claim)
  if (doubt) doubts.push(doubt)
  if (figures.size > 0 && isCutShort(content)) doubts.push('figures_unclear')
  if (!placed && kind.placed_by.length > 0) doubts.push('dates_unclear')
  if (kind.needs_review) doubts.push('needs_review')
  else if (!hasFigures(content, kind)) doubts.push('figures_unclear')
  const confidences = [...(placed ? [placed] : []), ...figures.values()].map(({ confidence }) => confidence)
  const sureness = confidences.length > 0 && { extract_confidence: roundDown(Math.min(...confidences)) }
  return {
    ...read,
    fields: { ...placed?.fields, ...sureness, ...valueFields(figures) },
    doubts: [...new Set(doubts)],
  }
}

/** Adds to what an export or an e-invoice says the clues that tell which source it is for. */
export function readStructuredAs(content: Content, { total, ...recognised }: Recognised): Reading {
  const { tidied, rules, claim } = content
  const kind = rules.kinds.find(({ id }) => id === recognised.kind)
  const found = cluesOf(content, kind)
  // An e-invoice's parties have been checked already, and the names in a list of entries are other people's.
  const holders = tidied.some(({ grid }) => grid) ? found.holders : []
  const clues = { ...found, holders, issuer: undefined, addressees: [], letterhead: [] }
  if (total === undefined || !kind) return { ...recognised, clues }
  // An e-invoice's total is exact, so the policy only chooses the total's box.
  const known = new Map([['total', { pounds: total, page: 1, confidence: 1 }]])
  const { figures } = readValues(formOf(content, kind), { ...kind, workings: {}, checks: [] }, claim, known)
  return { ...recognised, fields: { ...valueFields(figures), ...recognised.fields }, clues }
}

/** A spreadsheet may name its property in any row, so all of its rows are searched. */
const cluesOf = ({ pages, tidied, rules }: Content, kind: KindReading | undefined) =>
  cluesOn(pages.some(({ grid }) => grid) ? pages : tidied, rules, kind)

const isCutShort = ({ pages }: Content) => pages.some(({ lines }) => lines.length > LONGEST_FORM)

const formOf = ({ tidied, text, rules }: Content, { sections }: KindReading) => ({
  pages: tidied,
  text,
  sections,
  rates: rules.rates,
})

function valueFields(figures: ReadonlyMap<string, Figure>): Reading['fields'] {
  const each = (field: 'pounds' | 'page') =>
    Object.fromEntries([...figures].map(([box, figure]) => [box, figure[field]]))
  return figures.size > 0 ? { values: each('pounds'), value_pages: each('page') } : {}
}

/** On a form, a bare number could be a box's. A log may count miles or nights, so there any number will do. */
export function hasFigures({ tidied }: Content, kind: KindReading): boolean {
  const isForm = (kind.marks ?? kind.like) !== undefined && !kind.free_form
  const isFigure = (text: string) => /[1-9]/.test(text) && holdsAmount(text)
  return tidied.some((page) =>
    isForm && !page.grid
      ? amountsOn(page).some(poundsOf)
      : page.lines.some((line) => line.map(textOf).some(isFigure)),
  )
}

/** It rounds down, so that rounding never lifts a reading over a threshold. */
export const roundDown = (confidence: number): number => Math.floor(confidence * 100 + 1e-9) / 100
