import { type MailStatus, readMailStatus } from '../../../service/mail/status.js'
import { builder } from '../../builder.js'
import { MessageStatusType } from './outbox.js'

const MailStatusType = builder.objectRef<MailStatus>('MailStatus').implement({
  description: 'Whether mail is flowing, and how much of it needs staff.',
  fields: (t) => ({
    sends: t.exposeBoolean('sends', {
      description: 'False with no mail server, and in the demo. Messages are then held.',
    }),
    receives: t.exposeBoolean('receives', { description: 'Whether a mailbox is read for replies.' }),
    mailboxReadAt: t.expose('mailboxReadAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was last read to its end.',
    }),
    problems: t.exposeStringList('problems', {
      description: 'What is wrong with the mail servers or settings now, as sentences.',
    }),
    inboxWaiting: t.exposeInt('inboxWaiting', { description: 'How many emails wait for staff.' }),
    messageCount: t.int({
      description: 'How many messages the outbox has.',
      args: {
        status: t.arg({
          type: [MessageStatusType],
          required: true,
          description: 'Count those with any of these.',
        }),
      },
      resolve: ({ messages }, { status }) =>
        [...new Set(status)].reduce((sum, each) => sum + (messages.get(each) ?? 0), 0),
    }),
  }),
})

builder.queryField('mailStatus', (t) =>
  t.field({
    type: MailStatusType,
    description: "The state of the practice's mail. For staff.",
    resolve: (_, __, context) => readMailStatus(context),
  }),
)
