import { entryId } from '../../coverage/case-file/entry-ids.js'
import { CLIENT, type Expense, type Income } from '../../coverage/case-file/format.js'
import { readPage } from '../../service/plumbing/page.js'
import { builder } from '../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../connection.js'
import { loadKnownTaxpayer, reportOf } from '../loaders.js'
import type { InCaseFile } from '../nodes.js'
import { findSource, StatedFactType, statedFacts } from './source.js'

type Line = InCaseFile & { line: Income | Expense }

function defineLine(name: string, description: string, key: { field: string; description: string }) {
  return builder.objectRef<Line>(name).implement({
    description,
    fields: (t) => ({
      id: t.id({
        description: 'Its id. A line that came with none has one made from what it says.',
        resolve: ({ caseFile, line }) => entryId('type' in line ? caseFile.income : caseFile.expenses, line),
      }),
      [key.field]: t.id({
        description: key.description,
        resolve: ({ line }) => ('type' in line ? line.type : line.category),
      }),
      amount: t.field({
        type: 'Money',
        nullable: true,
        description: 'Null while it is not known.',
        resolve: ({ line }) => line.amount,
      }),
      previousAmount: t.field({
        type: 'Money',
        nullable: true,
        description: "Last year's amount, where the year was rolled forward.",
        resolve: ({ line }) => line.previous_amount,
      }),
      statedByClient: t.boolean({
        description: "Whether the amount is the client's word, and not staff's.",
        resolve: ({ line }) => line.stated_by === CLIENT,
      }),
      account: t.string({
        nullable: true,
        description: 'The loan or account that it is for, where a source has several.',
        resolve: ({ line }) => line.account,
      }),
      source: t.field({
        type: 'Source',
        nullable: true,
        description: 'The source that it names, if any.',
        resolve: (node) => findSource(node, node.line.source),
      }),
    }),
  })
}

const IncomeType = defineLine('Income', 'A line of income.', {
  field: 'type',
  description: 'An income type of the policy, such as `UKPropertyRent`.',
})

const ExpenseType = defineLine('Expense', 'A line of expense.', {
  field: 'category',
  description: 'An expense category of the policy, such as `FinanceCosts`.',
})

const DocumentConnection = defineConnection('Document', 'Document', ({ document }) => document.doc_id)

builder.objectType('CaseFile', {
  description: 'All that is known of one taxpayer in one tax year.',
  fields: (t) => {
    const detail = (
      key: 'name' | 'utr' | 'ni_number' | 'address' | 'email' | 'phone' | 'salutation',
      description: string,
    ) => t.string({ nullable: true, description, resolve: ({ caseFile }) => caseFile[key] })
    return {
      taxpayer: t.field({
        type: 'Taxpayer',
        description: 'Whose it is.',
        resolve: ({ caseFile }, _, context) => loadKnownTaxpayer(context, caseFile.taxpayer_id),
      }),
      taxYear: t.field({
        type: 'TaxYear',
        description: 'Its year.',
        resolve: ({ caseFile }) => caseFile.tax_year,
      }),
      name: detail('name', "The taxpayer's name."),
      utr: detail('utr', 'Their Unique Taxpayer Reference.'),
      niNumber: detail('ni_number', 'Their National Insurance number.'),
      address: detail('address', 'Their address.'),
      email: detail('email', 'The address that their mail goes to.'),
      phone: detail('phone', 'Their telephone number.'),
      salutation: detail('salutation', 'What messages call them.'),
      archived: t.boolean({
        description: 'Whether the practice has stopped chasing it.',
        resolve: ({ caseFile }) => caseFile.archived ?? false,
      }),
      facts: t.field({
        type: [StatedFactType],
        description: 'The facts stated of the taxpayer.',
        resolve: ({ caseFile }) => statedFacts(caseFile.facts),
      }),
      sources: t.field({
        type: ['Source'],
        description: 'The sources as stated. The report has those that count, implied ones included.',
        resolve: (node) => node.caseFile.sources.map((source) => ({ ...node, source })),
      }),
      income: t.field({
        type: [IncomeType],
        description: 'Its income.',
        resolve: (node) => node.caseFile.income.map((line) => ({ ...node, line })),
      }),
      expenses: t.field({
        type: [ExpenseType],
        description: 'Its expenses.',
        resolve: (node) => node.caseFile.expenses.map((line) => ({ ...node, line })),
      }),
      document: t.field({
        type: 'Document',
        nullable: true,
        description: 'One document, or null if it has no such.',
        args: { id: t.arg.id({ required: true, description: "The document's id." }) },
        resolve: (node, { id }) => {
          const document = node.caseFile.documents.find(({ doc_id }) => doc_id === id)
          return document && { ...node, document }
        },
      }),
      documents: t.field({
        type: DocumentConnection,
        description: 'Its documents, in order of id.',
        args: pageArgs(t.arg),
        resolve: (node, args) => {
          const page = pageRequest(args)
          return readPage(
            page,
            (limit) =>
              node.caseFile.documents
                .filter(({ doc_id }) => doc_id > (page.after ?? ''))
                .sort((a, b) => (a.doc_id < b.doc_id ? -1 : 1))
                .slice(0, limit)
                .map((document) => ({ ...node, document })),
            async () => node.caseFile.documents.length,
          )
        },
      }),
      waivers: t.field({
        type: ['Waiver'],
        description: 'Its waivers, proposed ones included.',
        resolve: (node) => node.caseFile.waivers.map((waiver) => ({ ...node, waiver })),
      }),
      coverage: t.field({
        type: 'Report',
        description: 'The report on it.',
        resolve: (node, _, context) => reportOf(context, node),
      }),
    }
  },
})
