import { followActivity, listActivity } from '../../service/events/activity.js'
import type { Activity, ActivityKind } from '../../store/events/activity.js'
import { builder, defineEnum } from '../builder.js'
import { defineConnection, pageArgs, pageRequest } from '../connection.js'
import { eventStream } from '../event-stream.js'
import { clientArgs, clientOf, loadClientName } from './mail/client.js'

const KindType = defineEnum<ActivityKind>('ActivityKind', 'What happened.', {
  case_file_changed: 'A case file changed, as by an answer or an upload. `action` says how.',
  link_opened: 'A client opened their link.',
  message_queued: 'A message was put in the outbox.',
  message_sent: 'The mail server took a message, or staff marked it as sent.',
  message_failed: 'An attempt to send a message failed.',
  message_bounced: "A message was refused for the client's address.",
  message_withdrawn: 'A message was cancelled, or was no longer needed.',
  mail_received: 'An email came in.',
  mail_handled: 'An email was filed, assigned or dismissed.',
  chase_paused: 'Staff paused the chase for a client.',
  chase_resumed: 'Staff ended that pause.',
})

const ActivityType = builder.objectRef<Activity>('Activity').implement({
  description: 'One thing that happened in the practice, whether or not it changed any status.',
  fields: (t) => ({
    id: t.id({ description: 'Later entries have higher ids.', resolve: ({ position }) => String(position) }),
    kind: t.expose('kind', { type: KindType, description: 'What happened.' }),
    action: t.exposeString('action', {
      nullable: true,
      description:
        "The timeline's action, such as `upload_document`, or the kind of message, such as `reminder`.",
    }),
    taxpayerId: t.exposeID('taxpayerId', {
      nullable: true,
      description: 'Null for mail that is matched to no client.',
    }),
    taxYear: t.expose('taxYear', {
      type: 'TaxYear',
      nullable: true,
      description: 'Null when `taxpayerId` is.',
    }),
    clientName: t.string({
      nullable: true,
      description: "The client's name, if there is one.",
      resolve: (entry, _, context) => loadClientName(context, entry),
    }),
    by: t.exposeString('by', {
      description: 'Who did it, such as `user:<name>`, `link:<id>`, `mail:<id>` or `chase`.',
    }),
    occurredAt: t.expose('at', { type: 'DateTime', description: 'When it happened.' }),
  }),
})

const ActivityConnection = defineConnection('Activity', ActivityType, ({ position }) => String(position))

builder.queryField('activity', (t) =>
  t.field({
    type: ActivityConnection,
    description: 'What happened in the last 30 days, newest first. For staff.',
    args: { ...clientArgs(t.arg), ...pageArgs(t.arg) },
    resolve: (_, args, context) => listActivity(context, clientOf(args), pageRequest(args)),
  }),
)

builder.subscriptionField('activityAdded', (t) =>
  t.field({
    type: ActivityType,
    description: 'Each message, opened link, answer and arrival. The stream ends after an hour. For staff.',
    args: {
      ...clientArgs(t.arg),
      after: t.arg.id({ description: 'The id of the last entry seen, to be sent all since.' }),
    },
    subscribe: (_, args, context) =>
      eventStream(context, (signal) =>
        followActivity(context, { ...clientOf(args), after: args.after ?? undefined }, signal),
      ),
    resolve: (entry: Activity) => entry,
  }),
)
