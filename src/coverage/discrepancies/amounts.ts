import type { ReadinessRules } from '../../policy/format/comparison.js'
import type { Comparison, Policy } from '../../policy/policy.js'
import { toPence } from '../../values/money.js'
import type { Document } from '../case-file/format.js'
import type { CaseIndex } from '../case-index/case-index.js'
import type { ActiveSource, CaseLine } from '../case-index/sources.js'
import { sourceIdsOf } from '../documents/screening.js'
import type { SuppliedAmount } from '../report.js'
import type { Difference } from './discrepancy.js'
import type { Evidence } from './evidence.js'
import { idOf, type LineGroup, lineGroups, linesOf } from './line-groups.js'
import { type PaperTotal, paperTotal } from './paper-total.js'

export interface ComparedAmounts {
  readonly differences: Difference[]
  /** The amounts that nobody stated and that verified papers give for the whole year. */
  readonly supplied: SuppliedAmount[]
  /** The income that has no amount, and whose papers add up to a figure that may not be all of it. */
  readonly unproven: CaseLine[]
  /** The lines that verified papers bear out. */
  readonly confirmed: CaseLine[]
}

/** Compares the verified papers with what is stated, for each source and sort of income or expense. */
export function compareAmounts(
  policy: Policy,
  rules: ReadinessRules,
  index: CaseIndex,
  bySource: ReadonlyMap<ActiveSource | undefined, readonly Evidence[]>,
): ComparedAmounts {
  const result: ComparedAmounts = { differences: [], supplied: [], unproven: [], confirmed: [] }
  for (const [source, evidence] of bySource) {
    for (const comparison of comparisonsIn(policy, evidence)) {
      for (const group of lineGroups(policy, index, comparison, source, evidence)) {
        const totals = totalsOf(policy, comparison, group.evidence)
        if (totals.length > 0) compareGroup(rules, index, group, totals, result)
      }
    }
  }
  return result
}

/** Gives the comparisons for which some of the papers have a figure. */
function comparisonsIn({ comparisons }: Policy, evidence: readonly Evidence[]): Comparison[] {
  const found: Comparison[] = []
  for (const { documents } of evidence) {
    for (const { values } of documents) {
      for (const boxId in values) {
        const comparison = comparisons.get(boxId)
        if (comparison && !found.includes(comparison)) found.push(comparison)
      }
    }
  }
  return found
}

/** An expense may be spread over several items, so one item's total is incomplete while another could add. */
function totalsOf(policy: Policy, comparison: Comparison, evidence: readonly Evidence[]): PaperTotal[] {
  const totals: PaperTotal[] = []
  for (const each of evidence) {
    const total = paperTotal(policy, comparison, each)
    if (total) totals.push(total)
  }
  if (comparison.list === 'income' || totals.length === 0) return totals
  const couldAdd = ({ item, boxes, documents }: Evidence) =>
    item.role !== 'OPTIONAL' &&
    item.kind.addsUp === 'always' &&
    !item.wholePeriod &&
    boxes.some((box) => comparison.boxes.includes(box)) &&
    !documents.some(({ values }) => values)
  return evidence.some(couldAdd) ? totals.map((total) => ({ ...total, complete: false })) : totals
}

