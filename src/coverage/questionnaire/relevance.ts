import type { Condition } from '../../policy/conditions/condition.js'
import type { Environment, TaxpayerData } from '../../policy/conditions/environment.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy } from '../../policy/policy.js'
import type { Question } from './question.js'

/**
 * Gives those of the unanswered questions about facts whose answers could not change the report. All of
 * their facts are made unknown at once, so a paper that takes two of them to be needed is not missed.
 */
export function irrelevantAmong(
  policy: Policy,
  known: TaxpayerData,
  questions: readonly Question[],
): Set<Question> {
  const jointly = policy.definition.readiness?.joint_ownership?.fact
  const byFact = new Map<Fact, Map<string | undefined, Question>>()
  for (const question of questions) {
    const { topic, source } = question
    // Joint ownership decides how papers are compared with amounts, which no condition shows.
    if (topic.what !== 'fact' || topic.fact.implies_source || topic.fact.id === jointly) continue
    byFact.set(topic.fact, (byFact.get(topic.fact) ?? new Map()).set(source?.id, question))
  }
  const irrelevant = new Set([...byFact.values()].flatMap((bySource) => [...bySource.values()]))
  if (irrelevant.size === 0) return irrelevant

  const taxpayer: TaxpayerData = {
    ...known,
    memo: new Map(),
    isInDoubt: (fact, source) => byFact.get(fact)?.has(source?.id) ?? false,
  }
  /** Tests a condition and, if that cannot decide it, keeps the questions that could. */
  const test = (condition: Condition | undefined, subject: Environment) => {
    const truth = condition?.test(subject)
    if (!condition || truth !== undefined) return truth
    for (const unknown of condition.explain(subject).unknowns) {
      const question = unknown.what === 'fact' && byFact.get(unknown.fact)?.get(unknown.source?.id)
      if (question) irrelevant.delete(question)
    }
    return undefined
  }
  const mayApply = (when: Condition | undefined, unless: Condition | undefined, subject: Environment) =>
    when?.test(subject) !== false && test(unless, subject) !== true && test(when, subject) !== false
  const subjectsOf = (per: readonly string[]): Environment[] =>
    per.length === 0
      ? [{ taxpayer }]
      : taxpayer.sources.flatMap((source) => (per.includes(source.type) ? { taxpayer, source } : []))

  for (const { trigger, items } of policy.schedules) {
    const subjects = subjectsOf(trigger.per)
    const ruledOut = subjects.filter((subject) => !mayApply(trigger.when, trigger.unless, subject))
    if (ruledOut.length === subjects.length) continue
    const excluded = new Set(ruledOut.map(({ source }) => source))
    for (const item of items) {
      for (const subject of subjectsOf(item.per)) {
        if (excluded.has(subject.source) || !mayApply(item.condition, item.unless, subject)) continue
        test(item.askFirst?.when, subject)
        for (const { when } of item.boxesWhen) test(when, subject)
      }
    }
  }
  for (const { fact, when } of policy.promptedFacts)
    for (const subject of subjectsOf(fact.of)) test(when, subject)
  return irrelevant
}
