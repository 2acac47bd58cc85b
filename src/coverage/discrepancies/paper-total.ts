import type { Comparison, Policy } from '../../policy/policy.js'
import { toPence } from '../../values/money.js'
import { holesIn, inOrder, lengthOf, type Period } from '../../values/period.js'
import {
  addsLoosely,
  choose,
  daysOfFigures,
  type Figure,
  onlyTouchesYear,
  penceOf,
  runsOutsideYear,
} from '../box-values/subtotals.js'
import type { Document } from '../case-file/format.js'
import { daysCovered, statesWholePeriod } from '../documents/placement.js'
import type { Evidence } from './evidence.js'

/** A figure whose days have not been worked out. */
type Reading = Omit<Figure, 'days'>

/** What the verified papers of one evidence item say of one sort of income or expense. */
export interface PaperTotal {
  readonly pence: number
  readonly documents: readonly Document[]
  /** Whether no more is expected, so that a shortfall means something. */
  readonly complete: boolean
  /** Whether the papers speak for the whole year. Vouchers never do, since one may be absent. */
  readonly wholeYear: boolean
}

/** Gives nothing where the papers have no figure, disagree with each other, or run into another year. */
export function paperTotal(
  policy: Policy,
  comparison: Comparison,
  evidence: Evidence,
): PaperTotal | undefined {
  const { item, documents, conflicting, met } = evidence
  if (conflicting) return undefined
  const figures: Reading[] = []
  for (const document of documents) {
    const amount = amountOn(document, comparison)
    const kind = amount === undefined ? undefined : policy.kinds.get(document.kind)
    if (amount !== undefined && kind && !onlyTouchesYear(policy, document))
      figures.push({ document, kind, item, amount })
  }
  if (figures.length === 0) return undefined

  const { used, clear } = figuresToAdd(policy, evidence, figures)
  if (used.some((figure) => runsOutsideYear(policy, figure))) return undefined
  const complete = met && clear && !leavesDaysOut(policy, evidence, used)
  return {
    pence: penceOf(used),
    documents: used.map(({ document }) => document),
    complete,
    wholeYear: complete && used.every(speaksForItsDays),
  }
}

function figuresToAdd(
  policy: Policy,
  evidence: Evidence,
  figures: Reading[],
): { used: Reading[]; clear: boolean } {
  if (plainlyAddUp(figures, evidence)) return { used: figures, clear: true }
  const withDays = figures.map((figure) => ({
    ...figure,
    days: daysOfFigures(figure.document, figure.kind, evidence),
  }))
  const { taken, clear } = choose(policy, withDays)
  return { used: taken.flatMap((subtotal) => subtotal.figures), clear }
}

/** Most figures are one paper's, or receipts, or a run of statements. Those need no search for overlaps. */
function plainlyAddUp(figures: readonly Reading[], { item }: Evidence): boolean {
  const [first] = figures
  if (!first || figures.length === 1) return true
  if (
    figures.some(({ kind, document }) => kind !== first.kind || document.account !== first.document.account)
  )
    return false
  if (first.kind.addsUp === 'always') return true
  if (!item.wholePeriod) return false
  const periods: Period[] = []
  for (const { document } of figures) {
    if (!document.period_start || !document.period_end || document.periods) return false
    periods.push({ start: document.period_start, end: document.period_end })
  }
  return inOrder(periods).every(({ start }, at, all) => at === 0 || (all[at - 1]?.end ?? start) < start)
}

/** A paper may give one figure for both the short and the full form, so only one form's boxes are added. */
function amountOn({ values }: Document, { boxes }: Comparison): number | undefined {
  if (!values) return undefined
  let form: string | undefined
  let pence = 0
  for (const box of boxes) {
    const amount = values[box.id]
    if (amount === undefined || (form ?? box.form) !== box.form) continue
    form = box.form
    pence += toPence(amount)
  }
  return form === undefined ? undefined : pence / 100
}

/** Says whether some days are covered only by papers from which no figure was taken. */
function leavesDaysOut(
  policy: Policy,
  { item, span, documents }: Evidence,
  used: readonly Reading[],
): boolean {
  if (!item.wholePeriod || used.length === documents.length) return false
  const withFigures = used.flatMap(({ document }) => daysCovered(document, span))
  return documents
    .flatMap((document) => daysCovered(document, span))
    .flatMap((days) => holesIn(days, withFigures))
    .some((hole) => lengthOf(hole) > policy.definition.validity.max_hole_days)
}

/** A sales book speaks for the days that it states, or for its year. A dated invoice is only one of many. */
function speaksForItsDays({ document, kind, item }: Reading): boolean {
  if (!addsLoosely(document, kind)) return true
  return item.wholePeriod && (statesWholePeriod(document) || document.date === undefined)
}
