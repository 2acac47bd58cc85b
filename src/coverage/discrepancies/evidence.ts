import type { Policy } from '../../policy/policy.js'
import type { Document } from '../case-file/format.js'
import type { CaseIndex } from '../case-index/case-index.js'
import type { ActiveSource } from '../case-index/sources.js'
import { type Screened, sourceIdsOf } from '../documents/screening.js'
import type { Finding, Requirement } from '../report.js'

/** The verified papers of one evidence item for one source. */
export interface Evidence extends Pick<Requirement, 'item' | 'span' | 'boxes'> {
  readonly documents: readonly Document[]
  /** Whether they meet a requirement. Papers that nothing calls for never do. */
  readonly met: boolean
  readonly conflicting: boolean
}

/**
 * Groups the verified papers by source; the key `undefined` holds the taxpayer's own. Papers that
 * nothing calls for are included, since a stated amount that is too low is often why nothing does.
 */
export function evidenceBySource(
  policy: Policy,
  index: CaseIndex,
  requirements: readonly Requirement[],
  screened: readonly Screened[],
  findings: readonly Finding[],
): Map<ActiveSource | undefined, Evidence[]> {
  const bySource = new Map<ActiveSource | undefined, Evidence[]>()
  const add = (source: ActiveSource | undefined, evidence: Evidence) => {
    const others = bySource.get(source)
    if (others) others.push(evidence)
    else bySource.set(source, [evidence])
  }
  for (const { item, span, boxes, source, status, findings: own } of requirements) {
    const documents: Document[] = []
    for (const { cause, document } of own) if (cause === 'verified') documents.push(document)
    const [met, conflicting] = [status === 'present_verified', status === 'conflicting']
    add(source && index.sources.find(source.id), { item, span, boxes, documents, met, conflicting })
  }

  const uncalledFor = new Map<string, Document[]>()
  for (const [at, each] of screened.entries()) {
    if (findings[at]?.cause !== 'not_needed' || each.cause !== 'verified' || !each.document.values) continue
    const home = homeOf(policy, index, each)
    if (!home) continue
    const { item, source } = home
    const key = `${item.ruleId}@${source.id}`
    const documents = uncalledFor.get(key) ?? []
    if (documents.push(each.document) > 1) continue
    uncalledFor.set(key, documents)
    add(source, { item, span: source.span, boxes: [], documents, met: false, conflicting: false })
  }
  return bySource
}

/** Finds the one source that a paper would be evidence for, if an item applied to it. */
function homeOf(policy: Policy, { sources }: CaseIndex, { document, kind, sourceId }: Screened) {
  const items = policy.schedules.flatMap((schedule) =>
    schedule.items.filter((item) => item.kind === kind || (kind && item.alternatives.includes(kind))),
  )
  const ids = sourceId === undefined ? sourceIdsOf(document) : [sourceId]
  const possible = ids.length > 0 ? ids.flatMap((id) => sources.find(id) ?? []) : sources.active
  const [source, second] = possible.filter(({ type }) => items.some(({ per }) => per.includes(type)))
  const item = source && items.find(({ per }) => per.includes(source.type))
  return item && source && !second ? { item, source } : undefined
}
