import { Activity as Pulse } from 'lucide-preact'
import { useQuery } from '../api/use-query.js'
import { ActivityDocument, type ActivityKind } from '../generated/operations.js'
import { capitalised, moment } from '../ui/format.js'
import { Loaded } from '../ui/loaded.js'
import { actorName } from '../ui/names.js'
import { Card, Empty } from '../ui/page.js'
import { ClientName, usePaging, type Whose } from './parts.js'

/** Each takes the entry's action in words, which for a message is its kind. */
const HAPPENINGS: Record<ActivityKind, (action: string) => string> = {
  CASE_FILE_CHANGED: (action) => action,
  LINK_OPENED: () => 'Link opened',
  MESSAGE_QUEUED: (kind) => `${kind} put in the outbox`,
  MESSAGE_SENT: (kind) => `${kind} sent`,
  MESSAGE_FAILED: (kind) => `${kind} could not be sent`,
  MESSAGE_BOUNCED: (kind) => `${kind} bounced`,
  MESSAGE_WITHDRAWN: (kind) => `${kind} withdrawn`,
  MAIL_RECEIVED: () => 'Email received',
  MAIL_HANDLED: () => 'Email sorted',
  CHASE_PAUSED: () => 'Reminders paused',
  CHASE_RESUMED: () => 'Reminders resumed',
}

/** A reply is filed in the client's name, but it is the gateway that sorts it. */
function authorOf({ kind, by }: { kind: ActivityKind; by: string }): string {
  return kind === 'MAIL_HANDLED' && by.startsWith('mail:') ? 'The gateway' : actorName(by)
}

export function Activity(whose: Whose) {
  const [after, paging] = usePaging()
  return (
    <Card title="The last 30 days">
      <Loaded query={useQuery(ActivityDocument, { after, ...whose })}>
        {({ activity: { nodes, pageInfo } }) => (
          <div class="rows">
            {nodes.length === 0 && <Empty icon={Pulse} title="Nothing has happened" />}
            {nodes.map((entry) => (
              <div key={entry.id}>
                <div class="cluster">
                  <strong>
                    {capitalised(HAPPENINGS[entry.kind](entry.action?.replaceAll('_', ' ') ?? ''))}
                  </strong>
                  {!whose.taxpayerId && <ClientName {...entry} />}
                  <span class="muted">
                    {moment(entry.occurredAt)} · {authorOf(entry)}
                  </span>
                </div>
              </div>
            ))}
            {paging(pageInfo)}
          </div>
        )}
      </Loaded>
    </Card>
  )
}
