import { GatewayError } from '../../errors.js'
import type { ReadingLimits } from '../reader/limits.js'
import { readOfx } from './ofx.js'
import { readQif } from './qif.js'
import { columnLetters, type Sheet } from './sheet.js'
import { sheetText } from './sheet-text.js'

export type SheetFormat = 'csv' | 'xlsx' | 'ofx' | 'qif'

const READERS: Readonly<Record<SheetFormat, (bytes: Uint8Array, limits: ReadingLimits) => Promise<Sheet[]>>> =
  {
    csv: async (bytes) => [(await import('./csv.js')).readCsv(bytes)],
    xlsx: async (bytes, limits) => (await import('./xlsx.js')).readXlsx(bytes, limits.unzippedBytes),
    ofx: async (bytes) => readOfx(sheetText(bytes)),
    qif: async (bytes) => readQif(sheetText(bytes)),
  }

export async function readSheets(
  bytes: Uint8Array,
  format: SheetFormat,
  limits: ReadingLimits,
): Promise<Sheet[]> {
  const sheets = await READERS[format](bytes, limits)
  const rows = sheets.reduce((sum, sheet) => sum + sheet.rows.length, 0)
  if (rows > limits.rows) {
    throw new GatewayError(
      'limit-exceeded',
      `The file has ${rows} rows. Split it into files of ${limits.rows}.`,
    )
  }
  let cells = 0
  for (const { rows } of sheets) {
    const columns = rows.reduce((most, { length }) => Math.max(most, length), 0)
    cells += rows.length * columns
    if (columns <= limits.columns && cells <= limits.cells) continue
    throw new GatewayError(
      'limit-exceeded',
      `The file reaches to cell ${columnLetters(columns - 1)}${rows.length}, and may have ${limits.columns} columns and ${limits.cells} cells. Delete what lies outside the table, or split it.`,
    )
  }
  return sheets
}
