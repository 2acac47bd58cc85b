import type { Policy } from '../../policy/policy.js'
import type { Respondent } from '../case-file/answers.js'
import type { CaseFile } from '../case-file/format.js'
import { beforeChange, withTopicAnswered } from './answer.js'
import { factTopic, fixedTopic, lineTopic, type Topic } from './question.js'
import { withSourceRemoved } from './sources.js'

/**
 * Says that there was no income in the year: none from any source on file, and no to each gate that asks
 * for some. The other gates are left to answer, since a client with no income may still have something to tell.
 */
export function withNoIncome(policy: Policy, original: CaseFile, by: Respondent): CaseFile {
  const { sheet } = beforeChange(policy, original)
  const answer = (file: CaseFile, topic: Topic, value: boolean) =>
    withTopicAnswered(beforeChange(policy, file), { topic }, value, by)

  let file = sheet.file
  for (const { id } of sheet.index.sources.active) file = withSourceRemoved(policy, file, id, by)
  const denials = [
    ...[...policy.facts.values()]
      .filter((fact) => fact.implies_source && file.facts[fact.id] === true)
      .map(factTopic),
    ...[...new Set(sheet.lines('income').map(({ name }) => name))].map((name) => lineTopic('income', name)),
    ...sheet.outline.topGates.filter(asksForIncome),
  ]
  for (const topic of denials) file = answer(file, topic, false)
  return answer(file, fixedTopic('no_income'), true)
}

function asksForIncome(topic: Topic): boolean {
  if (topic.what !== 'gate') return topic.what === 'line'
  return topic.gate.adds.length > 0 || topic.members.some(asksForIncome)
}
