import { listTaxpayers } from '../../service/case-files/list-taxpayers.js'
import { beginCheck } from '../../service/checks/check-coverage.js'
import { builder } from '../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../connection.js'
import { loadCaseFile, loadReport, loadTaxpayer } from '../loaders.js'

builder.objectType('Taxpayer', {
  description: 'A client of the practice.',
  fields: (t) => ({
    id: t.exposeID('taxpayerId', { description: "The practice's own id for them." }),
    name: t.string({
      nullable: true,
      description: 'As their latest case file gives it.',
      resolve: async ({ taxpayerId, taxYears }, _, context) => {
        const taxYear = taxYears.at(-1)
        return taxYear && (await loadCaseFile(context, { taxpayerId, taxYear }))?.name
      },
    }),
    taxYears: t.expose('taxYears', {
      type: ['TaxYear'],
      description: 'The years that have a case file, oldest first.',
    }),
    caseFile: t.field({
      type: 'CaseFile',
      nullable: true,
      description: 'What is known of them in a year. Null if they have no case file for it.',
      args: { taxYear: t.arg({ type: 'TaxYear', required: true, description: 'The year.' }) },
      resolve: async ({ taxpayerId }, { taxYear }, context) => {
        const caseFile = await loadCaseFile(context, { taxpayerId, taxYear })
        return caseFile && { caseFile }
      },
    }),
    coverage: t.field({
      type: 'Report',
      nullable: true,
      description: 'Their report for a year. Null if they have no case file for it.',
      args: { taxYear: t.arg({ type: 'TaxYear', required: true, description: 'The year.' }) },
      resolve: async ({ taxpayerId }, { taxYear }, context) => {
        beginCheck(context, { taxpayerId, taxYear })
        const caseFile = await loadCaseFile(context, { taxpayerId, taxYear })
        return caseFile && loadReport(context, caseFile)
      },
    }),
  }),
})

const TaxpayerConnection = defineConnection('Taxpayer', 'Taxpayer', ({ taxpayerId }) => taxpayerId)

builder.queryFields((t) => ({
  taxpayer: t.field({
    type: 'Taxpayer',
    nullable: true,
    description: 'One taxpayer, or null if the practice has no such.',
    args: { id: t.arg.id({ required: true, description: 'Such as `T-001`.' }) },
    resolve: (_, { id }, context) => loadTaxpayer(context, id),
  }),
  taxpayers: t.field({
    type: TaxpayerConnection,
    description: "The practice's taxpayers, in order of id. For staff.",
    args: {
      taxYear: t.arg({ type: 'TaxYear', description: 'Only those with a case file for this year.' }),
      search: t.arg.string({
        description:
          'Only those who have every word of it in their id, name, UTR or NI number. An exact id comes first.',
      }),
      archived: t.arg.boolean({
        defaultValue: false,
        description: 'True for the archived ones instead; null for both.',
      }),
      ...pageArgs(t.arg),
    },
    resolve: (_, args, context) =>
      listTaxpayers(context, {
        taxYear: args.taxYear ?? undefined,
        search: args.search ?? undefined,
        archived: args.archived ?? undefined,
        ...pageRequest(args),
      }),
  }),
}))
