import { type Checklist, readChecklist } from '../../service/client-page/read-checklist.js'
import { clientBuilder } from './builder.js'

const DeadlineType = clientBuilder.objectRef<NonNullable<Checklist['deadline']>>('Deadline').implement({
  description: 'A day to finish by.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What is due.' }),
    date: t.expose('date', { type: 'Date', description: 'The last day.' }),
  }),
})

export const ChecklistType = clientBuilder.objectRef<Checklist>('Checklist').implement({
  description: 'How far the client has got with the year.',
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, description: 'What to call the client.' }),
    taxYear: t.exposeString('taxYear', { description: 'Such as `2024-25`.' }),
    start: t.expose('start', { type: 'Date', description: "The year's first day." }),
    end: t.expose('end', { type: 'Date', description: 'Its last day.' }),
    deadline: t.expose('deadline', {
      type: DeadlineType,
      nullable: true,
      description: "The practice's cut-off until it has passed, and then the filing deadline until that has.",
    }),
  }),
})

clientBuilder.queryField('checklist', (t) =>
  t.field({
    type: ChecklistType,
    description: 'What the client has done, and what is left. The check behind it is recorded in the audit.',
    resolve: (_, __, context) => readChecklist(context),
  }),
)
