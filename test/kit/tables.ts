import { formatOf } from '../../src/intake/file-type.js'
import type { InvoiceClaim } from '../../src/intake/invoices/describe-invoice.js'
import { readPages } from '../../src/intake/pages/read-pages.js'
import { READING_LIMITS } from '../../src/intake/reader/limits.js'
import type { Recognised } from '../../src/intake/recognised.js'
import { readStructured } from '../../src/intake/structured.js'
import { readTable } from '../../src/intake/tables/read-table.js'
import { packagePath } from '../../src/package-path.js'
import { loadPolicy } from '../../src/policy/load.js'

export const policy = await loadPolicy({ dir: packagePath('policy'), taxYear: '2024-25' })
const { definition, year } = policy
export const CLAIM: InvoiceClaim = {
  rules: definition.reading,
  tables: definition.tables,
  year,
  yearStarts: definition.year_starts,
  currency: definition.currency,
}

/** Reads a file as an export or an e-invoice, or else as a printed table of the hinted kind. */
export async function readingsOf(
  file: string | Uint8Array,
  sent: Partial<InvoiceClaim> = {},
): Promise<Recognised[]> {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file
  const [format, claim] = [formatOf(bytes), { ...CLAIM, ...sent }]
  const pages = await readPages(bytes, format, READING_LIMITS)
  const structured = await readStructured({ bytes, format }, pages, claim)
  return structured.length > 0 ? structured : readTable(pages, claim)
}

/** A reading on one line: its kind, days, figures and doubts. */
export function summary(reading: Recognised | undefined): string {
  if (!reading) return 'nothing'
  const { periods, period_start: start, period_end: end, date, values = {} } = reading.fields
  const days = (periods ?? (start ? [{ start, end }] : [])).map((period) => `${period.start}..${period.end}`)
  const figures = Object.entries(values).map(([box, pounds]) => `${box}=${pounds}`)
  return [
    reading.kind,
    ...(days.length > 0 ? days : [date ?? []].flat()),
    ...figures,
    ...reading.doubts,
  ].join(' ')
}

export const firstReading = async (file: string | Uint8Array, hint?: string) =>
  summary((await readingsOf(file, { hint }))[0])
