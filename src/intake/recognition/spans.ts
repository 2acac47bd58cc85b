import { type Box, boxAround, heightOf, middleOf, type Page, type Phrase, textOf } from '../pages/page.js'
import { DATE, DAY_AND_MONTH } from '../written/dates.js'

/** The words that a pattern matched. */
export interface Span extends Box {
  readonly page: Page
  readonly text: string
  readonly groups: Readonly<Record<string, string | undefined>>
  /** The confidence of its least certain word. */
  readonly confidence: number
}

const MONTH_AND_YEAR = '\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6} 20\\d\\d\\b'

/** The caches last as long as the child process, which reads one file. */
const expressions = new Map<string, RegExp>()
const phraseMatches = new WeakMap<Page, Map<string, Span[]>>()

/** The expression is shared, so use it only with methods that ignore `lastIndex`, such as `matchAll`. */
export function compile(pattern: string): RegExp {
  const expression =
    expressions.get(pattern) ??
    new RegExp(
      pattern
        .replaceAll('{date}', DATE)
        .replaceAll('{day}', DAY_AND_MONTH)
        .replaceAll('{month}', MONTH_AND_YEAR),
      'gim',
    )
  expressions.set(pattern, expression)
  return expression
}

/** Tests a pattern. No text says a pattern that the policy leaves out. */
export function says(text: string, pattern: string | undefined): boolean {
  return pattern !== undefined && text.search(compile(pattern)) >= 0
}

/** Gives a page's text, a line at a time. */
export function textOfPage(page: Page): string {
  return page.lines.map((line) => textOf(line.flat())).join('\n')
}

/** Matches within whole lines, across the gaps in them. */
export function findInLines(page: Page, pattern: string): Span[] {
  const lines = page.lines.map((line) => line.flat())
  return find(page, lines, pattern)
}

/** Matches within phrases, so that `^` and `$` are a label's ends. */
export function findInPhrases(page: Page, pattern: string): readonly Span[] {
  const matches = phraseMatches.get(page) ?? new Map<string, Span[]>()
  const spans = matches.get(pattern) ?? find(page, page.lines.flat(), pattern)
  phraseMatches.set(page, matches.set(pattern, spans))
  return spans
}

/** Matches as `findInPhrases` does, and also finds a label that is wrapped over two lines. */
export function findLabels(page: Page, pattern: string): Span[] {
  return withWrapped(page, pattern, findInPhrases(page, pattern))
}

function withWrapped(page: Page, pattern: string, whole: readonly Span[]): Span[] {
  const wrapped = wrapsOn(page).map(([first, rest]) => [...first, ...rest])
  const broken = find(page, wrapped, pattern).filter((span) => !whole.some((other) => touches(span, other)))
  return [...whole, ...broken].sort((a, b) => a.top - b.top)
}

/** Finds the headings of columns. The second line of one, such as "deduction" under "Liable to", is not another. */
export function findHeadings(page: Page, pattern: string): Span[] {
  const seconds = wrapsOn(page).map(([, rest]) => boxAround(rest))
  const isSecondLine = (span: Span) => seconds.some((box) => box.left === span.left && box.top === span.top)
  return withWrapped(
    page,
    pattern,
    findInPhrases(page, pattern).filter((span) => !isSecondLine(span)),
  )
}

const wrapsByPage = new WeakMap<Page, [Phrase, Phrase][]>()

/** Pairs each phrase that runs on to a second line with that line. */
function wrapsOn(page: Page): [Phrase, Phrase][] {
  const wraps =
    wrapsByPage.get(page) ??
    page.lines.flatMap((line, at) => {
      const below = page.lines.slice(at + 1, at + 3).flat()
      return line.flatMap((phrase): [Phrase, Phrase][] => {
        const rest = below.find((next) => carriesOn(phrase, next))
        return rest ? [[phrase, rest]] : []
      })
    })
  wrapsByPage.set(page, wraps)
  return wraps
}

/** Lists the `values` that are on the same row as `label` and to its right, nearest first. */
export function rightOf(label: Span, values: readonly Span[]): Span[] {
  return values
    .filter((value) => value.left >= label.right - heightOf(value) && sameRow(label, value))
    .sort((a, b) => a.left - b.left)
}

