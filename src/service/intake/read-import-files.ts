import { setImmediate } from 'node:timers/promises'
import { GatewayError } from '../../errors.js'
import { formatOf } from '../../intake/file-type.js'
import { findHeader } from '../../intake/import/header.js'
import { type Row, type RowOptions, readRows } from '../../intake/import/rows.js'
import { CHOICES_SHEET, HELP_SHEET, TAX_YEAR } from '../../intake/import/tables.js'
import type { FileReader } from '../../intake/reader/file-reader.js'
import type { SentFile } from '../../intake/sent-file.js'
import { isWindows1252 } from '../../intake/sheets/sheet-text.js'
import { fileHash } from '../../store/ledger/files.js'

/** A long file is read in batches of this size, so that the event loop can answer checks between them. */
const ROWS_AT_A_TIME = 1_000

export interface PlacedRow extends Row {
  readonly file: string
  readonly sheet?: string
}

export function placeOf({ file, sheet, number }: PlacedRow): string {
  return `${file}${sheet ? `, sheet ${sheet}` : ''}, row ${number}`
}

interface ImportFiles {
  readonly rows: PlacedRow[]
  /** What was left out or assumed, each as a sentence. */
  readonly notes: string[]
}

/** @throws GatewayError for a file that cannot be read as a whole, naming it. A bad row carries its own faults. */
export async function readImportFiles(
  reader: FileReader,
  files: readonly SentFile[],
  options: RowOptions,
): Promise<ImportFiles> {
  const read: ImportFiles = { rows: [], notes: [] }
  const seen = new Set<string>()
  for (const { bytes, name: file = 'unnamed' } of files) {
    const hash = fileHash(bytes)
    if (seen.has(hash)) read.notes.push(`${file}: It is a copy of an earlier file, and was left out.`)
    else await readFile(reader, bytes, file, options, read)
    seen.add(hash)
  }
  return read
}

async function readFile(
  reader: FileReader,
  bytes: Uint8Array,
  file: string,
  options: RowOptions,
  into: ImportFiles,
) {
  let place = file
  const note = (sentence: string) => into.notes.push(`${place}: ${sentence}`)
  try {
    const told = formatOf(bytes)
    // A table of one column has no delimiter, and so looks like plain text.
    const format = told === 'txt' ? 'csv' : told
    if (format !== 'csv' && format !== 'xlsx') {
      throw invalid(
        `Expected CSV or XLSX, got ${format.toUpperCase()}. A document is uploaded, not imported.`,
      )
    }
    if (format === 'csv' && isWindows1252(bytes)) note('It is not Unicode, so it was read as Windows-1252.')
    let tables = 0
    for (const sheet of await reader.readSheets(bytes, format)) {
      place = sheet.name ? `${file}, sheet ${sheet.name}` : file
      if (sheet.hidden) {
        if (sheet.rows.length > 0) note('It is hidden, and was left out.')
        continue
      }
      const header = findHeader(sheet, options.policies)
      if (!header) {
        const isGuide = sheet.name === HELP_SHEET || sheet.name === CHOICES_SHEET
        if (sheet.rows.length > 0 && !isGuide) note('It has no taxpayer_id heading, and was left out.')
        continue
      }
      if (!options.taxYear && !header.columns.includes(TAX_YEAR)) {
        throw invalid('There is no tax_year heading. Add that column, or give the year with the import.')
      }
      tables++
      header.notes.forEach(note)
      for (const row of readRows(sheet, header, options)) {
        for (const { cell, column, message } of row.leftOut)
          note(`Cell ${cell} (${column}) was left out: ${message}.`)
        if (into.rows.push({ ...row, file, sheet: sheet.name }) % ROWS_AT_A_TIME === 0) await setImmediate()
      }
    }
    place = file
    if (tables === 0)
      throw invalid(
        'No row has the heading taxpayer_id, or one such as Client ref, on a visible sheet. Start from a template.',
      )
  } catch (error) {
    throw error instanceof GatewayError ? new GatewayError(error.code, `${place}: ${error.message}`) : error
  }
}

const invalid = (message: string) => new GatewayError('invalid-input', message)
