import type { Policy } from '../../policy/policy.js'
import { holesIn, type Period } from '../../values/period.js'
import type { Document } from '../case-file/format.js'
import type { Tally } from '../documents/tally.js'
import { type Cause, type Finding, hasProposedWaiver, isWorthChasing, type Requirement } from '../report.js'
import { type Task, task } from './task.js'

/** A paper with one of these causes is of no use to staff either, so the client is asked for another. */
const UNUSABLE: ReadonlySet<Cause> = new Set(['locked', 'unreadable', 'not_final'])

/** A paper with one of these causes was sent for the requirement, and turned out not to be it. */
const SENT_IN_VAIN: ReadonlySet<Cause> = new Set([
  'rejected',
  'wrong_kind',
  'wrong_year',
  'outside_period',
  'not_applicable',
])

/** A paper with one of these causes is in doubt, but not because its figures may have been misread. */
const CLEARLY_READ: ReadonlySet<Cause> = new Set(['unsure', 'undated'])

/** Adds what one requirement asks of the client and of staff. */
export function addPaperTasks(tasks: Task[], policy: Policy, requirement: Requirement, tally: Tally): void {
  const { id, item, findings, status } = requirement
  if (item.role === 'OPTIONAL') return
  for (const finding of findings) {
    if (!finding.counted || finding.cause === 'verified') continue
    // A paper that names another person or source is never a poor copy, and may point to unlisted income.
    const isNews =
      finding.cause === 'mismatched' ||
      (status === 'present_verified' && !item.wholePeriod && !isPoorCopy(policy, finding, findings))
    if (isNews) tasks.push(checkTask(finding, requirement))
  }
  if (!isWorthChasing(requirement)) return
  if (status === 'conflicting') tasks.push(task('settle_conflict', id, { requirement }))
  if (hasProposedWaiver(requirement)) tasks.push(task('decide_waiver', id, { requirement }))

  const usable = findings.filter((finding) => finding.counted && !isUnusable(policy, finding))
  const verified = usable.filter(({ cause }) => cause === 'verified')
  if (verified.length < usable.length && (status !== 'conflicting' || !tally.isMetBy(verified))) {
    for (const finding of usable)
      if (isReliedOn(finding, verified, tally)) tasks.push(checkTask(finding, requirement))
  }

  // Where every counted paper is usable, the requirement already says what they leave out.
  const poor = findings.find((finding) => finding.counted && isUnusable(policy, finding))
  if (poor ? tally.isMetBy(usable) : !isLacking(requirement)) return
  const lacking = poor ? tally.holes(usable) : requirement.missingPeriods
  const periods = daysToAskFor(requirement, item.wholePeriod ? lacking : [requirement.span])
  if (periods.length === 0) return
  const failed = poor ?? (usable.length > 0 ? undefined : sentInVain(findings))
  const subject = { requirement, periods: item.wholePeriod ? periods : undefined, document: failed?.document }
  tasks.push(task(failed ? 'resend_paper' : 'send_paper', id, subject))
}

function isLacking({ status, missingPeriods, missingAccounts }: Requirement): boolean {
  return status === 'missing' || missingPeriods.length > 0 || missingAccounts.length > 0
}

/** A paper that staff rejected comes first, since their words about it say best what to send. */
function sentInVain(findings: readonly Finding[]): Finding | undefined {
  return (
    findings.findLast(({ cause }) => cause === 'rejected') ??
    findings.findLast(({ cause }) => SENT_IN_VAIN.has(cause))
  )
}

function checkTask({ document }: Finding, requirement: Requirement): Task {
  return task('check_paper', document.doc_id, { requirement, document })
}

function isUnusable({ definition }: Policy, { cause, document }: Finding): boolean {
  if (cause !== 'low_ocr_confidence') return UNUSABLE.has(cause)
  const legible = definition.readiness?.legible_from ?? definition.status_classifier.min_ocr_confidence
  return (document.ocr_confidence ?? 0) < legible
}

/** A doubted paper whose days the verified ones already cover is only a poor copy. */
function isReliedOn(finding: Finding, verified: readonly Finding[], tally: Tally): boolean {
  if (finding.cause === 'verified') return false
  if (!tally.need.item.wholePeriod) return true
  return tally.helps(verified, finding)
}

/**
 * Says whether a doubted paper adds nothing to the verified ones beside it. A voucher or receipt of another
 * day is one more, and a clearly read form with other figures may be a corrected one.
 */
function isPoorCopy(policy: Policy, { document, cause }: Finding, findings: readonly Finding[]): boolean {
  const { kind, date, values = {}, file_hash } = document
  const peers = findings.flatMap((other) =>
    other.cause === 'verified' && other.document.kind === kind ? other.document : [],
  )
  const figures = Object.entries(values)
  const agrees = (peer: Document) =>
    figures.every(([box, amount]) => (peer.values?.[box] ?? amount) === amount)
  if (policy.kinds.get(kind)?.addsUp !== 'always')
    return !CLEARLY_READ.has(cause) || peers.length === 0 || peers.some(agrees)
  if (date === undefined && figures.length === 0) return file_hash === undefined
  return peers.some((peer) => (date === undefined || date === peer.date) && agrees(peer))
}

/** A proposed waiver suspends the client's task for the days that it names. */
function daysToAskFor({ waivers, span }: Requirement, lacking: readonly Period[]): readonly Period[] {
  if (waivers.length === 0) return lacking
  const answered = waivers
    .filter(({ proposed }) => proposed)
    .map((waiver) => ({ start: waiver.period_start ?? span.start, end: waiver.period_end ?? span.end }))
  return lacking.flatMap((period) => holesIn(period, answered))
}
