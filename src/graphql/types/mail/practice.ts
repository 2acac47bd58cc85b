import { readPractice, setPractice } from '../../../service/mail/practice.js'
import { type ChaseSettings, type Practice, WEEKDAYS, type Weekday } from '../../../store/mail/practices.js'
import { builder, defineEnum } from '../../builder.js'
import { definePayload, mutate } from '../../payload.js'

const WeekdayType = defineEnum(
  'Weekday',
  'A day of the week.',
  Object.fromEntries(
    WEEKDAYS.map((day) => [day, `${day.charAt(0).toUpperCase()}${day.slice(1)}.`]),
  ) as Record<Weekday, string>,
)

const ABOUT = {
  name: { description: 'The name that clients see, on their page and as the sender of mail.' },
  replyTo: { description: "Where clients' replies go. Without it, they go to the gateway's own address." },
  enabled: { description: 'Whether the gateway reminds and thanks clients by itself.' },
  firstRequestYears: {
    description: 'The years in which it sends the first request too. In others it only follows up.',
  },
  intervalDays: { description: 'The days to wait before each reminder in turn. The last number repeats.' },
  mostReminders: { description: 'The most reminders that follow one request.' },
  stopAtCutOff: { description: "Whether chasing ends after the cut-off that the practice's policy gives." },
  weekdays: { description: 'The days on which it writes.' },
  startHour: { description: 'The hour at which it starts, in UK time.' },
  endHour: { description: 'The hour at which it stops, in UK time.' },
  closedDays: { description: 'Days on which it does not write, such as bank holidays.' },
}

const ChaseSettingsType = builder.objectRef<ChaseSettings>('ChaseSettings').implement({
  description: 'When a practice reminds its clients.',
  fields: (t) => ({
    enabled: t.exposeBoolean('enabled', ABOUT.enabled),
    firstRequestYears: t.expose('firstRequestYears', { type: ['TaxYear'], ...ABOUT.firstRequestYears }),
    intervalDays: t.exposeIntList('intervalDays', ABOUT.intervalDays),
    mostReminders: t.exposeInt('mostReminders', ABOUT.mostReminders),
    stopAtCutOff: t.exposeBoolean('stopAtCutOff', ABOUT.stopAtCutOff),
    weekdays: t.expose('weekdays', { type: [WeekdayType], ...ABOUT.weekdays }),
    startHour: t.exposeInt('startHour', ABOUT.startHour),
    endHour: t.exposeInt('endHour', ABOUT.endHour),
    closedDays: t.expose('closedDays', { type: ['Date'], ...ABOUT.closedDays }),
  }),
})

const PracticeType = builder.objectRef<Practice>('Practice').implement({
  description: "A tenant's own settings.",
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, ...ABOUT.name }),
    replyTo: t.exposeString('replyTo', { nullable: true, ...ABOUT.replyTo }),
    chase: t.expose('chase', { type: ChaseSettingsType, description: 'When it reminds its clients.' }),
  }),
})

const ChaseSettingsInput = builder.inputType('ChaseSettingsInput', {
  description: 'A field that is left out stays as it is.',
  fields: (t) => ({
    enabled: t.boolean(ABOUT.enabled),
    firstRequestYears: t.field({ type: ['TaxYear'], ...ABOUT.firstRequestYears }),
    intervalDays: t.intList(ABOUT.intervalDays),
    mostReminders: t.int(ABOUT.mostReminders),
    stopAtCutOff: t.boolean(ABOUT.stopAtCutOff),
    weekdays: t.field({ type: [WeekdayType], ...ABOUT.weekdays }),
    startHour: t.int(ABOUT.startHour),
    endHour: t.int(ABOUT.endHour),
    closedDays: t.field({ type: ['Date'], ...ABOUT.closedDays }),
  }),
})

const SetPracticeInput = builder.inputType('SetPracticeInput', {
  description: 'A field that is left out stays as it is. Null clears the name or the address.',
  fields: (t) => ({
    name: t.string(ABOUT.name),
    replyTo: t.string(ABOUT.replyTo),
    chase: t.field({ type: ChaseSettingsInput, description: 'When it reminds its clients.' }),
  }),
})

builder.queryField('practice', (t) =>
  t.field({
    type: PracticeType,
    description: "The caller's practice. For staff.",
    resolve: (_, __, context) => readPractice(context),
  }),
)

const SetPracticePayload = definePayload('SetPractice', {
  field: 'practice',
  type: PracticeType,
  description: 'The practice as it now is.',
})

builder.mutationField('setPractice', (t) =>
  t.field({
    type: SetPracticePayload,
    description: "Changes the practice's name, reply address or chase. Needs `admin`.",
    args: { input: t.arg({ type: SetPracticeInput, required: true, description: 'The change.' }) },
    resolve: (_, { input }, context) => mutate(context, () => setPractice(context, input)),
  }),
)
