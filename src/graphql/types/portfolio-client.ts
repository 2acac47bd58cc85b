import type { ClientOrder } from '../../coverage/portfolio/order.js'
import type { Summary } from '../../coverage/portfolio/summary.js'
import type { ReadinessGroup } from '../../coverage/readiness/task.js'
import type { Policy } from '../../policy/policy.js'
import type { ClientFilter, ClientPage } from '../../service/portfolio/list-clients.js'
import { builder, defineEnum } from '../builder.js'
import { defineConnection, toCursor } from '../connection.js'
import { loadKnownTaxpayer, loadQuestionsAsked } from '../loaders.js'
import { PartyType } from './readiness.js'
import { OverallStatusType, StatusType } from './statuses.js'

const ReadinessGroupType = defineEnum<ReadinessGroup>('ReadinessGroup', 'Whose turn it is, for a filter.', {
  ready: 'Nothing is left for anyone.',
  waiting_on_client: 'The client has a task.',
  waiting_on_staff: 'The practice has a task.',
})

const GapItemType = builder.objectRef<Summary['gapItems'][number] & { policy: Policy }>('GapItem').implement({
  description: 'An evidence item in which one taxpayer has something to chase.',
  fields: (t) => ({
    item: t.field({ type: 'EvidenceItem', description: 'The item.', resolve: (node) => node }),
    status: t.expose('status', { type: StatusType, description: 'That of their worst gap in it.' }),
  }),
})

const ClientType = builder.objectRef<Summary & { policy: Policy; key: string }>('PortfolioClient').implement({
  description: "One taxpayer's line in the portfolio.",
  fields: (t) => ({
    taxpayerId: t.exposeID('taxpayerId', { description: 'Whose it is.' }),
    name: t.exposeString('name', { nullable: true, description: "As this year's case file gives it." }),
    ready: t.exposeBoolean('ready', { description: 'Whether the return can be filed.' }),
    waitingOn: t.expose('waitingOn', { type: [PartyType], description: 'Those who have a task.' }),
    clientTaskCount: t.exposeInt('clientTaskCount', { description: 'How many tasks the client has.' }),
    staffTaskCount: t.exposeInt('staffTaskCount', { description: 'How many tasks the practice has.' }),
    overallStatus: t.expose('status', { type: OverallStatusType, description: 'How the evidence stands.' }),
    schedulesRequired: t.idList({
      description: 'The ids of the schedules that are needed.',
      resolve: ({ schedules }) => schedules.map(({ schedule }) => schedule.id),
    }),
    gapCount: t.exposeInt('gapCount', { description: 'How many gaps there are to chase.' }),
    gapItems: t.field({
      type: [GapItemType],
      description: 'The items that those gaps are in, each once.',
      resolve: ({ policy, gapItems }) => gapItems.map((each) => ({ ...each, policy })),
    }),
    openQuestionCount: t.exposeInt('openQuestionCount', { description: 'How many questions are open.' }),
    waiverProposed: t.exposeBoolean('waiverProposed', {
      description: 'Whether a gap has a proposed waiver for staff to decide.',
    }),
    lastAskedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When they were last asked for anything of this year. Null if never.',
      resolve: async ({ taxpayerId, policy: { taxYear } }, _, context) =>
        (await loadQuestionsAsked(context, { taxpayerId, taxYear })).at(-1)?.askedAt,
    }),
    taxpayer: t.field({
      type: 'Taxpayer',
      description: 'The taxpayer, and through them the full report.',
      resolve: ({ taxpayerId }, _, context) => loadKnownTaxpayer(context, taxpayerId),
    }),
  }),
})

export const ClientConnection = defineConnection<
  typeof ClientType,
  Pick<ClientPage, 'offset' | 'previousKey'>
>('PortfolioClient', ClientType, ({ key }) => key)

builder.objectFields(ClientConnection, (t) => ({
  offset: t.exposeInt('offset', { description: 'How many clients come before this page.' }),
  previousCursor: t.string({
    nullable: true,
    description:
      'Pass it as `after` for the page before this one. Null if that is the first page, or there is none.',
    resolve: ({ previousKey }) => previousKey && toCursor(previousKey),
  }),
}))

const OrderFieldType = defineEnum<ClientOrder['field']>(
  'PortfolioOrderField',
  'What the list is sorted by.',
  {
    id: 'The id, in natural order: T-2 comes before T-10.',
    name: 'The name as it is written, or the id of a client who has none.',
    gaps: 'The number of gaps to chase.',
    last_asked: 'When they were last asked. Never is the earliest.',
  },
)

export const ClientOrderInput = builder.inputType('PortfolioOrder', {
  description: 'An order for the list. Clients who tie are in the natural order of their ids.',
  fields: (t) => ({
    field: t.field({ type: OrderFieldType, required: true, description: 'What to sort by.' }),
    descending: t.boolean({ description: 'True for the greatest first.' }),
  }),
})

export const ClientFilterInput = builder.inputType('PortfolioFilter', {
  description: 'A taxpayer must pass every part that is given.',
  fields: (t) => ({
    search: t.string({
      description: 'Words that are each in the id, name, UTR or NI number, whatever the case or accents.',
    }),
    status: t.field({
      type: [OverallStatusType],
      description: "Any of these. With `schedule`, it is that schedule's status.",
    }),
    readiness: t.field({ type: [ReadinessGroupType], description: 'In any of these groups.' }),
    schedule: t.id({ description: 'Needs this schedule, such as `SA105`.' }),
    gap: t.id({ description: 'Has a gap to chase in this item, such as `SA102/P60`.' }),
    missing: t.boolean({
      description:
        "Has, or has not, a missing paper. One that has come but is in doubt is not missing. With `gap`, that item's.",
    }),
    waiverProposed: t.boolean({ description: 'Has, or has not, a proposed waiver for staff to decide.' }),
    notAskedInDays: t.int({
      description:
        'Has something to be asked, and was asked nothing in this many days. With `gap`, nothing about that item.',
    }),
  }),
})

export function clientFilter(input: typeof ClientFilterInput.$inferInput | null | undefined): ClientFilter {
  return Object.fromEntries(Object.entries(input ?? {}).filter(([, value]) => value !== null))
}

export function clientOrder(
  input: typeof ClientOrderInput.$inferInput | null | undefined,
): ClientOrder | undefined {
  return input ? { field: input.field, descending: input.descending ?? false } : undefined
}
