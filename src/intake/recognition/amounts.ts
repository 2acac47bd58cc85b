import { heightOf, type Page, type Phrase, textOf } from '../pages/page.js'
import { readPounds } from '../written/amounts.js'
import { apart, findInPhrases, type Span } from './spans.js'

const GROUPED = '\\d{1,3}(?:,\\d{3})+'
const POUNDS = `(?:${GROUPED}|\\d+)`

/**
 * An amount is pounds and pence, with a point or, as in a form's boxes, a space;
 * or whole pounds that are plainly money. A bare number is not an amount: it could as well be a year, a box number or a tax code.
 */
const SPELLINGS = [
  `-?£? ?-?${POUNDS}\\.\\d\\d`,
  `(?:-?£ ?${POUNDS}|-?${GROUPED}|^-?\\d+) \\d\\d(?= ?[a-z]?$)`,
  `(?:-?£ ?${POUNDS}|${GROUPED})(?! ?\\S? ?\\d\\d?\\b(?![.,]\\d))`,
]
const AMOUNT = `(?<![\\w.,/$€-])(?<![\\d$€] )(?:${SPELLINGS.join('|')})(?![\\d/%]| %|p\\b|[.,]\\d)|(?<=\\.\\d\\d )${POUNDS}\\.\\d\\d(?!\\d)`

const ANY_AMOUNT = new RegExp(AMOUNT, 'i')
const ONLY_POUNDS = new RegExp(`^-?£? ?${POUNDS}$`)
const ONLY_PENCE = /^\d\d( ?[a-z])?$/i

/** A cell for the pence ends within this many heights of the text from its pounds. */
const PENCE_GAP = 6

export function holdsAmount(text: string): boolean {
  return ANY_AMOUNT.test(text) || readPounds(text) !== undefined
}

const amountsByPage = new WeakMap<Page, Span[]>()

/** Lists the amounts on a page, including those with their pence in a cell of their own. */
export function amountsOn(page: Page): Span[] {
  const amounts =
    amountsByPage.get(page) ??
    findInPhrases({ ...page, lines: page.lines.map(withPenceJoined) }, AMOUNT).map((span) => ({
      ...span,
      page,
    }))
  amountsByPage.set(page, amounts)
  return amounts
}

const hasPence = ({ text }: Span) => /[. ]\d\d$/.test(text.replace('£ ', ''))

/** OCR can miss a cell of pence altogether. The sign of it is pence elsewhere in the column. */
export function lostItsPence(amount: Span): boolean {
  if (amount.confidence === 1 || hasPence(amount)) return false
  return amountsOn(amount.page).some((other) => hasPence(other) && apart(other, amount) < 0)
}

export function poundsOf({ text }: Span): number | undefined {
  return readPounds(text.trim().replace(/(?<=\d) (?=\d\d$)/, '.'))
}

function withPenceJoined(line: readonly Phrase[]): Phrase[] {
  const joined: Phrase[] = []
  for (const phrase of line) {
    const pounds = joined.at(-1) ?? []
    const [last, next] = [pounds.at(-1), phrase[0]]
    const isNear = last && next && next.left - last.right < PENCE_GAP * heightOf(last)
    if (isNear && ONLY_POUNDS.test(textOf(pounds)) && ONLY_PENCE.test(textOf(phrase))) {
      joined.splice(-1, 1, [...pounds, ...phrase])
    } else joined.push(phrase)
  }
  return joined
}
