import { isWorthChasing } from '../../coverage/report.js'
import {
  gapsOf,
  openOnlyIn,
  type ReadinessStanding,
  type RequirementStanding,
  type Standing,
} from '../../coverage/standing.js'
import { tasksShownTo } from '../../service/client-view/report-view.js'
import { followCoverage } from '../../service/events/follow-coverage.js'
import { readClosings } from '../../service/events/read-closings.js'
import { recheckCoverage } from '../../service/events/recheck-coverage.js'
import { keyOf, keyText } from '../../store/case-file-key.js'
import type { CoverageEvent } from '../../store/events/coverage-events.js'
import { builder, defineEnum } from '../builder.js'
import { defineLoader } from '../context.js'
import { eventStream } from '../event-stream.js'
import { loadCaseFile, loadReport } from '../loaders.js'
import { definePayload, mutate } from '../payload.js'
import { PartyType, TaskCauseType } from './readiness.js'
import { OverallStatusType, StatusType } from './statuses.js'

const GapStandingType = builder.objectRef<RequirementStanding>('GapStanding').implement({
  description: 'A gap as it stood at one moment.',
  fields: (t) => ({
    id: t.exposeID('id', { description: "The requirement's id, such as `SA102/P60@acme`." }),
    status: t.expose('status', { type: StatusType, description: 'What was held for it.' }),
    blocking: t.exposeBoolean('blocking', { description: 'Whether it blocked the return.' }),
    waiverProposed: t.boolean({
      description: 'Whether a waiver of it waited for staff to decide.',
      resolve: ({ waiverProposed = false }) => waiverProposed,
    }),
    missingPeriods: t.expose('missingPeriods', { type: ['Period'], description: 'The days not covered.' }),
  }),
})

const TaskStandingType = builder.objectRef<ReadinessStanding['tasks'][number]>('TaskStanding').implement({
  description: 'A task as it stood at one moment.',
  fields: (t) => ({
    id: t.exposeID('id', { description: "The task's id." }),
    owner: t.expose('owner', { type: PartyType, description: 'Who had to do it.' }),
    cause: t.expose('cause', { type: TaskCauseType, description: 'What it was.' }),
  }),
})

const ReadinessStandingType = builder.objectRef<ReadinessStanding>('ReadinessStanding').implement({
  description: 'Whose turn it was at one moment.',
  fields: (t) => ({
    ready: t.exposeBoolean('ready', { description: 'Whether the return could be filed.' }),
    waitingOn: t.expose('waitingOn', { type: [PartyType], description: 'Those who had a task.' }),
    tasks: t.field({
      type: [TaskStandingType],
      description: 'What was left to do. A client is given only their own tasks.',
      resolve: ({ tasks }, _, { caller }) => tasksShownTo(caller, tasks),
    }),
  }),
})

const StandingType = builder.objectRef<Standing>('Standing').implement({
  description: 'Where a taxpayer stood at one moment.',
  fields: (t) => ({
    readiness: t.expose('readiness', {
      type: ReadinessStandingType,
      nullable: true,
      description: 'Null only where release 0.1.0 recorded it.',
    }),
    overallStatus: t.expose('status', { type: OverallStatusType, description: 'How the evidence stood.' }),
    schedulesRequired: t.exposeIDList('schedules', { description: 'The schedules that were needed.' }),
    gaps: t.field({ type: [GapStandingType], description: 'What there was to chase.', resolve: gapsOf }),
    openQuestionIds: t.exposeIDList('openQuestions', { description: 'The ids of the open questions.' }),
  }),
})

const CauseType = defineEnum<CoverageEvent['cause']>('CoverageEventCause', 'How a change came to light.', {
  case_file: 'The case file changed, through the gateway or in the graph.',
  policy: 'It was judged again because the policy had changed.',
})

const CoverageEventType = builder.objectRef<CoverageEvent>('CoverageEvent').implement({
  description: "A change in one taxpayer's coverage. Changes in quick succession may come as one.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The same on every replica, and as the id of its webhook.' }),
    taxpayerId: t.exposeID('taxpayerId', { description: 'Whose coverage changed.' }),
    taxYear: t.expose('taxYear', { type: 'TaxYear', description: 'For which year.' }),
    occurredAt: t.expose('occurredAt', { type: 'DateTime', description: 'When the gateway noticed.' }),
    cause: t.expose('cause', { type: CauseType, description: 'How it did.' }),
    before: t.expose('before', {
      type: StandingType,
      nullable: true,
      description: 'Null for a new case file.',
    }),
    after: t.expose('after', {
      type: StandingType,
      nullable: true,
      description: 'Null for one that was archived or removed.',
    }),
    opened: t.idList({
      description: 'The ids of the gaps and questions that opened.',
      resolve: ({ before, after }) => openOnlyIn(after, before),
    }),
    closed: t.idList({
      description: 'The ids of those that closed.',
      resolve: ({ before, after }) => openOnlyIn(before, after),
    }),
    report: t.field({
      type: 'Report',
      nullable: true,
      description: 'A fresh check, which may be newer than `after`. Null if the case file has gone.',
      resolve: async (event, _, context) => {
        const caseFile = await loadCaseFile(context, event)
        return caseFile && loadReport(context, caseFile)
      },
    }),
  }),
})

builder.subscriptionType({
  description: 'Streams, over server-sent events: send `Accept: text/event-stream`.',
  fields: (t) => ({
    coverageChanged: t.field({
      type: CoverageEventType,
      description: 'Each change in coverage. The stream ends after an hour: subscribe again with `after`.',
      args: {
        taxpayerId: t.arg.id({ description: 'Left out, the whole practice, which is for staff.' }),
        taxYear: t.arg({ type: 'TaxYear', description: 'Left out, every year.' }),
        after: t.arg.id({ description: 'The id of the last event seen, to be sent all since.' }),
      },
      subscribe: (_, { taxpayerId, taxYear, after }, context) => {
        const following = {
          taxpayerId: taxpayerId ?? undefined,
          taxYear: taxYear ?? undefined,
          after: after ?? undefined,
        }
        return eventStream(context, (signal) => followCoverage(context, following, signal))
      },
      resolve: (event: CoverageEvent) => event,
    }),
  }),
})

const RecheckCoveragePayload = definePayload('RecheckCoverage', {
  field: 'queued',
  type: 'Int',
  description: 'How many pairs of taxpayer and year will be looked at.',
})

builder.mutationField('recheckCoverage', (t) =>
  t.field({
    type: RecheckCoveragePayload,
    description: 'For a service that has written to the graph: gives any events now. Needs `write`.',
    args: {
      taxpayerIds: t.arg.idList({ required: true, description: 'Those who may have changed.' }),
      taxYear: t.arg({ type: 'TaxYear', description: 'Left out, every year.' }),
    },
    resolve: (_, { taxpayerIds, taxYear }, context) =>
      mutate(
        context,
        async () => (await recheckCoverage(context, { taxpayerIds, taxYear: taxYear ?? undefined })).length,
      ),
  }),
)

const loadClosings = defineLoader(readClosings, keyText)

builder.objectField('Requirement', 'closedAt', (t) =>
  t.field({
    type: 'DateTime',
    nullable: true,
    description:
      'When it stopped needing to be chased, known a moment after. Null if it still does, or never did.',
    resolve: async ({ report, requirement }, _, context) =>
      isWorthChasing(requirement)
        ? undefined
        : (await loadClosings(context, keyOf(report.caseFile))).get(requirement.id),
  }),
)
