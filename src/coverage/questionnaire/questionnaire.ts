import type { Source } from '../case-file/format.js'
import type { AnswerSheet } from './answer-sheet.js'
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
  const denied = file.sources.filter((source) => !sheet.isInYear(source) && sheet.given('had', source))
  const sources = [...index.sources.active.map(({ source }) => source), ...denied]
  const topGateOf = (source: Source) =>
    sheet.isAdded(source) ? outline.sorts.find((sort) => sort.sourceType === source.type)?.topGate : undefined
  const sourcesUnder = (gate: Section['gate']) =>
    sources
      .filter((source) => topGateOf(source) === gate)
      .map((source): Section => ({ source, questions: aboutSource(sheet, source) }))

  const all: Section[] = [
    ...sourcesUnder(undefined),
    ...outline.topGates.flatMap((topic) => [
      { gate: topic.gate, questions: ask(sheet, [topic], true) },
      ...sourcesUnder(topic.gate),
    ]),
  ]
  const asked = all.flatMap(({ questions }) => questions)
  const rest = theRest(sheet, asked)
  all.push({ questions: rest })

  const undecided = [...asked, ...rest].filter(
    (question) => !isAnswered(question) && !sheet.isOpen(question.topic.key, question.source),
  )
  const irrelevant = irrelevantAmong(policy, index.taxpayer, undecided)
  // A fact may lie under two gates, and is asked under the first.
  const seen = new Set(Array.from(irrelevant, ({ id }) => id))
  const isFirst = ({ id }: Question) => !seen.has(id) && seen.add(id)
  const sections = all
    .map((section) => ({ ...section, questions: section.questions.filter(isFirst) }))
    .filter(({ questions }) => questions.length > 0)
  const questions = sections.flatMap((section) => section.questions)
  return { sections, questions, unanswered: questions.filter((each) => each.required && !isAnswered(each)) }
}

/** Gives the questions on some topics that lie side by side, under a gate that is open or shut. */
function ask(
  sheet: AnswerSheet,
  topics: readonly Topic[],
  isOpen: boolean,
  source?: Source,
  parentId?: string,
): Question[] {
  const questions: Question[] = []
  for (const topic of topics) {
    const isShown = isOpen || isRaised(sheet, topic, source)
    if (topic.what !== 'gate') {
      if (isShown) questions.push(sheet.question(topic, source, parentId))
      continue
    }
    const gate = isShown && topic.gate.question ? sheet.question(topic, source, parentId) : undefined
    if (gate) questions.push(gate)
    const opens = topic.gate.question ? gate?.onFile === true : isOpen
    questions.push(
      ...ask(sheet, newIncomeFirst(sheet, topic.members, source), opens, source, gate?.id ?? parentId),
    )
  }
  return questions
}

/** Says whether a topic has a question although no open gate leads to it. */
function isRaised(sheet: AnswerSheet, topic: Topic, source?: Source): boolean {
  if (sheet.given(topic.key, source) || sheet.isOpen(topic.key, source)) return true
  if (sheet.outline.topGates.length === 0 || !sheet.hasAny(topic, source)) return false
  // To ask whether the client had a source is to ask about its only sort of income.
  return !isIncomeOf(sheet, topic, source) || incomeTypesOf(sheet, source).length > 1
}

/** A source must keep some income, so the client hears of the other sorts before denying the one on file. */
function newIncomeFirst(sheet: AnswerSheet, topics: readonly Topic[], source?: Source): readonly Topic[] {
  const held = topics.filter((topic) => isIncomeOf(sheet, topic, source))
  return held.length === 0 ? topics : [...topics.filter((topic) => !held.includes(topic)), ...held]
}

function isIncomeOf(sheet: AnswerSheet, topic: Topic, source?: Source): boolean {
  if (!source || topic.what !== 'line' || topic.list !== 'income') return false
  return incomeTypesOf(sheet, source).includes(topic.name)
}

function incomeTypesOf(sheet: AnswerSheet, source?: Source): string[] {
  return [...new Set(sheet.lines('income', source).map(({ name }) => name))]
}

/** A default that no gate covers is asked about directly, so that an overlay's fact is never just assumed. */
function askUngated(sheet: AnswerSheet, topics: readonly Topic[], source?: Source): Question[] {
  const hasGates = sheet.outline.topGates.length > 0
  return topics.flatMap((topic) => {
    const isAssumed = topic.what !== 'fact' || topic.fact.default !== undefined
    return ask(sheet, [topic], hasGates && isAssumed, source)
  })
}

function aboutSource(sheet: AnswerSheet, source: Source): Question[] {
  const outline = sheet.outline.bySourceType.get(source.type)
  if (!outline) return []
  const hasGates = sheet.outline.topGates.length > 0
  const askIf = (isWanted: boolean, topic: Topic, parentId?: string) =>
    (hasGates && isWanted) || sheet.given(topic.key, source) || sheet.isOpen(topic.key, source)
      ? [sheet.question(topic, source, parentId)]
      : []

  const [whole] = askIf(outline.asksDates, fixedTopic('whole_year'))
  const isPartYear = whole?.onFile === false
  const had = askIf(!sheet.isAdded(source) && (isPartYear || !whole), fixedTopic('had'), whole?.id)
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
    ...askIf(true, fixedTopic('name')),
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

  const noIncome = sheet.question(fixedTopic('no_income'))
  const isDeclared = noIncome.answer === true && sheet.index.taxpayer.income.length === 0
  if (isDeclared || (sheet.isOpen('nothing') && asked.every(isAnswered))) {
    questions.push({ ...noIncome, required: hasGates })
  }
  return questions
}
