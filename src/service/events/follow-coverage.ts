import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { CoverageEvent } from '../../store/events/coverage-events.js'
import { quote } from '../../values/faults.js'
import { refuseIfRevoked } from '../admin/api-keys.js'
import { authoriseFor, authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

export interface Following extends Partial<CaseFileKey> {
  /** The id of the last event seen. Without it, the stream starts from now. */
  readonly after?: string
}

const BATCH = 100

/** How long a revoked key's stream may stay open. It is sent nothing meanwhile. */
const CHECK_KEY_MS = 2_000

/** Only the proxy can tell whether a person is still signed in, and it sees a stream only as it opens. */
const LONGEST_STREAM_MS = 60 * 60_000

/**
 * Each change to the coverage of one taxpayer, or of the whole tenant, until `signal` aborts.
 * Whatever happens after this resolves is in the stream. The caller must abort when it is done.
 */
export async function followCoverage(
  context: Context,
  { taxpayerId, taxYear, after }: Following,
  signal: AbortSignal,
): Promise<AsyncGenerator<CoverageEvent, void>> {
  const { services, caller, now } = context
  const { tenant } = caller
  if (taxpayerId === undefined) authoriseStaff(caller, 'read')
  else authoriseFor(caller, 'read', taxpayerId)
  if (taxYear !== undefined) readPolicy(context, taxYear)
  await services.ledger.watchedTenants.add(tenant)

  let position = await startingPosition(context, after)
  const endsAt = now().getTime() + LONGEST_STREAM_MS
  const filter = { tenant, taxpayerId, taxYear }
  let mayHaveMore = true
  let stopWaiting = () => {}
  const wake = () => {
    mayHaveMore = true
    stopWaiting()
  }
  signal.addEventListener('abort', wake)

  async function* events(): AsyncGenerator<CoverageEvent, void> {
    // The listener is added on the first read. A stream that is never read, as when the client accepts only
    // JSON, is never aborted, so its listener would leak.
    services.listeners.add({ owner: `${tenant} ${caller.who}`, filter, wake }, signal)
    while (!signal.aborted && now().getTime() < endsAt) {
      if (mayHaveMore) {
        mayHaveMore = false
        for (const event of await services.ledger.events.after(position, filter, BATCH)) {
          await refuseIfRevoked(context)
          position = event.position
          mayHaveMore = true
          yield event
        }
      } else {
        await new Promise<void>((resolve) => {
          stopWaiting = resolve
          setTimeout(resolve, CHECK_KEY_MS).unref()
        })
        if (!mayHaveMore) await refuseIfRevoked(context)
      }
    }
  }
  return events()
}

async function startingPosition({ services: { ledger }, caller }: Context, after?: string): Promise<number> {
  const position = await (after === undefined
    ? ledger.events.head()
    : ledger.events.positionOf(caller.tenant, after))
  if (position !== undefined) return position
  const message = `after: there is no event ${quote(after)}, or it is too old. Subscribe without it, then read afresh.`
  throw new GatewayError('not-found', message)
}
