import { z } from 'zod'
import type { OptionToProvide } from '../../coverage/clarification.js'
import type { Requirement } from '../../coverage/report.js'
import { uploadEndpoint } from '../../service/json/upload-endpoint.js'
import { idField, taxYearField } from '../../values/fields.js'
import type { ToolContext } from './tool.js'

// This file holds the formats that several tools share.

export const taxYearArgument = taxYearField.describe('Such as 2024-25.')

export const caseFileArguments = z.strictObject({
  tax_year: taxYearArgument,
  taxpayer_id: idField.describe('Such as T-001.'),
})

export const answerValue = z.union(
  [z.boolean(), z.number(), z.string()],
  'expected true, false, a number or text',
)

export const uploadUrl = z
  .string()
  .describe('POST the file here as multipart/form-data, in the field "file".')

export const uploadOptionFormat = z.object({ label: z.string(), upload_url: uploadUrl })

export function uploadOption(
  { baseUrl }: ToolContext,
  option: OptionToProvide,
): z.input<typeof uploadOptionFormat> {
  return { label: option.label, upload_url: baseUrl + uploadEndpoint(option) }
}

/** Tools name a gap in this form, and accept the same form as their `gap` argument. */
export const gapNameFormat = z.object({
  schedule_id: idField,
  evidence_id: idField,
  source_id: idField.optional(),
})

export function gapName({ item, source }: Requirement): z.input<typeof gapNameFormat> {
  return { schedule_id: item.scheduleId, evidence_id: item.id, source_id: source?.id }
}
