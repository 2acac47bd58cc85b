import type { Citation } from '../coverage/clarification.js'
import type { EvidenceItem, Policy } from '../policy/policy.js'
import { type GuidanceSearch, isInScope, type Passage } from './passages.js'
import { termsOf } from './terms.js'

/**
 * A list for each item, which is empty unless a passage is plainly about it.
 * A case file is never in reach here, so nothing of a taxpayer can enter a query.
 */
export async function searchCitations(
  search: GuidanceSearch,
  policy: Policy,
  items: readonly EvidenceItem[],
): Promise<Citation[][]> {
  const candidates = await search.candidates(
    policy,
    items.map(({ kind, scheduleId }) => `${kind.label} ${scheduleId}`),
  )
  return items.map((item, at) =>
    rerank(item, candidates[at]?.filter((passage) => isInScope(passage, policy)) ?? []).map(
      ({ doc_id, locator, title, url }) => ({
        ruleId: item.ruleId,
        docId: doc_id,
        locator,
        title,
        url,
        origin: 'search',
      }),
    ),
  )
}

/**
 * A search always has a best hit, and a fused score is only a rank, so no score shows that a hit is right.
 * A passage is kept only if it is for the item's schedule and names its document. The closer that name's
 * words stand, the higher it goes; the search's own order settles ties.
 */
function rerank({ kind, scheduleId }: EvidenceItem, candidates: readonly Passage[]): Passage[] {
  // What a label has in brackets is a second name, such as "(form R185)".
  const name = termsOf(kind.label.replace(/\(.*?\)/g, ''))
  return candidates
    .filter(({ schedules }) => schedules.length === 0 || schedules.includes(scheduleId))
    .map((passage) => ({ passage, strays: straysWithin(name, termsOf(passage.text)) }))
    .filter(({ strays }) => strays <= MOST_STRAYS)
    .sort((a, b) => a.strays - b.strays)
    .map(({ passage }) => passage)
}

/** A few other words may lie among a name's, so that "records of all sales" names "sales records". */
const MOST_STRAYS = 1

/** The fewest other terms that lie among a name's terms, in any order. Infinite if one is absent. */
function straysWithin(name: readonly string[], terms: readonly string[]): number {
  const wanted = new Set(name)
  const lastSeen = new Map<string, number>()
  let fewest = Number.POSITIVE_INFINITY
  for (const [at, term] of terms.entries()) {
    if (!wanted.has(term)) continue
    lastSeen.set(term, at)
    if (lastSeen.size < wanted.size) continue
    fewest = Math.min(fewest, at - Math.min(...lastSeen.values()) + 1 - wanted.size)
  }
  return fewest
}
