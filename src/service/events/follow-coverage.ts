import { GatewayError } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { CoverageEvent } from '../../store/events/coverage-events.js'
import { quote } from '../../values/faults.js'
import { authoriseFor, authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'
import { follow } from './follow.js'

export interface Following extends Partial<CaseFileKey> {
  /** The id of the last event seen. Without it, the stream starts from now. */
  readonly after?: string
}

/**
 * Each change to the coverage of one taxpayer, or of the whole tenant, until `signal` aborts.
 * Whatever happens after this resolves is in the stream. The caller must abort when it is done.
 */
export async function followCoverage(
  context: Context,
  { taxpayerId, taxYear, after }: Following,
  signal: AbortSignal,
): Promise<AsyncGenerator<CoverageEvent, void>> {
  const { services, caller } = context
  const { tenant } = caller
  if (taxpayerId === undefined) authoriseStaff(caller, 'read')
  else authoriseFor(caller, 'read', taxpayerId)
  if (taxYear !== undefined) readPolicy(context, taxYear)
  await services.ledger.watchedTenants.add(tenant)

  const position = await startingPosition(context, after)
  return follow(context, services.listeners, { position, taxpayerId, taxYear }, signal)
}

async function startingPosition({ services: { ledger }, caller }: Context, after?: string): Promise<number> {
  const position = await (after === undefined
    ? ledger.events.head()
    : ledger.events.positionOf(caller.tenant, after))
  if (position !== undefined) return position
  const message = `after: there is no event ${quote(after)}, or it is too old. Subscribe without it, then read afresh.`
  throw new GatewayError('not-found', message)
}
