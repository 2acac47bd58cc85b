import type { Policy } from '../policy/policy.js'
import { assumptionsOf } from './assumptions.js'
import type { CaseFile } from './case-file/format.js'
import { indexCase } from './case-index/case-index.js'
import { assignDocuments } from './documents/assignment.js'
import { screen } from './documents/screening.js'
import { Tally } from './documents/tally.js'
import { promptedUnknowns, scheduleNeeds } from './needs.js'
import { openQuestions } from './open-questions.js'
import type { Assumption, Report } from './report.js'
import { requirementOf } from './requirement.js'
import { rollUp, scheduleCoverage } from './roll-up.js'
import { assignWaivers } from './waivers.js'

/**
 * Says what a case file still needs under a policy. Pure: no I/O and no clock.
 *
 * @throws GatewayError `invalid-input`, where the case file contradicts the policy's declarations.
 */
export function evaluate(policy: Policy, caseFile: CaseFile): Report {
  const documents = screen(policy, caseFile.documents)
  const index = indexCase(policy, caseFile, documents)
  const decided = policy.schedules.map((schedule) => scheduleNeeds(policy, schedule, index))
  const required = decided.filter(({ decision }) => decision.outcome === 'required')

  const tallies: Tally[] = []
  for (const { needs } of required) for (const need of needs) tallies.push(new Tally(policy, need))
  assignWaivers(caseFile.waivers, tallies, index)
  const findings = assignDocuments(documents, tallies, index.sources)
  const requirements = tallies.map((tally) => requirementOf(policy, tally))

  const unknowns = promptedUnknowns(policy, index)
  for (const each of decided) for (const unknown of each.unknowns) unknowns.push(unknown)
  const questions = openQuestions(index, unknowns, required.length > 0)
  let assumptions: readonly Assumption[] | undefined
  return {
    policy,
    caseFile,
    status: rollUp(requirements, questions.length > 0),
    sources: index.sources.active.map(({ source }) => source),
    decisions: decided.map(({ decision }) => decision),
    schedules: required.map(({ decision: { schedule }, unknowns }) => {
      const own = requirements.filter(({ item }) => item.scheduleId === schedule.id)
      return scheduleCoverage(schedule, own, unknowns.length > 0)
    }),
    requirements,
    openQuestions: questions,
    findings,
    assumptions: () => {
      assumptions ??= assumptionsOf(
        policy,
        index,
        decided.flatMap((each) => each.explanations()),
        tallies,
      )
      return assumptions
    },
  }
}
