import type { Explanation } from '../policy/conditions/condition.js'
import type { Policy } from '../policy/policy.js'
import { conflictsAmong } from './documents/conflicts.js'
import type { Tally } from './documents/tally.js'
import { isOptional, type Need } from './needs.js'
import { type Finding, type Requirement, requirementId, type Status } from './report.js'

const UNCONDITIONAL: Explanation = { clauses: [], facts: [], unknowns: [] }

/** Classifies a need by the documents and waivers gathered for it. */
export function requirementOf(policy: Policy, tally: Tally): Requirement {
  const { need, findings, waivers, waived, counted } = tally
  const { item, subject, span } = need
  const verified = counted.filter(({ cause }) => cause === 'verified')
  const conflicts = conflictsAmong(policy, verified, span)
  const missingPeriods = tally.holes(counted)
  const missingAccounts = tally.accountsLacking(counted)

  let status: Status = 'present_unverified'
  if (conflicts.length > 0) status = 'conflicting'
  else if (counted.length === 0 || missingPeriods.length > 0 || missingAccounts.length > 0) status = 'missing'
  else if (verified.length === counted.length || tally.isMetBy(verified)) status = 'present_verified'

  return {
    id: requirementId(item.scheduleId, item.id, subject.source?.id),
    item,
    source: subject.source?.source,
    span,
    boxes: item.boxesWhen.find(({ when }) => when.test(subject))?.boxes ?? item.boxes,
    kinds: kindsToAskFor(need, counted),
    likeliestKind: counted.length === 0 ? likeliestKind(need) : undefined,
    status,
    blocking: (status === 'missing' || status === 'conflicting') && !waived && !isOptional(need),
    waived,
    waivers,
    missingPeriods,
    missingAccounts,
    findings,
    conflicts,
    grounds: () => item.condition?.explain(subject) ?? UNCONDITIONAL,
  }
}

/**
 * An alternative takes the item's place where its own condition is known to hold (a P45, for a job
 * that ended), or where it is what the client has sent for other months (a landlord with no agent).
 */
function kindsToAskFor({ item, subject }: Need, counted: readonly Finding[]): Requirement['kinds'] {
  if (item.wholePeriod && counted.length > 0) {
    const usual = item.alternatives.find(({ id }) => counted.every(({ document }) => document.kind === id))
    if (usual) return [usual, item.kind, ...item.alternatives.filter((kind) => kind !== usual)]
  }
  if (!subject.source) return [item.kind, ...item.alternatives]
  const usable = item.alternatives.filter(({ countsWhen }) => countsWhen?.test(subject) !== false)
  const standIn = usable.find(({ countsWhen }) => countsWhen?.test(subject))
  return [standIn ?? item.kind, ...usable.filter((kind) => kind !== standIn)]
}

function likeliestKind({ item: { askFirst, alternatives }, subject }: Need): Requirement['likeliestKind'] {
  return askFirst?.when.test(subject) ? alternatives.find(({ id }) => id === askFirst.kindId) : undefined
}
