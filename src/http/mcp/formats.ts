import { z } from 'zod'
import type { Requirement } from '../../coverage/report.js'
import { idField, taxYearField } from '../../values/fields.js'

// This file holds the formats that several tools share.

export const taxYearArgument = taxYearField.describe('Such as 2024-25.')

export const caseFileArguments = z.strictObject({
  tax_year: taxYearArgument,
  taxpayer_id: idField.describe('Such as T-001.'),
})

export const uploadUrl = z
  .string()
  .describe('POST the file here as multipart/form-data, in the field "file".')

/** Tools name a gap in this form, and accept the same form as their `gap` argument. */
export const gapNameFormat = z.object({
  schedule_id: idField,
  evidence_id: idField,
  source_id: idField.optional(),
})

export function gapName({ item, source }: Requirement): z.input<typeof gapNameFormat> {
  return { schedule_id: item.scheduleId, evidence_id: item.id, source_id: source?.id }
}
