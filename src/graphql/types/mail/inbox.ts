import { assignMail, listInbox, setDismissed } from '../../../service/mail/inbox/manage.js'
import type { Attachment, InboxReason, InboxStatus, ReceivedMail } from '../../../store/mail/received-mail.js'
import { builder, defineEnum } from '../../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../../connection.js'
import { definePayload, mutate } from '../../payload.js'
import { clientArgs, clientOf, keyArgs, loadClientName } from './client.js'

const StatusType = defineEnum<InboxStatus>('InboxStatus', 'What has become of an email that came in.', {
  filing: 'Its attachments are being read.',
  waiting: 'It needs a member of staff.',
  done: 'It was filed or dismissed.',
  ignored: 'A machine wrote it.',
})

const REASONS: Record<InboxReason, string> = {
  unmatched: "It answers no message of ours, and a sender's address alone proves nothing.",
  doubtful_match:
    'It answers an old message, one to a former address or an archived client, or those of two clients.',
  note: 'The client wrote, and attached nothing.',
  note_with_files: 'The attachments were filed, and the client also wrote.',
  not_filed: 'An attachment could not be filed.',
  unreadable: 'It is too large or too damaged to take. Open it in the mailbox.',
  automatic: 'It is an automatic reply or notice.',
  bounce: 'It says that a message was not delivered.',
}

const ReasonType = defineEnum('InboxReason', 'Why an email waited for staff, or was ignored.', REASONS)

const AttachmentType = builder.objectRef<Attachment>('MailAttachment').implement({
  description: 'A file that came with an email. Logos and signatures are left out.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'As the sender named it.' }),
    bytes: t.exposeInt('bytes', { description: 'Its size.' }),
    documentIds: t.idList({
      description:
        "The documents that it became, or that all of the email's photos did. Empty until it is filed.",
      resolve: ({ documentIds = [] }) => documentIds,
    }),
    problem: t.exposeString('problem', {
      nullable: true,
      description: 'Why it, or a file inside it, was not filed.',
    }),
  }),
})

const MailType = builder.objectRef<ReceivedMail>('ReceivedMail').implement({
  description: "An email that came to the gateway's mailbox.",
  fields: (t) => ({
    id: t.id({ description: 'Later mail has higher ids.', resolve: ({ id }) => String(id) }),
    status: t.expose('status', { type: StatusType, description: 'What has become of it.' }),
    reason: t.expose('reason', {
      type: ReasonType,
      nullable: true,
      description: 'Why it waited, or was ignored.',
    }),
    reasonText: t.string({
      nullable: true,
      description: 'The same, as a sentence.',
      resolve: ({ reason }) => reason && REASONS[reason],
    }),
    taxpayerId: t.exposeID('taxpayerId', {
      nullable: true,
      description: 'Whose message it answers, or whom staff named.',
    }),
    taxYear: t.expose('taxYear', {
      type: 'TaxYear',
      nullable: true,
      description: 'Null when `taxpayerId` is.',
    }),
    clientName: t.string({
      nullable: true,
      description: "That client's name, if there is one.",
      resolve: (mail, _, context) => loadClientName(context, mail),
    }),
    from: t.string({
      nullable: true,
      description: 'The address that it claims to come from.',
      resolve: ({ summary }) => summary.from,
    }),
    fromName: t.string({
      nullable: true,
      description: 'The name beside that address.',
      resolve: ({ summary }) => summary.fromName,
    }),
    subject: t.string({ description: 'The subject.', resolve: ({ summary }) => summary.subject }),
    text: t.string({
      description: 'What the sender wrote, without the message that they quoted.',
      resolve: ({ summary }) => summary.text,
    }),
    attachments: t.field({
      type: [AttachmentType],
      description: 'Its files.',
      resolve: ({ summary }) => summary.attachments,
    }),
    downloadEndpoint: t.string({
      description: "Where to get the original, relative to the gateway's base path. It needs `write`.",
      resolve: ({ id }) => `/v1/mail/received?id=${id}`,
    }),
    handledBy: t.exposeString('handledBy', {
      nullable: true,
      description: 'Who last assigned or dismissed it.',
    }),
    receivedAt: t.expose('receivedAt', { type: 'DateTime', description: 'When the gateway took it.' }),
  }),
})

const MailConnection = defineConnection('ReceivedMail', MailType, ({ id }) => String(id))

builder.queryField('inbox', (t) =>
  t.field({
    type: MailConnection,
    description: 'The email that has come in, newest first. For staff.',
    args: {
      status: t.arg({ type: [StatusType], description: 'Any of these.' }),
      ...clientArgs(t.arg),
      ...pageArgs(t.arg),
    },
    resolve: (_, args, context) =>
      listInbox(context, { ...clientOf(args), status: args.status ?? undefined }, pageRequest(args)),
  }),
)

const MailPayload = definePayload('ReceivedMail', {
  field: 'mail',
  type: MailType,
  description: 'The email.',
})

builder.mutationFields((t) => {
  const args = { id: t.arg.id({ required: true, description: "The email's id." }) }
  const dismissing = (dismissed: boolean, description: string) =>
    t.field({
      type: MailPayload,
      description,
      args,
      resolve: (_, { id }, context) => mutate(context, () => setDismissed(context, id, dismissed)),
    })
  return {
    assignMail: t.field({
      type: MailPayload,
      description:
        "Says whose an email is. Its attachments are then filed as that client's uploads. For staff.",
      args: { ...args, ...keyArgs(t.arg) },
      resolve: (_, { id, ...key }, context) => mutate(context, () => assignMail(context, id, key)),
    }),
    dismissMail: dismissing(true, 'Marks an email as dealt with. Nothing is deleted. For staff.'),
    restoreMail: dismissing(false, 'Puts an email back among those that wait for staff. For staff.'),
  }
})
