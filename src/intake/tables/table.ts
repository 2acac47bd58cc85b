import type { ReadingRules } from '../../policy/format/reading.js'
import type { TableRules } from '../../policy/format/tables.js'
import type { Period } from '../../values/period.js'
import type { Box } from '../pages/page.js'

/** These are the parts of the policy, and of what the sender said, that a table is read by. */
export interface TableClaim {
  /** The sender said that the file is of this kind. */
  readonly hint?: string
  readonly rules: ReadingRules | undefined
  readonly tables: TableRules | undefined
  readonly year: Period
  readonly yearStarts: string
  readonly currency: string
}

/** A policy with no `tables` has none of these words but its `amount_headings`, and then content alone decides. */
export type Vocabulary = Partial<Omit<TableRules, 'layouts' | 'invoices'>>

export function vocabularyOf({ tables, rules }: TableClaim): Vocabulary {
  const amountHeadings = [tables?.amount_headings ?? [], rules?.amount_headings ?? []].flat()
  return { ...tables, amount_headings: amountHeadings.join('|') || undefined }
}

export interface Row {
  readonly page: number
  readonly cells: readonly string[]
  /** A printed row has a box for each cell, since there a cell's place in the row is not its column. */
  readonly boxes?: readonly Box[]
  /** This is the confidence of its least certain figure. */
  readonly confidence: number
}

/** A run of rows under one set of headings. In each row, a cell's place is its column. */
export interface Table {
  /** It is empty if the table has no row of headings. */
  readonly headings: readonly string[]
  readonly rows: readonly Row[]
  /** These are the rows above the table, with its sheet's name. */
  readonly above: readonly Row[]
  readonly printed: boolean
}

export const filledIn = ({ cells }: Row): string[] => cells.filter(Boolean)
export const lineOf = (row: Row): string => filledIn(row).join(' ')
export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
