import type { Policy } from '../../policy/policy.js'
import { daysBetween } from '../../values/day.js'
import { toPence } from '../../values/money.js'
import { inOrder, type Period } from '../../values/period.js'
import type { Document } from '../case-file/format.js'
import type { Conflict, Finding } from '../report.js'
import { byAccount } from './accounts.js'
import { daysCovered, extentOf, statesWholePeriod } from './placement.js'
import { sourceIdsOf } from './screening.js'

/** A document that states figures, and its kind's rank. */
interface RankedDocument {
  readonly document: Document
  readonly rank: number
}

/** What the highest-ranking documents say of one box. */
interface Claim {
  readonly boxId: string
  readonly rank: number
  readonly figures: { document: Document; amount: number }[]
}

/** The boxes on which the verified documents of one requirement disagree. */
export function conflictsAmong(policy: Policy, verified: readonly Finding[], span: Period): Conflict[] {
  if (verified.length < 2) return []
  const bySubject = new Map<string, RankedDocument[]>()
  for (const { document } of verified) {
    const kind = document.values && policy.kinds.get(document.kind)
    if (!kind || kind.addsUp === 'always') continue
    if (kind.addsUp === 'across_periods' && isOneOfARun(document)) continue
    const about = subjectOf(policy, document, span)
    const ranked = bySubject.get(about) ?? []
    ranked.push({ document, rank: kind.rank })
    bySubject.set(about, ranked)
  }
  const tolerance = toPence(policy.definition.conflict_rules.tolerance)
  const conflicts: Conflict[] = []
  for (const ranked of bySubject.values()) {
    for (const { boxId, figures } of ranked.length > 1 ? byAccount(ranked).flatMap(claimsOf) : []) {
      if (spread(figures) > tolerance)
        conflicts.push({ boxId, figures: figures.sort((a, b) => a.amount - b.amount) })
    }
  }
  return conflicts.sort((a, b) => Number(a.boxId > b.boxId) - Number(a.boxId < b.boxId))
}

function claimsOf(ranked: readonly RankedDocument[]): Claim[] {
  const claims = new Map<string, Claim>()
  for (const { document, rank } of ranked) {
    for (const [boxId, amount] of Object.entries(document.values ?? {})) {
      const claim = claims.get(boxId)
      if (!claim || rank > claim.rank) claims.set(boxId, { boxId, rank, figures: [{ document, amount }] })
      else if (rank === claim.rank) claim.figures.push({ document, amount })
    }
  }
  return [...claims.values()]
}

/** A document with a date but no full period could be for any stretch. One with neither is for the year. */
function isOneOfARun(document: Document): boolean {
  return !statesWholePeriod(document) && (document.date ?? extentOf(document)) !== undefined
}

/** The sources and days that a document's figures are about. A year to 31 March is the whole year. */
function subjectOf({ definition }: Policy, document: Document, span: Period): string {
  const near = (from: string, to: string) => daysBetween(from, to) <= definition.validity.max_hole_days
  const covered = daysCovered(document, span)
  const whole = covered.some(({ start, end }) => near(span.start, start) && near(end, span.end))
  const sources = sourceIdsOf(document)
  const shared = sources.length > 1 ? sources.toSorted().join('\t') : ''
  if (whole) return shared
  let days = '\n'
  for (const { start, end } of inOrder(covered)) days += start + end
  return shared + days
}

function spread(figures: Claim['figures']): number {
  const pence = figures.map(({ amount }) => toPence(amount))
  return Math.max(...pence) - Math.min(...pence)
}
