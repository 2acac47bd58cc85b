import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { keyText } from '../../store/case-file-key.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { repeat } from '../plumbing/repeat.js'
import type { Services } from '../services.js'
import { detectChanges, loadWithKeys } from './detect-changes.js'
import { type Resweep, resweepIfDue } from './resweep.js'

const PAUSE_MS = 200
const LOOK_FOR_SWEEPS_MS = 1_000

/** A batch is small enough that evaluating it does not hold up a single check for long. */
const BATCH = 100

/**
 * Turns changes into events, on whichever replica holds the lease. It takes one step at a time,
 * a batch of the change feed or of a sweep, so an older reading never lands on top of a newer one.
 */
export function startWatcher(services: Services): { close(): Promise<void> } {
  const { ledger, log, settings } = services
  const holder = randomUUID()
  /** Each tenant's sweep advances in turn, so that a large practice does not keep a small one waiting. */
  const sweeps = new Map<string, Resweep>()
  let lookedAt = Number.NEGATIVE_INFINITY
  let [holding, closed] = [false, false]

  /** Says whether there was anything to do. */
  async function step(): Promise<boolean> {
    const position = await ledger.watcher.hold(holder, services.now())
    if (position !== undefined && !holding) await ledger.watchedTenants.add(settings.tenant)
    holding = position !== undefined
    if (position === undefined) {
      sweeps.clear()
      return false
    }
    const followed = await followFeed(services, holder, position)
    await startDueSweeps()
    return (await advanceSweep()) || followed
  }

  async function startDueSweeps(): Promise<void> {
    if (performance.now() - lookedAt < LOOK_FOR_SWEEPS_MS) return
    lookedAt = performance.now()
    for (const watched of await ledger.watchedTenants.list()) {
      const sweep = sweeps.get(watched.tenant) ?? resweepIfDue(services, holder, watched)
      if (sweep) sweeps.set(watched.tenant, sweep)
    }
  }

  /** A sweep that fails is dropped. It is still due, so it starts again. */
  async function advanceSweep(): Promise<boolean> {
    const [next] = sweeps
    if (!next) return false
    const [tenant, sweep] = next
    sweeps.delete(tenant)
    if (!(await sweep.next()).done) sweeps.set(tenant, sweep)
    return true
  }

  const running = repeat({ name: 'watching for changes', pauseMs: PAUSE_MS, log }, async () => {
    while (!closed && (await step())) await nextTurn()
  })
  return {
    async close() {
      closed = true
      await running.close()
      // In an outage the lease simply runs out.
      if (holding) await ledger.watcher.release(holder).catch(() => {})
    },
  }
}

async function followFeed(services: Services, holder: string, position: number): Promise<boolean> {
  const announced = await services.ledger.feed.after(position, { limit: BATCH })
  const last = announced.at(-1)
  if (!last) return false
  const byTenant = new Map<string, Map<string, CaseFileKey>>()
  for (const { tenant, taxpayerId, taxYear } of announced) {
    const key = { taxpayerId, taxYear }
    byTenant.set(tenant, (byTenant.get(tenant) ?? new Map()).set(keyText(key), key))
  }
  for (const [tenant, keys] of byTenant) {
    await services.ledger.watchedTenants.add(tenant)
    await detectChanges(
      services,
      { holder, tenant, cause: 'case_file' },
      await loadWithKeys(services, tenant, [...keys.values()]),
    )
  }
  await services.ledger.watcher.advance(holder, last.position)
  return true
}
