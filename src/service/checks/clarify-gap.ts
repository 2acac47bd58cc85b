import type { Clarification } from '../../coverage/clarification.js'
import type { Report, Requirement } from '../../coverage/report.js'
import { clarify, findGap } from '../../coverage/wording/clarify.js'
import { invalidInput } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { quote } from '../../values/faults.js'
import { authoriseFor } from '../caller.js'
import type { Context } from '../context.js'
import { cite } from '../guidance/cite.js'
import { readPolicy } from '../policy/read-policy.js'
import { checkCoverage } from './check-coverage.js'

export interface GapToAskAbout {
  readonly key: CaseFileKey
  readonly gap: Parameters<typeof findGap>[1]
  /** The boxes to name, in place of the requirement's own. */
  readonly boxIds?: readonly string[]
  /** If this is given, it must match the policy's jurisdiction. */
  readonly jurisdiction?: string
}

/**
 * Writes the question for a gap as it stands now, and records that it was asked.
 *
 * @throws GatewayError `not-found` if the report has no such requirement, `conflict` if it is met.
 */
export async function clarifyGap(
  context: Context,
  { key, gap, boxIds, jurisdiction }: GapToAskAbout,
): Promise<{ report: Report; requirement: Requirement; clarification: Clarification }> {
  const { services, caller } = context
  authoriseFor(caller, 'write', key.taxpayerId)
  const served = readPolicy(context, key.taxYear).definition.jurisdiction
  if (jurisdiction !== undefined && jurisdiction !== served) {
    const message = `expected ${served}, got ${quote(jurisdiction)}`
    throw invalidInput('The request', [{ field: 'jurisdiction', message }])
  }
  const report = await checkCoverage(context, key)
  const requirement = findGap(report, gap)
  context.span.annotate({ schedule: [requirement.item.scheduleId] })
  const citations = await cite(context, report.policy, requirement.item)
  const clarification = clarify(report, requirement, { citations, boxIds })
  // A client who reads their own question has not been asked by anyone.
  if (caller.kind === 'client') return { report, requirement, clarification }
  await services.ledger.questions.record({
    ...key,
    tenant: caller.tenant,
    gapIds: [requirement.id],
    askedBy: caller.who,
  })
  return { report, requirement, clarification }
}
