import type { Policy } from '../../policy/policy.js'
import { holesIn, lengthOf, overlap, type Period } from '../../values/period.js'
import type { Waiver } from '../case-file/format.js'
import type { Need } from '../needs.js'
import { type Cause, DOUBTS, type Finding } from '../report.js'
import { accountOf } from './accounts.js'
import { daysCovered, isTooEarly } from './placement.js'
import { isCounted, type Screened } from './screening.js'

const MILDER_THAN_EARLY: readonly Cause[] = ['verified', ...DOUBTS.slice(DOUBTS.indexOf('not_final'))]

/** The documents and waivers gathered for one need, and how far they meet it. */
export class Tally {
  readonly need: Need
  readonly findings: Finding[] = []
  readonly waivers: Waiver[] = []
  readonly #policy: Policy
  /** The accounts that the source's lines name. Each needs its own papers. */
  readonly #accounts: readonly string[]

  constructor(policy: Policy, need: Need) {
    this.need = need
    this.#policy = policy
    this.#accounts = accountsOf(need)
  }

  takes({ kind }: Screened): boolean {
    const { item } = this.need
    return kind === item.kind || (kind !== undefined && item.alternatives.includes(kind))
  }

  /** Says what a document would come to for this need, without adding it. */
  weigh(screened: Screened): Finding {
    const { document, kind, placement, other } = screened
    const cause = this.#accounts.length > 0 ? this.#causeAmongAccounts(screened) : screened.cause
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
    if (this.#accounts.length < 2) return this.#holesOfOneAccount(findings)
    const { span } = this.need
    const holes = this.#byAccount(findings).flatMap((own) => this.#holesOfOneAccount(own))
    // Taking the complement twice joins the holes that overlap.
    return holesIn(span, holesIn(span, holes))
  }

  /** Gives the named accounts that these findings do not meet. */
  accountsLacking(findings: readonly Finding[]): readonly string[] {
    if (this.#accounts.length === 0) return this.#accounts
    const groups = this.#byAccount(findings)
    return this.#accounts.filter((_, at) => !this.#meetsOneAccount(groups[at] ?? []))
  }

  /** Says whether one more finding would bring these closer to meeting the need. */
  helps(findings: readonly Finding[], finding: Finding): boolean {
    if (findings.length === 0) return true
    const lacking = this.accountsLacking(findings).length
    if (lacking > 0 && this.accountsLacking([...findings, finding]).length < lacking) return true
    return this.holes(findings).some((hole) => finding.covers.some((period) => overlap(hole, period)))
  }

  /** A reading that nobody has checked may name an account in another way, such as by its number. */
  #causeAmongAccounts({ document, cause }: Screened): Cause {
    if (!isCounted(cause) || accountOf(this.#policy, document, this.#accounts) !== undefined) return cause
    const isMachineRead = document.file_hash !== undefined && !document.verified_by
    if (document.account !== undefined && !isMachineRead) return 'other_account'
    return cause === 'verified' ? 'unassigned' : cause
  }

  /** A paper whose account cannot be told goes to the first account that is still unmet. */
  #byAccount(findings: readonly Finding[]): Finding[][] {
    const owners = findings.map(({ document }) => accountOf(this.#policy, document, this.#accounts))
    const groups = this.#accounts.map((account) => findings.filter((_, at) => owners[at] === account))
    for (const finding of findings.filter((_, at) => owners[at] === undefined)) {
      groups.find((own) => !this.#meetsOneAccount(own))?.push(finding)
    }
    return groups
  }

  #meetsOneAccount(findings: readonly Finding[]): boolean {
    return (
      findings.length > 0 && (!this.need.item.wholePeriod || this.#holesOfOneAccount(findings).length === 0)
    )
  }

  #holesOfOneAccount(findings: readonly Finding[]): Period[] {
    const covered = this.waivers.length === 0 || this.waived ? [] : this.#excused()
    for (const { covers } of findings) for (const period of covers) covered.push(period)
    return this.#holesLeftBy(covered)
  }

  isMetBy(findings: readonly Finding[]): boolean {
    return (
      findings.length > 0 && this.holes(findings).length === 0 && this.accountsLacking(findings).length === 0
    )
  }

  /** Whether the waivers leave no day that needs evidence. */
  get waived(): boolean {
    return this.waivers.length > 0 && this.#holesLeftBy(this.#excused()).length === 0
  }

  #holesLeftBy(covered: readonly Period[]): Period[] {
    const { item, span } = this.need
    const holes = holesIn(span, covered)
    if (covered.length === 0 || !item.wholePeriod) return holes
    return holes.filter((hole) => lengthOf(hole) > this.#policy.definition.validity.max_hole_days)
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

const NO_ACCOUNTS: readonly string[] = []

function accountsOf({ item: { perAccount }, subject: { source } }: Need): readonly string[] {
  if (perAccount === undefined || !source) return NO_ACCOUNTS
  let accounts = NO_ACCOUNTS
  for (const lines of [source.income, source.expenses]) {
    for (const { name, entry } of lines) {
      const account = name === perAccount ? entry?.account : undefined
      if (account !== undefined && !accounts.includes(account)) accounts = [...accounts, account]
    }
  }
  return accounts
}
