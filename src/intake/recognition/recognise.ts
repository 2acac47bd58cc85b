import type { Page } from '../pages/page.js'
import type { Claim } from './claim.js'
import { readPaper } from './read-paper.js'
import type { FileReading } from './reading.js'
import { textOfPage } from './spans.js'
import { splitIntoPapers } from './split.js'

/** Finds the papers in a file's pages, and reads each. */
export function recognise(pages: readonly Page[], claim: Claim): FileReading {
  const papers = splitIntoPapers(pages, claim).map((own) => readPaper(own, claim))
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