/** Lists the `values` to the right of a label, up to the next label on its row. */
export function beside(label: Span, values: readonly Span[]): Span[] {
  const starts = findInPhrases(label.page, '^[a-z]{2}').filter(({ left }) => left > label.right)
  const next = rightOf(label, starts).find((start) => !values.some((value) => touches(value, start)))
  return rightOf(label, values).filter(({ left }) => !next || left < next.left)
}

/** A value stands no further under its label than this many heights of its text. */
const DEEPEST_BOX = 3

/** A box is no wider than this many heights of its text, which may stand at its far end. */
const WIDEST_BOX = 12

/** Finds the value in the box under `label`. A value with other words over it or before it belongs to them. */
export function under(label: Span, values: readonly Span[]): Span | undefined {
  const words = findInPhrases(label.page, '^[a-z]{2}')
  // The pattern may have matched only the end of the label.
  const start = findInPhrases(label.page, '.+').find((phrase) => touches(phrase, label))?.left ?? label.left
  const inBox = values.filter((value) => {
    const [drop, height] = [middleOf(value) - label.bottom, heightOf(value)]
    if (drop <= 0 || drop >= DEEPEST_BOX * height || value.right < start - height) return false
    const isBetween = (word: Span, from: number, to: number) => word.left > from && word.left < to
    const isAnothers = words.some(
      (word) =>
        (sameRow(word, value) && isBetween(word, start - height, value.left)) ||
        (word.top >= label.bottom && word.bottom <= value.top && isHeadingOf(word, value)) ||
        (sameRow(word, label) && apart(label, value) > 0 && isBetween(word, label.right, value.right)),
    )
    return !isAnothers && apart(label, value) < WIDEST_BOX * height
  })
  const [highest] = inBox
  return inBox
    .filter((value) => highest && sameRow(value, highest))
    .sort((a, b) => apart(a, label) - apart(b, label))[0]
}

/** A word in lower case is the rest of a wrapped label, but one with a capital starts a label of its own. */
const isHeadingOf = (word: Span, value: Span) => /^\p{Lu}\p{Ll}/u.test(word.text) && apart(word, value) < 0

export function sameRow(a: Box, b: Box): boolean {
  return Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.3 * Math.min(heightOf(a), heightOf(b))
}

/** The distance across the page between two boxes. Negative where they overlap. */
export function apart(a: Box, b: Box): number {
  return Math.max(a.left, b.left) - Math.min(a.right, b.right)
}

export const touches = (a: Box, b: Box) => apart(a, b) < 0 && sameRow(a, b)

/** The second line of a label is close under the first, aligned with it, and in lower case. */
function carriesOn(first: Phrase, next: Phrase): boolean {
  if (first.length === 0 || !/^\(?\p{Ll}/u.test(next[0]?.text ?? '')) return false
  const [a, b] = [boxAround(first), boxAround(next)]
  const height = Math.max(heightOf(a), heightOf(b))
  const offsets = [a.left - b.left, a.right - b.right, (a.left + a.right - b.left - b.right) / 2]
  return offsets.some((offset) => Math.abs(offset) < height) && b.top - a.bottom < height
}

function find(page: Page, phrases: readonly Phrase[], pattern: string): Span[] {
  const expression = compile(pattern)
  return phrases.flatMap((phrase) =>
    [...textOf(phrase).matchAll(expression)].flatMap((match) => {
      const words = wordsBetween(phrase, match.index, match.index + match[0].length)
      if (words.length === 0) return []
      const confidence = Math.min(...words.map((word) => word.confidence))
      return { ...boxAround(words), page, text: match[0], groups: { ...match.groups }, confidence }
    }),
  )
}

function wordsBetween(phrase: Phrase, from: number, to: number): Phrase {
  let next = 0
  return phrase.filter(({ text }) => {
    const start = next
    next += text.length + 1
    return start < to && start + text.length > from
  })
}

/** Where a paper says the same thing twice, the clearer reading vouches for the other. */
export const surest = (spans: readonly Span[]) => Math.max(...spans.map((span) => span.confidence))
