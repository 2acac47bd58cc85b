import type { FigureRule, KindReading } from '../../policy/format/reading.js'
import { holds, sumOf, termsOf } from '../../policy/sums.js'
import { MOST_POUNDS } from '../../values/fields.js'
import type { Claim } from './claim.js'
import { type Figure, type Form, findFigure } from './figures.js'
import type { Doubt } from './reading.js'
import { says } from './spans.js'

export interface Values {
  /** The figures by box id. */
  readonly figures: ReadonlyMap<string, Figure>
  readonly doubt?: Doubt
}

const NONE: ReadonlyMap<string, Figure> = new Map()

/** Reads the figures that a kind gives, and checks them against the paper's other figures. `given` are known already. */
export function readValues(form: Form, kind: KindReading, claim: Claim, given = NONE): Values {
  if (kind.figures.length === 0) return { figures: NONE }
  if (says(form.text, claim.rules?.other_currencies)) return { figures: NONE, doubt: 'figures_unclear' }
  const known = new Map(given)
  const unclear = new Set<string>()
  const note = (name: string, figure: Figure | 'unclear' | undefined) => {
    // Whoever verified the paper would be vouching for a guess, so a poorly read figure is not taken.
    const isSound = ({ confidence, pounds }: Figure) =>
      confidence >= claim.minOcrConfidence && Math.abs(pounds) <= MOST_POUNDS
    if (figure === 'unclear' || (figure && !isSound(figure))) unclear.add(name)
    else if (figure) known.set(name, figure)
  }
  for (const [name, rule] of Object.entries(kind.workings ?? {})) note(name, findFigure(form, rule))

  const taken: FigureRule[] = []
  let isShort = false
  for (const rule of kind.figures) {
    const { box, when, source_type: type } = rule
    if (when && !holds(when, known)) continue
    if (rule.says && !says(form.text, rule.says)) continue
    if (type && taken.some((other) => other.source_type === type)) continue
    note(box, findFigure(form, rule) ?? workedOut(rule.sum, known, unclear))
    if (known.has(box)) taken.push(rule)
    else isShort ||= unclear.has(box) || !rule.optional
  }

  const found = taken.flatMap(({ box, optional }) => {
    const figure = known.get(box)
    return figure && (figure.pounds !== 0 || !optional) ? [{ box, figure, optional }] : []
  })
  // Some software prints zeros in the boxes that it means to leave blank.
  const isBlank = found.every(({ figure }) => figure.pounds === 0)
  const places = new Set(found.flatMap(({ figure, optional }) => (optional ? [] : [figure.nth])))
  if (isBlank || (kind.same_place && places.size > 1)) return { figures: NONE, doubt: 'figures_unclear' }
  const figures = new Map(found.map(({ box, figure }) => [box, figure]))
  if (isShort) return { figures, doubt: 'figures_unclear' }
  const disagree = kind.checks?.some((check) => holds(check, known, claim.tolerance) === false)
  return { figures, doubt: disagree ? 'figures_disagree' : undefined }
}

function workedOut(
  sum: string | undefined,
  known: ReadonlyMap<string, Figure>,
  unclear: ReadonlySet<string>,
): Figure | 'unclear' | undefined {
  if (!sum) return undefined
  const names = termsOf(sum).map(({ name }) => name)
  if (names.some((name) => unclear.has(name))) return 'unclear'
  const parts = names.flatMap((name) => known.get(name) ?? [])
  const [first] = parts
  const pounds = sumOf(sum, known)
  if (!first || pounds === undefined) return undefined
  return { pounds, page: first.page, confidence: Math.min(...parts.map(({ confidence }) => confidence)) }
}
