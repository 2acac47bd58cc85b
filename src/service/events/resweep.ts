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

/** More announcements than this behind, a baseline may pass over a new case file without an event. */
const MOST_UNREAD = 10_000

/** Due where the tenant has had no sweep, its policy has changed, or the graph is due its periodic re-check. */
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

/** Looks for those who had a standing in a stretch of the roster, and whom the sweep did not meet there. */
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

/** One that was written a moment ago is no part of the baseline. The feed will give it its event. */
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
