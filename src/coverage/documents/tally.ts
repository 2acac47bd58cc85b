import type { Policy } from '../../policy/policy.js'
import { holesIn, lengthOf, type Period } from '../../values/period.js'
import type { Waiver } from '../case-file/format.js'
import type { Need } from '../needs.js'
import { type Cause, DOUBTS, type Finding } from '../report.js'
import { daysCovered, isTooEarly } from './placement.js'
import { isCounted, type Screened } from './screening.js'

const MILDER_THAN_EARLY: readonly Cause[] = ['verified', ...DOUBTS.slice(DOUBTS.indexOf('not_final'))]

/** The documents and waivers gathered for one need, and how far they meet it. */
export class Tally {
  readonly need: Need
  readonly findings: Finding[] = []
  readonly waivers: Waiver[] = []
  readonly #maxHoleDays: number

  constructor(policy: Policy, need: Need) {
    this.need = need
    this.#maxHoleDays = policy.definition.validity.max_hole_days
  }

  takes({ kind }: Screened): boolean {
    const { item } = this.need
    return kind === item.kind || (kind !== undefined && item.alternatives.includes(kind))
  }

  /** Says what a document would come to for this need, without adding it. */
  weigh({ document, kind, placement, cause, other }: Screened): Finding {
    const { item, subject, span } = this.need
    const dismissed = (why: Cause): Finding => ({ document, cause: why, counted: false, covers: [], other })
    if (!isCounted(cause)) return dismissed(cause)
    if (subject.source && kind?.countsWhen?.test(subject) === false) return dismissed('not_applicable')
    if (!item.wholePeriod) {
      if (placement === 'fringe') return dismissed('wrong_year')
      const early = kind && !document.verified_by && isTooEarly(document, kind, span.end)
      const doubted = early && MILDER_THAN_EARLY.includes(cause) ? 'not_final' : cause
      return { document, cause: doubted, counted: true, covers: [] }
    }
    const covers = daysCovered(document, span)
    return covers.length > 0 ? { document, cause, counted: true, covers } : dismissed('outside_period')
  }

  get counted(): Finding[] {
    return this.findings.filter(({ counted }) => counted)
  }

  /**
   * The days that these findings leave uncovered. Short holes pass, and so do days that a waiver
   * excuses, unless every day is: a need that is waived in full keeps its true status.
   */
  holes(findings: readonly Finding[]): Period[] {
    if (!this.need.item.wholePeriod) return []
    const covered = this.waivers.length === 0 || this.waived ? [] : this.#excused()
    for (const { covers } of findings) for (const period of covers) covered.push(period)
    return this.#holesLeftBy(covered)
  }

  isMetBy(findings: readonly Finding[]): boolean {
    return findings.length > 0 && this.holes(findings).length === 0
  }

  /** Whether the waivers leave no day that needs evidence. */
  get waived(): boolean {
    return this.waivers.length > 0 && this.#holesLeftBy(this.#excused()).length === 0
  }

  #holesLeftBy(covered: readonly Period[]): Period[] {
    const { item, span } = this.need
    const holes = holesIn(span, covered)
    if (covered.length === 0 || !item.wholePeriod) return holes
    return holes.filter((hole) => lengthOf(hole) > this.#maxHoleDays)
  }

  #excused(): Period[] {
    const { span } = this.need
    return this.waivers
      .filter(({ proposed }) => !proposed)
      .map(({ period_start, period_end }) => ({
        start: period_start ?? span.start,
        end: period_end ?? span.end,
      }))
      .filter(({ start, end }) => start <= span.end && end >= span.start)
  }
}