function compareGroup(
  rules: ReadinessRules,
  index: CaseIndex,
  group: LineGroup,
  totals: readonly PaperTotal[],
  result: ComparedAmounts,
): void {
  const { comparison, source, lines, account } = group
  const shares = possibleShares(rules, source)
  const [share = 1] = shares
  const stated = penceStated(lines)
  const partners = partnersOf(index, group, totals)
  if (partners === undefined) return
  if (stated === undefined) {
    const [line, second] = lines
    const total = totals.find(({ wholeYear, complete }) => wholeYear && complete)
    if (line && !second && total && shares.length === 1 && partners === 0 && comparison.name) {
      const amount = Math.round(total.pence * share) / 100
      result.supplied.push({ line, source: source?.source, amount, documents: total.documents })
    } else if (comparison.list === 'income' && totals.some(({ complete }) => complete)) {
      result.unproven.push(...lines.filter(({ entry }) => entry?.amount === undefined))
    }
    return
  }

  const [only] = totals
  if (only && totals.length === 1 && !areApart(rules, Math.round((only.pence - partners) * share), stated)) {
    result.confirmed.push(...lines)
    return
  }

  const ownPart = ({ pence }: PaperTotal, part: number) => Math.round((pence - partners) * part)
  const agrees = (total: PaperTotal) => shares.some((part) => !areApart(rules, ownPart(total, part), stated))
  const differs = (total: PaperTotal) =>
    !agrees(total) && (total.complete || shares.every((part) => ownPart(total, part) > stated))
  const sum = sumOf(totals)
  // Two items may each tell of the same money, or each of a part of it, so either reading can agree.
  const candidates = comparison.list === 'income' ? totals : totals.some(agrees) ? [] : [sum]
  const sumAgrees = agrees(sum)
  const differing = sumAgrees ? undefined : candidates.find(differs)
  if (!differing) {
    if (sumAgrees || totals.some(agrees)) result.confirmed.push(...lines)
    return
  }
  const { list, name } = comparison
  const compared = ownPart(differing, share)
  result.differences.push({
    id: idOf(group),
    cause: 'amount_differs',
    source: source?.source,
    subject: { list, name, account },
    lines,
    stated: stated / 100,
    compared: compared / 100,
    whole: compared === differing.pence ? undefined : differing.pence / 100,
    documents: differing.documents,
    boxIds: comparison.boxes.map(({ id }) => id),
  })
}

function sumOf(totals: readonly PaperTotal[]): PaperTotal {
  return totals.reduce((a, b) => ({
    pence: a.pence + b.pence,
    documents: [...a.documents, ...b.documents],
    complete: a.complete && b.complete,
    wholeYear: false,
  }))
}

function penceStated(lines: readonly CaseLine[]): number | undefined {
  let pence = 0
  for (const { entry } of lines) {
    if (entry?.amount === undefined) return undefined
    pence += toPence(entry.amount)
  }
  return pence
}

/**
 * One statement may be for several properties. This gives the part of it that the other sources'
 * lines account for, in pence, or nothing if that cannot be told.
 */
function partnersOf(index: CaseIndex, group: LineGroup, totals: readonly PaperTotal[]): number | undefined {
  const isShared = (document: Document) => document.sources !== undefined && sourceIdsOf(document).length > 1
  if (!group.source || !totals.some((total) => total.documents.some(isShared))) return 0
  const documents = totals.flatMap((total) => total.documents)
  const lists = new Set(documents.map((document) => JSON.stringify(sourceIdsOf(document).toSorted())))
  const [first] = documents
  if (!first || lists.size > 1) return undefined
  let pence = 0
  for (const partner of sourceIdsOf(first).flatMap((id) => index.sources.find(id) ?? [])) {
    if (partner === group.source) continue
    const stated = penceStated(linesOf(index, group.comparison, partner))
    if (stated === undefined) return undefined
    pence += stated / (partner.source.share ?? 1)
  }
  return Math.round(pence)
}

/** The likeliest share comes first. */
function possibleShares({ joint_ownership }: ReadinessRules, source: ActiveSource | undefined): number[] {
  if (source?.source.share !== undefined) return [source.source.share]
  const isJoint = joint_ownership && source?.facts.get(joint_ownership.fact) === true
  return isJoint ? [joint_ownership.usual_share, 1] : [1]
}

function areApart({ tolerance, tolerance_percent }: ReadinessRules, a: number, b: number): boolean {
  const gap = Math.abs(a - b)
  return gap > toPence(tolerance) && gap * 100 > tolerance_percent * Math.max(Math.abs(a), Math.abs(b))
}
