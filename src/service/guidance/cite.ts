import type { Citation } from '../../coverage/clarification.js'
import type { Report } from '../../coverage/report.js'
import type { CitedByRuleId } from '../../guidance/citations.js'
import type { EvidenceItem, Policy } from '../../policy/policy.js'
import { authorise } from '../caller.js'
import type { Context } from '../context.js'
import { recordFailure } from '../telemetry/failure.js'

export function cite(
  context: Context,
  policy: Policy,
  item: EvidenceItem,
): readonly Citation[] | Promise<readonly Citation[]> {
  authorise(context.caller, 'read')
  const all = context.services.citations(policy)
  return all instanceof Promise ? all.then((found) => pick(context, found, item)) : pick(context, all, item)
}

/** Cites every item of a report, for an interface that shows them all. */
export async function citeReport(
  context: Context,
  { policy, schedules }: Report,
): Promise<(item: EvidenceItem) => readonly Citation[]> {
  authorise(context.caller, 'read')
  if (schedules.every(({ items }) => items.length === 0)) return () => []
  const all = await context.services.citations(policy)
  return (item) => pick(context, all, item)
}

/** A source that failed for this item becomes the request's warning. */
function pick(context: Context, all: CitedByRuleId, { ruleId }: EvidenceItem): readonly Citation[] {
  const cited = all.get(ruleId)
  const warning = cited?.warning
  if (warning && !context.warnings.has(warning.code)) {
    context.warnings.set(warning.code, recordFailure(context, warning))
  }
  return cited?.citations ?? []
}
