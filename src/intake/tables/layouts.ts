import type { Layout, Signs } from '../../policy/format/tables.js'
import { says } from '../recognition/spans.js'
import { type RunningBalance, runningBalance } from './balance.js'
import { type Column, columnsOf, holdsDates } from './columns.js'
import { rowsWithAmounts } from './entries.js'
import { filledIn, type Table, type Vocabulary } from './table.js'

/** A table with what its columns hold. */
export interface Profile {
  readonly table: Table
  readonly columns: readonly Column[]
  readonly balance: RunningBalance | undefined
  /** This is the text above the table, one cell a line. */
  readonly title: string
  /** Each row that has an amount is here as text, one cell a line. */
  readonly rowTexts: readonly string[]
}

export function profileOf(table: Table, words: Vocabulary): Profile {
  const columns = columnsOf(table, words)
  const rows = rowsWithAmounts(table, columns).filter(
    ({ cells }) => !cells.some((cell) => says(cell, words.total_rows)),
  )
  return {
    table,
    columns,
    balance: runningBalance(rows, columns, words),
    title: table.above.flatMap(filledIn).join('\n'),
    rowTexts: rows.map((row) => filledIn(row).join('\n')),
  }
}

export const hasEntries = ({ columns, rowTexts }: Profile): boolean =>
  rowTexts.length > 0 && columns.some(holdsDates)

/** Whether a table has a layout. It needs fewer signs if it was `tagged` as the layout's kind. */
export function hasLayout(profile: Profile, layout: Layout, tagged: boolean): boolean {
  const shows = (signs: Signs) => hasSigns(profile, signs)
  return (layout.when.some(shows) || (tagged && layout.when_tagged.some(shows))) && !layout.unless.some(shows)
}

function hasSigns({ table, title, rowTexts, balance }: Profile, signs: Signs): boolean {
  const saying = (pattern: string) => rowTexts.filter((text) => says(text, pattern)).length
  return (
    (signs.headings ?? []).every((pattern) => table.headings.some((heading) => says(heading, pattern))) &&
    !table.headings.some((heading) => says(heading, signs.lacks)) &&
    (!signs.no_headings || table.headings.length === 0) &&
    (!signs.balance || balance !== undefined) &&
    (!signs.title || says(title, signs.title)) &&
    (!signs.rows || rowTexts.some((text) => says(text, signs.rows))) &&
    (!signs.most_rows || saying(signs.most_rows) >= Math.max(1, rowTexts.length / 2))
  )
}
