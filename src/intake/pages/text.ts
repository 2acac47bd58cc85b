import { layOut, type Page, type Word } from './page.js'

/** A character is one unit wide. At this height, one space joins two words into a phrase and two spaces part them. */
const TEXT_HEIGHT = 1.5
const LINE_PITCH = 2
const TAB_STOP = 8

/** Lays out plain text as a typewriter would. A form feed starts a new page. */
export function pagesOfText(text: string): Page[] {
  const pages = text.split('\f').filter((page, at) => at === 0 || page.trim())
  return pages.map((page, at) => layOut(at + 1, page.split('\n').flatMap(wordsOfLine)))
}

function wordsOfLine(line: string, row: number): Word[] {
  const top = row * LINE_PITCH
  return [...withTabsExpanded(line).matchAll(/[^\s|]+/g)].map(({ 0: text, index: left }) => ({
    text,
    confidence: 1,
    left,
    right: left + text.length,
    top,
    bottom: top + TEXT_HEIGHT,
  }))
}

/** A tab always leaves two spaces or more, so that it ends a phrase. */
export function withTabsExpanded(line: string): string {
  return line
    .split('\t')
    .reduce((before, after) => before.padEnd(Math.ceil((before.length + 2) / TAB_STOP) * TAB_STOP) + after)
}
