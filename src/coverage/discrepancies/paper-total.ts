import type { Comparison, Policy } from '../../policy/policy.js'
import { toPence } from '../../values/money.js'
import { holesIn, lengthOf } from '../../values/period.js'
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
  const figures: Figure[] = []
  for (const document of conflicting ? [] : documents) {
    const amount = amountOn(document, comparison)
    const kind = policy.kinds.get(document.kind)
    if (amount === undefined || !kind || onlyTouchesYear(policy, document)) continue
    figures.push({ document, kind, item, amount, days: daysOfFigures(document, kind, evidence) })
  }
  if (figures.length === 0) return undefined

  const { used, clear } = figuresToAdd(policy, figures)
  if (used.some((figure) => runsOutsideYear(policy, figure))) return undefined
  const complete = met && clear && !leavesDaysOut(policy, evidence, used)
  return {
    pence: penceOf(used),
    documents: used.map(({ document }) => document),
    complete,
    wholeYear: complete && used.every(speaksForItsDays),
  }
}

function figuresToAdd(policy: Policy, figures: Figure[]): { used: Figure[]; clear: boolean } {
  if (figures.length === 1) return { used: figures, clear: true }
  const { taken, clear } = choose(policy, figures)
  return { used: taken.flatMap((subtotal) => subtotal.figures), clear }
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
  used: readonly Figure[],
): boolean {
  if (!item.wholePeriod || used.length === documents.length) return false
  const withFigures = used.flatMap(({ document }) => daysCovered(document, span))
  return documents
    .flatMap((document) => daysCovered(document, span))
    .flatMap((days) => holesIn(days, withFigures))
    .some((hole) => lengthOf(hole) > policy.definition.validity.max_hole_days)
}

/** A sales book speaks for the days that it states, or for its year. A dated invoice is only one of many. */
function speaksForItsDays({ document, kind, item }: Figure): boolean {
  if (!addsLoosely(document, kind)) return true
  return item.wholePeriod && (statesWholePeriod(document) || document.date === undefined)
}
