import { readParts } from '../containers/zip.js'
import { allAt, parseXml, type XmlElement } from '../xml/xml.js'
import { withTabsExpanded } from './text.js'

const TEXT_PARTS = [/^word\/header\d*\.xml$/, /^word\/document\.xml$/, /^word\/footer\d*\.xml$/]
const PICTURE_PART = /^word\/media\/[^/]+\.(png|jpe?g)$/i
const CELL_GAP = 3

/** These hold settings, text that was moved away, or a second copy of a text box for older programs. */
const UNSEEN = new Set(['pPr', 'rPr', 'moveFrom', 'Fallback'])

/** A Word document's text, with its tables set out in columns and a form feed at each page break. */
export async function textOfDocx(bytes: Uint8Array, mostBytes: number): Promise<string> {
  const parts = [...(await readParts(bytes, /^word\/\w+\.xml$/, mostBytes))]
  return TEXT_PARTS.flatMap((wanted) => parts.filter(([path]) => wanted.test(path)))
    .map(([, xml]) => textIn(parseXml(Buffer.from(xml).toString())))
    .join('')
}

/** The photos that were pasted into a Word document, in the order in which Word numbered them. */
export async function picturesOfDocx(bytes: Uint8Array, mostBytes: number): Promise<Uint8Array[]> {
  const parts = [...(await readParts(bytes, PICTURE_PART, mostBytes))]
  return parts.sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })).map(([, picture]) => picture)
}

function textIn(element: XmlElement): string {
  const { name, text, attributes, children } = element
  if (UNSEEN.has(name)) return ''
  if (name === 't') return text
  if (name === 'tab') return '\t'
  if (name === 'noBreakHyphen') return '-'
  if (name === 'br' || name === 'cr') return attributes.type === 'page' ? '\f' : '\n'
  if (name === 'tbl') return textOfTable(element)
  return children.map(textIn).join('') + (name === 'p' ? '\n' : '')
}

interface TableCell {
  readonly column: number
  readonly span: number
  readonly lines: readonly string[]
}

function textOfTable(table: XmlElement): string {
  const rows = allAt(table, 'tr').map(cellsOf)
  // `starts` holds the place at which each column begins, which is clear of every cell before it.
  const starts = [0]
  for (const { column, span, lines } of rows.flat().sort((a, b) => a.column - b.column)) {
    const width = lines.reduce((widest, { length }) => Math.max(widest, length), 0)
    starts[column] = Math.max(starts[column] ?? 0, starts.slice(0, column).findLast(Boolean) ?? 0)
    starts[column + span] = Math.max(starts[column + span] ?? 0, (starts[column] ?? 0) + width + CELL_GAP)
  }
  return rows
    .flatMap((cells) =>
      Array.from({ length: Math.max(0, ...cells.map(({ lines }) => lines.length)) }, (_, at) =>
        cells.reduce((line, { column, lines }) => line.padEnd(starts[column] ?? 0) + (lines[at] ?? ''), ''),
      ),
    )
    .map((line) => `${line}\n`)
    .join('')
}

/** Word allows no more columns than this in a table. */
const MOST_COLUMNS = 63

function cellsOf(row: XmlElement): TableCell[] {
  let next = 0
  return allAt(row, 'tc').map((cell) => {
    const stated = Math.trunc(Number(allAt(cell, 'tcPr/gridSpan')[0]?.attributes.val))
    const span = stated > 1 && stated <= MOST_COLUMNS ? stated : 1
    next += span
    return {
      column: next - span,
      span,
      lines: textIn(cell)
        .trimEnd()
        .split(/[\n\f]/)
        .map(withTabsExpanded),
    }
  })
}
