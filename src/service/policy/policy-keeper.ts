import { printDiagnostic } from '../../policy/diagnostic.js'
import type { PolicyGeneration } from '../../policy/live/generation.js'
import { LivePolicies, type PolicyListener, type PolicyStatus } from '../../policy/live/live-policies.js'
import { watchPolicies } from '../../policy/live/watch.js'
import type { Ledger } from '../../store/ledger/ledger.js'
import type { Caller } from '../caller.js'
import { repeat } from '../plumbing/repeat.js'
import type { Settings } from '../settings.js'
import { type Log, loggable } from '../telemetry/log.js'
import type { Metrics } from '../telemetry/metrics.js'
import { followReloads } from './follow-reloads.js'
import { openFlags } from './open-flags.js'
import { VersionRecorder } from './version-recorder.js'

/** Holds the policies in force, and tells the log, the metrics and the ledger what becomes of them. */
export interface PolicyKeeper {
  current(): PolicyGeneration
  status(tenant: string): PolicyStatus
  /**
   * A server calls this to record versions, and to follow the folder and other replicas' reloads.
   * A command does not, so that trying a draft folder leaves no trace.
   */
  keepCurrent(): Promise<void>
  /** Reads the folder now, and has every replica do so. Faults go to the status. */
  reload(caller: Caller): Promise<void>
  close(): Promise<void>
}

/** The ledger is asked this often whether another replica has reloaded. */
const FOLLOW_MS = 1_000

/** A gateway that has just started answers before it compiles overlays that nobody has asked for. */
const FIRST_REQUESTS_MS = 500

/** @throws PolicyError if a file that tenants share is broken. */
export async function openPolicyKeeper(
  settings: Settings,
  { ledger, log, metrics }: { ledger: Ledger; log: Log; metrics: Metrics },
): Promise<PolicyKeeper> {
  const versions = new VersionRecorder(ledger.policyVersions, log)
  let afterSwap = () => {}
  const listener: PolicyListener = {
    inForce: (tenant, policy) => versions.add(tenant, policy),
    refused(tenant, { code, diagnostics }) {
      // Policy text holds no personal data, so these may be logged.
      log.error({ code, tenant, errors: diagnostics.slice(0, 20).map(printDiagnostic) }, 'policy refused')
      metrics.policyRefusals.inc()
    },
    swapped: () => afterSwap(),
  }
  const flags = await openFlags(settings, log)
  const stops: (() => unknown)[] = flags.map((source) => () => source.close?.())
  const close = async () => {
    for (const stop of stops.splice(0)) await stop()
  }
  const live = await LivePolicies.open(settings.policyDir, flags, listener).catch(async (error) => {
    await close()
    throw error
  })
  const onError = (error: unknown) => log.warn(loggable(error), 'could not keep the policy current')

  async function keepCurrent(): Promise<void> {
    if (settings.watchPolicy) stops.push(watchPolicies(live, onError))
    const follow = followReloads(live, ledger.policyReloads)
    const catchUp = async () => {
      await follow()
      metrics.policyFaults.set(live.faultCount)
      await versions.flush()
    }
    const closing = new AbortController()
    const settle = () => void live.settleTenants(closing.signal).catch(onError)
    stops.push(() => closing.abort())
    afterSwap = settle
    await catchUp()
    setTimeout(settle, FIRST_REQUESTS_MS).unref()
    stops.push(repeat({ name: 'following policy reloads', pauseMs: FOLLOW_MS, log }, catchUp).close)
  }

  let started: Promise<void> | undefined
  return {
    current: () => live.current(),
    status: (tenant) => live.status(tenant),
    keepCurrent: () => (started ??= keepCurrent()),
    async reload({ tenant, who }) {
      await live.refresh()
      // The flush puts the new version in the ledger before the caller is answered.
      live.current().servedTo(tenant)
      await ledger.policyReloads.record(tenant, who, live.fingerprint)
      if (started) await versions.flush()
    },
    close,
  }
}
