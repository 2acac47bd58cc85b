import type { ServerResponse } from 'node:http'
import { z } from 'zod'
import { TABLE_NAMES } from '../../intake/import/tables.js'
import { template, templateNameField } from '../../intake/import/templates.js'
import {
  type Imported,
  type ImportRequest,
  importRecords,
  MOST_IMPORT_FILES,
} from '../../service/intake/import-records.js'
import { CLIENT_OUTCOMES, ROW_OUTCOMES } from '../../service/intake/import-summary.js'
import { taxYearField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import { attachment } from '../attachment.js'
import { filesOf, formBody, readForm } from '../multipart.js'
import { json, type Route } from '../route.js'
import { jsonContent, queryParameters } from './rest-route.js'

const JSON_LINES = 'application/x-ndjson'

/** The format is strict, since a misspelt `dry_run` would otherwise import for real. */
const importQuery = z.strictObject({
  tax_year: taxYearField.optional().describe('For rows that give none.'),
  dry_run: z
    .stringbool('expected true or false')
    .optional()
    .describe('Gives the same answer, and stores nothing.'),
  confirm_id: z
    .string()
    .optional()
    .describe(
      "A client whose row is meant as written, though it looks like another person's. It may be repeated in the query.",
    ),
})

const importedFormat = z.object({
  dry_run: z.boolean(),
  counts: z.record(z.enum(ROW_OUTCOMES), z.int()),
  new_case_files: z.int(),
  notes: z.array(z.string()),
  clients: z.array(
    z.object({
      taxpayer_id: z.string(),
      tax_year: z.string(),
      name: z.string().optional(),
      outcome: z.enum(CLIENT_OUTCOMES),
    }),
  ),
  rows: z.array(
    z.object({
      file: z.string(),
      sheet: z.string().optional(),
      row: z.int(),
      table: z.enum(TABLE_NAMES),
      taxpayer_id: z.string().optional(),
      tax_year: z.string().optional(),
      outcome: z.enum(ROW_OUTCOMES),
      needs_confirmation: z.boolean(),
      faults: z
        .array(z.object({ cell: z.string().optional(), column: z.string().optional(), message: z.string() }))
        .readonly(),
    }),
  ),
})

export function importedJson({
  dryRun,
  counts,
  newCaseFiles,
  notes,
  clients,
  rows,
}: Imported): z.output<typeof importedFormat> {
  return {
    dry_run: dryRun,
    counts,
    new_case_files: newCaseFiles,
    notes: [...notes],
    clients: clients.map(({ taxpayerId, taxYear, ...client }) => ({
      taxpayer_id: taxpayerId,
      tax_year: taxYear,
      ...client,
    })),
    rows: rows.map(({ taxpayerId, taxYear, needsConfirmation, cells: _, ...row }) => ({
      ...row,
      needs_confirmation: needsConfirmation,
      taxpayer_id: taxpayerId,
      tax_year: taxYear,
    })),
  }
}

/** The headers wait for the first line, so that a file which is refused outright still gets an error status. */
function writeLine(response: ServerResponse, value: object): void {
  if (!response.headersSent) response.writeHead(200, { 'content-type': JSON_LINES })
  response.write(`${JSON.stringify(value)}\n`)
}

export const importRoute: Route = {
  method: 'POST',
  path: '/v1/ingest/import',
  async handle({ request, response, query }, context) {
    const form = await readForm(request)
    const given = parseInput(
      importQuery,
      { ...form.fields, ...Object.fromEntries(query) },
      'The query string',
    )
    const files = filesOf(form, { most: MOST_IMPORT_FILES })
    const confirmedIds = [...query.getAll('confirm_id'), given.confirm_id ?? []].flat()
    const run = async (onProgress?: ImportRequest['onProgress']) =>
      importedJson(
        await importRecords(context, {
          files,
          taxYear: given.tax_year,
          dryRun: given.dry_run,
          confirmedIds,
          onProgress,
        }),
      )
    if (!request.headers.accept?.includes(JSON_LINES)) return json(await run())
    writeLine(response, await run((progress) => writeLine(response, { progress })))
    return void response.end()
  },
  openApi: () => ({
    operationId: 'importRecords',
    summary: 'Imports clients, sources, income, expenses and document lists from CSV and XLSX files.',
    parameters: queryParameters(importQuery),
    requestBody: formBody({ most: MOST_IMPORT_FILES }),
    responses: {
      200: {
        description: `A result for each row. As ${JSON_LINES}, lines of progress come before it.`,
        content: { ...jsonContent(importedFormat, 'output'), [JSON_LINES]: {} },
      },
    },
  }),
}

const templateQuery = z.object({ name: templateNameField.default('import.xlsx') })

export const templateRoute: Route = {
  method: 'GET',
  path: '/v1/ingest/template',
  open: true,
  handle: async ({ query }, { policies }) =>
    attachment(
      await template(
        parseInput(templateQuery, Object.fromEntries(query), 'The query string').name,
        policies.current(),
      ),
    ),
  openApi: () => ({
    operationId: 'importTemplate',
    summary: 'Gives an empty file to fill in and import.',
    parameters: queryParameters(templateQuery),
    responses: { 200: { description: 'The template.', content: { '*/*': {} } } },
  }),
}
