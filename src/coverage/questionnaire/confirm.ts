import { GatewayError } from '../../errors.js'
import type { Policy } from '../../policy/policy.js'
import type { Day } from '../../values/day.js'
import type { CaseFile, Source } from '../case-file/format.js'
import { evaluate } from '../evaluate.js'
import { type AnswerSheet, sheetOf } from './answer-sheet.js'
import type { Topic } from './question.js'
import { questionText } from './question-text.js'
import { questionnaireOf } from './questionnaire.js'
import { withReadAnswersRecorded } from './records.js'

/**
 * Records that the answers are the whole year. `by` is `client`, or names a member of staff.
 * A year that is confirmed already keeps its first confirmation.
 *
 * @throws GatewayError `conflict` while a question is unanswered. "Not sure" is an answer.
 */
export function withConfirmation(policy: Policy, file: CaseFile, by: string, today: Day): CaseFile {
  const sheet = sheetOf(evaluate(policy, file))
  const { unanswered } = questionnaireOf(sheet)
  if (unanswered[0]) {
    const left =
      unanswered.length === 1 ? 'One question needs an answer' : `${unanswered.length} questions need answers`
    const message = `${left} before the year can be confirmed. The next is: ${questionText(sheet, unanswered[0])}`
    throw new GatewayError('conflict', message)
  }
  if (file.confirmed_by !== undefined) return file
  return {
    ...withDefaultsStated(sheet, withReadAnswersRecorded(sheet)),
    confirmed_by: by,
    confirmed_on: today,
  }
}

/** Writes down each default that a gate covers, so that the report no longer lists it as an assumption. */
function withDefaultsStated(sheet: AnswerSheet, file: CaseFile): CaseFile {
  const { outline, index } = sheet
  const defaultsUnder = (topics: readonly Topic[], source?: Source): CaseFile['facts'] => {
    const defaults: CaseFile['facts'] = {}
    for (const topic of topics) {
      if (sheet.given(topic.key, source)?.not_sure) continue
      if (topic.what === 'gate') Object.assign(defaults, defaultsUnder(topic.members, source))
      // A fact with `ask_when` stays unstated, so that the report still asks it if the figures change.
      if (topic.what !== 'fact' || topic.fact.default === undefined || topic.fact.ask_when) continue
      const { id } = topic.fact
      const isStated =
        index.taxpayer.facts.has(id) || (source && index.sources.find(source.id)?.facts.has(id))
      if (!isStated) defaults[id] = topic.fact.default
    }
    return defaults
  }
  const sources = file.sources.map((source) => {
    const gates = sheet.isInYear(source) ? outline.bySourceType.get(source.type)?.gates : undefined
    return gates?.length ? { ...source, facts: { ...defaultsUnder(gates, source), ...source.facts } } : source
  })
  return { ...file, facts: { ...defaultsUnder(outline.topGates), ...file.facts }, sources }
}
