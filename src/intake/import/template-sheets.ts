import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import { columnLetters } from '../sheets/sheet.js'
import { CHOICES_SHEET, HELP_SHEET, TABLE_NAMES, type TableName, templateHeadings } from './tables.js'
import type { SheetToWrite } from './write-workbook.js'

const YES_OR_NO = 'yes_or_no'

/** No cell here may be a heading for the client's id alone, or the sheet would be imported as a table. */
const HELP = [
  ['Topic', 'What to write'],
  ['To begin', 'Fill in clients, with one row for each. Every other sheet may stay empty.'],
  [
    'Whose row it is',
    'Put your own reference for the client under taxpayer_id, on every row of every sheet.',
  ],
  ['Blank cells', 'A blank cell leaves what is stored as it was. An import never removes anything.'],
  [
    'Sheet sources',
    'One row for each job, property, business or account. Make up a source_id for it, such as job1.',
  ],
  ['Column share', "The client's part of a jointly owned source, such as 50%."],
  ['Sheets income, expenses', "The client's own share, in pounds. Repeat the source_id that it belongs to."],
  ['Column line_id', 'Any reference that tells apart lines of one type and source, such as the month.'],
  ['Column account', 'Tells apart the loans or accounts of one source, such as Lender A.'],
  ['Sheet documents', 'The papers that you hold. Under verified_by, name the person who checked each.'],
  ['Dates', 'Put the day first, as in 06/04/2024.'],
  ['Facts', 'Each name below can head a column. Answer Yes or No, or give the figure.'],
]

const tableOf = ({ of }: Fact): TableName => (of.length > 0 ? 'sources' : 'clients')

/** Lays out the workbook: a sheet for each table, then the help, then the lists that its cells pick from. */
export function templateSheets(policies: readonly Policy[]): SheetToWrite[] {
  const inAnyYear = <Entry>(entriesOf: (policy: Policy) => ReadonlyMap<string, Entry>) => [
    ...new Map(policies.flatMap((policy) => [...entriesOf(policy)])).values(),
  ]
  const labels = (entriesOf: (policy: Policy) => ReadonlyMap<string, { label: string }>) =>
    inAnyYear(entriesOf).map(({ label }) => label)
  const lists = Object.entries({
    tax_year: policies.map(({ taxYear }) => taxYear),
    source_type: labels(({ sourceTypes }) => sourceTypes),
    income_type: labels(({ incomeTypes }) => incomeTypes),
    category: labels(({ expenseCategories }) => expenseCategories),
    kind: labels(({ kinds }) => kinds).sort((a, b) => a.localeCompare(b, 'en')),
    [YES_OR_NO]: ['Yes', 'No'],
  }).filter(([, choices]) => choices.length > 0)
  const ranges = new Map(
    lists.map(([heading, { length }], at) => {
      const column = `$${columnLetters(at)}$`
      return [heading, `${CHOICES_SHEET}!${column}2:${column}${length + 1}`]
    }),
  )

  const facts = inAnyYear((policy) => policy.facts).filter(({ derive }) => !derive)
  // The facts that have everyday words are the usual ones. The help lists the rest.
  const usual = facts.filter(({ id }) => policies.some(({ definition }) => definition.importing?.facts[id]))
  const tables = TABLE_NAMES.map((name) => {
    const headings = templateHeadings(name)
    const own = usual.filter((fact) => tableOf(fact) === name)
    return {
      name,
      rows: [[...headings, ...own.map(({ id }) => id)]],
      pickLists: [
        ...headings.map((heading) => ranges.get(heading)),
        ...own.map(({ type }) => (type === 'boolean' ? ranges.get(YES_OR_NO) : undefined)),
      ],
    }
  })
  const depth = Math.max(...lists.map(([, { length }]) => length))
  const choices = Array.from({ length: depth }, (_, at) => lists.map(([, each]) => each[at] ?? ''))
  return [
    ...tables,
    {
      name: HELP_SHEET,
      rows: [...HELP, ...facts.map((fact) => [fact.id, `On the sheet ${tableOf(fact)}: ${fact.label}.`])],
    },
    { name: CHOICES_SHEET, rows: [lists.map(([heading]) => heading), ...choices] },
  ]
}
