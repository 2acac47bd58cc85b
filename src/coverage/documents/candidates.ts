import { lengthOf } from '../../values/period.js'
import { isOptional } from '../needs.js'
import type { Finding } from '../report.js'
import { isCounted, type Screened } from './screening.js'
import type { Tally } from './tally.js'

/** Documents with the same key could meet the same needs. */
export function candidatesKey({ document, placement, cause }: Screened): string {
  const { kind, period_start, period_end, periods, account, issuer } = document
  const days = periods?.map(({ start, end }) => start + end) ?? ''
  return `${kind}\n${isCounted(cause)} ${placement} ${period_start} ${period_end} ${days}\n${account}\n${issuer}`
}

/**
 * This holds the needs that could use a document that names no source. Documents that are alike
 * share one instance, so that the work does not grow as the documents times the sources.
 */
export class Candidates {
  /** The tallies that take it in full, or `undefined` where several sources could use it. */
  readonly takers?: readonly Tally[]
  readonly #usable: readonly Tally[]
  readonly #days: number
  /** The best candidate comes last. A need that such a document cannot help now is dropped for good. */
  readonly #waiting: Tally[]
  #mentioned = false

  /** `tallies` are those that take its kind. */
  constructor(screened: Screened, tallies: readonly Tally[]) {
    this.#usable = tallies.filter((tally) => tally.weigh(screened).counted)
    this.takers = unambiguous(tallies, this.#usable)
    const covers = this.#usable[0]?.weigh(screened).covers ?? []
    this.#days = covers.reduce((days, period) => days + lengthOf(period), 0)
    this.#waiting = this.#usable
      .toReversed()
      .sort((a, b) => priorityOf(a, screened) - priorityOf(b, screened))
  }

  /** The documents with the least choice go first, then the longest, so that they meet all they can. */
  static inOrder(a: Candidates, b: Candidates): number {
    return a.#usable.length - b.#usable.length || b.#days - a.#days
  }

  meetOneUnmet(screened: Screened): Finding {
    for (let tally = this.#waiting.pop(); tally; tally = this.#waiting.pop()) {
      const weighed = tally.weigh(screened)
      if (!tally.helps(tally.counted, weighed)) continue
      const finding: Finding = weighed.cause === 'verified' ? { ...weighed, cause: 'unassigned' } : weighed
      tally.findings.push(finding)
      return finding
    }
    return unassigned(screened)
  }

  /** A paper that went to one need may really be another's, whose question must not call it missing. */
  mentionToUnmet(screened: Screened): void {
    if (this.#mentioned) return
    this.#mentioned = true
    for (const { findings } of this.#usable) if (findings.length === 0) findings.push(unassigned(screened))
  }
}

/** Gives the tallies that take the document, unless several sources could. Needed items outrank optional ones. */
function unambiguous(tallies: readonly Tally[], usable: readonly Tally[]): readonly Tally[] | undefined {
  const needed = usable.filter(({ need }) => !isOptional(need))
  const users = new Set((needed.length > 0 ? needed : usable).map(({ need }) => need.subject.source))
  if (users.size > 1) return undefined
  return users.size === 0 ? tallies : tallies.filter(({ need }) => users.has(need.subject.source))
}

/** A need ranks highest where the kind is known to suit its source, as a P45 suits a job that ended. */
function priorityOf({ need, waived }: Tally, { kind }: Screened): number {
  if (isOptional(need) || waived) return 0
  return kind?.countsWhen?.test(need.subject) ? 2 : 1
}

function unassigned({ document }: Screened): Finding {
  return { document, cause: 'unassigned', counted: false, covers: [] }
}
