import type { RowFault } from '../../intake/import/rows.js'
import type { TableName } from '../../intake/import/tables.js'
import { TEMPLATE_NAMES, type TemplateName } from '../../intake/import/templates.js'
import { type Imported, importRecords } from '../../service/intake/import-records.js'
import {
  type ClientOutcome,
  type ClientResult,
  type RowOutcome,
  type RowResult,
  refusedCsv,
} from '../../service/intake/import-summary.js'
import { builder, defineEnum } from '../builder.js'
import { definePayload, mutate } from '../payload.js'

const OutcomeType = defineEnum<RowOutcome>('ImportOutcome', 'What came of a row, or in a dry run would.', {
  added: 'It is new.',
  updated: 'It changed what was there.',
  unchanged: 'It says what was there already.',
  refused: 'It has faults.',
  held_back: 'It was not stored, because a row that is or may be of its case file was refused.',
})

const TableType = defineEnum<TableName>(
  'ImportTable',
  'What the rows of a sheet are, told from its headings.',
  {
    clients: 'Taxpayers.',
    sources: 'Jobs, properties and other sources.',
    income: 'Lines of income.',
    expenses: 'Lines of expense.',
    documents: 'Papers that the practice holds.',
  },
)

const FaultType = builder.objectRef<RowFault>('ImportFault').implement({
  description: 'One thing wrong with a row.',
  fields: (t) => ({
    cell: t.exposeString('cell', { nullable: true, description: 'Such as `C7`, if one cell is at fault.' }),
    column: t.exposeString('column', { nullable: true, description: 'As the template heads it.' }),
    message: t.exposeString('message', { description: 'What is wrong, fit to show.' }),
  }),
})

const RowType = builder.objectRef<RowResult>('ImportRow').implement({
  description: 'What came of one row.',
  fields: (t) => ({
    file: t.exposeString('file', { description: 'The name of its file.' }),
    sheet: t.exposeString('sheet', { nullable: true, description: 'Its sheet, in a workbook.' }),
    row: t.exposeInt('row', { description: 'Its number, as a spreadsheet shows it.' }),
    table: t.expose('table', { type: TableType, description: 'What it was read as.' }),
    taxpayerId: t.exposeID('taxpayerId', { nullable: true, description: 'Null if it could not be read.' }),
    taxYear: t.expose('taxYear', {
      type: 'TaxYear',
      nullable: true,
      description: 'Null if it could not be read.',
    }),
    outcome: t.expose('outcome', { type: OutcomeType, description: 'What came of it.' }),
    faults: t.expose('faults', { type: [FaultType], description: 'Empty unless it was refused.' }),
    needsConfirmation: t.exposeBoolean('needsConfirmation', {
      description: 'It may be about another person. If it is meant, send its `taxpayerId` in `confirmedIds`.',
    }),
  }),
})

const ClientOutcomeType = defineEnum<ClientOutcome>(
  'ImportClientOutcome',
  'What came of a case file, or in a dry run would.',
  {
    new: 'It was started.',
    changed: 'A row added to it or changed it.',
    unchanged: 'Its rows say what was there already.',
    held_back: 'None of its rows was stored.',
  },
)

const ClientType = builder.objectRef<ClientResult>('ImportClient').implement({
  description: "What came of one client's rows for one year.",
  fields: (t) => ({
    taxpayerId: t.exposeID('taxpayerId', { description: "The client's id." }),
    taxYear: t.expose('taxYear', { type: 'TaxYear', description: "The case file's year." }),
    name: t.exposeString('name', { nullable: true, description: 'As imported, or else as stored.' }),
    outcome: t.expose('outcome', { type: ClientOutcomeType, description: 'What came of them.' }),
  }),
})

const ImportedType = builder.objectRef<Imported>('ImportResult').implement({
  description: 'What came of an import.',
  fields: (t) => {
    const count = (outcome: RowOutcome) =>
      t.int({
        description: `How many rows were ${outcome.replace('_', ' ')}.`,
        resolve: ({ counts }) => counts[outcome],
      })
    return {
      dryRun: t.exposeBoolean('dryRun', { description: 'If so, nothing was stored.' }),
      added: count('added'),
      updated: count('updated'),
      unchanged: count('unchanged'),
      refused: count('refused'),
      heldBack: count('held_back'),
      newCaseFiles: t.exposeInt('newCaseFiles', { description: 'How many case files were started.' }),
      notes: t.exposeStringList('notes', { description: 'What was left out or assumed, such as a column.' }),
      clients: t.expose('clients', {
        type: [ClientType],
        description: 'Every case file that the rows name.',
      }),
      refusedCsv: t.string({
        description: 'Every refused row as CSV: where it is, what is wrong, and its cells.',
        resolve: ({ rows }) => refusedCsv(rows),
      }),
      rows: t.field({
        type: [RowType],
        description:
          'In the order of the files. They are not kept, so there is no next page: REST gives all.',
        args: {
          outcomes: t.arg({ type: [OutcomeType], description: 'Only rows with one of these.' }),
          first: t.arg.int({ required: true, defaultValue: 500, description: 'At most this many.' }),
        },
        resolve: ({ rows }, { outcomes, first }) =>
          rows.filter(({ outcome }) => outcomes?.includes(outcome) ?? true).slice(0, Math.max(first, 0)),
      }),
    }
  },
})

const ImportInput = builder.inputType('ImportRecordsInput', {
  description: 'The files to import.',
  fields: (t) => ({
    files: t.field({ type: ['Upload'], required: true, description: 'CSV and XLSX files, in any order.' }),
    taxYear: t.field({ type: 'TaxYear', description: 'For rows that give none.' }),
    confirmedIds: t.idList({
      description: "The clients whose rows are meant as written, though they look like another person's.",
    }),
    dryRun: t.boolean({
      required: true,
      defaultValue: false,
      description: 'Gives the same answer, and stores nothing.',
    }),
  }),
})

const ImportPayload = definePayload('ImportRecords', {
  field: 'result',
  type: ImportedType,
  description: 'What came of it.',
})

builder.mutationField('importRecords', (t) =>
  t.field({
    type: ImportPayload,
    description:
      'Imports clients, sources, income, expenses and document lists. A case file takes all of its rows or ' +
      'none, and a second run adds nothing. For staff with `write`.',
    args: { input: t.arg({ type: ImportInput, required: true, description: 'The files.' }) },
    resolve: (_, { input }, context) =>
      mutate(context, () =>
        importRecords(context, {
          ...input,
          taxYear: input.taxYear ?? undefined,
          confirmedIds: input.confirmedIds ?? undefined,
        }),
      ),
  }),
)

const TemplateType = builder.objectRef<TemplateName>('ImportTemplate').implement({
  description: 'An empty file to fill in and import.',
  fields: (t) => ({
    name: t.string({ description: 'Its file name.', resolve: (name) => name }),
    downloadEndpoint: t.string({
      description: "Where to get it, relative to the gateway's base path.",
      resolve: (name) => `/v1/ingest/template?name=${name}`,
    }),
  }),
})

builder.queryField('importTemplates', (t) =>
  t.field({
    type: [TemplateType],
    description: 'A workbook with a sheet for each table, then each table as CSV.',
    resolve: () => TEMPLATE_NAMES,
  }),
)
