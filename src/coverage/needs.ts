import type { Condition, Explanation, Unknown } from '../policy/conditions/condition.js'
import type { Environment } from '../policy/conditions/environment.js'
import { statedValue } from '../policy/conditions/names.js'
import type { EvidenceItem, Policy, Schedule, Trigger } from '../policy/policy.js'
import type { Period } from '../values/period.js'
import type { CaseIndex } from './case-index/case-index.js'
import type { ActiveSource } from './case-index/sources.js'
import type { Ground, ScheduleDecision } from './report.js'

/** The taxpayer, or one source, as something to evaluate a condition for. */
interface Subject extends Environment {
  readonly source?: ActiveSource
}

/** An evidence item that applies to a subject: a requirement, before any document is looked at. */
export interface Need {
  readonly item: EvidenceItem
  readonly subject: Subject
  readonly span: Period
}

export interface ScheduleNeeds {
  readonly decision: ScheduleDecision
  readonly needs: readonly Need[]
  /** The unknowns that could change whether the schedule, or a needed item on it, applies. */
  readonly unknowns: readonly Unknown[]
  /** The explanation of every condition that had a say. */
  explanations(): Explanation[]
}

type Outcome = ScheduleDecision['outcome']

interface Verdict {
  readonly subject: Subject
  readonly outcome: Outcome
}

/** Decides whether a schedule is required, and which of its items apply to whom. */
export function scheduleNeeds(policy: Policy, schedule: Schedule, index: CaseIndex): ScheduleNeeds {
  const { trigger } = schedule
  const unknowns: Unknown[] = []
  const verdicts = subjectsOf(trigger.per, index).map((subject) => ({
    subject,
    outcome: decide(trigger, subject, unknowns),
  }))
  const triggered = strongest(verdicts)
  const candidates = triggered === 'required' ? candidatesAmong(trigger, verdicts, index) : () => []

  const needs: Need[] = []
  const neededItems: EvidenceItem[] = []
  for (const item of triggered === 'required' ? schedule.items : []) {
    for (const subject of candidates(item)) {
      if (!applies(item, subject, item.role === 'OPTIONAL' ? undefined : unknowns)) continue
      needs.push({ item, subject, span: subject.source?.span ?? policy.year })
      if (item.role !== 'OPTIONAL' && neededItems.at(-1) !== item) neededItems.push(item)
    }
  }

  const idle = trigger.onlyWithEvidence && triggered === 'required' && neededItems.length === 0
  const outcome = idle ? (unknowns.length > 0 ? 'undecided' : 'not_required') : triggered
  const grounds = () =>
    verdicts
      .filter((verdict) => verdict.outcome === triggered)
      .map(({ subject }) => groundOf(trigger, subject))
  return {
    decision: { schedule, outcome, neededItems, grounds },
    needs: idle ? [] : needs,
    unknowns,
    explanations: () => [
      ...verdicts.map(({ subject }) => groundOf(trigger, subject)),
      ...schedule.items
        .filter(({ role }) => role !== 'OPTIONAL')
        .flatMap((item) => candidates(item).flatMap((subject) => explainItem(item, subject))),
    ],
  }
}

/** Gives the facts that the case file does not state, and whose default the policy will not rely on here. */
export function promptedUnknowns(policy: Policy, index: CaseIndex): Unknown[] {
  const unknowns: Unknown[] = []
  for (const { fact, when } of policy.promptedFacts) {
    for (const subject of subjectsOf(fact.of, index)) {
      if (statedValue(fact, subject) === undefined && when.test(subject) !== false)
        unknowns.push({ what: 'fact', fact, source: subject.source })
    }
  }
  return unknowns
}

/** As with a trigger, an unknown `unless` leaves the item needed. */
function applies({ condition, unless }: EvidenceItem, subject: Subject, unknowns?: Unknown[]): boolean {
  if (condition && !test(condition, subject, unknowns)) return false
  return !unless || !test(unless, subject, unknowns)
}

function explainItem({ condition, unless }: EvidenceItem, subject: Subject): Explanation[] {
  const consulted = condition?.test(subject) === false ? [condition] : [condition, unless]
  return consulted.flatMap((each) => each?.explain(subject) ?? [])
}

export function isOptional({ item }: { readonly item: EvidenceItem }): boolean {
  return item.role === 'OPTIONAL'
}

function subjectsOf(per: readonly string[], { taxpayer, sources }: CaseIndex): Subject[] {
  if (per.length === 0) return [{ taxpayer }]
  const only = per.length === 1 ? per[0] : undefined
  const ofTypes = only ? sources.ofType(only) : sources.active.filter(({ type }) => per.includes(type))
  return ofTypes.map((source) => ({ taxpayer, source }))
}

/** Gives the subjects that an item could apply to, leaving out any source that the trigger ruled out. */
function candidatesAmong(
  trigger: Trigger,
  verdicts: readonly Verdict[],
  index: CaseIndex,
): (item: EvidenceItem) => readonly Subject[] {
  const triggering: Subject[] = []
  let excluded: Set<Subject['source']> | undefined
  for (const { subject, outcome } of verdicts) {
    if (outcome === 'required') triggering.push(subject)
    else excluded = (excluded ?? new Set()).add(subject.source)
  }
  return ({ per }) => {
    // Most items are for the same sources as their trigger, and share its list.
    if (per === trigger.per) return triggering
    const subjects = subjectsOf(per, index)
    return excluded ? subjects.filter(({ source }) => !source || !excluded.has(source)) : subjects
  }
}

/** A need has to be shown, and so has an exemption: an unknown `unless` leaves the schedule required. */
function decide({ when, unless }: Trigger, subject: Subject, unknowns: Unknown[]): Outcome {
  const needed = when ? when.test(subject) : true
  if (needed === false || (unless && test(unless, subject, unknowns))) return 'not_required'
  if (needed) return 'required'
  if (when) test(when, subject, unknowns)
  return 'undecided'
}

/** Tests a condition and, if that cannot decide it, adds what would to `unknowns`. */
function test(condition: Condition, subject: Subject, unknowns?: Unknown[]): boolean {
  const truth = condition.test(subject)
  if (truth === undefined && unknowns)
    for (const unknown of condition.explain(subject).unknowns) unknowns.push(unknown)
  return truth === true
}

function strongest(verdicts: readonly Verdict[]): Outcome {
  if (verdicts.some(({ outcome }) => outcome === 'required')) return 'required'
  return verdicts.some(({ outcome }) => outcome === 'undecided') ? 'undecided' : 'not_required'
}

function groundOf({ when, unless }: Trigger, subject: Subject): Ground {
  const deciding = when?.test(subject) === false ? [when] : unless?.test(subject) ? [unless] : [when, unless]
  const parts = deciding.flatMap((condition) => condition?.explain(subject) ?? [])
  return {
    source: subject.source?.source,
    clauses: parts.flatMap(({ clauses }) => clauses),
    facts: parts.flatMap(({ facts }) => facts),
    unknowns: parts.flatMap(({ unknowns }) => unknowns),
  }
}
