import type { FactValue } from '../../policy/conditions/value.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile, Source } from '../case-file/format.js'
import { withChoice } from '../casework/choices.js'
import { linesAbout, withTotal } from '../casework/lines.js'
import { badAnswer } from '../casework/refusals.js'
import { withSourceChanged } from '../casework/sources.js'
import { phrasesOf } from '../wording/phrases.js'
import type { AnswerSheet } from './answer-sheet.js'
import { type Question, questionId, type TopicOf } from './question.js'
import { withRecord } from './records.js'
import { withDates } from './state-dates.js'

/**
 * Gives the case file that says what an answer says, in its facts, sources and lines.
 * The answer is of the question's type, and unless it is an amount, the question's source is a real one.
 *
 * @throws GatewayError `invalid-input` if the answer contradicts the rest of the case file.
 */
export function stateAnswer(
  sheet: AnswerSheet,
  question: Question,
  value: FactValue,
  by: Respondent,
): CaseFile {
  const { policy, file, index } = sheet
  const { topic, source } = question
  switch (topic.what) {
    case 'gate':
      return value === false && question.onFile === true ? shut(sheet, file, topic, source, by) : file
    case 'fact': {
      const stated = withFact(file, topic.fact.id, value, source)
      const isNoLongerShared =
        value === false && topic.fact.id === policy.definition.readiness?.joint_ownership?.fact
      return source && isNoLongerShared ? withoutShare(stated, source) : stated
    }
    case 'line':
      return value === question.onFile ? file : withLine(sheet, file, topic, source, value === true)
    case 'amount':
      return withTotal(policy, file, index, topic, source, Number(value), by)
    case 'open':
      return withChoice(policy, file, topic.question, String(value))
    case 'name':
      return withSourceChanged(file, source, { name: String(value) })
    case 'share':
      return withSourceChanged(file, source, { share: Math.round(Number(value) * 100) / 10_000 })
    default:
      return source ? withDates(sheet, topic, source, value, by) : file
  }
}

function withFact(file: CaseFile, id: string, value: FactValue | undefined, source?: Source): CaseFile {
  const change = ({ [id]: _, ...rest }: CaseFile['facts'] = {}) =>
    value === undefined ? rest : { ...rest, [id]: value }
  if (!source) return { ...file, facts: change(file.facts) }
  return withSourceChanged(file, source, {
    facts: change(file.sources.find((each) => each.id === source.id)?.facts),
  })
}

function withoutShare(file: CaseFile, source: Source): CaseFile {
  return withRecord(
    withSourceChanged(file, source, { share: undefined }),
    questionId('share', source),
    undefined,
  )
}

function withLine(
  { policy, index }: AnswerSheet,
  file: CaseFile,
  topic: TopicOf<'line'>,
  source: Source | undefined,
  hasIt: boolean,
): CaseFile {
  const { list, name } = topic
  const named = source && { source: source.id }
  if (hasIt && list === 'income') return { ...file, income: [...file.income, { type: name, ...named }] }
  if (hasIt) return { ...file, expenses: [...file.expenses, { category: name, ...named }] }

  const active = source && index.sources.find(source.id)
  if (list === 'income' && active?.income.every((line) => line.name === name)) {
    const called = phrasesOf(policy).sourceName(active.source)
    throw badAnswer(
      `That is the only income we have from ${called}. First tell us what it did pay you, or that you did not have it this year.`,
    )
  }
  const denied = new Set(linesAbout(policy, file, index, topic, source))
  const kept = withRecord(file, questionId(`${list}:${name}`, source), undefined)
  return { ...kept, [list]: file[list].filter((line) => !denied.has(line)) }
}

/**
 * A gate's no takes back what its yes led to. It leaves what was there last year, which has its own
 * question, and a client's no leaves what staff said.
 */
function shut(
  sheet: AnswerSheet,
  file: CaseFile,
  gate: TopicOf<'gate'>,
  source: Source | undefined,
  by: Respondent,
): CaseFile {
  const [added] = sheet.sourcesUnder(gate.gate).filter((each) => sheet.isAdded(each))
  if (added) {
    const called = phrasesOf(sheet.policy).sourceName(added)
    throw badAnswer(
      `You have told us about ${called}. If that was a mistake, remove it first, and then answer no.`,
    )
  }
  return gate.members.reduce((current, topic) => {
    const given = sheet.given(topic.key, source)
    const unsaid = () => withRecord(current, questionId(topic.key, source), undefined)
    if (given?.by === 'staff' && by === 'client') return current
    if (topic.what === 'gate') return shut(sheet, unsaid(), topic, source, by)
    if (!given || sheet.lastYear(topic.key, source)) return current
    if (topic.what === 'fact') {
      const isShare = topic.fact.id === sheet.policy.definition.readiness?.joint_ownership?.fact
      const unstated = withFact(unsaid(), topic.fact.id, undefined, source)
      return source && isShare ? withoutShare(unstated, source) : unstated
    }
    if (topic.what !== 'line' || given.value !== true) return unsaid()
    // A source keeps the sort of income that it was added with, which comes first among its lines.
    const isFirst = source && topic.list === 'income' && sheet.lines('income', source)[0]?.name === topic.name
    return isFirst ? unsaid() : withLine(sheet, unsaid(), topic, source, false)
  }, file)
}
