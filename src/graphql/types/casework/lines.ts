import { removeLine, setLine } from '../../../service/casework/lines.js'
import { defineCasework, type InputFields } from './mutation.js'

const lineId = (t: InputFields) => ({
  lineId: t.id({ required: true, description: "The line's id. For a new line, choose one." }),
})

const details = (t: InputFields) => ({
  ...lineId(t),
  sourceId: t.id({ description: 'The source that it belongs to.' }),
  amount: t.field({ type: 'Money', description: 'Null while it is not known.' }),
  account: t.string({ description: 'The loan or account that it is for, such as `Lender A`.' }),
})

const HOW = 'or changes the one with this id. A field left out stays; null clears it. For staff.'

defineCasework('setIncome', {
  description: `Adds a line of income, ${HOW}`,
  fields: (t: InputFields) => ({
    ...details(t),
    type: t.id({ description: 'Such as `UKPropertyRent`. Needed for a new line.' }),
  }),
  run: (context, input) => setLine(context, 'income', input),
})

defineCasework('removeIncome', {
  description: 'Removes a line of income. For staff.',
  fields: lineId,
  run: (context, input) => removeLine(context, 'income', input),
})

defineCasework('setExpense', {
  description: `Adds a line of expense, ${HOW}`,
  fields: (t: InputFields) => ({
    ...details(t),
    category: t.id({ description: 'Such as `FinanceCosts`. Needed for a new line.' }),
  }),
  run: (context, input) => setLine(context, 'expenses', input),
})

defineCasework('removeExpense', {
  description: 'Removes a line of expense. For staff.',
  fields: lineId,
  run: (context, input) => removeLine(context, 'expenses', input),
})
