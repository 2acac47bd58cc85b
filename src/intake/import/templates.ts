import { z } from 'zod'
import { MEDIA_TYPES } from '../file-type.js'
import { standardColumns, TABLE_NAMES, type TableName } from './tables.js'

/** The templates are a workbook with a sheet for each table, and each table as CSV. */
export const TEMPLATE_NAMES = ['import.xlsx', ...TABLE_NAMES.map((table) => `${table}.csv` as const)] as const
export type TemplateName = (typeof TEMPLATE_NAMES)[number]
export const templateNameField = z.enum(TEMPLATE_NAMES)

const headingsOf = (table: TableName) => standardColumns(table).map(({ headings }) => headings[0])

/** A template has headings only, because a sample row that was left in would be imported as a client. */
export async function template(
  name: TemplateName,
): Promise<{ name: string; mediaType: string; bytes: Uint8Array }> {
  const table = TABLE_NAMES.find((each) => name === `${each}.csv`)
  // The byte-order mark makes Excel keep the file as UTF-8.
  if (table) return { name, mediaType: MEDIA_TYPES.csv, bytes: Buffer.from(`\ufeff${headingsOf(table)}\r\n`) }
  const { emptyWorkbook } = await import('./empty-workbook.js')
  const bytes = emptyWorkbook(TABLE_NAMES.map((each) => ({ name: each, headings: headingsOf(each) })))
  return { name, mediaType: MEDIA_TYPES.xlsx, bytes }
}
