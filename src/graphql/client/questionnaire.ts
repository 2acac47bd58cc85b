import type { AnswerType } from '../../coverage/questionnaire/answer-type.js'
import type {
  QuestionnaireView,
  QuestionView,
  SectionView,
  SortView,
} from '../../coverage/questionnaire/describe.js'
import { splitId } from '../../coverage/questionnaire/question.js'
import { enumValues } from '../enum-values.js'
import { clientBuilder } from './builder.js'
import { ChecklistType } from './checklist.js'

const AnswerTypeType = clientBuilder.enumType('AnswerType', {
  description: 'What a question takes, besides “not sure”.',
  values: enumValues<AnswerType>({
    yes_no: 'True or false.',
    amount: 'Pounds, as a number.',
    number: 'A number.',
    percent: 'A number from 1 to 100.',
    date: 'A day as `2025-04-05`, or false if it did not happen.',
    text: 'One line of text.',
    choice: 'The value of one of its `choices`.',
  }),
})

/** An answer of any other type could be an amount or a tax identifier, so a link is not given it. */
const GIVEN_BACK: readonly AnswerType[] = ['yes_no', 'date', 'percent', 'choice']

const ChoiceType = clientBuilder.objectRef<QuestionView['choices'][number]>('Choice').implement({
  description: 'One answer to pick.',
  fields: (t) => ({
    value: t.exposeString('value', { description: 'What to send.' }),
    label: t.exposeString('label', { description: 'What to show.' }),
  }),
})

const SortType = clientBuilder.objectRef<SortView>('IncomeSort').implement({
  description: 'A sort of income that a yes can add a source for.',
  fields: (t) => ({
    incomeType: t.exposeID('incomeType', { description: 'Pass it to `addIncomeSource`.' }),
    label: t.exposeString('label', { description: 'What to show.' }),
    nameQuestion: t.exposeString('nameQuestion', { description: "How to ask for the source's name." }),
  }),
})

const QuestionType = clientBuilder.objectRef<QuestionView>('Question').implement({
  description: 'One question for this client.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Pass it as `questionId`.' }),
    text: t.exposeString('text', { description: "The question, in the policy's words." }),
    help: t.exposeString('help', { nullable: true, description: 'A hint to show beneath it.' }),
    answerType: t.expose('answerType', { type: AnswerTypeType, description: 'What it takes.' }),
    choices: t.expose('choices', { type: [ChoiceType], description: 'Empty unless it takes a `CHOICE`.' }),
    required: t.exposeBoolean('required', {
      description: 'Whether the year cannot be confirmed without it.',
    }),
    answered: t.exposeBoolean('answered', { description: '“Not sure” is an answer.' }),
    notSure: t.exposeBoolean('notSure', { description: 'Whether the answer is “not sure”.' }),
    answer: t.field({
      type: 'FactValue',
      nullable: true,
      description: "It is always null for an `AMOUNT`, a `NUMBER`, or any `TEXT` but a source's name.",
      resolve: ({ id, answerType, answer }) =>
        GIVEN_BACK.includes(answerType) || splitId(id)[0] === 'name' ? answer : undefined,
    }),
    lastYear: t.boolean({
      nullable: true,
      description: "Last year's answer, if it was yes or no.",
      resolve: ({ lastYear }) => (typeof lastYear === 'boolean' ? lastYear : undefined),
    }),
    needsSource: t.exposeBoolean('needsSource', {
      description: 'Whether the answer calls for `addIncomeSource`.',
    }),
    adds: t.expose('adds', { type: [SortType], description: 'What a yes can add.' }),
  }),
})

const SectionType = clientBuilder.objectRef<SectionView>('Section').implement({
  description: 'The questions about one source or one subject.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'It stays the same as answers change.' }),
    title: t.exposeString('title', { description: 'Its heading.' }),
    removableSourceId: t.id({
      nullable: true,
      description: 'For `removeIncomeSource`, if it is about a source that the questionnaire added.',
      resolve: ({ removable, sourceId }) => (removable ? sourceId : undefined),
    }),
    questions: t.expose('questions', { type: [QuestionType], description: 'In the order to ask them.' }),
  }),
})

const QuestionnaireType = clientBuilder.objectRef<QuestionnaireView>('Questionnaire').implement({
  description: "This year's questions.",
  fields: (t) => ({
    confirmed: t.exposeBoolean('confirmed', { description: 'Whether the year has been confirmed.' }),
    confirmation: t.exposeString('confirmation', { description: 'What `confirmYear` agrees to.' }),
    unansweredCount: t.exposeInt('unansweredCount', {
      description: 'How many required questions have no answer.',
    }),
    sections: t.expose('sections', { type: [SectionType], description: 'In the order to ask them.' }),
  }),
})

clientBuilder.objectField(ChecklistType, 'questionnaire', (t) =>
  t.field({
    type: QuestionnaireType,
    description: 'The questions, with the answers so far.',
    resolve: (checklist) => checklist.questionnaire(),
  }),
)
