import { answerQuestion } from '../../../service/casework/answer-question.js'
import {
  addIncomeSource,
  answerQuestionnaire,
  declareNoIncome,
  endSource,
  removeIncomeSource,
} from '../../../service/questionnaire/answer.js'
import { acceptAnswer, confirmYear } from '../../../service/questionnaire/confirm.js'
import { builder } from '../../builder.js'
import { byField, defineCasework, type InputFields } from '../casework/mutation.js'

const WHO = 'Needs `write`; a key tied to the taxpayer may do it.'

const relayed = (t: InputFields) => ({
  fromClient: t.boolean({
    description:
      "Set by staff or an agent who pass on the client's own words. They are then checked as the client's are.",
  }),
})

const sourceId = (t: InputFields) => t.id({ required: true, description: "A section's `sourceId`." })

const AnswerInput = builder.inputType('AnswerInput', {
  description: 'One answer: a `value`, or `notSure`.',
  fields: (t) => ({
    questionId: t.id({ required: true, description: "A question's id." }),
    value: t.field({ type: 'FactValue', description: "Of the question's `answerType`." }),
    notSure: t.boolean({ description: 'True in place of a value. Staff then follow the question up.' }),
  }),
})

defineCasework('answerQuestionnaire', {
  description: `Answers questions of the questionnaire, or changes their answers. If one is refused, none is stored. ${WHO}`,
  fields: (t: InputFields) => ({
    answers: t.field({ type: [AnswerInput], required: true, description: 'At most 100, applied in order.' }),
    ...relayed(t),
  }),
  run: answerQuestionnaire,
})

defineCasework('answerQuestion', {
  description: `Answers an open question, or corrects the answer that one was given. ${WHO}`,
  fields: (t: InputFields) => ({
    questionId: t.id({ required: true, description: "An open question's id." }),
    answer: t.field({
      type: 'FactValue',
      required: true,
      description:
        "By the question's cause: the fact's value, the year's total in pounds, a source's id, the name that was meant, the last day (or false), or an income type.",
    }),
    ...relayed(t),
  }),
  run: answerQuestion,
})

defineCasework('addIncomeSource', {
  description: `Adds a job, property or other source, and answers yes to its gate. A source that is on file under the same name is not added twice. ${WHO}`,
  fields: (t: InputFields) => ({
    incomeType: t.id({
      required: true,
      description: "From a question's `adds`, or any of the policy's income types.",
    }),
    name: t.string({ description: "What it is called, such as the employer's name." }),
    start: t.field({ type: 'Date', description: 'When it began, if known.' }),
    end: t.field({ type: 'Date', description: 'When it ended, if it has.' }),
    ...relayed(t),
  }),
  run: addIncomeSource,
})

defineCasework('removeIncomeSource', {
  description: `Deletes a source that was added by mistake, unless a paper names it. One that was on file before is kept, as not had in this year. ${WHO}`,
  fields: (t: InputFields) => ({ sourceId: sourceId(t), ...relayed(t) }),
  run: removeIncomeSource,
})

defineCasework('endSource', {
  description: `Says when a source ended, as in "I left in June". ${WHO}`,
  fields: (t: InputFields) => ({
    sourceId: sourceId(t),
    end: t.field({ type: 'Date', required: true, description: 'Its last day.' }),
    ...relayed(t),
  }),
  run: endSource,
})

defineCasework('declareNoIncome', {
  description: `Says that there was no income in the year, which answers every question about income. ${WHO}`,
  fields: relayed,
  run: declareNoIncome,
})

defineCasework('confirmYear', {
  description: `Says that the answers are the whole year. Refused while a required question is unanswered. ${WHO}`,
  fields: (t: InputFields) => ({ by: byField(t), ...relayed(t) }),
  run: confirmYear,
})

defineCasework('acceptAnswer', {
  description: "Lets a client's answer stand, which closes its `REVIEW_ANSWER` task. For staff.",
  fields: (t: InputFields) => ({
    questionId: t.id({ required: true, description: "The task's `questionId`." }),
  }),
  run: acceptAnswer,
})
