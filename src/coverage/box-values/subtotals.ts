import type { DocumentKind, EvidenceItem, Policy } from '../../policy/policy.js'
import { toPence } from '../../values/money.js'
import { holesIn, lengthOf, overlap, type Period } from '../../values/period.js'
import type { Document } from '../case-file/format.js'
import { byAccount } from '../documents/accounts.js'
import { daysCovered, extentOf, statesWholePeriod } from '../documents/placement.js'
import type { Requirement } from '../report.js'

/** What one document says of one box. */
export interface Figure {
  readonly document: Document
  readonly kind: DocumentKind
  readonly item: EvidenceItem
  /** In pounds. */
  readonly amount: number
  readonly days: readonly Period[]
}

/** Figures that claim to be all there is for some days: a P60, one statement, or all the receipts of a kind. */
export interface Subtotal {
  readonly figures: Figure[]
  readonly item: EvidenceItem
  readonly rank: number
  readonly days: readonly Period[]
}

/** Statements are often dated from one statement day to the next, and so share a day but no money. */
const SHARED_DAYS = 1

/** The subtotals are sorted best first: by the highest rank, and then by the most days. */
function subtotalsOf(figures: readonly Figure[]): Subtotal[] {
  const subtotals = new Map<DocumentKind | Document, Subtotal>()
  for (const figure of figures) {
    const { document, kind, item, days } = figure
    const key = addsLoosely(document, kind) ? kind : document
    const subtotal = subtotals.get(key) ?? { figures: [], item, rank: kind.rank, days }
    subtotal.figures.push(figure)
    subtotals.set(key, subtotal)
  }
  return [...subtotals.values()].sort((a, b) => b.rank - a.rank || dayCount(b.days) - dayCount(a.days))
}

/** Chooses the figures to add up. Those of different accounts always add, unless one may be for either. */
export function choose(policy: Policy, figures: readonly Figure[]): { taken: Subtotal[]; clear: boolean } {
  const accounts = byAccount(figures)
  const choices = accounts.map((own) => chooseWithinAccount(policy, subtotalsOf(own)))
  const isPlaced = accounts.length === 1 || figures.every(({ document }) => document.account !== undefined)
  return {
    taken: choices.flatMap(({ taken }) => taken),
    clear: isPlaced && choices.every(({ clear }) => clear),
  }
}

/**
 * Chooses the subtotals to add up, so that no day is counted twice. They are not `clear` if one that was
 * left out covers further days, or disagrees with a peer that was taken.
 */
function chooseWithinAccount(
  policy: Policy,
  subtotals: readonly Subtotal[],
): { taken: Subtotal[]; clear: boolean } {
  const tolerance = toPence(policy.definition.conflict_rules.tolerance)
  const taken: Subtotal[] = []
  let clear = true
  for (const subtotal of subtotals) {
    const rivals = taken.filter(({ days }) => sharedDays(days, subtotal.days) > 0)
    const covered = rivals.flatMap(({ days }) => days)
    const isNew = dayCount(subtotal.days.flatMap((period) => holesIn(period, covered))) > 0
    if (isNew && rivals.every(({ days }) => sharedDays(days, subtotal.days) <= SHARED_DAYS))
      taken.push(subtotal)
    else if (isNew) clear = false
    else if (rivals.some((rival) => arePeers(rival, subtotal) && apart(rival, subtotal) > tolerance))
      clear = false
  }
  return { taken, clear }
}

/** Whether its figure adds to those of its kind whatever their dates, as a receipt's does. */
export function addsLoosely(document: Document, { addsUp }: DocumentKind): boolean {
  return addsUp === 'always' || (addsUp === 'across_periods' && !statesWholePeriod(document))
}

/**
 * The days that a document's figures are for. A payslip's totals are for the year whatever its pay
 * period, but where evidence must cover the whole period, each paper speaks for its own days.
 */
export function daysOfFigures(
  document: Document,
  kind: DocumentKind,
  { item, span }: Pick<Requirement, 'item' | 'span'>,
): Period[] {
  const isForAll = addsLoosely(document, kind) || (kind.addsUp === 'never' && !item.wholePeriod)
  return isForAll ? [span] : daysCovered(document, span)
}

/** How many of the days that a document is about lie inside the tax year, and how many outside. */
function daysAgainstYear({ year }: Policy, document: Document): { inside: number; outside: number } {
  const extent = extentOf(document)
  const shared = extent && overlap(extent, year)
  const inside = shared ? lengthOf(shared) : 0
  return { inside, outside: extent ? lengthOf(extent) - inside : 0 }
}

/** Most papers plainly do, and comparing dates costs much less than counting days. */
function liesInYear({ year }: Policy, document: Document): boolean {
  const extent = extentOf(document)
  return !extent || (extent.start >= year.start && extent.end <= year.end)
}

/** April's statement fills the last five days of a year, but its rent belongs to the next. */
export function onlyTouchesYear(policy: Policy, document: Document): boolean {
  if (liesInYear(policy, document)) return false
  const { inside, outside } = daysAgainstYear(policy, document)
  return inside > 0 && inside <= policy.definition.validity.max_hole_days && outside > inside
}

/** A kind that may be of any age, such as a purchase record, is not about this year's days at all. */
export function runsOutsideYear(
  policy: Policy,
  { document, kind }: Pick<Figure, 'document' | 'kind'>,
): boolean {
  if (liesInYear(policy, document)) return false
  const { max_hole_days } = policy.definition.validity
  return kind.window.from !== undefined && daysAgainstYear(policy, document).outside > max_hole_days
}

export function penceOf(figures: readonly Pick<Figure, 'amount'>[]): number {
  return figures.reduce((sum, { amount }) => sum + toPence(amount), 0)
}

/** Ranks order the papers of one evidence item. They say nothing of a receipt against a rent statement. */
function arePeers(a: Subtotal, b: Subtotal): boolean {
  return a.item !== b.item || (a.rank === b.rank && dayCount(a.days) === dayCount(b.days))
}

function apart(a: Subtotal, b: Subtotal): number {
  return Math.abs(penceOf(a.figures) - penceOf(b.figures))
}

function sharedDays(some: readonly Period[], others: readonly Period[]): number {
  return dayCount(some.flatMap((period) => others.flatMap((other) => overlap(period, other) ?? [])))
}

function dayCount(periods: readonly Period[]): number {
  return periods.reduce((days, period) => days + lengthOf(period), 0)
}
