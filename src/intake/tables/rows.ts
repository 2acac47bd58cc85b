import { boxAround, type Page, type Phrase, textOf } from '../pages/page.js'
import { MONTH } from '../written/dates.js'
import { isDated, isNumber, isPlainlyMoney, leadingDate, readWhen } from './cells.js'
import { withDatesRejoined } from './commas.js'
import { filledIn, type Row, widthOf } from './table.js'

/** A page's rows, blank ones left out, with each entry on a row of its own. */
export function rowsOf(page: Page): Row[] {
  const rows = page.lines
    .map((line) => (page.grid ? withDatesRejoined(rowOf(page, line)) : printedRow(page, line)))
    .filter((row) => filledIn(row).length > 0)
  return fromRecords(rows) ?? runningDown(rows) ?? (page.grid ? withDatePartsJoined(rows) : rows)
}

/** Where a date's day, month and year have a column each, the month's column is given the whole date. */
function withDatePartsJoined(rows: Row[]): Row[] {
  const placesIn = ({ cells }: Row) =>
    [/^day$/i, /^month$/i, /^year$/i].map((part) => cells.findIndex((cell) => part.test(cell)))
  const heading = rows.slice(0, MOST_FIELDS).find((row) =>
    placesIn(row)
      .slice(1)
      .every((at) => at >= 0),
  )
  if (!heading) return rows
  const places = placesIn(heading)
  return rows.map((row) => {
    const date = places.flatMap((at) => row.cells[at] || []).join('/')
    if (row === heading || !isDated(date)) return row
    return {
      ...row,
      cells: row.cells.map((cell, at) => (at === places[1] ? date : places.includes(at) ? '' : cell)),
    }
  })
}

function rowOf({ number }: Page, phrases: readonly Phrase[]): Row {
  const figures = phrases.flat().filter(({ text }) => /\d/.test(text))
  const confidence = figures.reduce((least, word) => Math.min(least, word.confidence), 1)
  return { page: number, cells: phrases.map(textOf), confidence }
}

function printedRow(page: Page, line: readonly Phrase[]): Row {
  const phrases = line.flatMap(splitPhrase).filter(({ length }) => length > 0)
  return { ...rowOf(page, phrases), boxes: phrases.map(boxAround) }
}

const IS_MARK = /^(CR|DR|D|OD)$/
const IS_SYMBOL = /^[-+]?[£$€]$/

/** Columns that stand close together read as one phrase, so a leading date and any trailing amounts are split off. */
function splitPhrase(phrase: Phrase): Phrase[] {
  const text = textOf(phrase)
  const date = readWhen(text)?.unit === 'range' ? undefined : leadingDate(text)
  const first = date?.split(' ').length ?? 0
  const amounts: Phrase[] = []
  let end = phrase.length
  while (end > first) {
    const at = end - (IS_MARK.test(phrase[end - 1]?.text ?? '') ? 2 : 1)
    const figure = phrase[at]?.text ?? ''
    if (at < first || !/\.\d\d|[£$€]/.test(figure) || !isPlainlyMoney(figure)) break
    const before = at > first ? (phrase[at - 1]?.text ?? '') : ''
    // A dash after other words, as in "Rent - £950", is no minus sign.
    const start = IS_SYMBOL.test(before) || (before === '-' && at === 1) ? at - 1 : at
    amounts.unshift(phrase.slice(start, end))
    end = start
  }
  return [phrase.slice(0, first), phrase.slice(first, end), ...amounts]
}

const FIELD = /^([a-z][a-z /]{0,24}):\s*(.*)$/i

/** Some banks' text exports give each entry as a block of "Label: value" lines. Each block becomes a row. */
function fromRecords(rows: readonly Row[]): Row[] | undefined {
  const fields = rows.map((row) => FIELD.exec(filledIn(row).join(' ')))
  const labels = fields.map((field) => field?.[1])
  const dated = fields.flatMap((field) => (field && isDated(field[2] ?? '') ? [field[1]] : []))
  const opener = dated.find((label, at) => label === dated[at + 1])
  const start = opener === undefined ? -1 : labels.indexOf(opener)
  const [first] = rows.slice(start)
  if (start < 0 || !first || fields.slice(start).filter(Boolean).length < 0.8 * (rows.length - start))
    return undefined
  const records: Map<string, string>[] = []
  for (const [, label = '', value = ''] of fields.slice(start).flatMap((field) => (field ? [field] : []))) {
    if (label === opener) records.push(new Map())
    records.at(-1)?.set(label, value)
  }
  const headings = [...new Set(records.flatMap((record) => [...record.keys()]))].slice(0, MOST_FIELDS)
  const confidence = rows.reduce((least, row) => Math.min(least, row.confidence), 1)
  const table = [headings, ...records.map((record) => headings.map((label) => record.get(label) ?? ''))]
  return [...rows.slice(0, start), ...table.map((cells) => ({ page: first.page, cells, confidence }))]
}

const MOST_FIELDS = 30

/** A row with this many months, and no figure, heads a table that runs across the page. */
const MONTHS_ACROSS = 3
const MENTIONS_MONTH = new RegExp(`^${MONTH}|^\\d{4}-\\d\\d(-01)?$|^(01/)?\\d\\d/\\d{4}$`, 'i')

/** Turns a table with a column for each month into one with a row for each. */
function runningDown(rows: readonly Row[]): Row[] | undefined {
  const isMonth = (cell: string) => MENTIONS_MONTH.test(cell) && isDated(cell)
  const top = rows.findIndex(
    ({ cells }) => cells.filter(isMonth).length >= MONTHS_ACROSS && !cells.some(isNumber),
  )
  const months = rows[top]
  if (!months) return undefined
  // On a printed page a blank cell moves the rest along, so only a row of full length is sure.
  const corner = months.boxes && isMonth(months.cells[0] ?? '') ? [''] : []
  const heading = { ...months, cells: [...corner, ...months.cells] }
  const body = rows
    .slice(top + 1)
    .filter(({ cells, boxes }) => !boxes || cells.length === heading.cells.length)
  const table = [heading, ...body.filter(({ cells }) => cells.some(isNumber))].slice(0, MOST_FIELDS)
  const confidence = Math.min(...table.map((row) => row.confidence))
  const turned = Array.from({ length: widthOf(table) }, (_, column) => ({
    page: months.page,
    cells: table.map(({ cells }, at) =>
      at + column === 0 && !isMonth(cells[0] ?? '') ? 'Month' : (cells[column] ?? ''),
    ),
    confidence,
  }))
  const title = { page: months.page, cells: heading.cells.slice(0, 1), confidence }
  return [...rows.slice(0, top), title, ...turned]
}
