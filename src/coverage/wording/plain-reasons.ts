import type { Policy } from '../../policy/policy.js'
import { fill } from '../../policy/template.js'
import { paperName } from '../discrepancies/discrepancy-text.js'
import { otherYearOf } from '../documents/placement.js'
import type { Assumption, Finding, Requirement } from '../report.js'
import { phrasesOf } from './phrases.js'
import { assumptionText, statusText } from './reasons.js'

// These sentences are for staff who have the paper in front of them, so they hold no id or score.

export function plainFindingReason(policy: Policy, { document, cause, other }: Finding): string {
  // A paper is often unsorted only because it did not open, and that is what staff need to hear.
  const { problem } = document
  const isUnread = cause === 'unknown_kind' && (problem === 'locked' || problem === 'unreadable')
  return fill(policy.definition.review_templates[isUnread ? problem : cause], {
    other: other ? paperName(policy, other) : '',
    sent_year: cause === 'wrong_year' ? otherYearOf(policy, document) : '',
    tax_year: policy.taxYear,
  })
}

/** A requirement that only waits for its papers to be checked has none, since their findings say why. */
export function plainRequirementReason(policy: Policy, requirement: Requirement): string | undefined {
  const { missingAccounts } = requirement
  if (missingAccounts.length > 0) {
    const accounts = phrasesOf(policy).all(missingAccounts)
    return fill(policy.definition.review_templates.missing_accounts, { accounts })
  }
  return statusText(policy, requirement, (document) => paperName(policy, document))[0]
}

export function plainAssumptionText(policy: Policy, assumption: Assumption): string {
  const say = phrasesOf(policy)
  const { assumed_kind_applies, assumed_waiver_unused } = policy.definition.review_templates
  switch (assumption.cause) {
    case 'kind_applies':
      return fill(assumed_kind_applies, {
        sent: paperName(policy, assumption.document),
        source: say.ofSource(assumption.source),
      })
    case 'waiver_unused': {
      const { evidence } = assumption.waiver
      return fill(assumed_waiver_unused, { document: policy.kinds.get(evidence)?.label ?? evidence })
    }
    default:
      return assumptionText(policy, assumption, (document) => paperName(policy, document))
  }
}
