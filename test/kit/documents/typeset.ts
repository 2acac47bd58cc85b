import type { Paper } from './papers.js'

const [MARGIN, COLUMN, LINE, SIZE] = [30, 5, 15, 9]

/**
 * Sets a sketch of a paper in proportional type. Text that is two spaces from its neighbour stands where its
 * column is, an amount ends where it ends in the sketch, and a line of `---` starts a new page.
 */
export function typeset(sketch: string): Paper {
  return sketch.split(/^---\n/m).map((page) =>
    page.split('\n').flatMap((line, row) =>
      [...line.matchAll(/\S+( \S+)*/g)].map(({ 0: text, index }) => {
        const right = /^[(£-]*[\d,]+\.\d\d\)?$/.test(text)
        const x = MARGIN + COLUMN * (right ? index + text.length : index)
        return { x, y: 50 + row * LINE, text, size: SIZE, right }
      }),
    ),
  )
}
