import type { Comparison, Policy } from '../../policy/policy.js'
import { digestOf } from '../case-file/entry-ids.js'
import type { CaseIndex } from '../case-index/case-index.js'
import type { ActiveSource, CaseLine } from '../case-index/sources.js'
import { accountOf } from '../documents/accounts.js'
import type { Evidence } from './evidence.js'

/** Some lines whose sum is compared, with the papers that speak of them. */
export interface LineGroup {
  readonly comparison: Comparison
  readonly source?: ActiveSource
  readonly account?: string
  readonly lines: readonly CaseLine[]
  readonly evidence: readonly Evidence[]
}

export function linesOf(
  index: CaseIndex,
  comparison: Comparison,
  source: ActiveSource | undefined,
): CaseLine[] {
  const { list, name, sourceType } = comparison
  if (sourceType !== undefined && sourceType !== source?.type) return []
  if (source) return source[list].filter((line) => name === undefined || line.name === name)
  return index.taxpayer[list].filter((line) => line.name === name && line.source === undefined)
}

/** Gives one group for a source's lines of one sort, or one for each account where every line names one. */
export function lineGroups(
  policy: Policy,
  index: CaseIndex,
  comparison: Comparison,
  source: ActiveSource | undefined,
  evidence: readonly Evidence[],
): LineGroup[] {
  const lines = linesOf(index, comparison, source)
  // An expense that could belong to any of several sources cannot be set against one source's papers.
  if (lines.length === 0 || lines.some((line) => line.source !== source)) return []
  const whole = [{ comparison, source, lines, evidence }]
  if (lines.length === 1 || lines.some(({ entry }) => !entry?.account)) return whole
  const perAccount = evidence.filter(
    ({ item }) => item.perAccount !== undefined && item.perAccount === comparison.name,
  )
  if (perAccount.length === 0) return whole
  const accounts = [...new Set(lines.flatMap(({ entry }) => entry?.account ?? []))]
  return accounts.map((account) => ({
    comparison,
    source,
    account,
    lines: lines.filter(({ entry }) => entry?.account === account),
    evidence: perAccount.map((each) => ({
      ...each,
      documents: each.documents.filter((document) => accountOf(policy, document, accounts) === account),
    })),
  }))
}

/** Ids reach logs and webhooks, so this one holds a digest of the account's name and not the name. */
export function idOf({ comparison: { list, name = 'total' }, account, source }: LineGroup): string {
  return `${list}:${name}${account ? `:${digestOf(account)}` : ''}${source ? `@${source.id}` : ''}`
}
