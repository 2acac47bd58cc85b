import type { Source } from '../case-file/format.js'
import { isImpliedSourceId } from '../case-file/implied-source.js'
import type { AnswerSheet } from './answer-sheet.js'
import { ask, askUngated, idleGates, incomeTypesOf } from './gates.js'
import {
  amountTopic,
  fixedTopic,
  isAnswered,
  type Question,
  type Questionnaire,
  questionId,
  type Section,
  type Topic,
  topicOf,
} from './question.js'
import { irrelevantAmong } from './relevance.js'

/**
 * Lays out this year's questions for one client. The sources that are on file come first, then each gate
 * with the sources that were added under it.
 *
 * A gate asks about what is not on file. Whatever is on file, or was last year, has a question of its own
 * whatever its gate says, and so has whatever the report asks or anyone has answered.
 */
export function questionnaireOf(sheet: AnswerSheet): Questionnaire {
  const { policy, file, index, outline } = sheet
  // A source that the client says they did not have keeps its place, so that they can change that answer.
  const sources = file.sources.filter((source) => sheet.isInYear(source) || sheet.given('had', source))
  for (const { source } of index.sources.active) if (isImpliedSourceId(source.id)) sources.push(source)
  const topGates = sources.map((source) =>
    sheet.isAdded(source)
      ? outline.sorts.find((sort) => sort.sourceType === source.type)?.topGate
      : undefined,
  )
  const sourcesUnder = (gate: Section['gate']) =>
    sources
      .filter((_, at) => topGates[at] === gate)
      .map((source): Section => ({ source, questions: aboutSource(sheet, source) }))

  const all = sourcesUnder(undefined)
  for (const topic of outline.topGates) {
    all.push({ gate: topic.gate, questions: ask(sheet, [topic], true) }, ...sourcesUnder(topic.gate))
  }
  const asked = questionsOf(all)
  const rest = theRest(sheet, asked)

  const undecided = [...asked, ...rest].filter(
    (question) => !isAnswered(question) && !sheet.isOpen(question.topic.key, question.source),
  )
  const pointless = [
    ...irrelevantAmong(policy, index.taxpayer, undecided),
    ...idleGates(sheet, asked, undecided),
  ]
  const passed = new Set(pointless.map(({ id }) => id))
  // A fact may lie under two gates, and is asked under the first.
  const isKept = ({ id }: Question) => !passed.has(id) && passed.add(id)
  const kept = all.map((section) => ({ ...section, questions: section.questions.filter(isKept) }))
  const isAllAnswered = kept.every((section) => section.questions.every(isAnswered))
  const last = { questions: [...rest.filter(isKept), ...aboutNoIncome(sheet, isAllAnswered)] }

  const sections = [...kept, last].filter(({ questions }) => questions.length > 0)
  const questions = questionsOf(sections)
  return { sections, questions, unanswered: questions.filter((each) => each.required && !isAnswered(each)) }
}

function questionsOf(sections: readonly Section[]): Question[] {
  const all: Question[] = []
  for (const { questions } of sections) all.push(...questions)
  return all
}

function aboutSource(sheet: AnswerSheet, source: Source): Question[] {
  const outline = sheet.outline.bySourceType.get(source.type)
  if (!outline) return []
  const hasGates = sheet.outline.topGates.length > 0
  const askIf = (isWanted: boolean, topic: Topic, parentId?: string) =>
    (hasGates && isWanted) || sheet.given(topic.key, source) || sheet.isOpen(topic.key, source)
      ? [sheet.question(topic, source, parentId)]
      : []

  // Whether the client had a source that only a fact implies is that fact's own question.
  const isOwn = sheet.factsImplying(source).length === 0
  const [whole] = askIf(isOwn && outline.asksDates, fixedTopic('whole_year'))
  const isPartYear = whole?.onFile === false
  const had = askIf(isOwn && !sheet.isAdded(source) && (isPartYear || !whole), fixedTopic('had'), whole?.id)
  const presence = whole ? [whole, ...had] : had
  if (!sheet.isInYear(source)) return presence

  const shareWhen = sheet.policy.definition.readiness?.joint_ownership?.fact
  const isShared =
    shareWhen !== undefined && sheet.index.sources.find(source.id)?.facts.get(shareWhen) === true
  const expenses = new Set(sheet.lines('expenses', source).map(({ name }) => name))
  return [
    ...presence,
    ...askIf(isPartYear && sheet.lastYear('had', source) !== true, fixedTopic('start'), whole?.id),
    ...askIf(isPartYear, fixedTopic('end'), whole?.id),
    ...askIf(isOwn, fixedTopic('name')),
    ...incomeTypesOf(sheet, source).flatMap((name) => askIf(true, amountTopic('income', name))),
    ...ask(sheet, outline.gates, true, source),
    ...askUngated(sheet, outline.ungated, source),
    ...askIf(isShared || source.share !== undefined, fixedTopic('share')),
    ...[...expenses].flatMap((name) => askIf(false, amountTopic('expenses', name))),
  ]
}

/** Gives the taxpayer's questions that lie under no gate, and each open question that has no place yet. */
function theRest(sheet: AnswerSheet, asked: readonly Question[]): Question[] {
  const hasGates = sheet.outline.topGates.length > 0
  const amounts = incomeTypesOf(sheet)
    .map((name) => amountTopic('income', name))
    .filter(({ key }) => hasGates || sheet.given(key))
  const questions = [
    ...askUngated(sheet, sheet.outline.ungated),
    ...amounts.map((topic) => sheet.question(topic)),
  ]

  const placed =
    sheet.openQuestions.length > 0 ? new Set([...asked, ...questions].map(({ id }) => id)) : undefined
  for (const open of sheet.openQuestions) {
    const topic = topicOf(open)
    // Staff correct a name that the policy does not know, and the gates ask what income there was.
    if (open.cause === 'name_unknown' || (hasGates && open.cause === 'nothing_known')) continue
    if (!placed?.has(questionId(topic.key, open.source))) questions.push(sheet.question(topic, open.source))
  }
  return questions
}

/** A client whose answers show no income is asked whether that is right, once nothing else is left to answer. */
function aboutNoIncome(sheet: AnswerSheet, isAllAnswered: boolean): Question[] {
  if (sheet.index.taxpayer.income.length > 0) return []
  const question = sheet.question(fixedTopic('no_income'))
  const isAsked = question.answer === true || (sheet.isOpen('nothing') && (isAllAnswered || question.notSure))
  return isAsked ? [{ ...question, required: sheet.outline.topGates.length > 0 || question.notSure }] : []
}
