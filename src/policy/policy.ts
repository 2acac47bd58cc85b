import type { Day } from '../values/day.js'
import type { Period } from '../values/period.js'
import type { TaxYear } from '../values/tax-year.js'
import type { Path, Position } from '../values/tree.js'
import type { Condition } from './conditions/condition.js'
import type { FILE_FORMATS } from './format/documents.js'
import type { Guidance, PolicyDefinition } from './format/policy.js'
import type { EvidenceItemDefinition, Role } from './format/schedules.js'
import type { ExpenseCategory, Fact, IncomeType, SourceType } from './format/vocabulary.js'

/** The rules for one tax year and tenant: checked, compiled and immutable. */
export interface Policy {
  /** The merged YAML. Thresholds, deadlines and wording are read from here. */
  readonly definition: PolicyDefinition
  readonly taxYear: TaxYear
  readonly year: Period
  /** The SHA-256, in hex, of every file that the policy was compiled from. */
  readonly hash: string
  /** The paths are relative to the policy folder, and in the order they were merged. */
  readonly sourceFiles: readonly string[]
  /** The feature flags whose fragments were merged in. */
  readonly flags: readonly string[]
  /** Each parameter's value in this year. */
  readonly parameters: ReadonlyMap<string, number>
  readonly sourceTypes: ReadonlyMap<string, SourceType>
  readonly incomeTypes: ReadonlyMap<string, IncomeType>
  readonly expenseCategories: ReadonlyMap<string, ExpenseCategory>
  readonly facts: ReadonlyMap<string, Fact>
  /** The facts that have a `shown_by`. */
  readonly shownFacts: readonly Fact[]
  /** The facts that have a default and an `ask_when`. */
  readonly promptedFacts: readonly { readonly fact: Fact; readonly when: Condition }[]
  readonly kinds: ReadonlyMap<string, DocumentKind>
  /** This year's form-box registry. */
  readonly boxes: ReadonlyMap<string, FormBox>
  /** The schedules are sorted by id. */
  readonly schedules: readonly Schedule[]
  /** The key is the id of a box, and the value is the comparison that reads it. */
  readonly comparisons: ReadonlyMap<string, Comparison>
  /** Gives the file position that last set `definition` at `path`. A policy restored from the ledger has none. */
  originOf(path: Path): Position | undefined
}

/** A sort of income or expense whose stated amount is compared with the papers' figures in some boxes. */
export interface Comparison {
  readonly list: 'income' | 'expenses'
  /** The income type or expense category. Without it, all the expenses of a `sourceType` are added up. */
  readonly name?: string
  readonly sourceType?: string
  readonly boxes: readonly FormBox[]
}

export interface Schedule {
  readonly id: string
  readonly title: string
  readonly trigger: Trigger
  readonly items: readonly EvidenceItem[]
  readonly guidance: readonly Guidance[]
}

export interface Trigger {
  readonly description: string
  /** The source types that it is decided for. It is empty when it is decided once, for the taxpayer. */
  readonly per: readonly string[]
  readonly when?: Condition
  readonly unless?: Condition
  readonly onlyWithEvidence: boolean
}

export interface EvidenceItem {
  readonly id: string
  readonly scheduleId: string
  /** `<jurisdiction>.<schedule>.<id>`, the name that citations give the rule. */
  readonly ruleId: string
  readonly role: Role
  /** The source types that each need the item. It is empty when the taxpayer needs it once. */
  readonly per: readonly string[]
  readonly condition?: Condition
  readonly unless?: Condition
  readonly applies?: string
  readonly kind: DocumentKind
  readonly alternatives: readonly DocumentKind[]
  readonly askFirst?: { readonly kindId: string; readonly when: Condition }
  readonly wholePeriod: boolean
  /** The income type or expense category whose lines name the accounts that each need their own papers. */
  readonly perAccount?: string
  readonly boxes: readonly FormBox[]
  readonly boxesWhen: readonly { readonly when: Condition; readonly boxes: readonly FormBox[] }[]
  readonly why: string
  readonly basis: EvidenceItemDefinition['basis']
  readonly guidance: readonly Guidance[]
}

export interface DocumentKind {
  readonly id: string
  readonly label: string
  readonly plural: boolean
  readonly help?: string
  readonly formats: readonly (typeof FILE_FORMATS)[number][]
  /** The issue dates that place it in this year. With no `from`, it may be of any age. */
  readonly window: { readonly from?: Day; readonly to?: Day }
  /** A document must be dated within this many days of the end of its source's time in the year. */
  readonly lastDays?: number
  readonly addsUp: 'never' | 'across_periods' | 'always'
  readonly rank: number
  readonly servesAllSources: boolean
  readonly issuedBy?: { readonly sourceType: string; readonly always: boolean }
  /** It is set for a paper that shows income, and lists the income types that account for one. */
  readonly explainedBy?: readonly string[]
  /** Whether a verified one is kept when a case file is rolled forward. */
  readonly permanent: boolean
  readonly countsWhen?: Condition
}

export interface FormBox {
  /** Such as `SA102_b1`, or `SA100_TR3_b2` on a form that restarts its numbering. */
  readonly id: string
  readonly form: string
  readonly page?: string
  /** The number is text, since `17.0` and `17` are different boxes. */
  readonly number: string
  readonly label: string
  /** False where the number is inferred from another year, or recalled. */
  readonly confirmed: boolean
}
