import { requirementExplanation } from '../../coverage/wording/explanation.js'
import { requirementReason } from '../../coverage/wording/reasons.js'
import { cite } from '../../service/guidance/cite.js'
import { builder } from '../builder.js'
import { boxNodes, sourceNode } from '../nodes.js'
import { ConflictType } from './conflict.js'
import { GroundType } from './decision.js'
import { StatusType } from './statuses.js'

builder.objectType('Requirement', {
  description:
    'An evidence item for one source, such as "the P60 from Acme". One that is not verified is a gap.',
  fields: (t) => ({
    id: t.id({
      description: 'Such as `SA102/P60@acme`. Unique within a report, and the same from check to check.',
      resolve: ({ requirement }) => requirement.id,
    }),
    report: t.expose('report', { type: 'Report', description: 'The report it is part of.' }),
    item: t.field({
      type: 'EvidenceItem',
      description: 'The line of the policy that calls for it.',
      resolve: ({ report, requirement }) => ({ policy: report.policy, item: requirement.item }),
    }),
    source: t.field({
      type: 'Source',
      nullable: true,
      description: 'Null when the item is needed once, for the taxpayer.',
      resolve: ({ report, requirement }) => sourceNode(report, requirement.source),
    }),
    status: t.field({
      type: StatusType,
      description: 'Its true status, waived or not.',
      resolve: ({ requirement }) => requirement.status,
    }),
    blocking: t.boolean({
      description: 'Whether it blocks the return.',
      resolve: ({ requirement }) => requirement.blocking,
    }),
    reason: t.string({
      description: 'Why it has that status.',
      resolve: ({ report, requirement, focus }) => requirementReason(report.policy, requirement, { focus }),
    }),
    explanation: t.string({
      description: 'Why it is needed and what it is for, in plain words.',
      resolve: ({ report, requirement }) => requirementExplanation(report.policy, requirement),
    }),
    ground: t.field({
      type: GroundType,
      description: 'The clauses and facts that made the item apply.',
      resolve: ({ report, requirement }) => ({
        report,
        ground: { ...requirement.grounds(), source: requirement.source },
      }),
    }),
    period: t.field({
      type: 'Period',
      description: 'The days of the year on which its source existed.',
      resolve: ({ requirement }) => requirement.span,
    }),
    missingAccounts: t.stringList({
      description: 'The accounts that the lines name whose own papers are lacking.',
      resolve: ({ requirement }) => requirement.missingAccounts,
    }),
    missingPeriods: t.field({
      type: ['Period'],
      description: 'For an item that must cover the whole period: the holes too long to pass.',
      resolve: ({ requirement }) => requirement.missingPeriods,
    }),
    findings: t.field({
      type: ['Finding'],
      description: 'Each document that was weighed for it, counted or not.',
      resolve: ({ report, requirement }) => requirement.findings.map((finding) => ({ report, finding })),
    }),
    conflicts: t.field({
      type: [ConflictType],
      description: 'The boxes on which its documents disagree.',
      resolve: ({ report, requirement }) => requirement.conflicts.map((conflict) => ({ report, conflict })),
    }),
    waived: t.boolean({
      description: 'Whether it is excused in full, and so lowers no status.',
      resolve: ({ requirement }) => requirement.waived,
    }),
    waivers: t.field({
      type: ['Waiver'],
      description: 'The waivers that name it: whole, dated or only proposed.',
      resolve: ({ report, requirement }) =>
        requirement.waivers.map((waiver) => ({ caseFile: report.caseFile, report, waiver })),
    }),
    boxes: t.field({
      type: ['FormBox'],
      description: 'The boxes it supports.',
      resolve: ({ report, requirement }) => boxNodes(report.policy, requirement.boxes),
    }),
    citations: t.field({
      type: ['Citation'],
      description: 'Where the rule comes from.',
      resolve: ({ report, requirement }, _, context) => cite(context, report.policy, requirement.item),
    }),
  }),
})
