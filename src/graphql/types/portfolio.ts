import { countdown } from '../../coverage/deadline.js'
import { type StatusCounts, type Totals, totalsOf } from '../../coverage/portfolio/totals.js'
import { nameOfItem } from '../../policy/analysis/paths.js'
import type { Policy } from '../../policy/policy.js'
import { exportClients } from '../../service/portfolio/export-clients.js'
import { listClients } from '../../service/portfolio/list-clients.js'
import { readPortfolio } from '../../service/portfolio/read-portfolio.js'
import type { Failure, Survey } from '../../service/portfolio/survey.js'
import { dayOf } from '../../values/day.js'
import { builder } from '../builder.js'
import { pageArgs, pageRequest } from '../connection.js'
import { DeadlineType } from './policy.js'
import {
  ClientConnection,
  ClientFilterInput,
  ClientOrderInput,
  clientFilter,
  clientOrder,
} from './portfolio-client.js'

/** One fault, such as a store outage, can fail every case file in the same way, so only this many are listed. */
const MOST_FAILURES = 100

const CountsType = builder.objectRef<StatusCounts>('StatusCounts').implement({
  description: 'Numbers of taxpayers, by status.',
  fields: (t) => ({
    total: t.exposeInt('total', { description: 'The sum of the three.' }),
    blocking: t.exposeInt('blocking', { description: 'Something needed is missing or conflicting.' }),
    partial: t.exposeInt('partial', {
      description: 'Something is unverified, or a question or a discrepancy is open.',
    }),
    ok: t.exposeInt('ok', { description: 'The evidence that is known to be needed is all there.' }),
  }),
})

const ReadinessCountsType = builder.objectRef<Totals['readiness']>('ReadinessCounts').implement({
  description: 'Numbers of taxpayers, by whose turn it is. One who waits on both parties counts in both.',
  fields: (t) => ({
    ready: t.exposeInt('ready', { description: 'Nothing is left for anyone.' }),
    waitingOnClient: t.exposeInt('waiting_on_client', { description: 'The client has a task.' }),
    waitingOnStaff: t.exposeInt('waiting_on_staff', { description: 'The practice has a task.' }),
  }),
})

const ScheduleCountType = builder
  .objectRef<Totals['schedules'][number] & { policy: Policy }>('ScheduleCount')
  .implement({
    description: 'How many taxpayers need a schedule.',
    fields: (t) => ({
      schedule: t.field({ type: 'Schedule', description: 'The schedule.', resolve: (node) => node }),
      counts: t.expose('counts', { type: CountsType, description: "By this schedule's own status." }),
    }),
  })

const GapCountType = builder.objectRef<Totals['gaps'][number] & { policy: Policy }>('GapCount').implement({
  description: 'How many taxpayers have a gap in an evidence item. Each counts once, by their worst.',
  fields: (t) => ({
    id: t.id({
      description: 'Such as `SA102/P60`, for `filter.gap`.',
      resolve: ({ item }) => nameOfItem(item),
    }),
    item: t.field({ type: 'EvidenceItem', description: 'The item.', resolve: (node) => node }),
    taxpayerCount: t.int({ description: 'The sum of the three.', resolve: ({ counts }) => counts.total }),
    conflicting: t.int({
      description: 'Their papers disagree.',
      resolve: ({ counts }) => counts.conflicting,
    }),
    missing: t.int({
      description: 'It is missing, wholly or in part.',
      resolve: ({ counts }) => counts.missing,
    }),
    unverified: t.int({
      description: 'It has come, but is in doubt.',
      resolve: ({ counts }) => counts.present_unverified,
    }),
  }),
})

const FailureType = builder.objectRef<Failure>('PortfolioFailure').implement({
  description: 'A case file that could not be read or judged.',
  fields: (t) => ({
    taxpayerId: t.exposeID('taxpayerId', { description: 'Whose it is.' }),
    code: t.exposeString('code', { description: 'The error that checking it alone gives.' }),
    message: t.exposeString('message', { description: 'What is wrong with it.' }),
  }),
})

