import {
  cancelMessage,
  downloadMessage,
  listMessages,
  markMessageSent,
  readContents,
  retryMessage,
  retryMessages,
} from '../../../service/mail/outbox.js'
import type { Content, Message, MessageKind, MessageStatus } from '../../../store/mail/message.js'
import { builder, defineEnum } from '../../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../../connection.js'
import { defineLoader } from '../../context.js'
import { definePayload, mutate } from '../../payload.js'
import { clientArgs, clientOf, loadClientName } from './client.js'

export const MessageKindType = defineEnum<MessageKind>('MessageKind', 'What a message is for.', {
  request: 'It asks for all that the client owes.',
  reminder: 'It asks again for what is left.',
  thanks: 'It says that nothing is left.',
  link: 'It gives a new link, in place of one that expired.',
})

export const MessageStatusType = defineEnum<MessageStatus>('MessageStatus', 'How far a message has got.', {
  pending: 'It will be tried, or tried again.',
  held: 'No mail server was set, so it waits for staff to download or release it.',
  sent: 'The mail server took it, or staff marked it as sent.',
  uncertain: 'The mail server was given it and never answered. It is not sent again unless staff say so.',
  failed: 'The mail server refused it, or every attempt failed. It is kept until staff retry or cancel it.',
  bounced: 'The address was refused. The chase stops until the address changes or staff retry it.',
  cancelled: 'Staff withdrew it.',
  obsolete: 'By the time that it could leave, it was no longer needed.',
})

export const ContentType = builder.objectRef<Content>('MessageContent').implement({
  description: "The words of a message. An ellipsis stands for the secret part of the client's link.",
  fields: (t) => ({
    subject: t.exposeString('subject', { description: 'The subject.' }),
    text: t.exposeString('text', { description: 'The message as plain text.' }),
    html: t.exposeString('html', { description: 'The same as an HTML fragment, with every name escaped.' }),
  }),
})

const loadContent = defineLoader(readContents)

const MessageType = builder.objectRef<Message>('Message').implement({
  description: 'One email to one client.',
  fields: (t) => ({
    id: t.id({ description: 'Later messages have higher ids.', resolve: ({ id }) => String(id) }),
    kind: t.expose('kind', { type: MessageKindType, description: 'What it is for.' }),
    status: t.expose('status', { type: MessageStatusType, description: 'How far it has got.' }),
    taxpayerId: t.exposeID('taxpayerId', { description: 'Whom it is for.' }),
    taxYear: t.expose('taxYear', { type: 'TaxYear', description: 'The year that it is about.' }),
    clientName: t.string({
      nullable: true,
      description: "The client's name, if there is one.",
      resolve: (message, _, context) => loadClientName(context, message),
    }),
    to: t.exposeString('to', {
      description: 'The address. An unsent message goes to whichever is on file when it leaves.',
    }),
    content: t.field({
      type: ContentType,
      description: 'What was sent. An unsent message is written afresh when it leaves.',
      resolve: async ({ id }, _, context) => (await loadContent(context, id)) as Content,
    }),
    attempts: t.exposeInt('attempts', { description: 'How many there have been since it was last queued.' }),
    lastOutcome: t.exposeString('lastOutcome', {
      nullable: true,
      description: 'What the last came to, as a sentence.',
    }),
    nextAttemptAt: t.expose('nextAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null unless it is pending.',
    }),
    sentAt: t.expose('handedOverAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it left, if it may have.',
    }),
    createdBy: t.exposeString('createdBy', {
      description: 'Who sent it: a member of staff, `chase` or `expired-link`.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
  }),
})

const MessageConnection = defineConnection('Message', MessageType, ({ id }) => String(id))

builder.queryField('outbox', (t) =>
  t.field({
    type: MessageConnection,
    description: 'Messages to clients, sent or not, newest first. For staff.',
    args: {
      status: t.arg({ type: [MessageStatusType], description: 'Any of these.' }),
      ...clientArgs(t.arg),
      ...pageArgs(t.arg),
    },
    resolve: (_, args, context) =>
      listMessages(context, { ...clientOf(args), status: args.status ?? undefined }, pageRequest(args)),
  }),
)

const FileType = builder.objectRef<{ fileName: string; eml: string }>('MessageFile').implement({
  description: 'A message as a file that a mail program opens.',
  fields: (t) => ({
    fileName: t.exposeString('fileName', { description: 'A name to save it under.' }),
    eml: t.exposeString('eml', { description: 'The whole message, in MIME, with a link that works.' }),
  }),
})

export const MessagePayload = definePayload('Message', {
  field: 'message',
  type: MessageType,
  description: 'The message.',
})
const DownloadPayload = definePayload('DownloadMessage', {
  field: 'file',
  type: FileType,
  description: 'The file.',
})
const RetryPayload = definePayload('RetryMessages', {
  field: 'queued',
  type: 'Int',
  description: 'How many were queued.',
})

const UnsentType = defineEnum<'failed' | 'held'>(
  'UnsentStatus',
  'The statuses of messages that surely never left.',
  {
    failed: 'Those that failed.',
    held: 'Those that were held for want of a mail server.',
  },
)

builder.mutationFields((t) => {
  const args = { id: t.arg.id({ required: true, description: "The message's id." }) }
  const step = (useCase: typeof cancelMessage, description: string) =>
    t.field({
      type: MessagePayload,
      description: `${description} For staff.`,
      args,
      resolve: (_, { id }, context) => mutate(context, () => useCase(context, id)),
    })
  return {
    cancelMessage: step(cancelMessage, 'Withdraws a message that has not been delivered.'),
    markMessageSent: step(markMessageSent, 'Records that a message reached the client by other means.'),
    retryMessage: step(retryMessage, 'Queues a message again. An uncertain one may then arrive twice.'),
    retryMessages: t.field({
      type: RetryPayload,
      description: 'Queues again every message of one status. For staff.',
      args: { status: t.arg({ type: UnsentType, required: true, description: 'Which ones.' }) },
      resolve: (_, { status }, context) => mutate(context, () => retryMessages(context, status)),
    }),
    downloadMessage: t.field({
      type: DownloadPayload,
      description: 'Gives an unsent message as a file to send by hand, and makes its link. For staff.',
      args,
      resolve: (_, { id }, context) => mutate(context, () => downloadMessage(context, id)),
    }),
  }
})
