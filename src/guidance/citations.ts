import { LRUCache } from 'lru-cache'
import type { Policy } from '../policy/policy.js'
import { type CitationSources, type Cited, lookUp } from './look-up.js'

export type CitedByRuleId = ReadonlyMap<string, Cited>

/** A cached answer is returned without a promise, since a promise for each item is a large part of a check's cost. */
export type Citations = (policy: Policy) => CitedByRuleId | Promise<CitedByRuleId>

/** How long another service's change to the graph or the index may go unseen. */
const KEEP_MS = 60_000
/**
 * A failure is cached briefly, so that most requests do not wait on a source that hangs, and its recovery is
 * soon seen.
 */
const KEEP_AFTER_FAILURE_MS = 10_000
const MOST_POLICIES = 500

/**
 * A policy is looked up whole, so that requests share one look-up whichever items they want. The key is
 * the policy's hash, which covers its year and any overlay, and the value holds nothing of any tenant's besides.
 */
export function cachedCitations(sources: CitationSources, clock: { now(): number } = performance): Citations {
  const cache = new LRUCache<string, CitedByRuleId, Policy>({
    max: MOST_POLICIES,
    ttl: KEEP_MS,
    ttlResolution: 0,
    perf: clock,
    ignoreFetchAbort: true,
    async fetchMethod(_key, _stale, { context: policy, options }) {
      const cited = await lookUp(sources, policy)
      if ([...cited.values()].some(({ warning }) => warning)) options.ttl = KEEP_AFTER_FAILURE_MS
      return cited
    },
  })
  return (policy) => cache.get(policy.hash) ?? cache.forceFetch(policy.hash, { context: policy })
}
