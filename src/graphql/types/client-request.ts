import type { Report } from '../../coverage/report.js'
import { type ClientRequest, clientRequest } from '../../coverage/wording/request.js'
import type { RequestItem } from '../../coverage/wording/request-items.js'
import { askClient } from '../../service/checks/ask-client.js'
import type { IssuedLink } from '../../service/links/issue-link.js'
import { dayOf } from '../../values/day.js'
import { builder } from '../builder.js'
import { requirementNodes } from '../nodes.js'
import { definePayload, mutate } from '../payload.js'
import { OptionType } from './clarification.js'
import { IssuedLinkType } from './client-link.js'

const ItemType = builder.objectRef<RequestItem & { report: Report }>('ClientRequestItem').implement({
  description: 'One paper to send, one question to answer, or the year to confirm.',
  fields: (t) => ({
    number: t.exposeInt('number', {
      description: 'Its number in this message, by which the client may reply.',
    }),
    title: t.exposeString('title', { description: 'The paper, the question, or the request to confirm.' }),
    detail: t.exposeString('detail', {
      nullable: true,
      description: 'What was wrong with what came, where to find it, and what else would do.',
    }),
    blocking: t.exposeBoolean('blocking', { description: 'Whether it blocks the return.' }),
    gaps: t.field({
      type: ['Requirement'],
      description: 'Every gap that the paper is wanted for. Empty for anything but a paper.',
      resolve: ({ report, gaps }) => requirementNodes(report, gaps),
    }),
    options: t.field({
      type: [OptionType],
      description: 'What the client can send. Empty for anything but a paper.',
      resolve: ({ report, options }) => options.map((option) => ({ ...option, policy: report.policy })),
    }),
    openQuestion: t.field({
      type: 'OpenQuestion',
      nullable: true,
      description: 'The open question, if the item is one.',
      resolve: ({ report, question }) => question && { report, question },
    }),
  }),
})

const RequestType = builder
  .objectRef<{ report: Report; request: ClientRequest; link?: IssuedLink }>('ClientRequest')
  .implement({
    description:
      'One message, ready to send, with all of the tasks of the client and none of those of staff.',
    fields: (t) => ({
      subject: t.string({ description: 'For an email.', resolve: ({ request }) => request.subject }),
      text: t.string({ description: 'The message as plain text.', resolve: ({ request }) => request.text }),
      html: t.string({
        description: 'The same as an HTML fragment, with every name escaped.',
        resolve: ({ request }) => request.html,
      }),
      items: t.field({
        type: [ItemType],
        description: 'What it asks for: blocking papers, other papers, questions, then the confirmation.',
        resolve: ({ report, request }) => request.items.map((item) => ({ ...item, report })),
      }),
      link: t.expose('link', {
        type: IssuedLinkType,
        nullable: true,
        description:
          "The link to the client's page that the message carries. Only staff's `askClient` makes one.",
      }),
      report: t.expose('report', { type: 'Report', description: 'The report it was written from.' }),
    }),
  })

builder.objectField('Report', 'request', (t) =>
  t.field({
    type: RequestType,
    nullable: true,
    description:
      'The message to send, or null if there is nothing to ask. Reading it records nothing; `askClient` does.',
    resolve: (report, _, context) => {
      const request = clientRequest(report, dayOf(context.now()))
      return request && { report, request }
    },
  }),
)

const AskClientInput = builder.inputType('AskClientInput', {
  description: 'Whom to ask.',
  fields: (t) => ({
    taxpayerId: t.id({ required: true, description: 'Such as `T-001`.' }),
    taxYear: t.field({ type: 'TaxYear', required: true, description: 'The year.' }),
  }),
})

const AskClientPayload = definePayload('AskClient', {
  field: 'request',
  type: RequestType,
  description: 'The message to send.',
})

builder.mutationField('askClient', (t) =>
  t.field({
    type: AskClientPayload,
    description:
      'Writes one message with every task of the client, including the confirmation, and records each as asked. It sends nothing. Needs `write`.',
    args: { input: t.arg({ type: AskClientInput, required: true, description: 'The client.' }) },
    resolve: (_, { input }, context) => mutate(context, () => askClient(context, input)),
  }),
)
