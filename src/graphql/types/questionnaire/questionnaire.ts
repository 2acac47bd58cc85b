import type { AnswerType } from '../../../coverage/questionnaire/answer-type.js'
import {
  describeQuestionnaire,
  type QuestionnaireView,
  type QuestionView,
  type SectionView,
  type SortView,
} from '../../../coverage/questionnaire/describe.js'
import { builder, defineEnum } from '../../builder.js'
import { ChoiceType } from '../open-question.js'
import { PartyType } from '../readiness.js'

const AnswerTypeType = defineEnum<AnswerType>('AnswerType', 'What a question takes, besides "not sure".', {
  yes_no: 'True or false.',
  amount: "The year's total in pounds, as a number.",
  number: 'A number.',
  percent: 'A number from 1 to 100.',
  date: 'A day as `2025-06-30`, or false if the thing did not happen in the year.',
  text: 'One line of text.',
  choice: 'The `value` of one of its `choices`.',
})

const SourceSortType = builder.objectRef<SortView>('SourceSort').implement({
  description: 'A sort of source that can be added under a gate.',
  fields: (t) => ({
    incomeType: t.exposeID('incomeType', { description: 'To send to `addIncomeSource`.' }),
    label: t.exposeString('label', { description: 'To show, such as "A job".' }),
    nameQuestion: t.exposeString('nameQuestion', { description: 'Asks for its `name`.' }),
  }),
})

const QuestionType = builder.objectRef<QuestionView>('Question').implement({
  description: 'One question of a questionnaire. Every question also takes "not sure".',
  fields: (t) => ({
    id: t.exposeID('id', {
      description: "To send to `answerQuestionnaire`. An open question's is the same.",
    }),
    text: t.exposeString('text', { description: 'The question, in words for the client.' }),
    help: t.exposeString('help', { nullable: true, description: 'A hint to show beneath it.' }),
    answerType: t.expose('answerType', { type: AnswerTypeType, description: 'What it takes.' }),
    choices: t.expose('choices', { type: [ChoiceType], description: 'Empty unless its type is `CHOICE`.' }),
    required: t.exposeBoolean('required', { description: 'Whether confirming waits for it.' }),
    answered: t.exposeBoolean('answered', {
      description: 'Whether it has an answer or "not sure", and does not need a source.',
    }),
    answer: t.expose('answer', {
      type: 'FactValue',
      nullable: true,
      description: 'The current answer. Null if there is none, or it is "not sure".',
    }),
    notSure: t.exposeBoolean('notSure', {
      description: 'Whether the answer is "not sure", which staff follow up.',
    }),
    answeredBy: t.expose('answeredBy', {
      type: PartyType,
      nullable: true,
      description: 'Whose word the answer is.',
    }),
    lastYear: t.expose('lastYear', {
      type: 'FactValue',
      nullable: true,
      description: "Last year's answer, to offer again. Null if it is not known.",
    }),
    parentId: t.exposeID('parentId', { nullable: true, description: 'The question that it follows from.' }),
    sourceId: t.exposeID('sourceId', { nullable: true, description: 'The source that it is about.' }),
    adds: t.expose('adds', {
      type: [SourceSortType],
      description: 'The sorts of source that a yes adds. While the answer is yes, offer to add another.',
    }),
    needsSource: t.exposeBoolean('needsSource', {
      description: 'Whether the answer says that there was income which nobody has added yet.',
    }),
  }),
})

const SectionType = builder.objectRef<SectionView>('QuestionnaireSection').implement({
  description: 'The questions about one source, or under one gate.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Unique within the questionnaire.' }),
    title: t.exposeString('title', { description: "Its heading, such as the source's name." }),
    sourceId: t.exposeID('sourceId', { nullable: true, description: 'The source that it is about.' }),
    removable: t.exposeBoolean('removable', {
      description:
        'Whether its source was added through the questionnaire, so that `removeIncomeSource` deletes it.',
    }),
    questions: t.expose('questions', { type: [QuestionType], description: 'In the order to ask them.' }),
  }),
})

const QuestionnaireType = builder.objectRef<QuestionnaireView>('Questionnaire').implement({
  description:
    "This year's questions for one client. Each answer may open or close others, so read it again.",
  fields: (t) => ({
    sections: t.expose('sections', {
      type: [SectionType],
      description: 'The sources on file, then each gate with the sources that were added under it.',
    }),
    questions: t.expose('questions', {
      type: [QuestionType],
      description: "Every section's questions, in order.",
    }),
    next: t.expose('next', {
      type: QuestionType,
      nullable: true,
      description: 'The first required question that is not answered.',
    }),
    unansweredCount: t.exposeInt('unansweredCount', {
      description: 'How many required questions are not answered.',
    }),
    canConfirm: t.exposeBoolean('canConfirm', {
      description: 'Whether every required question is answered.',
    }),
    confirmation: t.exposeString('confirmation', {
      description: 'The statement that `confirmYear` agrees to.',
    }),
    confirmed: t.exposeBoolean('confirmed', { description: 'Whether the year has been confirmed.' }),
    confirmedOn: t.expose('confirmedOn', {
      type: 'Date',
      nullable: true,
      description: 'The day it was, if known.',
    }),
  }),
})

builder.objectField('Report', 'questionnaire', (t) =>
  t.field({
    type: QuestionnaireType,
    description: 'What the client is asked about their year, with their answers so far.',
    resolve: describeQuestionnaire,
  }),
)
