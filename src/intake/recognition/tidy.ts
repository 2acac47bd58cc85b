import { boxAround, heightOf, type Page, type Phrase, type Word } from '../pages/page.js'

/** Typewritten papers draw their rules and leaders with these. */
const RULES = /(\|+|\.{3,}|…+|_{3,}|-{4,}|={3,}|\*{3,}(?![*\d]))/
const MONEY = /^[(-]?£?-?\d[\d,]*\.\d\d\)?[-,.;]?$|^-?£\d[\d,]*[,.;]?$/

/** The cells of one figure are no more than this many heights of the text apart. */
const CELL_GAP = 2.6
/** A gap of this many letters before a capital is more than a space, even in typewritten text. */
const HEADING_GAP = 1.5
/** A line with this many lone digits has a field with a cell for each. */
const SHORTEST_COMB = 4

/** A word, and whether a phrase starts at it. */
interface Token extends Word {
  readonly starts: boolean
}

/**
 * Makes each label and each amount a phrase of its own, however the paper spaces and rules them.
 * It also joins figures that are written one digit a box.
 */
export function tidy(page: Page): Page {
  const lines = page.lines.map((line) => phrasesOf(withPointsJoined(withCombsJoined(tokensOf(line)))))
  return { ...page, lines: lines.filter((line) => line.length > 0) }
}

function tokensOf(line: readonly Phrase[]): Token[] {
  const tokens: Token[] = []
  for (const phrase of line) {
    let starts = true
    for (const word of phrase) {
      const step = (word.right - word.left) / word.text.length
      let left = word.left
      for (const [at, text] of word.text.split(RULES).entries()) {
        const right = text === word.text ? word.right : left + step * text.length
        if (at % 2 === 1) starts = true
        else if (text) {
          tokens.push({ ...word, text: text.replace(/^GBP(?=\d)/, '£'), left, right, starts })
          starts = false
        }
        left = right
      }
    }
  }
  return tokens.map((token, at) =>
    token.text === 'GBP' && /^-?\d/.test(tokens[at + 1]?.text ?? '') ? { ...token, text: '£' } : token,
  )
}

const isNear = (a: Word, b: Word) => b.left - a.right < CELL_GAP * Math.max(heightOf(a), heightOf(b))

function joined(parts: readonly [Token, ...Token[]], text: string): Token {
  const confidence = Math.min(...parts.map((part) => part.confidence))
  return { ...boxAround(parts), text, confidence, starts: parts[0].starts }
}

function withCombsJoined(tokens: readonly Token[]): readonly Token[] {
  const isDigit = (token: Token | undefined) => /^\d$/.test(token?.text ?? '')
  if (tokens.filter(isDigit).length < SHORTEST_COMB) return tokens
  const result: Token[] = []
  for (const [at, token] of tokens.entries()) {
    const open = result.at(-1)
    if (open && isDigit(token) && isDigit(tokens[at - 1]) && isNear(open, token)) {
      result.splice(-1, 1, joined([open, token], open.text + token.text))
    } else result.push(token)
  }
  return result
}

/** A form prints the decimal point between the boxes, often as a raised dot. */
function withPointsJoined(tokens: readonly Token[]): Token[] {
  const result: Token[] = []
  for (const token of tokens) {
    const [pounds, point] = [result.at(-2), result.at(-1)]
    const isFigure =
      pounds && point && /^£?[\d,]+ [•·.] \d\d$/.test(`${pounds.text} ${point.text} ${token.text}`)
    if (isFigure && isNear(pounds, point) && isNear(point, token)) {
      result.splice(-2, 2, joined([pounds, point, token], `${pounds.text}.${token.text}`))
    } else result.push({ ...token, text: token.text.replace(/(?<=\d)[•·](?=\d\d$)/, '.') })
  }
  return result
}

/** The headings of narrow columns stand close together, but further apart than the words of one. */
function standsOff(before: Word | undefined, word: Word): boolean {
  if (!before || !/^\p{L}{2}/u.test(before.text) || !/^\p{Lu}\p{L}/u.test(word.text)) return false
  const letter = (before.right - before.left + word.right - word.left) / (before.text + word.text).length
  return word.left - before.right > HEADING_GAP * letter
}

function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: Word[][] = []
  for (const [at, token] of tokens.entries()) {
    const before = tokens[at - 1]?.text ?? ''
    const startsAmount = (MONEY.test(token.text) || token.text === '£') && /[\p{L})%]\.?$/u.test(before)
    const followsAmount = MONEY.test(before) && /^\p{L}{2}/u.test(token.text)
    const open = phrases.at(-1)
    if (
      !open ||
      token.starts ||
      standsOff(tokens[at - 1], token) ||
      before.endsWith(':') ||
      startsAmount ||
      followsAmount
    )
      phrases.push([token])
    else open.push(token)
  }
  return phrases
}
