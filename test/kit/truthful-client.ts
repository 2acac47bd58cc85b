import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { indexCase } from '../../src/coverage/case-index/case-index.js'
import { totalOf } from '../../src/coverage/casework/lines.js'
import { evaluate } from '../../src/coverage/evaluate.js'
import { sheetOf } from '../../src/coverage/questionnaire/answer-sheet.js'
import { isAnswered } from '../../src/coverage/questionnaire/question.js'
import { questionnaireOf } from '../../src/coverage/questionnaire/questionnaire.js'
import { applyReply } from '../../src/coverage/questionnaire/reply.js'

/** No questionnaire comes near this. It stops a test whose answers go round in a circle. */
const MOST_REPLIES = 400

/**
 * Answers every question that is asked, one at a time, as a client whose true year is the case file `truth`.
 * Its sources are matched to the file's by name, its lines name their sources, and it gives every amount.
 * `replies` holds what was said, with the adding of each source as a reply. It does not confirm.
 */
export function fillIn(policy, start, truth, by = 'client') {
  const replies = []
  let file = start
  while (replies.length < MOST_REPLIES) {
    const sheet = sheetOf(evaluate(policy, file))
    const reply = questionnaireOf(sheet)
      .questions.filter((question) => !isAnswered(question))
      .reduce((found, question) => found ?? truthfulReply(sheet, question, truth), undefined)
    if (!reply) return { file, replies }
    replies.push(reply)
    file = parseCaseFile(applyReply(policy, file, reply, by))
  }
  throw new Error(`The questionnaire does not end: ${JSON.stringify(replies.slice(-3))}`)
}

function truthfulReply(sheet, question, truth) {
  const { policy } = sheet
  const { topic, source, id, required } = question
  if (question.needsSource && topic.what === 'gate') {
    const [{ id: trueId, name }] = unlisted(sheet, topic.gate, truth)
    const incomeType = truth.income.find((line) => line.source === trueId).type
    return { kind: 'add_source', incomeType, name }
  }
  // A front end offers "add another" beside a gate that has a source.
  for (const { gate } of sheet.outline.sorts) {
    const [more] = sheet.given(`gate:${gate.id}`)?.value ? unlisted(sheet, gate, truth) : []
    if (more) return truthfulReply(sheet, { topic: { what: 'gate', gate }, needsSource: true }, truth)
  }
  const value = truthOn(sheet, topic, source && twinOf(policy, source, truth), truth)
  if (value !== undefined) return { kind: 'answers', answers: [{ questionId: id, value }] }
  return required ? { kind: 'answers', answers: [{ questionId: id, notSure: true }] } : undefined
}

/** A source that the true year lacks has a twin with nothing in it. */
function twinOf(policy, { id, type, name }, truth) {
  const sources = indexCase(policy, truth).sources.active.map(({ source }) => source)
  const isTwin = (each) => each.type === type && (name ? each.name === name : each.id === id || !each.name)
  return sources.find(isTwin) ?? { absent: true }
}

function unlisted(sheet, gate, truth) {
  const types = sheet.outline.sorts.filter((sort) => sort.gate === gate).map((sort) => sort.sourceType)
  const listed = sheet.sourcesUnder(gate).map((source) => twinOf(sheet.policy, source, truth))
  return truth.sources.filter((source) => types.includes(source.type) && !listed.includes(source))
}

function truthOn(sheet, topic, source, truth) {
  const { year } = sheet.policy
  const lines = () =>
    truth[topic.list].filter(
      (line) => (line.type ?? line.category) === topic.name && line.source === source?.id,
    )
  const start = source?.start > year.start && source.start
  const end = source?.end < year.end && source.end
  switch (topic.what) {
    case 'gate':
      return (
        unlisted(sheet, topic.gate, truth).length > 0 ||
        topic.members.some((member) => {
          const value = truthOn(sheet, member, source, truth)
          return value !== undefined && value !== (member.fact?.default ?? false)
        })
      )
    case 'fact':
      return source?.facts?.[topic.fact.id] ?? truth.facts[topic.fact.id] ?? topic.fact.default
    case 'line':
      return lines().length > 0
    case 'amount':
      return totalOf(lines().map(({ amount }) => amount))
    case 'whole_year':
      return !source.absent && !start && !end
    case 'had':
      return !source.absent
    case 'start':
      return start
    case 'end':
      return end
    case 'share':
      return (source.share ?? 1) * 100
    case 'no_income':
      return truth.income.length === 0
    default:
      return undefined
  }
}
