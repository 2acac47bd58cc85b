import type { Clause } from '../../policy/conditions/condition.js'
import { parseCondition } from '../../policy/conditions/parse.js'
import { isExact } from '../../policy/conditions/range.js'
import type { Expression } from '../../policy/conditions/syntax.js'
import type { Policy } from '../../policy/policy.js'
import type { Source } from '../case-file/format.js'
import type { Requirement, ScheduleDecision } from '../report.js'
import { phrasesOf } from './phrases.js'

// These explanations are for someone who has never seen the condition language. A clause that has no plain
// form is left out: the policy's own description of the rule is always given, and `grounds` has every clause.

/** Says in plain words why a schedule is needed, is not needed, or is not yet decided. */
export function scheduleExplanation(policy: Policy, decision: ScheduleDecision): string {
  const say = phrasesOf(policy)
  const { title, trigger } = decision.schedule
  const grounds = decision.grounds()
  const findings = grounds.flatMap(({ source, clauses }) =>
    withoutSteps(policy, clauses).flatMap((clause) => clauseSentence(policy, clause, source) ?? []),
  )
  const sources = grounds.flatMap(({ source }) => (source ? say.sourceName(source) : []))
  if (decision.outcome === 'required' && sources.length > 0) {
    findings.unshift(say.reason('plain_sources', { sources: say.all(sources) }))
  }
  if (grounds.length === 0) {
    const types = trigger.per.map((type) => policy.sourceTypes.get(type)?.label ?? type)
    findings.push(say.reason('plain_no_source', { types: say.any(types) }))
  }
  if (trigger.onlyWithEvidence && decision.neededItems.length > 0) {
    findings.push(...decision.neededItems.flatMap(({ applies }) => applies ?? []))
  }
  return say.reason(`plain_${decision.outcome}`, {
    schedule_title: title,
    description: trigger.description,
    findings: [...new Set(findings)].join(' '),
  })
}

/** Says in plain words what made a paper needed, and what it is for. */
export function requirementExplanation(policy: Policy, { item }: Requirement): string {
  const schedule = policy.schedules.find(({ id }) => id === item.scheduleId)
  const applies = item.applies ?? schedule?.trigger.description ?? ''
  return phrasesOf(policy).reason('plain_item', { applies, why: item.why })
}

/** One derived fact often rests on a chain of others. The first is the conclusion, and the rest only repeat it. */
function withoutSteps({ facts }: Policy, clauses: readonly Clause[]): Clause[] {
  const [, ...steps] = clauses.filter(({ text, result }) => result && facts.get(text)?.derive)
  return clauses.filter((clause) => !steps.includes(clause))
}

function clauseSentence(policy: Policy, clause: Clause, source: Source | undefined): string | undefined {
  const syntax = parseCondition(clause.text)
  if (syntax.node === 'name') return factSentence(policy, syntax.name, clause, source)
  if (syntax.node === 'compare' && clause.sides) return totalSentence(policy, syntax, clause.sides)
  if (syntax.node !== 'aggregate' || syntax.fn !== 'exists' || syntax.filters.length !== 1) return undefined
  const label = incomeLabel(policy, syntax)
  if (!label || clause.result === undefined) return undefined
  return phrasesOf(policy).reason(clause.result ? 'plain_has_income' : 'plain_no_income', { label })
}

/** A fact that is false is passed over, since most are and they would bury the one that matters. */
function factSentence(policy: Policy, id: string, { result }: Clause, source?: Source): string | undefined {
  const say = phrasesOf(policy)
  const fact = policy.facts.get(id)
  if (!fact || result === false || (result === undefined && fact.derive)) return undefined
  const subject = source && fact.of.length > 0 ? say.sourceName(source) : say.reason('plain_taxpayer', {})
  const sentence = say.reason(result ? 'plain_fact' : 'plain_fact_unknown', { subject, label: fact.label })
  return sentence.charAt(0).toUpperCase() + sentence.slice(1)
}

/** Words a comparison of some income's total with one of the policy's parameters. */
function totalSentence(
  policy: Policy,
  { left, right }: { readonly left: Expression; readonly right: Expression },
  [total, limit]: NonNullable<Clause['sides']>,
): string | undefined {
  const say = phrasesOf(policy)
  const label = incomeLabel(policy, left)
  const parameter = policy.definition.parameters.find(({ id }) => right.node === 'name' && id === right.name)
  if (!label || !parameter) return undefined
  const standing =
    total.low > limit.high ? 'over' : !isExact(total) ? 'unknown' : total.low < limit.low ? 'under' : 'at'
  const amount = say.amount(total.low / 100)
  const annualised = left.node === 'wrap' && left.fn === 'annualised'
  const known = isExact(total) ? amount : say.reason('plain_at_least', { amount })
  return say.reason(`plain_total_${standing}`, {
    label,
    amount: annualised ? say.reason('plain_annualised', { amount: known }) : known,
    limit: say.amount(limit.low / 100),
    parameter: parameter.label,
  })
}

/** Names the kinds of income that an aggregate ranges over, where its first filter lists them. */
function incomeLabel(policy: Policy, syntax: Expression): string | undefined {
  if (syntax.node === 'wrap') return incomeLabel(policy, syntax.operand)
  if (syntax.node !== 'aggregate' || syntax.entity !== 'IncomeItem' || syntax.fn === 'count') return undefined
  const [filter] = syntax.filters
  const options =
    filter?.node === 'in'
      ? filter.options
      : filter?.node === 'compare' && filter.op === '='
        ? [filter.right]
        : []
  const labels = options.flatMap((option) =>
    option.node === 'literal' ? (policy.incomeTypes.get(String(option.value))?.label ?? []) : [],
  )
  const say = phrasesOf(policy)
  return (syntax.fn === 'sum' ? say.all(labels) : say.any(labels)) || undefined
}
