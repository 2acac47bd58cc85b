import type { Source } from '../case-file/format.js'
import type { AnswerSheet } from './answer-sheet.js'
import type { Question, Topic } from './question.js'
import { irrelevantAmong } from './relevance.js'

/** Gives the questions on some topics that lie side by side, under a gate that is open or shut. */
export function ask(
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

export function incomeTypesOf(sheet: AnswerSheet, source?: Source): string[] {
  return [...new Set(sheet.lines('income', source).map(({ name }) => name))]
}

/** A default that no gate covers is asked about directly, so that an overlay's fact is never just assumed. */
export function askUngated(sheet: AnswerSheet, topics: readonly Topic[], source?: Source): Question[] {
  const hasGates = sheet.outline.topGates.length > 0
  return topics.flatMap((topic) => {
    const isAssumed = topic.what !== 'fact' || topic.fact.default !== undefined
    return ask(sheet, [topic], hasGates && isAssumed, source)
  })
}

/** Gives the unanswered gates whose yes would open nothing, because no fact under them could change the report. */
export function idleGates(
  sheet: AnswerSheet,
  asked: readonly Question[],
  undecided: readonly Question[],
): Question[] {
  const gates = undecided.filter(({ topic }) => topic.what === 'gate' && holdsOnlyFacts(topic))
  if (gates.length === 0) return []
  const shown = new Set(asked.map(({ id }) => id))
  const under = new Map(
    gates.map((gate) => {
      const members = leavesOf(gate.topic).map((topic) => sheet.question(topic, gate.source))
      return [gate, members.filter(({ id }) => !shown.has(id))]
    }),
  )
  const irrelevant = irrelevantAmong(sheet.policy, sheet.index.taxpayer, [
    ...undecided,
    ...[...under.values()].flat(),
  ])
  return gates.filter((gate) => under.get(gate)?.every((member) => irrelevant.has(member)))
}

function holdsOnlyFacts(topic: Topic): boolean {
  return topic.what === 'gate'
    ? topic.gate.adds.length === 0 && topic.members.every(holdsOnlyFacts)
    : topic.what === 'fact'
}

function leavesOf(topic: Topic): Topic[] {
  return topic.what === 'gate' ? topic.members.flatMap(leavesOf) : [topic]
}
