import { CsvError, parse } from 'csv-parse/sync'
import { quote } from '../../values/faults.js'
import { readTaxYear, type TaxYear } from '../../values/tax-year.js'
import { type Diagnostic, inFile, PolicyError } from '../diagnostic.js'
import type { FormBox } from '../policy.js'
import { FORM_BOXES } from './files.js'

/** The file also has `source`, which is for people. */
const COLUMNS = ['tax_year', 'id', 'form', 'page', 'box', 'label', 'confirmed'] as const
type Row = Record<(typeof COLUMNS)[number], string>

export interface BoxRegistry {
  readonly text: string
  readonly byYear: ReadonlyMap<TaxYear, ReadonlyMap<string, FormBox>>
  readonly diagnostics: readonly Diagnostic[]
}

/** @throws PolicyError when the file is no table of boxes at all. A bad row is a diagnostic. */
export function parseFormBoxes(text: string): BoxRegistry {
  const byYear = new Map<TaxYear, Map<string, FormBox>>()
  const diagnostics: Diagnostic[] = []
  const rows = rowsOf(text)
  if (rows.length === 0) throw new PolicyError([inFile(FORM_BOXES, 'the file lists no boxes')])
  for (const { row, line } of rows) {
    const refuse = (field: keyof Row, expected: string) => {
      const message = `expected ${expected}, got ${quote(row[field])}`
      diagnostics.push({ file: FORM_BOXES, line, column: 1, field, message })
    }
    const taxYear = readTaxYear(row.tax_year)
    if (!taxYear) {
      refuse('tax_year', 'a tax year such as 2024-25')
      continue
    }
    const boxes = byYear.get(taxYear) ?? new Map<string, FormBox>()
    if (boxes.has(row.id)) refuse('id', `each box once in ${taxYear}`)
    if (!/^(true|false)$/i.test(row.confirmed)) refuse('confirmed', 'true or false')
    for (const field of ['id', 'form', 'box', 'label'] as const) if (!row[field]) refuse(field, 'some text')

    const { id, form, page, box: number, label } = row
    const confirmed = row.confirmed.toLowerCase() === 'true'
    byYear.set(taxYear, boxes.set(id, { id, form, ...(page && { page }), number, label, confirmed }))
  }
  return { text, byYear, diagnostics }
}

function rowsOf(text: string): { row: Row; line: number }[] {
  try {
    return parse<{ row: Row; line: number }, Row>(text, {
      // Spreadsheets in some locales save with semicolons.
      delimiter: /[,;\t]/.exec(text)?.[0] ?? ',',
      columns: checkedHeader,
      trim: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      on_record: (row, { lines }) => ({ row, line: lines }),
    })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw new PolicyError([{ ...inFile(FORM_BOXES, error.message), line: Number(error.lines ?? 1) }])
  }
}

function checkedHeader(header: string[]): (keyof Row)[] {
  const names = header.map((name) => name.toLowerCase())
  const missing = COLUMNS.filter((column) => !names.includes(column))
  if (missing.length === 0) return names as (keyof Row)[]
  throw new PolicyError([
    inFile(FORM_BOXES, `the first line must name the columns. Missing: ${missing.join(', ')}`),
  ])
}
