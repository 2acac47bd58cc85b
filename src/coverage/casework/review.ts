import type { Policy } from '../../policy/policy.js'
import { fill } from '../../policy/template.js'
import type { Document } from '../case-file/format.js'
import { discrepancyText, paperName } from '../discrepancies/discrepancy-text.js'
import { placementOf } from '../documents/placement.js'
import { type Finding, isWorthChasing, type Report, type Requirement } from '../report.js'
import { plainFindingReason, plainRequirementReason } from '../wording/plain-reasons.js'

/** Where a document stands after a person has checked it. */
export interface Review {
  readonly document: Document
  /** The requirements that it was weighed for. */
  readonly requirements: readonly Requirement[]
  /** It is true if the document counts as verified, its requirements are met and its figures agree. */
  readonly met: boolean
  /** Each sentence names one thing that is still in the way. */
  readonly lacking: readonly string[]
}

/**
 * Whether a person's word alone places an undated document in the year. It does not for a kind that
 * must cover a period, because one month's statement would then pass for all twelve.
 */
export function needsOnlyTheYear({ policy, requirements }: Report, document: Document): boolean {
  const kind = policy.kinds.get(document.kind)
  if (!kind || placementOf(policy, document, kind) !== 'undated') return false
  const takers = requirements.filter(({ item }) => item.kind === kind || item.alternatives.includes(kind))
  const items = takers.length > 0 ? takers.map(({ item }) => item) : itemsTaking(policy, kind.id)
  return !items.some(({ wholePeriod }) => wholePeriod)
}

function itemsTaking({ schedules }: Policy, kindId: string) {
  return schedules.flatMap(({ items }) =>
    items.filter(({ kind, alternatives }) => [kind, ...alternatives].some(({ id }) => id === kindId)),
  )
}

export function reviewOf(report: Report, documentId: string): Review | undefined {
  const { policy } = report
  const isIt = ({ document }: Finding) => document.doc_id === documentId
  const finding = report.findings.find(isIt)
  if (!finding) return undefined
  const requirements = report.requirements.filter(({ findings }) => findings.some(isIt))
  const gaps = requirements.filter(isWorthChasing)
  const own = [finding, ...gaps.flatMap(({ findings }) => findings.filter(isIt))]
  const lacking = [
    ...own.filter(({ cause }) => cause !== 'verified').map((each) => plainFindingReason(policy, each)),
    ...gaps.flatMap((gap) => plainRequirementReason(policy, gap) ?? othersToCheck(policy, gap, documentId)),
    ...report.discrepancies
      .filter(
        ({ state, documents }) =>
          state !== 'accepted' && documents.some(({ doc_id }) => doc_id === documentId),
      )
      .map((discrepancy) => discrepancyText(policy, discrepancy)),
  ]
  return {
    document: finding.document,
    requirements,
    met: lacking.length === 0,
    lacking: [...new Set(lacking)],
  }
}

function othersToCheck(policy: Policy, { findings }: Requirement, documentId: string): string[] {
  return findings
    .filter(
      ({ document, counted, cause }) => counted && cause !== 'verified' && document.doc_id !== documentId,
    )
    .map(({ document }) =>
      fill(policy.definition.review_templates.other_to_check, { other: paperName(policy, document) }),
    )
}
