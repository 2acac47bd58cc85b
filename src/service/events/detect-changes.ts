import { randomBytes } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { evaluate } from '../../coverage/evaluate.js'
import { openOnlyIn, type Standing, standingOf } from '../../coverage/standing.js'
import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { CoverageEvent } from '../../store/events/coverage-events.js'
import type { LastSeen } from '../../store/events/standings.js'
import type { Services } from '../services.js'
import { loggable } from '../telemetry/log.js'
import { messageOf } from '../webhooks/message.js'

/** A case file as the store has just given it. */
export interface LoadedCaseFile {
  readonly key: CaseFileKey
  readonly caseFile: CaseFile | GatewayError | undefined
}

/** One pass of the watcher over some of a tenant's case files. */
export interface Scan {
  /** The holder of the watcher's lease. */
  readonly holder: string
  readonly tenant: string
  readonly cause: CoverageEvent['cause']
  /**
   * This is set for case files that were there before the gateway was. Seeing one of them for the first time
   * is no event.
   */
  readonly baseline?: boolean
}

export async function loadWithKeys(
  services: Services,
  tenant: string,
  keys: readonly CaseFileKey[],
): Promise<LoadedCaseFile[]> {
  const caseFiles = await services.caseFiles.load(tenant, keys)
  return keys.map((key, at) => ({ key, caseFile: caseFiles[at] }))
}

/**
 * Compares case files with how they last stood. Each difference is stored with its event and its
 * webhook deliveries in one transaction, so doing this again after a crash loses and repeats nothing.
 */
export async function detectChanges(
  services: Services,
  scan: Scan,
  loaded: readonly LoadedCaseFile[],
): Promise<void> {
  const { holder, tenant, cause, baseline } = scan
  const lastSeen = await services.ledger.standings.load(
    tenant,
    loaded.map(({ key }) => key),
  )
  const occurredAt = services.now().toISOString()
  const changes = loaded.flatMap((each, at) => {
    const [last, after] = [lastSeen[at], standingNow(services, tenant, each)]
    if (after === 'unknown' || isDeepStrictEqual(last?.standing, after)) return []
    const seen = after && { standing: after, closed: closedBy(after, last, occurredAt) }
    return { key: each.key, seen, before: last?.standing, after }
  })
  if (changes.length === 0) return

  const events = changes
    .filter(({ before, after }) => (before ? !onlyGainedReadiness(before, after) : !baseline))
    .map(({ key, before, after }): CoverageEvent => {
      const id = `evt_${randomBytes(12).toString('hex')}`
      return { ...key, id, tenant, cause, before, after, occurredAt }
    })
  await services.ledger.watcher.write(holder, async (writes) => {
    await writes.standings.replace(tenant, changes)
    await writes.events.add(events)
    await writes.outbox.add(tenant, events.map(messageOf), occurredAt)
  })
}

/**
 * A case file that cannot be evaluated keeps its last standing, so a fault makes no event and holds up no
 * others.
 */
function standingNow(
  services: Services,
  tenant: string,
  { caseFile }: LoadedCaseFile,
): Standing | 'unknown' | undefined {
  if (caseFile instanceof GatewayError) return 'unknown'
  if (!caseFile || caseFile.archived) return undefined
  try {
    return standingOf(evaluate(services.policies.current().policyFor(tenant, caseFile.tax_year), caseFile))
  } catch (error) {
    if (!(error instanceof GatewayError))
      services.log.error(loggable(error), 'a case file could not be judged')
    return 'unknown'
  }
}

/** After an upgrade from 0.1.0, every stored standing gains its readiness. That alone is no event. */
function onlyGainedReadiness(before: Standing, after: Standing | undefined): boolean {
  return !before.readiness && isDeepStrictEqual({ ...before, readiness: after?.readiness }, after)
}

function closedBy(after: Standing, last: LastSeen | undefined, at: string): LastSeen['closed'] {
  const closed = new Map(last?.closed)
  for (const id of openOnlyIn(last?.standing, after)) closed.set(id, at)
  for (const id of openOnlyIn(after, last?.standing)) closed.delete(id)
  return closed
}