const PortfolioType = builder.objectRef<Survey & Totals>('Portfolio').implement({
  description:
    'The whole practice in one year, archived taxpayers aside. Its counts and lists are of one reading.',
  fields: (t) => ({
    taxYear: t.field({ type: 'TaxYear', description: 'Its year.', resolve: ({ policy }) => policy.taxYear }),
    readAt: t.expose('readAt', { type: 'DateTime', description: 'When every case file was last read.' }),
    deadline: t.field({
      type: DeadlineType,
      nullable: true,
      description: 'The filing deadline, if the policy marks one.',
      resolve: ({ policy }, _, { now }) => countdown(policy, dayOf(now()))?.deadline,
    }),
    daysLeft: t.int({
      nullable: true,
      description: 'Until that deadline: 0 on the day, and negative after it.',
      resolve: ({ policy }, _, { now }) => countdown(policy, dayOf(now()))?.daysLeft,
    }),
    readiness: t.expose('readiness', { type: ReadinessCountsType, description: 'By whose turn it is.' }),
    counts: t.expose('counts', { type: CountsType, description: 'By overall status.' }),
    schedules: t.field({
      type: [ScheduleCountType],
      description: 'Each schedule that someone needs, in order of id.',
      resolve: ({ policy, schedules }) => schedules.map((count) => ({ ...count, policy })),
    }),
    gaps: t.field({
      type: [GapCountType],
      description: 'Each item that someone is to be chased for, the commonest first.',
      resolve: ({ policy, gaps }) => gaps.map((count) => ({ ...count, policy })),
    }),
    failureCount: t.int({
      description: 'How many case files could not be judged. They are in no other count or list.',
      resolve: ({ failures }) => failures.length,
    }),
    failures: t.field({
      type: [FailureType],
      description: `The first ${MOST_FAILURES} of those, in order of id.`,
      resolve: ({ failures }) => failures.slice(0, MOST_FAILURES),
    }),
    clients: t.field({
      type: ClientConnection,
      description: 'The taxpayers. One whose whole id is searched for comes first.',
      args: {
        filter: t.arg({ type: ClientFilterInput, description: 'Which.' }),
        orderBy: t.arg({ type: ClientOrderInput, description: 'Left out, ids go by code point.' }),
        ...pageArgs(t.arg),
      },
      resolve: async (survey, args, context) => {
        const request = { ...pageRequest(args), order: clientOrder(args.orderBy) }
        const page = await listClients(context, survey, clientFilter(args.filter), request)
        return { ...page, entries: page.entries.map((summary) => ({ ...summary, policy: survey.policy })) }
      },
    }),
    clientsCsv: t.string({
      description: 'The whole of `clients` as CSV for a spreadsheet, beginning with a byte-order mark.',
      args: {
        filter: t.arg({ type: ClientFilterInput, description: 'Which.' }),
        orderBy: t.arg({ type: ClientOrderInput, description: 'Left out, ids go by code point.' }),
      },
      resolve: (survey, { filter, orderBy }, context) =>
        exportClients(context, survey, clientFilter(filter), clientOrder(orderBy)),
    }),
  }),
})

builder.queryField('portfolio', (t) =>
  t.field({
    type: PortfolioType,
    description: 'How every taxpayer of the practice stands in a year. For staff.',
    args: {
      taxYear: t.arg({ type: 'TaxYear', required: true, description: 'The year.' }),
      maxAgeSeconds: t.arg.int({
        required: true,
        defaultValue: 0,
        description:
          'With 0, every case file is read now. With up to 3600, a reading that recent is brought up to date, ' +
          'which is far quicker and can miss only what another service wrote straight to Neo4j since.',
      }),
    },
    resolve: async (_, request, context) => {
      const survey = await readPortfolio(context, request)
      return { ...survey, ...totalsOf(survey.summaries) }
    },
  }),
)
