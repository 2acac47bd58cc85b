import type { LivePolicies } from '../../policy/live/live-policies.js'
import type { PolicyReloads } from '../../store/ledger/policy-reloads.js'

/** A replica's copy of the folder may lag, as a Kubernetes ConfigMap does by a minute or so. */
const PATIENCE_MS = 3 * 60_000

/**
 * Gives a function to poll with. After any replica reloads, it reads this replica's folder
 * until that holds what the other replica read, or the wait times out.
 */
export function followReloads(
  live: LivePolicies,
  reloads: Pick<PolicyReloads, 'latest'>,
): () => Promise<void> {
  let seen: number | undefined
  let until = 0
  return async () => {
    const latest = await reloads.latest()
    const id = latest?.id ?? 0
    // The first poll only catches up with what happened while this replica was starting.
    const isFirst = seen === undefined
    if (!isFirst && id !== seen) until = Date.now() + PATIENCE_MS
    seen = id
    if (latest && latest.fingerprint !== live.fingerprint && (isFirst || Date.now() < until))
      await live.refresh()
    if (latest?.fingerprint === live.fingerprint) until = 0
  }
}
