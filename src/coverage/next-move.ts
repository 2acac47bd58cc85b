import { holesIn, type Period } from '../values/period.js'
import { hasProposedWaiver, type OpenQuestion, type Requirement } from './report.js'

// Whether it is for the client or for the practice to move a gap or a question on.

/** The days that a gap lacks, less those that the client has already answered for. */
export function daysToAskFor({ waivers, span, missingPeriods }: Requirement): Period[] {
  const answered = waivers
    .filter(({ proposed }) => proposed)
    .map((waiver) => ({ start: waiver.period_start ?? span.start, end: waiver.period_end ?? span.end }))
  return (missingPeriods.length > 0 ? missingPeriods : [span]).flatMap((period) => holesIn(period, answered))
}

export function isGapForClient(gap: Requirement): boolean {
  return !hasProposedWaiver(gap) || daysToAskFor(gap).length > 0
}

/** A name that the policy does not know is a slip in the practice's own records. */
export function isQuestionForClient({ cause }: OpenQuestion): boolean {
  return cause !== 'name_unknown'
}
