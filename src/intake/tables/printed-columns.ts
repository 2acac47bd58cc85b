import type { Box } from '../pages/page.js'
import { isDated, isNumber, looksLikeEntry } from './cells.js'
import type { Row } from './table.js'

type Extent = Pick<Box, 'left' | 'right'>

/** This is negative where the two overlap. */
const gapBetween = (a: Extent, b: Extent) => Math.max(a.left, b.left) - Math.min(a.right, b.right)

/**
 * Puts each cell of some printed rows in its column. The columns are those of `heading`. With none,
 * they are the bands in which the figures stand, and one more for each row's date.
 */
export function inColumns(rows: readonly Row[], heading: Row | undefined): Row[] {
  const columns = heading?.boxes ?? bandsOf(rows)
  // Words with no column of their own go in a spare one, so that they never spoil a date or a figure.
  const [spare, dates] = [columns.length, columns.length + 1]
  return rows.map(({ boxes, ...row }) => {
    if (!boxes) return row
    const cells = Array.from({ length: dates + 1 }, () => '')
    const columnOf = (cell: string, nearest: number) => {
      if (isNumber(cell)) return nearest
      if (isDated(cell)) return heading ? nearest : dates
      return heading && !isDated(cells[nearest] ?? '') ? nearest : spare
    }
    for (const [at, box] of boxes.entries()) {
      const cell = row.cells[at] ?? ''
      const column = columnOf(cell, nearestTo(box, columns))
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
    .flatMap(({ cells, boxes = [] }) => boxes.filter((_, at) => isNumber(cells[at] ?? '')))
  const bands: Extent[] = []
  for (const { left, right } of boxes.sort((a, b) => a.left - b.left)) {
    const last = bands.at(-1)
    if (last && left < last.right)
      bands[bands.length - 1] = { left: last.left, right: Math.max(last.right, right) }
    else bands.push({ left, right })
  }
  return bands
}
