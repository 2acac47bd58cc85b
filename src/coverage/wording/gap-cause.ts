import { holesIn } from '../../values/period.js'
import type { Document } from '../case-file/format.js'
import type { GapCause } from '../clarification.js'
import type { Cause, Finding, Requirement } from '../report.js'

/** Maps each finding that is worth telling a client about to the cause that they see. The most useful is first. */
const GAP_CAUSES = new Map<Cause, GapCause>([
  ['locked', 'locked'],
  ['unreadable', 'unreadable'],
  ['low_ocr_confidence', 'unreadable'],
  ['low_extract_confidence', 'unreadable'],
  ['mismatched', 'mismatched'],
  ['not_final', 'not_final'],
  ['undated', 'undated'],
  ['unassigned', 'unassigned'],
  ['unsure', 'unchecked'],
  ['no_confidence', 'unchecked'],
  ['rejected', 'rejected'],
  ['wrong_kind', 'wrong_kind'],
  ['not_applicable', 'not_applicable'],
  ['wrong_year', 'wrong_year'],
  ['outside_period', 'wrong_dates'],
])

const ORDER = [...GAP_CAUSES.keys()]

export function gapCause(gap: Requirement, focus?: Document): GapCause {
  if (gap.status === 'conflicting') return 'conflicting'
  const hasSome = gap.missingPeriods.length > 0 && gap.findings.some(({ counted }) => counted)
  if (gap.status === 'missing' && hasSome) return 'missing_periods'
  const [first] = decidingFindings(gap, focus)
  return first ? gapCauseOf(first) : 'missing'
}

export function gapCauseOf({ cause }: Finding): GapCause {
  return GAP_CAUSES.get(cause) ?? 'missing'
}

/**
 * Gives the documents that keep a gap open: doubted ones that it relies on, or ones that did not count.
 * The finding about `focus`, if there is one, comes first.
 */
export function decidingFindings({ item, status, findings }: Requirement, focus?: Document): Finding[] {
  if (status !== 'missing' && status !== 'present_unverified') return []
  const verifiedDays = findings.filter(({ cause }) => cause === 'verified').flatMap(({ covers }) => covers)
  const reliedOn = ({ counted, covers }: Finding) =>
    counted && (covers.length === 0 || covers.some((period) => holesIn(period, verifiedDays).length > 0))
  const isFocus = ({ document }: Finding) => document.doc_id === focus?.doc_id
  // One paper sent in vain says little about a run of statements, whose doubted ones matter more.
  const isReply = (finding: Finding) => isFocus(finding) && !finding.counted && !item.wholePeriod
  const rank = (finding: Finding) => (isFocus(finding) ? -1 : ORDER.indexOf(finding.cause))
  return findings
    .filter((finding) => GAP_CAUSES.has(finding.cause))
    .filter((finding) => (status === 'missing' ? !finding.counted : reliedOn(finding) || isReply(finding)))
    .sort((a, b) => rank(a) - rank(b))
}
