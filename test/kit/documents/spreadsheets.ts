import { strToU8, zipSync } from 'fflate'

export type Rows = (string | number | boolean | Date)[][]

export const LEDGER_LAYOUTS = ['payments', 'months', 'stated period'] as const

/** Rent for the thirteen calendar months that 2024-25 touches, but for those in `skip`, as `2024-07`. */
export function tenancyLedger({
  property = '12 Mill Lane',
  layout = 'payments' as (typeof LEDGER_LAYOUTS)[number],
  skip = [] as string[],
  monthlyRent = 950,
} = {}): Rows {
  const days = Array.from({ length: 13 }, (_, month) => new Date(Date.UTC(2024, 3 + month, 1))).filter(
    (day) => !skip.includes(day.toISOString().slice(0, 7)),
  )
  const monthOf = (day: Date) =>
    day.toLocaleString('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' })
  const payments = [
    ['Date', 'Tenant', 'Rent received'],
    ...days.map((day) => [day, 'Sample Tenant', monthlyRent]),
  ]
  const heading = [`Rent ledger for ${property}`]
  return {
    payments: [heading, [], ...payments],
    months: [
      ['Property', 'Month', 'Rent'],
      ...days.map((day) => [property, monthOf(day), `£${monthlyRent}.00`]),
    ],
    'stated period': [heading, ['Period: 06/04/2024 to 05/04/2025'], ...payments],
  }[layout]
}

export function asCsv(rows: Rows): Uint8Array {
  const field = (cell: Rows[0][0]) => {
    const text = cell instanceof Date ? cell.toLocaleDateString('en-GB', { timeZone: 'UTC' }) : String(cell)
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  return strToU8(rows.map((row) => `${row.map(field).join(',')}\n`).join(''))
}

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'

/** As Excel saves one: shared strings, dates as styled day numbers, and no cell where there is no value. */
export function asXlsx(sheets: Record<string, Rows>): Uint8Array {
  const strings: string[] = []
  const cellXml = (cell: Rows[0][0], place: string) => {
    if (cell instanceof Date)
      return `<c r="${place}" s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`
    if (typeof cell !== 'string') return `<c r="${place}" t="${(typeof cell)[0]}"><v>${Number(cell)}</v></c>`
    if (/^#.*!$/.test(cell)) return `<c r="${place}" t="e"><v>${cell}</v></c>`
    const text = cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    return cell && `<c r="${place}" t="s"><v>${strings.push(`<si><t>${text}</t></si>`) - 1}</v></c>`
  }
  const rowXml = (row: Rows[0], at: number) => {
    const cells = row.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${at + 1}`))
    return row.length ? `<row r="${at + 1}">${cells.join('')}</row>` : ''
  }
  const each = (write: (name: string, at: number) => string) => Object.keys(sheets).map(write).join('')
  const link = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${id}.xml"/>`
  const parts = Object.values(sheets).map((rows, at): [string, string] => [
    `xl/s${at}.xml`,
    `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
  ])
  const tabs = each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`)
  const links =
    each((_, at) => link(`s${at}`, 'worksheet')) +
    link('styles', 'styles') +
    link('sharedStrings', 'sharedStrings')
  parts.push(
    ['xl/workbook.xml', `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets>${tabs}</sheets></workbook>`],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${links}</Relationships>`],
    [
      'xl/styles.xml',
      `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ],
    ['xl/sharedStrings.xml', `<sst ${MAIN}>${strings.join('')}</sst>`],
  )
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])), {
    mtime: '2025-01-01',
  })
}
