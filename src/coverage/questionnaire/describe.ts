import type { FactValue } from '../../policy/conditions/value.js'
import type { Day } from '../../values/day.js'
import type { Respondent } from '../case-file/answers.js'
import { type Choice, choicesFor } from '../casework/choices.js'
import { linesAbout, totalOf } from '../casework/lines.js'
import type { Report } from '../report.js'
import { phrasesOf } from '../wording/phrases.js'
import { type AnswerSheet, sheetOf } from './answer-sheet.js'
import { type AnswerType, answerTypeOf } from './answer-type.js'
import { isAnswered, type Question, type Section, type Topic } from './question.js'
import { confirmationText, questionHelp, questionText } from './question-text.js'
import { questionnaireOf } from './questionnaire.js'

/** All that a front end needs to draw the questionnaire. The GraphQL schema describes each field. */
export interface QuestionnaireView {
  readonly confirmed: boolean
  readonly confirmedOn?: Day
  readonly confirmation: string
  readonly canConfirm: boolean
  readonly unansweredCount: number
  readonly next?: QuestionView
  readonly questions: readonly QuestionView[]
  readonly sections: readonly SectionView[]
}

export interface SectionView {
  readonly id: string
  readonly title: string
  readonly sourceId?: string
  readonly removable: boolean
  readonly questions: readonly QuestionView[]
}

export interface QuestionView {
  readonly id: string
  readonly text: string
  readonly help?: string
  readonly answerType: AnswerType
  readonly choices: readonly Choice[]
  readonly required: boolean
  readonly answered: boolean
  readonly answer?: FactValue
  readonly notSure: boolean
  readonly answeredBy?: Respondent
  readonly lastYear?: FactValue
  readonly parentId?: string
  readonly sourceId?: string
  readonly needsSource: boolean
  readonly adds: readonly SortView[]
}

export interface SortView {
  readonly incomeType: string
  readonly label: string
  readonly nameQuestion: string
}

export function describeQuestionnaire(report: Report): QuestionnaireView {
  const sheet = sheetOf(report)
  const { sections, unanswered } = questionnaireOf(sheet)
  const views = sections.map((section) => describeSection(sheet, section))
  const questions = views.flatMap((section) => section.questions)
  return {
    confirmed: report.caseFile.confirmed_by !== undefined,
    confirmedOn: report.caseFile.confirmed_on,
    confirmation: confirmationText(report.policy),
    canConfirm: unanswered.length === 0,
    unansweredCount: unanswered.length,
    next: questions.find(({ id }) => id === unanswered[0]?.id),
    questions,
    sections: views,
  }
}

function describeSection(sheet: AnswerSheet, { source, gate, questions }: Section): SectionView {
  const { policy } = sheet
  const name = source && phrasesOf(policy).sourceName(source)
  const unnamed = name && name.charAt(0).toUpperCase() + name.slice(1)
  return {
    id: source ? `source:${source.id}` : gate ? `gate:${gate.id}` : 'other',
    title: source?.name ?? unnamed ?? gate?.title ?? policy.definition.questionnaire_templates.other_title,
    sourceId: source?.id,
    removable: source !== undefined && sheet.isAdded(source),
    questions: questions.map((question) => describeQuestion(sheet, question)),
  }
}

function describeQuestion(sheet: AnswerSheet, question: Question): QuestionView {
  const { id, topic, source, parentId, required, answer, notSure, by, needsSource } = question
  const sorts = sheet.outline.sorts.filter(({ gate }) => topic.what === 'gate' && gate === topic.gate)
  return {
    id,
    text: questionText(sheet, question),
    help: questionHelp(sheet.policy, question),
    answerType: answerTypeOf(topic),
    choices: topic.what === 'open' ? choicesFor(sheet.policy, sheet.file, topic.question) : [],
    required,
    answered: isAnswered(question),
    answer,
    notSure,
    answeredBy: by,
    lastYear: lastYearsAnswer(sheet, topic, question),
    parentId,
    sourceId: source?.id,
    needsSource,
    adds: sorts.map((sort) => ({ incomeType: sort.id, label: sort.label, nameQuestion: sort.name_question })),
  }
}

function lastYearsAnswer(sheet: AnswerSheet, topic: Topic, question: Question): FactValue | undefined {
  const { source } = question
  if (topic.what === 'amount') {
    const amounts = linesAbout(sheet.policy, sheet.file, sheet.index, topic, source).flatMap(
      ({ previous_amount }) => previous_amount ?? [],
    )
    return totalOf(amounts)
  }
  const said = sheet.lastYear(topic.key, source)
  if (topic.what !== 'gate') return said
  // Where last year's sources are listed, the gate asks about others, which last year's answer does not speak to.
  if (sheet.sourcesUnder(topic.gate).some((each) => !sheet.isAdded(each))) return undefined
  const hadAny = (member: Topic) =>
    sheet.lastYear(member.key, source) === true || (member.what === 'gate' && member.members.some(hadAny))
  // A source always has one sort of income, so its gate asks whether there was a second.
  const sorts = source ? topic.members.filter((each) => each.what === 'line' && each.list === 'income') : []
  if (sorts.length > 0 && sorts.filter(hadAny).length < 2) return said
  return hadAny(topic) || said
}
