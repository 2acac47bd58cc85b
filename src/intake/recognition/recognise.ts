import type { Page } from '../pages/page.js'
import type { Recognised } from '../recognised.js'
import type { Claim } from './claim.js'
import { readPaper } from './read-paper.js'
import type { FileReading } from './reading.js'
import { textOfPage } from './spans.js'
import { splitIntoPapers } from './split.js'

/** Finds the papers in a file's pages, and reads each. An export or an e-invoice comes with its `structured` readings. */
export function recognise(
  pages: readonly Page[],
  claim: Claim,
  structured: readonly Recognised[] = [],
): FileReading {
  const runs = structured.length > 0 ? [pages] : splitIntoPapers(pages, claim)
  const papers = runs.map((own) => readPaper(own, claim, structured))
  return { papers, pageTexts: pages.map(textOfPage) }
}

/** Finds the papers in photos that were sent together. Each is read as a file of its own would be. */
export function recognisePhotos(photos: readonly Page[], claim: Claim): FileReading[] {
  return splitIntoPapers(photos, claim, { loose: true }).map((own) =>
    recognise(
      own.map((page, at) => ({ ...page, number: at + 1 })),
      { ...claim, onePaper: true },
    ),
  )
}
