import {
  type Mailing,
  OBSTACLES,
  type Preview,
  previewRequest,
  sendRequest,
  sendRequests,
} from '../../../service/mail/send-requests.js'
import { builder, defineEnum } from '../../builder.js'
import { definePayload, mutate } from '../../payload.js'
import { ClientFilterInput, clientFilter } from '../portfolio-client.js'
import { keyArgs, loadClientName } from './client.js'
import { ContentType, MessagePayload } from './outbox.js'

const ObstacleType = defineEnum('MailObstacle', 'A reason not to write to a client.', OBSTACLES)

const PreviewType = builder.objectRef<Preview>('RequestPreview').implement({
  description: 'A request as it would be sent now.',
  fields: (t) => ({
    to: t.exposeString('to', { nullable: true, description: 'The address on file.' }),
    content: t.expose('content', {
      type: ContentType,
      nullable: true,
      description: 'Null if there is nothing to ask.',
    }),
    obstacle: t.expose('obstacle', {
      type: ObstacleType,
      nullable: true,
      description: 'Why it should not be sent, if anything.',
    }),
    obstacleText: t.string({
      nullable: true,
      description: 'The same, as a sentence.',
      resolve: ({ obstacle }) => obstacle && OBSTACLES[obstacle],
    }),
    canSend: t.exposeBoolean('canSend', {
      description: 'Whether `sendRequest` would take it, with `anyway` if need be.',
    }),
  }),
})

const SkippedType = builder.objectRef<Mailing['skipped'][number]>('SkippedClient').implement({
  description: 'A client who passed the filter but is not written to.',
  fields: (t) => ({
    taxpayerId: t.exposeID('taxpayerId', { description: 'Who.' }),
    clientName: t.string({
      nullable: true,
      description: 'Their name, if there is one.',
      resolve: (key, _, context) => loadClientName(context, key),
    }),
  }),
})

const SkippedGroupType = builder
  .objectRef<{ obstacle: keyof typeof OBSTACLES; clients: Mailing['skipped'] }>('SkippedClients')
  .implement({
    description: 'The clients who are left out of a mailing for one reason.',
    fields: (t) => ({
      obstacle: t.expose('obstacle', { type: ObstacleType, description: 'The reason.' }),
      obstacleText: t.string({
        description: 'The same, as a sentence.',
        resolve: ({ obstacle }) => OBSTACLES[obstacle],
      }),
      count: t.int({ description: 'How many they are.', resolve: ({ clients }) => clients.length }),
      examples: t.field({
        type: [SkippedType],
        description: 'The first 20 of them.',
        resolve: ({ clients }) => clients.slice(0, 20),
      }),
    }),
  })

const MailingType = builder.objectRef<Mailing>('Mailing').implement({
  description: 'A request to each client on a list.',
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'How many clients are written to.' }),
    sample: t.expose('sample', {
      type: PreviewType,
      nullable: true,
      description: 'The first message, if there is one.',
    }),
    skipped: t.field({
      type: [SkippedGroupType],
      description: 'Who is left out, by reason.',
      resolve: ({ skipped }) =>
        [...new Set(skipped.map(({ obstacle }) => obstacle))].map((obstacle) => ({
          obstacle,
          clients: skipped.filter((each) => each.obstacle === obstacle),
        })),
    }),
  }),
})

const LIST_ARGS = builder.args((t) => ({
  taxYear: t.field({ type: 'TaxYear', required: true, description: 'The year.' }),
  filter: t.field({
    type: ClientFilterInput,
    description: "As for the portfolio's clients. Left out, everyone.",
  }),
}))

builder.queryFields((t) => ({
  requestPreview: t.field({
    type: PreviewType,
    description: 'What `sendRequest` would send. It makes no link and records nothing. For staff.',
    args: keyArgs(t.arg),
    resolve: (_, key, context) => previewRequest(context, key),
  }),
  mailingPreview: t.field({
    type: MailingType,
    description: 'What `sendRequests` would do. For staff.',
    args: LIST_ARGS,
    resolve: (_, { taxYear, filter }, context) =>
      sendRequests(context, taxYear, clientFilter(filter), { dryRun: true }),
  }),
}))

const SendRequestsPayload = definePayload('SendRequests', {
  field: 'mailing',
  type: MailingType,
  description: 'What was queued.',
})

builder.mutationFields((t) => ({
  sendRequest: t.field({
    type: MessagePayload,
    description: 'Emails a client all that they owe, with their link. For staff.',
    args: {
      ...keyArgs(t.arg),
      anyway: t.arg.boolean({
        required: true,
        defaultValue: false,
        description: 'Send despite a bounce, an unread reply, a recent message or a pause.',
      }),
    },
    resolve: (_, { anyway, ...key }, context) => mutate(context, () => sendRequest(context, key, { anyway })),
  }),
  sendRequests: t.field({
    type: SendRequestsPayload,
    description:
      'Emails each client who passes a filter and has no obstacle. A repeat writes to nobody twice. For staff.',
    args: LIST_ARGS,
    resolve: (_, { taxYear, filter }, context) =>
      mutate(context, () => sendRequests(context, taxYear, clientFilter(filter))),
  }),
}))
