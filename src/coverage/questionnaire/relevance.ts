import { namesRead } from '../../policy/analysis/names-read.js'
import type { Condition } from '../../policy/conditions/condition.js'
import type { Environment, TaxpayerData } from '../../policy/conditions/environment.js'
import type { Fact } from '../../policy/format/vocabulary.js'
import type { Policy, Schedule } from '../../policy/policy.js'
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
  const irrelevant = new Set<Question>()
  const byFact = new Map<Fact, Map<string | undefined, Question>>()
  for (const question of questions) {
    const { topic, source } = question
    // Joint ownership decides how papers are compared with amounts, which no condition shows.
    if (topic.what !== 'fact' || topic.fact.implies_source || topic.fact.id === jointly) continue
    const bySource = byFact.get(topic.fact) ?? new Map<string | undefined, Question>()
    // A fact that lies under two gates has two questions with one id, and the first stands for both.
    if (bySource.has(source?.id)) continue
    byFact.set(topic.fact, bySource.set(source?.id, question))
    irrelevant.add(question)
  }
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
      : taxpayer.sources.filter(({ type }) => per.includes(type)).map((source) => ({ taxpayer, source }))

  const doubted = [...byFact.keys()]
  for (const schedule of policy.schedules) {
    const names = namesOn(policy, schedule)
    if (!doubted.some(({ id }) => names.has(id))) continue
    const { trigger, items } = schedule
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

const namesBySchedule = new WeakMap<Schedule, ReadonlySet<string>>()

/** Knowing what a schedule reads lets a check pass over most of them. */
function namesOn(policy: Policy, schedule: Schedule): ReadonlySet<string> {
  let names = namesBySchedule.get(schedule)
  if (!names) {
    const { trigger, items } = schedule
    const ofItems = items.flatMap(({ condition, unless, askFirst, boxesWhen }) => [
      condition,
      unless,
      askFirst?.when,
      ...boxesWhen.map(({ when }) => when),
    ])
    names = namesRead(policy, [trigger.when, trigger.unless, ...ofItems])
    namesBySchedule.set(schedule, names)
  }
  return names
}
