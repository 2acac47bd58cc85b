import type { FigureRule, Place, Working } from '../../policy/format/reading.js'
import { type Box, boxAround, heightOf, type Page } from '../pages/page.js'
import { amountsOn, lostItsPence, poundsOf } from './amounts.js'
import {
  apart,
  beside,
  findHeadings,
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

/** A row that has a date, or a cell that ends in a month, is an entry in a list unless it says that it is a total. */
const ENTRY_DATE = '{date}|{day}|{month}|\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\W*$'
const TOTAL = '^totals?\\b'

/** A count or a rate stands in a cell of its own, and may be in pence. */
const NUMBER =
  '^£? ?\\d[\\d,]*(\\.\\d+)?( ?(p|pence))?(?=$| [a-z])(?! (jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))'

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

type Rule = Partial<Working> & Pick<FigureRule, 'negative_mark'>

/**
 * Takes the figure from the first of the rule's places that has one. It is `unclear` if that place has
 * two that differ, or has digits that make no amount, because the next place may well hold another figure.
 */
export function findFigure(form: Form, rule: Rule): Figure | 'unclear' | undefined {
  const { places = [] } = rule
  const hasEntries = places.some(({ take }) => take === 'entries')
  for (const [nth, place] of places.entries()) {
    if (says(form.text, place.unless) || hasAmount(form, place.unless_amount)) continue
    if (place.says && !says(form.text, place.says)) continue
    const amounts = form.pages.flatMap((page) => amountsAt(form, page, place, rule))
    const figures = (hasEntries ? entriesOrTotals(amounts, place) : amounts).flatMap((amount) =>
      figureOf(amount, rule),
    )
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

function isEntry(amount: Span): boolean {
  const isOnRow = (pattern: string) =>
    findInPhrases(amount.page, pattern).some((span) => sameRow(span, amount))
  return isOnRow(ENTRY_DATE) && !isOnRow(TOTAL)
}

/** Twelve rows of one rent are not the year's rent. One dated row alone may be, as in a letter. */
function entriesOrTotals(amounts: readonly Span[], { take }: Place): readonly Span[] {
  if (take === 'entries') return amounts.filter(isEntry)
  const [only, second] = amounts
  const isAlone =
    only &&
    !second &&
    !amountsOn(only.page).some((other) => other !== only && apart(other, only) < 0 && isEntry(other))
  return isAlone ? amounts : amounts.filter((amount) => !isEntry(amount))
}

function hasAmount(form: Form, label: string | undefined): boolean {
  if (label === undefined) return false
  return form.pages.flatMap((page) => amountsAt(form, page, { label, take: 'largest' })).some(poundsOf)
}

function figureOf(amount: Span, { negative_mark: mark, unsigned, number }: Rule): Figure[] {
  const pounds = number ? numberOf(amount) : poundsOf(amount)
  if (pounds === undefined) return []
  const confidence = lostItsPence(amount) ? 0 : amount.confidence
  const marked = mark !== undefined && (textAfter(amount) === mark || isMarkedInWord(amount, mark))
  const signed = marked || isMarkedInWord(amount, '-') ? -Math.abs(pounds) : pounds
  return [{ pounds: unsigned ? Math.abs(signed) : signed || 0, page: amount.page.number, confidence }]
}

const numberOf = ({ text }: Span) => Number(text.replace(/[^\d.]/g, '')) / (/p/i.test(text) ? 100 : 1)

function textAfter(amount: Span): string | undefined {
  return rightOf(amount, findInPhrases(amount.page, '\\S+')).find(({ left }) => left >= amount.right)?.text
}

const isMarkedInWord = (amount: Span, mark: string) =>
  findInPhrases(amount.page, '\\S+').some(
    (word) => word.right === amount.right && sameRow(word, amount) && word.text.endsWith(amount.text + mark),
  )

function amountsAt(form: Form, page: Page, place: Place, rule: Rule = {}): Span[] {
  const { column, position, take } = place
  const labels = labelsOf(form, page, place)
  if (labels.length === 0) return []
  const amounts = rule.number
    ? findInPhrases(page, NUMBER)
    : amountsOn(page).filter((amount) => !isRate(amount, form))
  if (column) return findHeadings(page, column).flatMap((heading) => inColumn(heading, labels, amounts, take))
  return labels.flatMap((label) => {
    const total = rule.row_total && rowTotal(rightOf(label, amounts))
    if (total) return total
    if (take === 'entries') return rightOf(label, amounts)[0] ?? []
    const row = take === 'last' ? rightOf(label, amounts).slice(-1) : beside(label, amounts)
    const [nth = 1, among = 1] = position?.split(' of ').map(Number) ?? []
    if (row.length === among) return row[nth - 1] ?? []
    if (row.length > 0) return take === 'largest' ? row : []
    return (!position && inBox(label, amounts)) || []
  })
}

/** Finds the value under a label. One with another straight under it is only the first of a column, and is not taken. */
function inBox(label: Span, values: readonly Span[]): Span | undefined {
  const value = under(label, values)
  const isNext = (other: Span) =>
    value &&
    other.top >= value.bottom &&
    other.top - value.bottom < 1.5 * heightOf(value) &&
    apart(other, value) < 0
  return values.some(isNext) ? undefined : value
}

function isRate(amount: Span, { rates }: Form): boolean {
  const words = rates ? findInPhrases(amount.page, rates) : []
  return words.some(
    (word) => sameRow(word, amount) && word.left >= amount.right && apart(word, amount) < heightOf(word),
  )
}

function rowTotal(row: readonly Span[]): Span | undefined {
  const [net = 0, vat = 0, gross = 0] = row.map((amount) => Math.abs(poundsOf(amount) ?? Number.NaN))
  return row.length === 3 && Math.abs(net + vat - gross) < 0.005 ? row[2] : undefined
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
    return row.length > 0 ? beside(span, amountsOn(page)).length < 2 : inBox(span, digits)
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
