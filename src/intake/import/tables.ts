import type { Policy } from '../../policy/policy.js'
import { emailField } from '../../values/fields.js'
import { niNumberField, utrField } from '../identifiers.js'
import * as read from './cells.js'

export const TABLE_NAMES = ['clients', 'sources', 'income', 'expenses', 'documents'] as const
export type TableName = (typeof TABLE_NAMES)[number]

/** The template workbook has these two sheets besides its tables. */
export const HELP_SHEET = 'help'
export const CHOICES_SHEET = 'choices'

export interface Column {
  /** The template's heading comes first, then the others that people give the column. */
  readonly headings: readonly [string, ...string[]]
  /** Where the column's value goes in the row's entry: a field, or a field and a key within it. */
  readonly path: readonly [string] | readonly [string, string]
  readonly read: read.CellReader
  readonly required?: boolean
  /** A bad cell is left out with a note. Its row is taken, as it was before the column was read. */
  readonly lenient?: boolean
  /** The source type, income type or fact that a column such as Employer stands for. */
  readonly of?: string
}

function column(field: string, reader: read.CellReader, ...headings: string[]): Column {
  const [first = field, ...others] = headings
  return { headings: [first, field, ...others], path: [field], read: reader }
}

const required = (given: Column): Column => ({ ...given, required: true })
const lenient = (given: Column): Column => ({ ...given, lenient: true })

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
const ACCOUNT = column('account', read.text)
const LINE = [SOURCE, column('amount', read.pounds), column('id', read.text, 'line_id'), ACCOUNT]

/** An export may have these in place of `name`. The templates do not. */
const NAME_PARTS = [column('first_name', read.text), column('last_name', read.text)]

/** A client's row keeps columns such as Employer, Salary and P11D under these fields, in the order they are applied. */
export const SUMMARY_FIELDS = ['source_types', 'income_types', 'source_facts'] as const

export function valueAt(entry: object, { path }: Pick<Column, 'path'>): unknown {
  return path.reduce<unknown>(
    (holder, step) => (holder as Record<string, unknown> | undefined)?.[step],
    entry,
  )
}

const COLUMNS: Record<TableName, readonly Column[]> = {
  clients: [
    column('name', read.text, 'name', 'client name', 'taxpayer name', 'full name'),
    column('utr', read.identifier(utrField), 'utr', 'unique taxpayer reference'),
    column('ni_number', read.identifier(niNumberField), 'ni_number', 'nino', 'national insurance number'),
    column('address', read.text),
    lenient(column('email', read.identifier(emailField), 'email', 'email address', 'client email')),
    column('phone', read.text, 'phone', 'phone number', 'telephone'),
    column('salutation', read.text),
  ],
  sources: [
    required(column('id', read.text, 'source_id', 'source')),
    required(
      column(
        'type',
        read.oneOf('a source type', 'source_types', (policy) => policy.sourceTypes),
        'source_type',
      ),
    ),
    column('name', read.text, 'source_name'),
    column('reference', read.text, 'reference', 'paye reference', 'paye ref'),
    column('start', read.day, 'start', 'start date'),
    column('end', read.day, 'end', 'end date'),
    lenient(column('share', read.share)),
  ],
  income: [
    required(
      column(
        'type',
        read.oneOf('an income type', 'income_types', (policy) => policy.incomeTypes),
        'income_type',
      ),
    ),
    ...LINE,
  ],
  expenses: [
    required(
      column(
        'category',
        read.oneOf('an expense category', 'expense_categories', (policy) => policy.expenseCategories),
      ),
    ),
    ...LINE,
  ],
  documents: [
    required(column('doc_id', read.text, 'doc_id', 'document id', 'id')),
    required(
      column(
        'kind',
        read.oneOf('a document kind', 'document_kinds', (policy) => policy.kinds),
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
    ACCOUNT,
  ],
}

/** The columns of a table's template. */
export function standardColumns(table: TableName): Column[] {
  return [TAXPAYER, TAX_YEAR, ...COLUMNS[table]]
}

export function templateHeadings(table: TableName): string[] {
  return standardColumns(table).map(({ headings }) => headings[0])
}

/** A table's columns by plain heading, with one for each of the policies' facts or boxes that it can hold. */
export function columnsOf(table: TableName, policies: readonly Policy[]): Map<string, Column> {
  const columns = [...policies.flatMap((policy) => policyColumns(table, policy)), ...standardColumns(table)]
  return new Map(columns.flatMap((each) => each.headings.map((heading) => [read.plainName(heading), each])))
}

/** The further headings that the policies' everyday words give a table, by plain heading. `own` is its `columnsOf`. */
export function everydayColumnsOf(
  table: TableName,
  policies: readonly Policy[],
  own: ReadonlyMap<string, Column>,
): Map<string, Column> {
  const byKey = new Map<string, Column>()
  const add = (each: Column | undefined, headings: readonly string[]) => {
    for (const key of headings.map(read.plainName)) if (each && !byKey.has(key)) byKey.set(key, each)
  }
  const nameParts = table === 'clients' ? NAME_PARTS : []
  for (const each of nameParts) add(each, each.headings)
  const columns = [...nameParts, ...own.values()]
  for (const policy of policies) {
    const { headings, facts } = policy.definition.importing ?? {}
    for (const [heading, others] of Object.entries({ ...headings, ...facts })) {
      add(
        columns.find((each) => each.headings[0] === heading),
        others,
      )
    }
    if (table === 'clients') for (const each of summaryColumns(policy)) add(each, each.headings)
  }
  return byKey
}

/** Each word has a column of its own, since one sheet may have both Employed and Employer. */
function summaryColumns({ definition, sourceTypes, incomeTypes, facts }: Policy): Column[] {
  const words = definition.importing
  const columns = (
    field: (typeof SUMMARY_FIELDS)[number],
    byId: Record<string, string[]> = {},
    readerOf: (id: string) => read.CellReader | false,
  ) =>
    Object.entries(byId).flatMap(([id, headings]) => {
      const reader = readerOf(id)
      return reader
        ? headings.map(
            (heading): Column => ({ headings: [heading], path: [field, heading], of: id, read: reader }),
          )
        : []
    })
  return [
    ...columns('source_types', words?.source_types, (id) => sourceTypes.has(id) && read.summary),
    ...columns('income_types', words?.income_types, (id) => incomeTypes.has(id) && read.summary),
    ...columns('source_facts', words?.facts, (id) => Boolean(facts.get(id)?.of.length) && read.fact(id)),
  ]
}

function policyColumns(table: TableName, { facts, boxes }: Policy): Column[] {
  if (table === 'documents') {
    return [...boxes.keys()].map((id) => ({ headings: [id], path: ['values', id], read: read.pounds }))
  }
  return [...facts.values()]
    .filter(({ of, derive }) => !derive && table === (of.length > 0 ? 'sources' : 'clients'))
    .map(({ id }) => ({ headings: [id], path: ['facts', id], read: read.fact(id) }))
}
