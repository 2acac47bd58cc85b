import type { Line, SourceData } from '../../policy/conditions/environment.js'
import type { FactValue } from '../../policy/conditions/value.js'
import type { Policy } from '../../policy/policy.js'
import { contains, lengthOf, overlap, type Period } from '../../values/period.js'
import { suggest } from '../../values/suggest.js'
import type { Expense, Income, Source } from '../case-file/format.js'
import { impliedSourceId } from '../case-file/implied-source.js'
import { readFacts } from './facts.js'
import type { Remarks } from './remarks.js'

/** A line with the case file's entry for it, and that entry's place in its list. An assumed line has neither. */
export interface CaseLine extends Line {
  readonly entry?: Income | Expense
  readonly at?: number
  readonly source?: ActiveSource
}

/** A source that existed in the year. */
export interface ActiveSource extends SourceData {
  readonly source: Source
  readonly span: Period
  readonly facts: Map<string, FactValue>
  readonly income: CaseLine[]
  readonly expenses: CaseLine[]
}

/** The year's sources: those that the case file lists, and those that its income and facts imply. */
export class Sources {
  /** The listed sources come in the case file's order, and then the implied ones. */
  readonly active: ActiveSource[] = []
  readonly #byId = new Map<string, ActiveSource>()
  readonly #byType = new Map<string, ActiveSource[]>()
  readonly #outsideYear = new Set<string>()
  readonly #policy: Policy
  readonly #remarks: Remarks

  constructor(policy: Policy, listed: readonly Source[], remarks: Remarks) {
    this.#policy = policy
    this.#remarks = remarks
    for (const [at, source] of listed.entries()) this.#list(source, `sources[${at}].`)
    for (const [type, [only, ...others]] of this.#byType) {
      if (only && others.length === 0) this.#byId.set(impliedSourceId(type), only)
    }
  }

  /** An implied source's id finds whichever source takes the income of that type that names none. */
  find(id: string): ActiveSource | undefined {
    return this.#byId.get(id)
  }

  ofType(type: string): readonly ActiveSource[] {
    return this.#byType.get(type) ?? []
  }

  isOutsideYear(id: string): boolean {
    return this.#outsideYear.has(id)
  }

  /** The only source of the type, or else one implied source, made on first use. */
  onlyOrImplied(type: string): ActiveSource {
    const id = impliedSourceId(type)
    const found = this.#byId.get(id)
    if (found) return found
    const source = { id, type }
    const label = this.#policy.sourceTypes.get(type)?.label ?? type
    this.#remarks.assumptions.push({ cause: 'implied_source', source, label })
    return this.#activate(source, this.#policy.year, new Map())
  }

  #list(source: Source, path: string): void {
    const { year, sourceTypes } = this.#policy
    const known = sourceTypes.has(source.type)
    const facts = known ? readFacts(this.#policy, source, path, this.#remarks) : new Map()
    const span = overlap(year, { start: source.start ?? year.start, end: source.end ?? year.end })
    if (!span) {
      this.#outsideYear.add(source.id)
      this.#remarks.assumptions.push({ cause: 'outside_year', source })
      return
    }
    if (!known)
      this.#remarks.unknownName('sources.type', source.type, suggest(source.type, sourceTypes.keys()))
    this.#activate(source, span, facts)
  }

  #activate(source: Source, span: Period, facts: Map<string, FactValue>): ActiveSource {
    const { year } = this.#policy
    const wholeYear = span.start === year.start && span.end === year.end
    const active: ActiveSource = {
      id: source.id,
      type: source.type,
      source,
      span,
      facts,
      income: [],
      expenses: [],
      shareOfYear: wholeYear ? 1 : lengthOf(span) / lengthOf(year),
      startedInYear: source.start !== undefined && contains(year, source.start),
      endedInYear: source.end ? contains(year, source.end) : source.continuing ? false : undefined,
    }
    this.active.push(active)
    this.#byId.set(source.id, active)
    this.#byType.set(source.type, [...this.ofType(source.type), active])
    return active
  }
}
