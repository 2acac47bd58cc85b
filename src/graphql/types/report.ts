import { blockingItems, gapsToChase } from '../../coverage/report.js'
import { noCaseFile } from '../../service/case-files/read-case-files.js'
import { beginCheck } from '../../service/checks/check-coverage.js'
import { builder } from '../builder.js'
import { loadCaseFile, loadKnownTaxpayer, loadReport } from '../loaders.js'
import { requirementNodes } from '../nodes.js'
import { AssumptionType } from './assumption.js'
import { ScheduleDecisionType } from './decision.js'
import { ItemCoverageType, ScheduleCoverageType } from './schedule-coverage.js'
import { OverallStatusType } from './statuses.js'

builder.objectType('Report', {
  description: 'For one taxpayer and year: which schedules are needed, what evidence is held, and why.',
  fields: (t) => ({
    taxpayerId: t.id({ description: 'Whose it is.', resolve: ({ caseFile }) => caseFile.taxpayer_id }),
    taxpayer: t.field({
      type: 'Taxpayer',
      description: 'The taxpayer, and through them their other years.',
      resolve: ({ caseFile }, _, context) => loadKnownTaxpayer(context, caseFile.taxpayer_id),
    }),
    taxYear: t.field({ type: 'TaxYear', description: 'Its year.', resolve: ({ policy }) => policy.taxYear }),
    policy: t.expose('policy', { type: 'Policy', description: 'The policy it was made under.' }),
    caseFile: t.field({
      type: 'CaseFile',
      description: 'The case file it was made from.',
      resolve: (report) => ({ caseFile: report.caseFile, report }),
    }),
    overallStatus: t.expose('status', {
      type: OverallStatusType,
      description: 'How the evidence stands. `readiness` says whether the return can be filed.',
    }),
    schedulesRequired: t.idList({
      description: 'The ids of the schedules that are needed.',
      resolve: (report) => report.schedules.map(({ schedule }) => schedule.id),
    }),
    schedules: t.field({
      type: [ScheduleCoverageType],
      description: 'The coverage matrix: each needed schedule, with its evidence.',
      resolve: (report) => report.schedules.map((coverage) => ({ report, coverage })),
    }),
    decisions: t.field({
      type: [ScheduleDecisionType],
      description: 'For every schedule of the policy, whether it is needed and why.',
      resolve: (report) => report.decisions.map((decision) => ({ report, decision })),
    }),
    blockingItems: t.field({
      type: [ItemCoverageType],
      description: 'The needed items that are missing or conflicting.',
      resolve: (report) => blockingItems(report).map((coverage) => ({ report, coverage })),
    }),
    gaps: t.field({
      type: ['Requirement'],
      description: 'What to chase, blocking first: requirements that are not verified, optional or waived.',
      resolve: (report) => requirementNodes(report, gapsToChase(report)),
    }),
    requirements: t.field({
      type: ['Requirement'],
      description: 'Every requirement, met or not.',
      resolve: (report) => requirementNodes(report, report.requirements),
    }),
    requirement: t.field({
      type: 'Requirement',
      nullable: true,
      description: 'One requirement, or null if the report has no such.',
      args: { id: t.arg.id({ required: true, description: 'Such as `SA102/P60@acme`.' }) },
      resolve: (report, { id }) => {
        const requirement = report.requirements.find((candidate) => candidate.id === id)
        return requirement && { report, requirement }
      },
    }),
    sources: t.field({
      type: ['Source'],
      description: 'The sources that existed in the year, implied ones included.',
      resolve: (report) => report.sources.map((source) => ({ caseFile: report.caseFile, report, source })),
    }),
    findings: t.field({
      type: ['Finding'],
      description: 'What became of each document, in order of id.',
      resolve: (report) => report.findings.map((finding) => ({ report, finding })),
    }),
    openQuestions: t.field({
      type: ['OpenQuestion'],
      description: 'The unknowns that could change the outcome.',
      resolve: (report) => report.openQuestions.map((question) => ({ report, question })),
    }),
    assumptions: t.field({
      type: [AssumptionType],
      description: 'What it takes to be so, though the case file does not say.',
      resolve: (report) => report.assumptions().map((assumption) => ({ report, assumption })),
    }),
  }),
})

builder.queryField('coverage', (t) =>
  t.field({
    type: 'Report',
    nullable: true,
    description:
      'Checks one taxpayer for one year. Null only beside an error, such as `not-found` or `unknown-tax-year`.',
    args: {
      taxpayerId: t.arg.id({ required: true, description: 'Such as `T-001`.' }),
      taxYear: t.arg({ type: 'TaxYear', required: true, description: 'The year.' }),
    },
    resolve: async (_, key, context) => {
      beginCheck(context, key)
      const caseFile = await loadCaseFile(context, key)
      if (!caseFile) throw noCaseFile(key)
      return loadReport(context, caseFile)
    },
  }),
)
