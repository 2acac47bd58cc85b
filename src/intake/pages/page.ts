import type { Sheet } from '../sheets/sheet.js'

/** A rectangle, measured from the top left of the page. The unit varies from page to page. */
export interface Box {
  readonly left: number
  readonly right: number
  readonly top: number
  readonly bottom: number
}

export interface Word extends Box {
  readonly text: string
  /** This runs from 0 to 1. Text that needed no OCR has 1. */
  readonly confidence: number
}

/** Words that read together: a label, a sentence, a table's cell. */
export type Phrase = readonly Word[]

export interface Page {
  /** Pages are numbered from 1. A workbook's sheets are its pages. */
  readonly number: number
  /** Lines run from top to bottom, and the phrases of each from left to right. */
  readonly lines: readonly (readonly Phrase[])[]
  /** A spreadsheet's page is a grid: a phrase's place in its line is its column. */
  readonly grid?: { readonly name?: string }
}

/** A gap wider than this many heights of the text ends a phrase. */
const PHRASE_GAP = 1.2

export const heightOf = (box: Box): number => box.bottom - box.top
export const middleOf = (box: Box): number => (box.top + box.bottom) / 2
export const textOf = (words: readonly Word[]): string => words.map((word) => word.text).join(' ')

export function boxAround(boxes: readonly Box[]): Box {
  return boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    top: Math.min(a.top, b.top),
    bottom: Math.max(a.bottom, b.bottom),
  }))
}

/** Puts words in reading order. A form's file often holds all its labels first and its values last. */
export function layOut(number: number, words: readonly Word[]): Page {
  const lines: Word[][] = []
  for (const word of words.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    const line = lines.at(-1)
    const first = line?.[0]
    const reach = first ? Math.max(heightOf(first), heightOf(word)) * 0.6 : 0
    if (line && first && middleOf(word) - middleOf(first) < reach) line.push(word)
    else lines.push([word])
  }
  return { number, lines: lines.map(phrasesOf) }
}

function phrasesOf(line: Word[]): Phrase[] {
  const phrases: Word[][] = []
  for (const word of line.sort((a, b) => a.left - b.left)) {
    const last = phrases.at(-1)?.at(-1)
    const near = last && word.left - last.right < PHRASE_GAP * Math.max(heightOf(last), heightOf(word))
    if (near) phrases.at(-1)?.push(word)
    else phrases.push([word])
  }
  return line.filter(isAlone).length < SHORTEST_COMB ? phrases : phrases.map(withCombsJoined)
}

/** A line with this many lone characters holds a comb field, which has a box for each character. */
const SHORTEST_COMB = 4
const isAlone = (word: Word | undefined) => /^[A-Z\d.,]$/.test(word?.text ?? '')

function withCombsJoined(phrase: Phrase): Phrase {
  const words: Word[] = []
  for (const [at, word] of phrase.entries()) {
    const open = isAlone(word) && isAlone(phrase[at - 1]) ? words.pop() : undefined
    const confidence = Math.min(word.confidence, open?.confidence ?? 1)
    words.push({ ...boxAround([open ?? word, word]), text: (open?.text ?? '') + word.text, confidence })
  }
  return words
}

/** Each cell is a phrase, an empty one included, so that a phrase's place in its line is its column. */
export function pageOfSheet(sheet: Sheet, index: number): Page {
  const lines = sheet.rows.map((row, top) =>
    row.map((cell, column) => {
      const text = typeof cell === 'number' && cell % 1 ? cell.toFixed(2) : String(cell).replaceAll('\n', ' ')
      return text ? [{ text, confidence: 1, left: column, right: column + 0.9, top, bottom: top + 0.9 }] : []
    }),
  )
  return { number: index + 1, lines, grid: { name: sheet.name } }
}

/** The mean confidence of the letters and digits, if there are any. Punctuation is left out, as it is often a ruled line. */
export function confidenceOf(words: readonly Word[]): number | undefined {
  let characters = 0
  let sum = 0
  for (const { text, confidence } of words) {
    const length = text.replace(/[^\p{L}\d]/gu, '').length
    characters += length
    sum += length * confidence
  }
  return characters ? sum / characters : undefined
}
