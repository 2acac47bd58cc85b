import { z } from 'zod'
import { ANSWER_TYPES } from '../../coverage/questionnaire/answer-type.js'
import { describeQuestionnaire, type QuestionView } from '../../coverage/questionnaire/describe.js'
import { PARTIES } from '../../coverage/readiness/task.js'
import type { Report } from '../../coverage/report.js'

const value = z.union([z.boolean(), z.number(), z.string()])

const questionFormat = z.object({
  id: z.string(),
  text: z.string(),
  help: z.string().optional(),
  answer_type: z.enum(ANSWER_TYPES),
  choices: z.array(z.object({ value: z.string(), label: z.string() })),
  required: z.boolean(),
  answered: z.boolean(),
  answer: value.optional(),
  not_sure: z.boolean(),
  answered_by: z.enum(PARTIES).optional(),
  last_year: value.optional(),
  parent_id: z.string().optional(),
  adds: z.array(z.object({ income_type: z.string(), label: z.string(), name_question: z.string() })),
  needs_source: z.boolean(),
})

export const questionnaireFormat = z.object({
  confirmed: z.boolean(),
  confirmed_on: z.string().optional(),
  confirmation: z.string().describe('The statement that confirming agrees to.'),
  can_confirm: z.boolean(),
  unanswered_count: z.int(),
  next_id: z.string().optional().describe('The first required question that is not answered.'),
  sections: z.array(
    z.object({
      id: z.string(),
      title: z.string(),
      source_id: z.string().optional(),
      removable: z.boolean(),
      questions: z.array(questionFormat),
    }),
  ),
})

export function questionnaireJson(report: Report): z.input<typeof questionnaireFormat> {
  const view = describeQuestionnaire(report)
  return {
    confirmed: view.confirmed,
    confirmed_on: view.confirmedOn,
    confirmation: view.confirmation,
    can_confirm: view.canConfirm,
    unanswered_count: view.unansweredCount,
    next_id: view.next?.id,
    sections: view.sections.map(({ id, title, sourceId, removable, questions }) => ({
      id,
      title,
      source_id: sourceId,
      removable,
      questions: questions.map(questionJson),
    })),
  }
}

function questionJson(question: QuestionView): z.input<typeof questionFormat> {
  const { id, text, help, required, answered, answer } = question
  return {
    id,
    text,
    help,
    answer_type: question.answerType,
    choices: [...question.choices],
    required,
    answered,
    answer,
    not_sure: question.notSure,
    answered_by: question.answeredBy,
    last_year: question.lastYear,
    parent_id: question.parentId,
    adds: question.adds.map((sort) => ({
      income_type: sort.incomeType,
      label: sort.label,
      name_question: sort.nameQuestion,
    })),
    needs_source: question.needsSource,
  }
}
