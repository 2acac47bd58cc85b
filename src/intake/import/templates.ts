import { z } from 'zod'
import { NO_TENANT, type PolicySet } from '../../policy/load.js'
import { MEDIA_TYPES } from '../file-type.js'
import { TABLE_NAMES, templateHeadings } from './tables.js'

/** The templates are a workbook with a sheet for each table, and each table as CSV. */
export const TEMPLATE_NAMES = ['import.xlsx', ...TABLE_NAMES.map((table) => `${table}.csv` as const)] as const
export type TemplateName = (typeof TEMPLATE_NAMES)[number]
export const templateNameField = z.enum(TEMPLATE_NAMES)

/**
 * A table has headings only, because a sample row that was left in would be imported as a client.
 * Anyone may fetch a template, so its choices come from no practice's overlay.
 */
export async function template(
  name: TemplateName,
  policies: PolicySet,
): Promise<{ name: string; mediaType: string; bytes: Uint8Array }> {
  const table = TABLE_NAMES.find((each) => name === `${each}.csv`)
  // The byte-order mark makes Excel keep the file as UTF-8.
  if (table)
    return { name, mediaType: MEDIA_TYPES.csv, bytes: Buffer.from(`\ufeff${templateHeadings(table)}\r\n`) }
  const { writeWorkbook } = await import('./write-workbook.js')
  const { templateSheets } = await import('./template-sheets.js')
  const bytes = writeWorkbook(
    templateSheets(policies.taxYears.map((year) => policies.policyFor(NO_TENANT, year))),
  )
  return { name, mediaType: MEDIA_TYPES.xlsx, bytes }
}
