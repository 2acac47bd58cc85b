import type { Page } from '../pages/page.js'
import { says } from '../recognition/spans.js'
import { isDated, isNumber, looksLikeEntry } from './cells.js'
import { withCellsRejoined } from './commas.js'
import { inColumns } from './printed-columns.js'
import { rowsOf } from './rows.js'
import { filledIn, type Row, type Table, type Vocabulary } from './table.js'

/** A part of a table as it stands on one page. */
interface Part {
  readonly heading: Row | undefined
  readonly above: Row[]
  readonly rows: Row[]
}

/** The tables on some pages. A printed one that runs on over several pages is one table. */
export function findTables(pages: readonly Page[], words: Vocabulary): Table[] {
  const tables: Table[] = []
  let carried: Row | undefined
  for (const page of pages) {
    const name = page.grid?.name ? [{ page: page.number, cells: [page.grid.name], confidence: 1 }] : []
    for (const [at, part] of partsOf(rowsOf(page), words).entries()) {
      const heading = part.heading ?? (page.grid ? undefined : carried)
      const table = tableOf(
        { ...part, heading, above: [...(at === 0 ? name : []), ...part.above] },
        !page.grid,
      )
      const last = tables.at(-1)
      const runsOn =
        last && !page.grid && (table.rows.length === 0 || last.headings.join() === table.headings.join())
      if (runsOn)
        tables.splice(-1, 1, {
          ...last,
          rows: [...last.rows, ...table.rows],
          above: [...last.above, ...table.above],
        })
      else if (last?.rows.length === 0 && !page.grid)
        tables.splice(-1, 1, { ...table, above: [...last.above, ...table.above] })
      else tables.push(table)
      carried = heading
    }
  }
  return tables
}

function tableOf({ heading, above, rows }: Part, printed: boolean): Table {
  const headings = heading?.cells ?? []
  if (rows.some(({ boxes }) => boxes)) return { headings, above, printed, rows: inColumns(rows, heading) }
  const entries = rows.filter(({ cells }) => looksLikeEntry(cells))
  const columns = heading
    ? headings.length
    : entries.reduce((least, { cells }) => Math.min(least, cells.length), Infinity)
  return { headings, above, printed, rows: withCellsRejoined(rows, columns) }
}

const isWordy = (row: Row) =>
  filledIn(row).length > 1 && !row.cells.some((cell) => isNumber(cell) || isDated(cell))

/** Cuts a page's rows at each row of headings. */
function partsOf(rows: readonly Row[], words: Vocabulary): Part[] {
  const isKnownHeading = (row: Row) => {
    const dates = row.cells.filter((cell) => words.date_headings?.some((heading) => says(cell, heading)))
    const isAmount = (cell: string) =>
      says(cell, words.amount_headings) && dates.some((date) => date !== cell)
    return (
      dates.length > 0 &&
      row.cells.some(isAmount) &&
      row.cells.every(({ length }) => length <= LONGEST_HEADING)
    )
  }
  const known = rows.flatMap((row, at) => (isWordy(row) && isKnownHeading(row) ? [at] : []))
  const firstEntry = rows.findIndex(({ cells }) => looksLikeEntry(cells))
  const entriesBefore = (end: number) =>
    rows.slice(0, end).filter(({ cells }) => looksLikeEntry(cells)).length
  // A title or a summary can look like headings too, but no entry follows it.
  const cuts = known.filter((at, nth) => {
    const next = known[nth + 1] ?? rows.length
    return (
      rows.slice(at, next).some(({ cells }) => looksLikeEntry(cells)) ||
      (firstEntry < 0 && next === rows.length)
    )
  })
  const [firstCut] = cuts
  const opensUnheaded =
    firstEntry >= 0 && (firstCut === undefined || entriesBefore(firstCut) > MOST_DATED_TITLES)
  const starts = [...(opensUnheaded ? [plainHeadingAt(rows, firstEntry) ?? firstEntry] : []), ...cuts]
  if (starts.length === 0) return [{ heading: undefined, above: [...rows], rows: [] }]

  const parts: Part[] = []
  for (const [nth, start] of starts.entries()) {
    const body = rows.slice(start, starts[nth + 1])
    const heading = body[0] && isWordy(body[0]) ? body.shift() : undefined
    parts.push({
      heading,
      rows: body,
      above: nth === 0 ? rows.slice(0, start) : takeTitles(parts.at(-1)?.rows ?? []),
    })
  }
  return parts
}

const LONGEST_HEADING = 45

/** Above its headings, a statement may have this many lines that hold a date and a balance. */
const MOST_DATED_TITLES = 3

/** Headings in words that the policy does not know are the widest row of words just above the entries. */
function plainHeadingAt(rows: readonly Row[], firstEntry: number): number | undefined {
  const filled = (at: number) => (rows[at] ? filledIn(rows[at]).length : 0)
  return [firstEntry - 1, firstEntry - 2]
    .filter((at) => rows[at] && isWordy(rows[at]) && filled(at) >= 0.6 * filled(firstEntry))
    .sort((a, b) => filled(b) - filled(a))[0]
}

/** Removes the rows with no figure from the end of one table, since they are the title of the next. */
function takeTitles(rows: Row[]): Row[] {
  return rows.splice(rows.findLastIndex(({ cells }) => cells.some(isNumber)) + 1)
}
