import type { Policy } from '../policy/policy.js'
import { assumptionsOf } from './assumptions.js'
import { saysNoIncome } from './case-file/answers.js'
import type { CaseFile } from './case-file/format.js'
import { indexCase } from './case-index/case-index.js'
import { isOpen } from './discrepancies/discrepancy.js'
import { findDiscrepancies } from './discrepancies/find.js'
import { PAPERS, withAmounts } from './discrepancies/supply.js'
import { assignDocuments } from './documents/assignment.js'
import { placeByIssuer } from './documents/issuers.js'
import { screen } from './documents/screening.js'
import { Tally } from './documents/tally.js'
import { promptedUnknowns, scheduleNeeds } from './needs.js'
import { openQuestions } from './open-questions.js'
import { readinessOf } from './readiness/readiness.js'
import type { Assumption, Report } from './report.js'
import { requirementOf } from './requirement.js'
import { rollUp, scheduleCoverage } from './roll-up.js'
import { assignWaivers } from './waivers.js'

/**
 * Says what a case file still needs under a policy, and whose turn it is. It does no I/O and reads no clock.
 *
 * @throws GatewayError `invalid-input`, where the case file contradicts the policy's declarations.
 */
export function evaluate(policy: Policy, caseFile: CaseFile): Report {
  const asStated = assess(policy, caseFile)
  const { supplied } = asStated
  // An amount that the papers supply can change which schedules are needed, so everything is decided again.
  const assessment =
    supplied.length === 0 ? asStated : assess(policy, withAmounts(caseFile, supplied, PAPERS))
  const { index, decided, required, tallies, requirements, findings, discrepancies } = assessment

  const unknowns = promptedUnknowns(policy, index)
  for (const each of decided) for (const unknown of each.unknowns) unknowns.push(unknown)
  for (const line of assessment.unproven) unknowns.push({ what: 'amount', line })
  const questions = openQuestions(index, unknowns, required.length > 0 || saysNoIncome(caseFile))
  const status = rollUp(requirements, questions.length > 0 || discrepancies.some(isOpen))
  const decisions = decided.map(({ decision }) => decision)
  const judged = {
    policy,
    caseFile,
    status,
    decisions,
    requirements,
    openQuestions: questions,
    findings,
    discrepancies,
  }
  let assumptions: readonly Assumption[] | undefined
  return {
    policy,
    caseFile,
    status,
    readiness: readinessOf(judged, tallies, assessment.screened, index),
    sources: index.sources.active.map(({ source }) => source),
    decisions,
    schedules: required.map(({ decision: { schedule }, unknowns }) => {
      const own = requirements.filter(({ item }) => item.scheduleId === schedule.id)
      return scheduleCoverage(schedule, own, unknowns.length > 0)
    }),
    requirements,
    openQuestions: questions,
    findings,
    discrepancies,
    disputed: discrepancies.filter(isOpen),
    suppliedAmounts: supplied,
    assumptions: () => {
      assumptions ??= assumptionsOf(
        policy,
        caseFile,
        index,
        decided.flatMap((each) => each.explanations()),
        tallies,
        supplied,
      )
      return assumptions
    },
  }
}

/** Decides what is needed, weighs the documents, and compares them with the amounts. */
function assess(policy: Policy, file: CaseFile) {
  const unplaced = screen(policy, file.documents)
  const index = indexCase(policy, file, unplaced)
  const decided = policy.schedules.map((schedule) => scheduleNeeds(policy, schedule, index))
  const required = decided.filter(({ decision }) => decision.outcome === 'required')

  const tallies: Tally[] = []
  for (const { needs } of required) for (const need of needs) tallies.push(new Tally(policy, need))
  assignWaivers(file.waivers, tallies, index)
  const screened = unplaced.map((each) => placeByIssuer(policy, file, each, index.sources))
  const findings = assignDocuments(screened, tallies, index.sources)
  const requirements = tallies.map((tally) => requirementOf(policy, tally))
  const { discrepancies, supplied, unproven } = findDiscrepancies(policy, file, {
    index,
    requirements,
    screened,
    findings,
  })
  return {
    index,
    decided,
    required,
    tallies,
    requirements,
    screened,
    findings,
    discrepancies,
    supplied,
    unproven,
  }
}
