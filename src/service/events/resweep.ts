import { GatewayError } from '../../errors.js'
import { keyText } from '../../store/case-file-key.js'
import type { WatchedTenant } from '../../store/events/watched-tenants.js'
import { chunks } from '../../values/chunks.js'
import type { TaxYear } from '../../values/tax-year.js'
import { localCaller } from '../caller.js'
import { sweep } from '../case-files/sweep.js'
import { createContext } from '../context.js'
import type { Services } from '../services.js'
import { detectChanges, type LoadedCaseFile, loadWithKeys, type Scan } from './detect-changes.js'

/** A sweep that does one batch for each `next`, so that fresh writes never wait long behind it. */
export type Resweep = AsyncGenerator<void, void>

const BATCH = 100

/**
 * If the watcher is more than this many announcements behind, a baseline sweep may miss the event of a new
 * case file.
 */
const MOST_UNREAD = 10_000

/** A sweep is due if the tenant has had none, its policy has changed, or it is time to re-check the graph. */
export function resweepIfDue(
  services: Services,
  holder: string,
  { tenant, swept }: WatchedTenant,
): Resweep | undefined {
  const { graph, settings, now } = services
  const policies = policyHashes(services, tenant)
  const isStale = swept && graph && now().getTime() - Date.parse(swept.at) >= settings.recheckSeconds * 1000
  if (swept?.policies === policies && !isStale) return undefined
  const cause = swept && swept.policies !== policies ? 'policy' : 'case_file'
  return resweep(services, { holder, tenant, cause, baseline: !swept }, policies)
}

async function* resweep(services: Services, scan: Scan, policies: string): Resweep {
  const { tenant } = scan
  const context = createContext(services, localCaller(tenant))
  for (const taxYear of context.policies.taxYears) {
    let after = ''
    for await (const batch of sweep(context, taxYear)) {
      const last = batch.at(-1)?.taxpayerId ?? after
      const loaded = batch.map(({ taxpayerId, caseFile }) => ({ key: { taxpayerId, taxYear }, caseFile }))
      await detectChanges(services, scan, scan.baseline ? await notAnnounced(services, scan, loaded) : loaded)
      yield* detectRemovals(services, scan, { taxYear, after, last, found: batch })
      after = last
      yield
    }
    yield* detectRemovals(services, scan, { taxYear, after, found: [] })
  }
  // If the policy changed meanwhile, these hashes are already out of date, and another sweep follows.
  await services.ledger.watchedTenants.markSwept(tenant, { at: services.now().toISOString(), policies })
}

/** Re-reads the taxpayers who have a standing in this range of ids but whom the sweep did not find there. */
async function* detectRemovals(
  services: Services,
  scan: Scan,
  stretch: { taxYear: TaxYear; after: string; last?: string; found: readonly { taxpayerId: string }[] },
): Resweep {
  const { taxYear, after, last } = stretch
  const found = new Set(stretch.found.map(({ taxpayerId }) => taxpayerId))
  const known = await services.ledger.standings.taxpayers(scan.tenant, taxYear, after, last)
  const missing = known.filter((id) => !found.has(id)).map((taxpayerId) => ({ taxpayerId, taxYear }))
  for (const keys of chunks(missing, BATCH)) {
    await detectChanges(
      services,
      { ...scan, cause: 'case_file' },
      await loadWithKeys(services, scan.tenant, keys),
    )
    yield
  }
}

/**
 * Leaves out of the baseline any case file that was written a moment ago. The change feed will give it its
 * event.
 */
async function notAnnounced({ ledger }: Services, { tenant }: Scan, loaded: LoadedCaseFile[]) {
  const position = await ledger.watcher.feedPosition()
  const unread = new Set((await ledger.feed.after(position, { tenant, limit: MOST_UNREAD })).map(keyText))
  return loaded.filter(({ key }) => !unread.has(keyText(key)))
}

function policyHashes({ policies }: Services, tenant: string): string {
  const current = policies.current()
  try {
    return current.taxYears.map((taxYear) => current.policyFor(tenant, taxYear).hash).join()
  } catch (error) {
    if (error instanceof GatewayError) return error.code
    throw error
  }
}
