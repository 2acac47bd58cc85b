import type { Comparison } from '../../policy/policy.js'
import type { CaseFile, Document, Settlement, Source } from '../case-file/format.js'
import type { CaseLine } from '../case-index/sources.js'

export const DISCREPANCY_CAUSES = [
  'amount_differs',
  'below_last_year',
  'unlisted_source',
  'unexpected_paper',
] as const

export const DISCREPANCY_STATES = ['open', 'asked', 'answered', 'accepted'] as const

/** These are the ways in which staff can settle a discrepancy. */
export const WAYS = ['take_paper_figure', 'add_source', 'ask_client', 'accept'] as const
export type Way = (typeof WAYS)[number]

/** The papers, the stated amounts and last year do not agree. Its id is the same from check to check. */
export interface Discrepancy {
  readonly id: string
  readonly cause: (typeof DISCREPANCY_CAUSES)[number]
  readonly state: (typeof DISCREPANCY_STATES)[number]
  readonly source?: Source
  /** The sort of income or expense, for the causes that are about an amount. */
  readonly subject?: Pick<Comparison, 'list' | 'name'> & { readonly account?: string }
  readonly lines: readonly CaseLine[]
  /** What the case file states, in pounds. */
  readonly stated?: number
  /** What it is set against, in pounds: the taxpayer's share of the papers' figure, or last year's amount. */
  readonly compared?: number
  /** The papers' own figure, where the taxpayer has only a share of it. */
  readonly whole?: number
  readonly documents: readonly Document[]
  /** The boxes that it puts in doubt. */
  readonly boxIds: readonly string[]
  /** The type of the source that staff could add to settle it. */
  readonly sourceType?: string
  readonly settlement?: Settlement
}

/** A discrepancy as it is found, before anything that staff did about it is looked up. */
export type Difference = Omit<Discrepancy, 'state' | 'settlement'>

/** A settlement holds only for the figures that staff saw, so a discrepancy opens again if they change. */
export function withSettlement(difference: Difference, { settlements }: CaseFile): Discrepancy {
  const { id, stated, compared } = difference
  const settlement = settlements?.find(
    (each) => each.discrepancy === id && each.stated === stated && each.compared === compared,
  )
  const state = !settlement
    ? 'open'
    : settlement.outcome === 'asked' && settlement.answer !== undefined
      ? 'answered'
      : settlement.outcome
  return { ...difference, state, settlement }
}

export function isOpen({ state }: Discrepancy): boolean {
  return state !== 'accepted'
}
