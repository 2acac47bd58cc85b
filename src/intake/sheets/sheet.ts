/** A workbook's date cell arrives as `YYYY-MM-DD`, and an empty cell as empty text. */
export type Cell = string | number | boolean

export interface Sheet {
  /** The one sheet of a CSV file has no name. */
  readonly name?: string
  /** Blank rows are kept, so that each row has the number a spreadsheet shows for it. */
  readonly rows: readonly (readonly Cell[])[]
  readonly hidden?: boolean
  /** The row and column, from 0, of each formula that was saved without its result. Its cell is empty. */
  readonly uncalculated?: readonly (readonly [number, number])[]
}

/** Drops what a person cannot see in a cell: outer, doubled and non-breaking spaces, and zero-width marks. */
export function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]+/g, ' ')
    .trim()
}

/** A column as a spreadsheet names it: A for 0, AA for 26. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  )
}
