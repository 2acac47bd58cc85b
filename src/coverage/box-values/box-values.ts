import type { FormBox, Policy, Schedule } from '../../policy/policy.js'
import { holesIn } from '../../values/period.js'
import type { Document, Source } from '../case-file/format.js'
import { sourceIdsOf } from '../documents/screening.js'
import type { Report, Requirement } from '../report.js'
import {
  addsLoosely,
  choose,
  daysOfFigures,
  type Figure,
  onlyTouchesYear,
  penceOf,
  runsOutsideYear,
  type Subtotal,
} from './subtotals.js'

/** The first three have an amount. The rest have none: a person must decide, and a guess would be filed. */
export type BoxStatus =
  'supported' | 'partial' | 'disputed' | 'conflicting' | 'overlapping' | 'needs_apportioning'

/** What verified evidence says of one box, for one source. */
export interface BoxValue {
  readonly schedule: Schedule
  /** Absent for evidence that is needed once, for the taxpayer. */
  readonly source?: Source
  readonly box: FormBox
  readonly status: BoxStatus
  /** In pounds: the sum of the figures that are `used`. */
  readonly amount?: number
  /** Every verified figure for the box, in order of document id. */
  readonly figures: readonly TracedFigure[]
}

export interface TracedFigure {
  readonly document: Document
  readonly amount: number
  readonly page?: number
  readonly used: boolean
}

/** The values are in order of schedule, source and box. A box for which no verified document gives a figure is left out. */
export function boxValues(report: Report): BoxValue[] {
  return report.schedules.flatMap(({ schedule, items }) => {
    const bySource = new Map<Source | undefined, Requirement[]>()
    for (const requirement of items.flatMap(({ requirements }) => requirements)) {
      bySource.set(requirement.source, [...(bySource.get(requirement.source) ?? []), requirement])
    }
    return [...bySource].flatMap(([source, requirements]) =>
      boxesGiven(report.policy, schedule, requirements).flatMap((box) => {
        const value = valueOfBox(report.policy, box, requirements)
        if (!value) return []
        const isDisputed = value.status === 'supported' && isInDoubt(report, source, box)
        return { schedule, source, box, ...value, status: isDisputed ? 'disputed' : value.status }
      }),
    )
  })
}

function isInDoubt({ disputed }: Report, source: Source | undefined, box: FormBox): boolean {
  return disputed.some((each) => each.source?.id === source?.id && each.boxIds.includes(box.id))
}

/** One paper may serve two schedules, so each takes only the boxes of its own form and items. */
function boxesGiven(policy: Policy, schedule: Schedule, requirements: readonly Requirement[]): FormBox[] {
  const listed = new Set(requirements.flatMap(({ boxes }) => boxes))
  const ids = new Set(verifiedIn(requirements).flatMap(({ values = {} }) => Object.keys(values)))
  return [...ids]
    .flatMap((id) => policy.boxes.get(id) ?? [])
    .filter((box) => box.form === schedule.id || listed.has(box))
    .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }))
}

function valueOfBox(
  policy: Policy,
  box: FormBox,
  all: readonly Requirement[],
): Pick<BoxValue, 'status' | 'amount' | 'figures'> | undefined {
  const requirements = all.filter((each) =>
    verifiedIn([each]).some(({ values }) => values?.[box.id] !== undefined),
  )
  const requirementOf = new Map(
    requirements.flatMap((each) => each.findings.map(({ document }) => [document, each] as const)),
  )
  const figures = verifiedIn(requirements).flatMap((document): Figure[] => {
    const [kind, amount] = [policy.kinds.get(document.kind), document.values?.[box.id]]
    const requirement = requirementOf.get(document)
    if (!kind || !requirement || amount === undefined) return []
    return [
      { document, kind, item: requirement.item, amount, days: daysOfFigures(document, kind, requirement) },
    ]
  })
  const ofThisYear = figures.filter(({ document }) => !onlyTouchesYear(policy, document))
  if (ofThisYear.length === 0) return undefined

  const { taken, clear } = choose(policy, ofThisYear)
  const status = statusOf(policy, box, requirements, taken, clear)
  const hasAmount = status === 'supported' || status === 'partial'
  const used = new Set(hasAmount ? taken.flatMap((subtotal) => subtotal.figures) : [])
  return {
    status,
    amount: hasAmount ? penceOf([...used]) / 100 : undefined,
    figures: figures.map((figure) => {
      const { document, amount } = figure
      const page =
        document.value_pages?.[box.id] ?? (document.pages?.length === 1 ? document.pages[0] : undefined)
      return { document, amount, page, used: used.has(figure) }
    }),
  }
}

function statusOf(
  policy: Policy,
  box: FormBox,
  requirements: readonly Requirement[],
  taken: readonly Subtotal[],
  clear: boolean,
): BoxStatus {
  if (requirements.some(({ conflicts }) => conflicts.some(({ boxId }) => boxId === box.id)))
    return 'conflicting'
  if (!clear) return 'overlapping'
  const isSpread = (figure: Figure) =>
    (requirements[0]?.source !== undefined && sourceIdsOf(figure.document).length > 1) ||
    runsOutsideYear(policy, figure)
  if (taken.some(({ figures }) => figures.some(isSpread))) return 'needs_apportioning'
  return requirements.some((each) => mayAddMore(policy, box, each, taken)) ? 'partial' : 'supported'
}

/** Whether days are still missing, or a paper is held whose figure is unverified or unread and would add. */
function mayAddMore(
  policy: Policy,
  box: FormBox,
  requirement: Requirement,
  taken: readonly Subtotal[],
): boolean {
  if (requirement.missingPeriods.length > 0 || requirement.missingAccounts.length > 0) return true
  const known = taken.flatMap(({ days }) => days)
  const kindsTaken = new Set(taken.map(({ figures }) => figures[0]?.kind))
  return requirement.findings.some(({ document, counted, cause }) => {
    const { values } = document
    const kind = policy.kinds.get(document.kind)
    const isUnread = values === undefined || (cause !== 'verified' && values[box.id] !== undefined)
    if (!counted || !kind || !isUnread || onlyTouchesYear(policy, document)) return false
    if (addsLoosely(document, kind)) return kindsTaken.has(kind)
    return daysOfFigures(document, kind, requirement).some((days) => holesIn(days, known).length > 0)
  })
}

function verifiedIn(requirements: readonly Requirement[]): Document[] {
  const verified = requirements.flatMap(({ findings }) =>
    findings.filter(({ cause }) => cause === 'verified'),
  )
  return [...new Set(verified.map(({ document }) => document))].sort((a, b) => (a.doc_id < b.doc_id ? -1 : 1))
}
