import type { Policy } from '../../policy/policy.js'
import { emailField } from '../../values/fields.js'
import { niNumberField, utrField } from '../identifiers.js'
import * as read from './cells.js'

export const TABLE_NAMES = ['clients', 'sources', 'income', 'expenses', 'documents'] as const
export type TableName = (typeof TABLE_NAMES)[number]

export interface Column {
  /** The template's heading comes first, then the others that people give the column. */
  readonly headings: readonly [string, ...string[]]
  /** Where the column's value goes in the row's entry: a field, or a field and a key within it. */
  readonly path: readonly [string] | readonly [string, string]
  readonly read: read.CellReader
  readonly required?: boolean
}

function column(field: string, reader: read.CellReader, ...headings: string[]): Column {
  const [first = field, ...others] = headings
  return { headings: [first, field, ...others], path: [field], read: reader }
}

const required = (given: Column): Column => ({ ...given, required: true })

/** Every table has these two, which name the case file that a row belongs to. */
export const TAXPAYER = required(
  column(
    'taxpayer_id',
    read.text,
    'taxpayer_id',
    'client id',
    'client ref',
    'client reference',
    'client code',
  ),
)
export const TAX_YEAR = column('tax_year', read.taxYear, 'tax_year', 'year')

const SOURCE = column('source', read.text, 'source_id')
const LINE = [SOURCE, column('amount', read.pounds), column('id', read.text, 'line_id')]

const COLUMNS: Record<TableName, readonly Column[]> = {
  clients: [
    column('name', read.text, 'name', 'client name', 'taxpayer name', 'full name'),
    column('utr', read.identifier(utrField), 'utr', 'unique taxpayer reference'),
    column('ni_number', read.identifier(niNumberField), 'ni_number', 'nino', 'national insurance number'),
    column('address', read.text),
    column('email', read.identifier(emailField), 'email', 'email address', 'client email'),
    column('phone', read.text, 'phone', 'phone number', 'telephone'),
    column('salutation', read.text),
  ],
  sources: [
    required(column('id', read.text, 'source_id', 'source')),
    required(
      column(
        'type',
        read.oneOf('a source type', (policy) => policy.sourceTypes),
        'source_type',
      ),
    ),
    column('name', read.text, 'source_name'),
    column('reference', read.text, 'reference', 'paye reference', 'paye ref'),
    column('start', read.day, 'start', 'start date'),
    column('end', read.day, 'end', 'end date'),
  ],
  income: [
    required(
      column(
        'type',
        read.oneOf('an income type', (policy) => policy.incomeTypes),
        'income_type',
      ),
    ),
    ...LINE,
  ],
  expenses: [
    required(
      column(
        'category',
        read.oneOf('an expense category', (policy) => policy.expenseCategories),
      ),
    ),
    ...LINE,
  ],
  documents: [
    required(column('doc_id', read.text, 'doc_id', 'document id', 'id')),
    required(
      column(
        'kind',
        read.oneOf('a document kind', (policy) => policy.kinds),
        'kind',
        'type',
      ),
    ),
    SOURCE,
    column('date', read.day, 'date', 'issued'),
    { headings: ['document_year'], path: ['tax_year'], read: read.taxYear },
    column('period_start', read.day),
    column('period_end', read.day),
    column('verified_by', read.personName),
    column('ocr_confidence', read.confidence),
    column('extract_confidence', read.confidence),
    column('supersedes', read.text),
  ],
}

/** The columns of a table's template. */
export function standardColumns(table: TableName): Column[] {
  return [TAXPAYER, TAX_YEAR, ...COLUMNS[table]]
}

/** A table's columns by plain heading, with one for each of the policies' facts or boxes that it can hold. */
export function columnsOf(table: TableName, policies: readonly Policy[]): Map<string, Column> {
  const columns = [...policies.flatMap((policy) => policyColumns(table, policy)), ...standardColumns(table)]
  return new Map(columns.flatMap((each) => each.headings.map((heading) => [read.plainName(heading), each])))
}

function policyColumns(table: TableName, { facts, boxes }: Policy): Column[] {
  if (table === 'documents') {
    return [...boxes.keys()].map((id) => ({ headings: [id], path: ['values', id], read: read.pounds }))
  }
  return [...facts.values()]
    .filter(({ of, derive }) => !derive && table === (of.length > 0 ? 'sources' : 'clients'))
    .map(({ id }) => ({ headings: [id], path: ['facts', id], read: read.fact(id) }))
}
