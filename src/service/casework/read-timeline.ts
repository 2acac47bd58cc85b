import type { CaseFileKey } from '../../store/case-file-store.js'
import type { TimelineEntry } from '../../store/ledger/timeline.js'
import { authoriseFor } from '../caller.js'
import type { Context } from '../context.js'
import { type Page, type PageRequest, readNewestFirst } from '../plumbing/page.js'

/** Lists the changes newest first. A client's timeline is empty, since it holds staff's names and notes. */
export async function readTimeline(
  { services, caller }: Context,
  key: CaseFileKey,
  page: PageRequest,
): Promise<Page<TimelineEntry>> {
  authoriseFor(caller, 'read', key.taxpayerId)
  return readNewestFirst(
    page,
    async (range) =>
      caller.kind === 'staff' ? services.ledger.timeline.list(caller.tenant, { ...key, ...range }) : [],
    async () => (caller.kind === 'staff' ? services.ledger.timeline.count(caller.tenant, key) : 0),
  )
}
