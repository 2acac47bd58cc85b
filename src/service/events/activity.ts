import { invalidInput } from '../../errors.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import type { Activity } from '../../store/events/activity.js'
import { quote } from '../../values/faults.js'
import { authoriseStaff } from '../caller.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readNewestFirst } from '../plumbing/page.js'
import { follow } from './follow.js'

/** Lists newest first. */
export async function listActivity(
  { services, caller }: Context,
  filter: Partial<CaseFileKey>,
  page: PageRequest,
): Promise<Page<Activity>> {
  authoriseStaff(caller, 'read')
  return readNewestFirst(
    page,
    (range) => services.ledger.activity.list({ ...filter, tenant: caller.tenant }, range),
    () => services.ledger.activity.count({ ...filter, tenant: caller.tenant }),
  )
}

/** Streams what happens after this resolves, or after the entry whose id is `after`, until `signal` aborts. */
export async function followActivity(
  context: Context,
  { after, ...filter }: Partial<CaseFileKey> & { readonly after?: string },
  signal: AbortSignal,
): Promise<AsyncGenerator<Activity, void>> {
  const { services, caller } = context
  authoriseStaff(caller, 'read')
  if (after !== undefined && !/^\d{1,15}$/.test(after)) {
    throw invalidInput('The subscription', [
      { field: 'after', message: `expected the id of an entry, got ${quote(after)}` },
    ])
  }
  const position = after === undefined ? await services.ledger.activity.head() : Number(after)
  return follow(context, services.activityListeners, { ...filter, position }, signal)
}
