import type { CaseFile } from '../coverage/case-file/format.js'
import type { GatewayError } from '../errors.js'
import type { TaxYear } from '../values/tax-year.js'
import type { Database } from './sql/database.js'

export interface CaseFileKey {
  readonly taxpayerId: string
  readonly taxYear: TaxYear
}

/** A taxpayer, with the years that have a case file, oldest first. */
export interface RosterEntry {
  readonly taxpayerId: string
  readonly taxYears: readonly TaxYear[]
}

export interface RosterFilter {
  /** Only taxpayers with a case file for this year. */
  readonly taxYear?: TaxYear
  /** Only taxpayers with a case file (for `taxYear`, if that is given) that is archived, or that is not. */
  readonly archived?: boolean
  /** Only these taxpayers. */
  readonly taxpayerIds?: readonly string[]
}

export interface RosterQuery extends RosterFilter {
  /** Only taxpayers whose id sorts after this one. */
  readonly after?: string
  readonly limit: number
}

/** Where case files are kept. An outage rejects with a coded error; it never reads as an absence. */
export interface CaseFileStore {
  /** Set where `save` would refuse. */
  readonly readOnly?: boolean

  /**
   * Gives the same store inside a transaction of the ledger. Only a store in the ledger's database
   * has this capability; a write to any other is recorded as pending first.
   */
  readonly inTransaction?: (transaction: Database) => CaseFileStore

  /**
   * One round trip, with an answer for each key in order: the case file, `undefined` where there
   * is none, or an error for one whose stored data is malformed.
   */
  load(tenant: string, keys: readonly CaseFileKey[]): Promise<(CaseFile | GatewayError | undefined)[]>

  /** Lists taxpayers in order of id, which is the same order on every store. */
  roster(tenant: string, query: RosterQuery): Promise<RosterEntry[]>

  /** Counts the taxpayers that `roster` would list on all its pages. */
  countTaxpayers(tenant: string, filter: RosterFilter): Promise<number>

  /**
   * Stores all of them or none, each in place of what its taxpayer had for its year. It is safe to
   * repeat. Use cases go through `CaseFileWriter`, which takes turns and keeps the timeline.
   * `before` holds what each was made from: a store that others write to keeps their later changes.
   */
  save(
    tenant: string,
    caseFiles: readonly CaseFile[],
    before?: readonly (CaseFile | undefined)[],
  ): Promise<void>
}
