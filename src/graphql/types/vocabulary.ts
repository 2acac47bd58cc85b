import type { ExpenseCategory, Fact, IncomeType } from '../../policy/format/vocabulary.js'
import { builder, defineEnum } from '../builder.js'

const FactTypeType = defineEnum<Fact['type']>('FactType', 'The values that a fact can take.', {
  boolean: 'True or false.',
  number: 'A number.',
  text: 'Text.',
})

builder.objectType('Fact', {
  description: 'Something that can be known of a taxpayer or a source, and that conditions read.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its name in case files and conditions.' }),
    label: t.exposeString('label', { description: 'A short phrase for staff.' }),
    question: t.exposeString('question', {
      nullable: true,
      description:
        'What asks the client, with `{source}` and `{tax_year}` to fill in. A derived fact has none.',
    }),
    type: t.expose('type', { type: FactTypeType, description: 'The values it can take.' }),
    sourceTypeIds: t.exposeIDList('of', {
      description: 'The source types it is a fact of. Empty for a fact of the taxpayer.',
    }),
    default: t.expose('default', {
      type: 'FactValue',
      nullable: true,
      description: 'What is assumed when the case file is silent. With none, the report asks.',
    }),
    derivedFrom: t.exposeString('derive', {
      nullable: true,
      description: 'The condition that works it out, for a fact that is never stated.',
    }),
  }),
})

builder.objectType('SourceType', {
  description: 'A kind of source, such as a job or a let property.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Such as `Employment`.' }),
    label: t.exposeString('label', { description: 'Such as "job".' }),
  }),
})

const IncomeTypeType = builder.objectRef<IncomeType>('IncomeType').implement({
  description: 'A sort of income, such as pay or rent.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Such as `UKPropertyRent`.' }),
    label: t.exposeString('label', { description: 'Such as "rent".' }),
    sourceTypeId: t.exposeID('source_type', {
      nullable: true,
      description: 'The type of source that pays it. Null for income of the taxpayer at large.',
    }),
    mayBeLoss: t.exposeBoolean('may_be_loss', { description: 'Whether its amount can be below zero.' }),
  }),
})

const ExpenseCategoryType = builder.objectRef<ExpenseCategory>('ExpenseCategory').implement({
  description: 'A sort of expense, such as repairs.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Such as `Repairs`.' }),
    label: t.exposeString('label', { description: 'Such as "repairs".' }),
    sourceTypeIds: t.exposeIDList('source_types', { description: 'The types of source that can have it.' }),
  }),
})

builder.objectFields('Policy', (t) => ({
  incomeTypes: t.field({
    type: [IncomeTypeType],
    description: 'The sorts of income that a case file can have.',
    resolve: (policy) => [...policy.incomeTypes.values()],
  }),
  expenseCategories: t.field({
    type: [ExpenseCategoryType],
    description: 'The sorts of expense that a case file can have.',
    resolve: (policy) => [...policy.expenseCategories.values()],
  }),
}))
