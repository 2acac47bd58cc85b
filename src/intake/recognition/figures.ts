import type { FigureRule, Place } from '../../policy/format/reading.js'
import { type Box, boxAround, heightOf, type Page } from '../pages/page.js'
import { amountsOn, lostItsPence, poundsOf } from './amounts.js'
import {
  apart,
  beside,
  findInPhrases,
  findLabels,
  rightOf,
  type Span,
  sameRow,
  says,
  under,
} from './spans.js'

/** A column runs this many heights of its heading at most. What stands further down is another part of the form. */
const LONGEST_COLUMN = 40

/** A row that has one of these is an entry in a list, and not a total. */
const ENTRY_DATE =
  '^({date}|{day}|{month})(?!,? ?(to|-|–) ?\\d)|\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\W*$'

export interface Figure {
  readonly pounds: number
  readonly page: number
  readonly confidence: number
  /** The index of the place that it was found in. */
  readonly nth?: number
}

/** A paper's tidied pages, with the patterns that apply to all of its figures. */
export interface Form {
  readonly pages: readonly Page[]
  readonly text: string
  readonly sections?: string
  readonly rates?: string
}

type Rule = Pick<FigureRule, 'places' | 'negative_mark' | 'unsigned'>

/**
 * Takes the figure from the first of the rule's places that has one. It is `unclear` if that place has
 * two that differ, or has digits that make no amount, because the next place may well hold another figure.
 */
export function findFigure(form: Form, rule: Rule): Figure | 'unclear' | undefined {
  const { places = [] } = rule
  const hasEntries = places.some(({ take }) => take === 'entries')
  for (const [nth, place] of places.entries()) {
    if (says(form.text, place.unless) || hasAmount(form, place.unless_amount)) continue
    const figures = form.pages
      .flatMap((page) => amountsAt(form, page, place))
      .filter((amount) => !hasEntries || isEntry(amount) === (place.take === 'entries'))
      .flatMap((amount) => figureOf(amount, rule))
    const [first] = figures
    if (!first) {
      if (form.pages.some((page) => isGarbled(page, place))) return 'unclear'
      continue
    }
    const differ = figures.some(({ pounds }) => pounds !== first.pounds)
    if (place.take === 'entries') return { ...totalOf(figures, first), nth }
    if (place.take !== 'largest') return differ ? 'unclear' : { ...first, nth }
    if (differ) return { ...figures.reduce((a, b) => (b.pounds > a.pounds ? b : a)), nth }
  }
  return undefined
}

function totalOf(figures: readonly Figure[], { page }: Figure): Figure {
  const pence = figures.reduce((sum, { pounds }) => sum + Math.round(pounds * 100), 0)
  return { pounds: pence / 100, page, confidence: Math.min(...figures.map(({ confidence }) => confidence)) }
}

const isEntry = (amount: Span) => findInPhrases(amount.page, ENTRY_DATE).some((date) => sameRow(date, amount))

function hasAmount(form: Form, label: string | undefined): boolean {
  if (label === undefined) return false
  return form.pages.flatMap((page) => amountsAt(form, page, { label, take: 'largest' })).some(poundsOf)
}

function figureOf(amount: Span, { negative_mark: mark, unsigned }: Rule): Figure[] {
  const pounds = poundsOf(amount)
  if (pounds === undefined) return []
  const confidence = lostItsPence(amount) ? 0 : amount.confidence
  const marked = mark !== undefined && (textAfter(amount) === mark || isMarkedInWord(amount, mark))
  const signed = marked || isMarkedInWord(amount, '-') ? -Math.abs(pounds) : pounds
  return [{ pounds: unsigned ? Math.abs(signed) : signed || 0, page: amount.page.number, confidence }]
}

function textAfter(amount: Span, pattern = '\\S+'): string | undefined {
  return rightOf(amount, findInPhrases(amount.page, pattern)).find(({ left }) => left >= amount.right)?.text
}

const isMarkedInWord = (amount: Span, mark: string) =>
  findInPhrases(amount.page, '\\S+').some(
    (word) => word.right === amount.right && sameRow(word, amount) && word.text.endsWith(amount.text + mark),
  )

