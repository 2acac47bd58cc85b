/** Without a byte-order mark, Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = '\uFEFF'

/** What starts a formula: at the start of a cell, or after a semicolon, which some locales split on. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g

/** Writes RFC 4180 CSV for a spreadsheet to open, so no text in it can run as a formula. Lines end in CRLF. */
export function toCsv(rows: readonly (readonly (string | number)[])[]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(toCell).join(',')}\r\n`).join('')
}

function toCell(value: string | number): string {
  if (typeof value === 'number') return String(value)
  const text = value.replace(/\p{Cc}+/gu, ' ').replace(FORMULA, "$1'")
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
