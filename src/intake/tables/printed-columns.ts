import type { Box } from '../pages/page.js'
import { isDated, isNumber, looksLikeEntry } from './cells.js'
import type { Row } from './table.js'

type Extent = Pick<Box, 'left' | 'right'>

/** This is negative where the two overlap. */
const gapBetween = (a: Extent, b: Extent) => Math.max(a.left, b.left) - Math.min(a.right, b.right)

/**
 * Puts each cell of some printed rows in its column. The columns are those of `heading`, or else the
 * bands in which the entries' dates and figures stand.
 */
export function inColumns(rows: readonly Row[], heading: Row | undefined): Row[] {
  const columns = heading?.boxes ?? bandsOf(rows)
  return rows.map(({ boxes, ...row }) => {
    if (!boxes) return row
    const cells = Array.from({ length: columns.length + 1 }, () => '')
    for (const [at, box] of boxes.entries()) {
      const cell = row.cells[at] ?? ''
      const nearest = nearestTo(box, columns)
      // Words with no column of their own go in a spare last one, so that they never spoil a date or a figure.
      const isWords = !isNumber(cell) && !isDated(cell)
      const column = isWords && (!heading || isDated(cells[nearest] ?? '')) ? columns.length : nearest
      cells[column] = `${cells[column]} ${cell}`.trim()
    }
    return { ...row, cells }
  })
}

function nearestTo(box: Extent, columns: readonly Extent[]): number {
  const gaps = columns.map((column) => gapBetween(box, column))
  return Math.max(0, gaps.indexOf(Math.min(...gaps)))
}

function bandsOf(rows: readonly Row[]): Extent[] {
  const boxes = rows
    .filter(({ cells }) => looksLikeEntry(cells))
    .flatMap(({ cells, boxes = [] }) =>
      boxes.filter((_, at) => isNumber(cells[at] ?? '') || isDated(cells[at] ?? '')),
    )
  const bands: Extent[] = []
  for (const { left, right } of boxes.sort((a, b) => a.left - b.left)) {
    const last = bands.at(-1)
    if (last && left < last.right)
      bands[bands.length - 1] = { left: last.left, right: Math.max(last.right, right) }
    else bands.push({ left, right })
  }
  return bands
}