function amountsAt(form: Form, page: Page, place: Place): Span[] {
  const { column, position, take } = place
  const labels = labelsOf(form, page, place)
  if (labels.length === 0) return []
  const amounts = amountsOn(page).filter((amount) => !says(textAfter(amount, '.+') ?? '', form.rates))
  if (column) return findLabels(page, column).flatMap((heading) => inColumn(heading, labels, amounts, take))
  return labels.flatMap((label) => {
    if (take === 'entries') return rightOf(label, amounts)[0] ?? []
    const row = take === 'last' ? rightOf(label, amounts).slice(-1) : beside(label, amounts)
    const [nth = 1, among = 1] = position?.split(' of ').map(Number) ?? []
    if (row.length === among) return row[nth - 1] ?? []
    if (row.length > 0) return take === 'largest' ? row : []
    return (!position && under(label, amounts)) || []
  })
}

function labelsOf({ sections }: Form, page: Page, { label, section }: Place): Span[] {
  const labels = findLabels(page, label)
  if (!section) return labels
  const headings = sections ? findInPhrases(page, sections) : []
  return findLabels(page, section).flatMap((start) => {
    const end = headings.find((heading) => heading.top >= start.bottom)?.top ?? Infinity
    return labels.filter((each) => each.bottom > start.top && each.top < end).slice(0, 1)
  })
}

function isGarbled(page: Page, { label, column, section, position, take }: Place): boolean {
  if (column || section || position || take) return false
  const dates = findInPhrases(page, '^\\W*({date}|{day}|{month}|[\\d.]+ ?%)')
  const isOther = (span: Span) => dates.some((date) => sameRow(date, span) && date.left === span.left)
  const digits = findInPhrases(page, '^\\W*\\d\\W?\\d(?!.*[a-z]{3}).*').filter(
    (span) => !isOther(span) && !isEntry(span),
  )
  return findLabels(page, label).some((span) => {
    const row = beside(span, digits)
    // Several good amounts are a table's row, which a later place may read by its column.
    return row.length > 0 ? beside(span, amountsOn(page)).length < 2 : under(span, digits)
  })
}

/** Finds the amount of the nearest of `labels` that stands under `heading`, or straight after it on one row. */
function inColumn(
  heading: Span,
  labels: readonly Span[],
  amounts: readonly Span[],
  take: Place['take'],
): Span[] {
  const isOwnRow = labels.some((label) => sameRow(label, heading) && label.left < heading.left)
  const headingsOwn = beside(heading, amounts)
  // Words with an amount of their own are a label, and head no column.
  if (headingsOwn.length > 0) return isOwnRow ? headingsOwn.slice(0, 1) : []
  const isBelow = ({ top }: Box) =>
    top > heading.top && (take === 'entries' || top - heading.top < LONGEST_COLUMN * heightOf(heading))
  const rivals = heading.page.lines
    .flat()
    .flatMap((phrase) => (phrase.length ? [boxAround(phrase)] : []))
    .filter((box) => sameRow(box, heading) && apart(box, heading) > 0)
  const found = labels.filter(isBelow).flatMap((label) => {
    const row = take ? rightOf(label, amounts) : beside(label, amounts)
    const all = row.length > 0 || take ? row : [under(label, amounts) ?? []].flat()
    const own = all.filter((amount) => heads(heading, amount, rivals))
    const [nearest] = own.sort((a, b) => apart(a, heading) - apart(b, heading))
    return nearest && (own.length === 1 || apart(nearest, heading) < heightOf(nearest)) ? [nearest] : []
  })
  return take ? [...new Set(found)] : found.slice(0, 1)
}

/** Figures are set to the right of their column, so a heading that starts after one is the next column's. */
function heads(heading: Box, amount: Box, rivals: readonly Box[]): boolean {
  const distance = (box: Box) => (box.left < amount.right ? apart(amount, box) : Infinity)
  return distance(heading) < Math.min(...rivals.map(distance))
}
