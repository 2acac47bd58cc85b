import { type ClientChase, readChase, setPause } from '../../../service/mail/chase/pause.js'
import type { ChaseState } from '../../../service/mail/chase/plan.js'
import { builder, defineEnum } from '../../builder.js'
import { definePayload, mutate } from '../../payload.js'
import { keyArgs } from './client.js'
import { MessageKindType } from './outbox.js'

const STATES: Record<ChaseState, string> = {
  scheduled: 'A message is planned.',
  off: 'The practice has not turned chasing on.',
  paused: 'Staff have paused it for this client.',
  not_started: 'Reminders start once a first request has been sent.',
  no_address: 'There is no email address on file.',
  bounced: 'The last message bounced. Correct the address, or send that message again.',
  message_waiting: 'A message is still in the outbox.',
  reply_waiting: 'A reply from this client is waiting in the inbox.',
  waiting_on_staff: 'Nothing is left for the client to do, or staff must first sort a file of theirs.',
  cap_reached: 'Every reminder has been sent. A new request starts them again.',
  past_cut_off: "The next message would fall after the practice's cut-off.",
  finished: 'Nothing is left to chase.',
}

const StateType = defineEnum('ChaseState', 'What the chase is doing for one client.', STATES)

const ChaseType = builder.objectRef<ClientChase>('Chase').implement({
  description: 'What the gateway will next send one client by itself, or why it will send nothing.',
  fields: (t) => ({
    state: t.expose('state', { type: StateType, description: 'Where it stands.' }),
    stateText: t.string({ description: 'The same, as a sentence.', resolve: ({ state }) => STATES[state] }),
    nextKind: t.field({
      type: MessageKindType,
      nullable: true,
      description: 'Null unless it is `SCHEDULED`.',
      resolve: ({ next }) => next?.kind,
    }),
    nextOn: t.field({
      type: 'Date',
      nullable: true,
      description: 'The day of that message.',
      resolve: ({ next }) => next?.on,
    }),
    remindersSent: t.exposeInt('remindersSent', {
      description: 'How many have followed the latest request.',
    }),
    pausedBy: t.string({
      nullable: true,
      description: 'Null unless it is paused.',
      resolve: ({ pause }) => pause?.by,
    }),
    pausedUntil: t.field({
      type: 'Date',
      nullable: true,
      description: "The pause's last day, if it has one.",
      resolve: ({ pause }) => pause?.lastDay,
    }),
  }),
})

builder.queryField('chase', (t) =>
  t.field({
    type: ChaseType,
    description: 'The chase of one client. For staff.',
    args: keyArgs(t.arg),
    resolve: (_, key, context) => readChase(context, key),
  }),
)

const ChasePayload = definePayload('Chase', {
  field: 'chase',
  type: ChaseType,
  description: 'The chase as it now stands.',
})

builder.mutationFields((t) => ({
  pauseChase: t.field({
    type: ChasePayload,
    description: "Stops one client's reminders, and leaves them out of mailings. For staff.",
    args: {
      ...keyArgs(t.arg),
      lastDay: t.arg({ type: 'Date', description: 'Left out, it lasts until `resumeChase`.' }),
    },
    resolve: (_, { lastDay, ...key }, context) =>
      mutate(context, () => setPause(context, key, { lastDay: lastDay ?? undefined })),
  }),
  resumeChase: t.field({
    type: ChasePayload,
    description: 'Ends that pause. For staff.',
    args: keyArgs(t.arg),
    resolve: (_, key, context) => mutate(context, () => setPause(context, key)),
  }),
}))
